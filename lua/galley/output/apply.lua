-- Acts on a command's outcome.
local api = vim.api
local report = require('galley.output.report')

local M = {}

---@param buffer integer
---@param edits galley.Edit[]
local function check_modifiable(buffer, edits)
  if #edits > 0 and not vim.bo[buffer].modifiable then error("'modifiable' is off", 0) end
end

---@param buffer integer
---@param edits galley.Edit[]
---@param moved? galley.MovedWord[] where the words go, if the edits reorder them
function M.edits(buffer, edits, moved)
  check_modifiable(buffer, edits)
  if #edits > 0 then require('galley.output.edits').make(buffer, edits, moved) end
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
  M.edits(buffer, outcome.edits, outcome.moved)
  if outcome.cursor and api.nvim_win_is_valid(window) and api.nvim_win_get_buf(window) == buffer then
    M.cursor(window, outcome.cursor)
  end
  if outcome.effect then require('galley.output.effects')[outcome.effect.kind](outcome.effect, request) end
  if outcome.warning then
    report.notify(outcome.warning, vim.log.levels.WARN)
  elseif outcome.message then
    report.notify(outcome.message, vim.log.levels.INFO)
  elseif request.fields.typed and outcome.info then
    report.notify(outcome.info, vim.log.levels.INFO)
  elseif request.fields.typed and #outcome.edits == 0 and not (outcome.effect or outcome.elsewhere) then
    local why = outcome.whyUnchanged
    report.notify(why and 'left alone: ' .. why or 'nothing to change', vim.log.levels.INFO)
  end
end

return M
