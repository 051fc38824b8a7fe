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
---@return boolean has_changed
local function edit(method, fields)
  local request = requests.new(method, fields)
  request.patience = PATIENCE
  local outcome = requests.result(request)
  apply.outcome(request, outcome)
  return #outcome.edits > 0
end

local has_just_broken = false
local last_typed = '' ---@type string empty if the last key came from a mapping or a script

vim.on_key(function(_, typed) last_typed = typed end, api.nvim_create_namespace('galley.typing'))

--- An error would end Insert mode and drop the keys typed ahead, so this reports none.
---@param mode string
---@param is_done? boolean Insert mode is ending
function M.break_line(mode, is_done)
  local fields = { mode = mode, isDone = is_done, hasJustBroken = has_just_broken and not is_done }
  local ok, has_changed = pcall(edit, 'function:GalleyTyped', fields)
  has_just_broken = ok and has_changed and not is_done and not fields.hasJustBroken
end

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
  mode = mode or (vim.b[buffer].galley_auto and 'off' or 'sentences')
  vim.b[buffer].galley_auto = mode ~= 'off' and mode or nil
  api.nvim_clear_autocmds({ group = group, buffer = buffer })
  require('galley.input.wrapping').hold(buffer, 'auto', mode ~= 'off')
  if mode == 'off' then return mode end
  local function on(event, callback)
    api.nvim_create_autocmd(event, { group = group, buffer = buffer, callback = callback })
  end
  local has_typed = false
  on('InsertCharPre', function()
    -- `:bdelete` drops the buffer's variables, and leaves its autocommands.
    if not vim.b.galley_auto then return true end
    if fn.mode() ~= 'i' or fn.pumvisible() == 1 then return end
    has_typed = true
    queue_break(mode)
  end)
  on('InsertLeavePre', function()
    -- A snippet's jump leaves Insert mode with keys to follow, which count on the lines as they are.
    if has_typed and (last_typed == '\27' or fn.state('m') == '') then M.break_line(mode, true) end
    has_typed = false
  end)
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
