-- Acts on a command's outcome.
local api = vim.api
local report = require('galley.output.report')

local M = {}

---@alias galley.Edit { [1]: integer, [2]: integer, [3]: string[] } the lines from the first up to the second, from 0

local MANY_EDITS = 20

--- Folds that are computed would be computed again after each edit.
---@param buffer integer
---@return fun() resume
local function pause_folds(buffer)
  local methods = {}
  for _, window in ipairs(vim.fn.win_findbuf(buffer)) do
    local method = vim.wo[window].foldmethod
    if method == 'expr' or method == 'syntax' or method == 'indent' then
      methods[window] = method
      vim.wo[window][0].foldmethod = 'manual'
    end
  end
  return function()
    for window, method in pairs(methods) do
      vim.wo[window][0].foldmethod = method
    end
  end
end

---@param buffer integer
---@param edits galley.Edit[]
local function check_modifiable(buffer, edits)
  if #edits > 0 and not vim.bo[buffer].modifiable then error("'modifiable' is off", 0) end
end

---@param buffer integer
---@param edits galley.Edit[]
function M.edits(buffer, edits)
  check_modifiable(buffer, edits)
  local resume = #edits > MANY_EDITS and pause_folds(buffer)
  local ok, fault = pcall(function()
    for index = #edits, 1, -1 do
      local edit = edits[index]
      api.nvim_buf_set_lines(buffer, edit[1], edit[2], true, edit[3])
    end
  end)
  if resume then resume() end
  if not ok then error(fault, 0) end
end

---@param window integer
---@param place integer[]
function M.cursor(window, place)
  local last = api.nvim_buf_line_count(api.nvim_win_get_buf(window))
  api.nvim_win_set_cursor(window, { math.max(1, math.min(place[1], last)), place[2] })
end

---@param request galley.Request
---@param outcome table
function M.outcome(request, outcome)
  local buffer, window = request.buffer, request.window
  check_modifiable(buffer, outcome.edits)
  -- Text arrives elsewhere before it leaves here, so a failure cannot lose it.
  if outcome.elsewhere then
    api.nvim_buf_call(outcome.elsewhere.buffer, function() vim.cmd('let &l:undolevels = &l:undolevels') end)
    M.edits(outcome.elsewhere.buffer, outcome.elsewhere.edits)
  end
  M.edits(buffer, outcome.edits)
  if outcome.cursor and api.nvim_win_is_valid(window) and api.nvim_win_get_buf(window) == buffer then
    M.cursor(window, outcome.cursor)
  end
  if outcome.effect then require('galley.output.effects')[outcome.effect.kind](outcome.effect, request) end
  if outcome.warning then
    report.notify(outcome.warning, vim.log.levels.WARN)
  elseif outcome.message then
    report.notify(outcome.message, vim.log.levels.INFO)
  elseif request.fields.typed and #outcome.edits == 0 and not (outcome.effect or outcome.elsewhere) then
    local why = outcome.whyUnchanged
    report.notify(why and 'left alone: ' .. why or 'nothing to change', vim.log.levels.INFO)
  end
end

return M
