-- Defines the command, the keys and a few autocommands. Everything else loads when it is first used.
if vim.g.loaded_galley then return end
vim.g.loaded_galley = true

local api = vim.api

if vim.fn.has('nvim-0.10') == 0 then
  api.nvim_err_writeln('galley: Neovim 0.10 or later is needed')
  return
end

---@param name string a function of galley.input.excommand
---@return function
local function lazily(name)
  return function(...) return require('galley.input.excommand')[name](...) end
end

api.nvim_create_user_command('Galley', lazily('run'), {
  nargs = '*',
  range = true,
  bang = true,
  complete = lazily('complete'),
  preview = lazily('preview'),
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
