-- Defines the command, the keys and a few autocommands. Everything else loads when it is first used.
if vim.g.loaded_galley then return end
vim.g.loaded_galley = true

local api = vim.api

if vim.fn.has('nvim-0.10') == 0 then
  return vim.notify('galley: Neovim 0.10 or later is needed', vim.log.levels.ERROR)
end

---@param module string
---@param name string
---@return function
local function lazily(module, name)
  return function(...) return require(module)[name](...) end
end

api.nvim_create_user_command('Galley', lazily('galley.input.excommand', 'run'), {
  nargs = '*',
  range = true,
  bang = true,
  complete = lazily('galley.input.complete', 'command_line'),
  preview = lazily('galley.input.excommand', 'preview'),
  desc = 'Reshape text, or change how it is shown',
})

local keys = require('galley.input.keys')
keys.define_plugs()
keys.apply()

local group = api.nvim_create_augroup('galley', {})

api.nvim_create_autocmd('VimEnter', { group = group, once = true, callback = keys.yield_to_user })

api.nvim_create_autocmd({ 'CursorMoved', 'FileType', 'CmdlineEnter', 'CmdlineLeave' }, {
  group = group,
  callback = function(event) require('galley.input.events')[event.event](event) end,
})

api.nvim_create_autocmd({ 'BufReadPost', 'BufWritePre', 'BufWritePost', 'BufUnload' }, {
  group = group,
  callback = function(event) require('galley.input.save')[event.event](event) end,
})

api.nvim_create_autocmd({ 'BufReadPost', 'BufNewFile' }, { group = group, callback = lazily('galley.edit', 'on_read') })

api.nvim_create_autocmd({ 'BufReadCmd', 'BufWriteCmd', 'BufFilePost' }, {
  group = group,
  pattern = 'galley://edit/*',
  nested = true,
  callback = lazily('galley.edit', 'on_split'),
})
