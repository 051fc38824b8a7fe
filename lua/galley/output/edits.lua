-- Makes edits. Where one keeps its words, as a reflow does, what is anchored in its lines stays on them.
local api, fn = vim.api, vim.fn
local anchors = require('galley.output.anchors')
local places = require('galley.output.places')

local M = {}

---@alias galley.Edit { [1]: integer, [2]: integer, [3]: string[] } the lines from the first up to the second, from 0

local MANY_CHANGES = 20

--- Folds that are computed would be computed again after each change.
---@param buffer integer
---@return fun() resume
function M.pause_folds(buffer)
  local methods = {}
  for _, window in ipairs(fn.win_findbuf(buffer)) do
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

--- Neovim cuts or drops a fold whose lines are replaced or spliced. It keeps one whose lines are only overwritten.
---@param buffer integer
---@param edit galley.Edit
local function overwrite(buffer, edit)
  local first, lines = edit[1], edit[3]
  local extra = #lines - (edit[2] - first)
  -- Lines that are added at a fold's edge fall outside it.
  local ends_fold = edit[2] == first + 1 and first > 0 and fn.foldlevel(first) >= fn.foldlevel(first + 1)
  local at = ends_fold and first or first + 1
  if extra ~= 0 then
    local from = extra > 0 and at or first + 1
    api.nvim_buf_set_lines(buffer, from, from + math.max(0, -extra), true, fn['repeat']({ '' }, math.max(0, extra)))
  end
  -- Vimscript holds a NUL as a line feed.
  fn.setbufline(buffer, first + 1, vim.tbl_map(function(line) return (line:gsub('%z', '\n')) end, lines))
end

--- Undo puts the cursor back only if one saved run of lines holds it and starts above all other changes.
---@param buffer integer
---@param edit galley.Edit
local function save_for_undo(buffer, edit)
  local line = buffer == api.nvim_get_current_buf() and fn.line('.') or 0
  if line > edit[1] and line <= edit[2] then vim.cmd(('%d,%dluado return'):format(math.max(1, edit[1]), edit[2])) end
end

---@param buffer integer
---@param edits galley.Edit[]
---@param splices table<integer, table[]> by the edit's index
---@param folded table<integer, true>
local function change(buffer, edits, splices, folded)
  local count = #edits
  for _, list in pairs(splices) do
    count = count + #list
  end
  local resume = count > MANY_CHANGES and M.pause_folds(buffer)
  local ok, fault = pcall(function()
    for index = #edits, 1, -1 do
      local edit, list = edits[index], splices[index]
      if list or folded[index] then save_for_undo(buffer, edit) end
      if list then
        for at = #list, 1, -1 do
          local row, byte, end_row, end_byte, lines = unpack(list[at])
          api.nvim_buf_set_text(buffer, edit[1] + row, byte, edit[1] + end_row, end_byte, lines)
        end
      elseif folded[index] and edit[2] > edit[1] and #edit[3] > 0 then
        overwrite(buffer, edit)
      else
        api.nvim_buf_set_lines(buffer, edit[1], edit[2], true, edit[3])
      end
    end
  end)
  if resume then resume() end
  if not ok then error(fault, 0) end
end

---@param buffer integer
---@param edits galley.Edit[]
---@param moved? galley.MovedWord[]
function M.make(buffer, edits, moved)
  local found = anchors.extmarks(buffer, edits[1][1], edits[#edits][2])
  vim.list_extend(vim.list_extend(found, anchors.cursors(buffer)), anchors.marks(buffer))
  local folded = anchors.folded(buffer, edits)
  local plan = places.plan(buffer, edits, found, folded, moved)
  change(buffer, edits, plan.splices, plan.folded)
  for anchor, points in pairs(plan.places) do
    -- The text has changed by now, so an anchor that Neovim refuses must not make it look like a failure.
    pcall(anchor.put, points)
  end
end

local previewed = {} ---@type table<integer, true> the buffers whose marks wait to be put back

---@param buffer integer
local function keep_marks_through_preview(buffer)
  local marks, tick = anchors.marks(buffer), api.nvim_buf_get_changedtick(buffer)
  local function put(mark)
    local is_as_it_was = api.nvim_buf_is_loaded(buffer) and api.nvim_buf_get_changedtick(buffer) == tick
    if is_as_it_was then pcall(mark.put, mark.points) end
  end
  local function restore()
    previewed[buffer] = nil
    for _, mark in ipairs(marks) do
      -- Undo restores the selection, with its direction. The mark for `gi` is set by keys, so it waits for Normal mode.
      if mark.name == "'^" then
        vim.schedule(function() put(mark) end)
      elseif mark.name then
        put(mark)
      end
    end
  end
  previewed[buffer] = true
  api.nvim_create_autocmd('CmdlineLeave', { pattern = ':', once = true, callback = restore })
end

--- For a live preview. Neovim takes its edits back, but not all that they do to marks.
---@param buffer integer
---@param edits galley.Edit[]
function M.preview(buffer, edits)
  if #edits > 0 and not previewed[buffer] then keep_marks_through_preview(buffer) end
  change(buffer, edits, {}, anchors.folded(buffer, edits))
end

return M
