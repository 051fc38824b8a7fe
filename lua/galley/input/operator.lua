-- The commands as operators, which `.` repeats.
local api, fn = vim.api, vim.fn
local command = require('galley.input.command')
local report = require('galley.output.report')
local selections = require('galley.input.selection')

local M = {}

local OPERATORFUNC = "v:lua.require'galley.input.operator'.run"

---@class galley.Operator
---@field name string
---@field arguments string
---@field is_recording? boolean `g@` runs only so that Neovim keeps it for `.`
---@field columns? galley.Columns the block that it was started on
---@field previous? { operator: galley.Operator, operatorfunc: string } what `.` did before, until this has run

local current = { name = '', arguments = '' } ---@type galley.Operator
--- Neovim moves the cursor before it calls 'operatorfunc'.
local cursor_before ---@type integer[]?

-- This also sees `.`, which runs no mapping.
api.nvim_create_autocmd('ModeChanged', {
  group = api.nvim_create_augroup('galley.operator', {}),
  pattern = 'n:no',
  callback = function() cursor_before = api.nvim_win_get_cursor(0) end,
})

--- Takes back an operator that was started and has not run.
local function withdraw()
  local previous = current.previous
  if not previous then return end
  current = previous.operator
  -- A lambda is freed once the option lets go of it, and cannot be set again.
  if vim.o.operatorfunc == OPERATORFUNC then pcall(function() vim.o.operatorfunc = previous.operatorfunc end) end
end

-- No event says that the motion was cancelled.
vim.on_key(function(key)
  if key == '.' and current.previous and fn.mode(true) == 'n' then withdraw() end
end, api.nvim_create_namespace('galley.operator'))

--- Neovim has already recorded `g@` for `.`. An operator that fails on an empty region brings back the change before.
local function restore_dot()
  local flags, view = vim.o.cpoptions, fn.winsaveview()
  vim.cmd('noautocmd set cpoptions=E')
  vim.cmd(vim.keycode('silent! noautocmd normal! y<Cmd><CR>'))
  vim.cmd.set({ 'cpoptions=' .. flags, mods = { noautocmd = true } })
  fn.winrestview(view)
end

---@param name string
---@return string keys
function M.start(name)
  -- Typed after itself, an operator takes the line.
  if fn.mode(true):find('^no') then return name == current.name and 'g@' or '\27' end
  withdraw()
  current = { name = name, arguments = '', previous = { operator = current, operatorfunc = vim.o.operatorfunc } }
  cursor_before = api.nvim_win_get_cursor(0)
  if fn.mode() == selections.BLOCK then current.columns = select(3, selections.active()) end
  vim.o.operatorfunc = OPERATORFUNC
  return 'g@'
end

--- The marks lose `$`, and the columns that a short line does not reach. `.` takes a block of the same width.
---@param first integer[]
---@param last integer[]
---@return galley.Columns
local function block_columns(first, last)
  local marked, known = selections.columns(first, last), current.columns
  if not known or current.previous then return known or marked end
  local left = selections.columns(first, first).left
  return { left = left, right = known.right and left + known.right - known.left }
end

---@param motion 'char'|'line'|'block'
function M.run(motion)
  if current.is_recording then return end
  local operator, first, last = current, fn.getpos("'["), fn.getpos("']")
  local range = { first[2], last[2] }
  local cursor = cursor_before and cursor_before[1] <= fn.line('$') and cursor_before or api.nvim_win_get_cursor(0)
  local selection = motion == 'char' and selections.characters(first, last)
    or motion == 'block' and selections.block(range, block_columns(first, last))
  local previous = operator.previous
  cursor_before, operator.previous = nil, nil
  -- An empty motion ends before it starts.
  if last[2] < first[2] or (motion == 'char' and last[2] == first[2] and last[3] < first[3]) then return end
  api.nvim_win_set_cursor(0, cursor)
  local cancelled = report.guard(command.run, {
    line = operator.name .. ' ' .. operator.arguments,
    operator = true,
    typed = true,
    range = range,
    selection = selection or nil,
    cursor = cursor,
  }, function(outcome) operator.arguments = outcome.repeatWith or operator.arguments end)
  if not (cancelled and previous) then return end
  operator.previous = previous
  withdraw()
  restore_dot()
end

--- Makes `.` run a command line at the cursor.
---@param line string
function M.set_dot(line)
  -- From Insert mode, `.` is to repeat what was typed.
  if fn.mode(true) ~= 'n' then return end
  local view = fn.winsaveview()
  local name, arguments = line:match('^(%S+) (.*)')
  current, vim.o.operatorfunc = { name = name, arguments = arguments, is_recording = true }, OPERATORFUNC
  vim.cmd('noautocmd lockmarks normal! g@_')
  current.is_recording = nil
  fn.winrestview(view)
end

--- Runs a command that is no operator, on the selected lines if there are any.
---@param name string
function M.act(name)
  local range = selections.is_active() and selections.active() or nil
  if range then selections.leave() end
  report.guard(command.run, { line = name, range = range, typed = true })
end

return M
