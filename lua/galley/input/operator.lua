-- The commands as operators, which `.` repeats.
local api, fn = vim.api, vim.fn
local command = require('galley.input.command')
local report = require('galley.output.report')
local selections = require('galley.input.selection')

local M = {}

local MODES = { char = 'v', line = 'V', block = selections.BLOCK }

local current = { name = '', arguments = '' }
--- What Neovim forgets before it calls 'operatorfunc'.
local before = {} ---@type { cursor?: integer[], selection?: table }

-- This also sees `.`, which runs no mapping.
api.nvim_create_autocmd('ModeChanged', {
  group = api.nvim_create_augroup('galley.operator', {}),
  pattern = 'n:no',
  callback = function() before = { cursor = api.nvim_win_get_cursor(0) } end,
})

---@param name string
---@return string keys
function M.start(name)
  -- Typed after itself, an operator takes the line.
  if fn.mode(true):find('^no') then return name == current.name and 'g@' or '\27' end
  current = { name = name, arguments = '' }
  before = { cursor = api.nvim_win_get_cursor(0) }
  if selections.is_active() then before.selection = select(2, selections.active()) end
  vim.o.operatorfunc = "v:lua.require'galley.input.operator'.run"
  return 'g@'
end

---@param motion 'char'|'line'|'block'
function M.run(motion)
  local operator, known = current, before
  before = {}
  local first, last = fn.getpos("'["), fn.getpos("']")
  -- An empty motion ends before it starts.
  if last[2] < first[2] or (motion == 'char' and last[2] == first[2] and last[3] < first[3]) then return end
  local cursor = known.cursor and known.cursor[1] <= fn.line('$') and known.cursor or api.nvim_win_get_cursor(0)
  api.nvim_win_set_cursor(0, cursor)
  report.guard(command.run, {
    line = operator.name .. ' ' .. operator.arguments,
    operator = true,
    range = { first[2], last[2] },
    selection = known.selection or selections.between(MODES[motion], first, last, false),
    cursor = cursor,
  }, function(outcome) operator.arguments = outcome.repeatWith or operator.arguments end)
end

--- Runs a command that is no operator, on the selected lines if there are any.
---@param name string
function M.act(name)
  local range = selections.is_active() and selections.active() or nil
  if range then vim.cmd('normal! \27') end
  report.guard(command.run, { line = name, range = range })
end

return M
