-- What happens while typing, and under `gq`.
local api, fn = vim.api, vim.fn
local apply = require('galley.output.apply')
local report = require('galley.output.report')
local requests = require('galley.host.request')

local M = {}

local PATIENCE = 2000

local group = api.nvim_create_augroup('galley.typing', {})

---@param method string
---@param fields table
local function edit(method, fields)
  local request = requests.new(method, fields)
  request.patience = PATIENCE
  apply.outcome(request, requests.result(request))
end

--- An error would end Insert mode and drop the keys typed ahead, so this reports none.
---@param mode string
function M.break_line(mode) pcall(edit, 'function:GalleyTyped', { mode = mode }) end

--- Runs right after the character that is being typed. TextChangedI would skip keys typed ahead, and macros.
---@param mode string
local function queue_break(mode)
  local keys = ("<Cmd>lua require'galley.input.typing'.break_line('%s')<CR>"):format(mode)
  api.nvim_feedkeys(vim.keycode(keys), 'ni', false)
end

--- With no mode, turns it on for sentences, or off.
---@param buffer integer
---@param mode? string a style, or 'off'
---@return string mode
function M.set_auto(buffer, mode)
  local saved = vim.b[buffer].galley_formatoptions
  mode = mode or (saved and 'off' or 'sentences')
  api.nvim_clear_autocmds({ group = group, buffer = buffer })
  local flags = saved or vim.bo[buffer].formatoptions
  -- Neovim's own wrapping would break the same lines, by other rules.
  vim.b[buffer].galley_formatoptions = mode ~= 'off' and flags or nil
  vim.bo[buffer].formatoptions = mode == 'off' and flags or flags:gsub('[tca]', '')
  if mode == 'off' then return mode end
  api.nvim_create_autocmd('InsertCharPre', {
    group = group,
    buffer = buffer,
    callback = function()
      if fn.mode() == 'i' and fn.pumvisible() == 0 then queue_break(mode) end
    end,
  })
  return mode
end

---@return 0|1 left whether Neovim is to format by itself
function M.format()
  -- Flag `a` calls this in the middle of Neovim's own joining, which loses the cursor if others move the text.
  local typing = fn.mode():find('^[iR]')
  if typing and (vim.v.char == '' or vim.bo.formatoptions:find('a')) then return 1 end
  report.guard(function()
    local mode = require('galley.project').option('formatexpr')
    if typing then return queue_break(mode) end
    local last = vim.v.lnum + vim.v.count - 1
    local below = fn.line('$') - last
    require('galley.input.command').run({ line = mode, range = { vim.v.lnum, last } })
    -- As with Neovim's own `gq`, so that `gqj.` goes on from there.
    local line = fn.line('$') - below
    api.nvim_win_set_cursor(0, { line, #fn.getline(line):match('^%s*') })
  end)
  return 0
end

function M.expand() report.guard(edit, 'function:GalleyExpand', {}) end

return M
