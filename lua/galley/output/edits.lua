-- Makes edits. Where one keeps its words, as a reflow does, what is anchored in its lines stays on them.
local api, fn = vim.api, vim.fn
local anchors = require('galley.output.anchors')

local M = {}

---@alias galley.Edit { [1]: integer, [2]: integer, [3]: string[] } the lines from the first up to the second, from 0

---@class galley.Followed where the host says that an edit's points go, counting from its first line
---@field anchors galley.Point[]
---@field splices? table[] changes to the gaps alone, as for nvim_buf_set_text()

--- The edit that starts last at or above a point, and the point's number among those inside that edit.
---@alias galley.Slot { edit: integer, number?: integer }

local MANY_CHANGES = 20
local PATIENCE = 5000

--- Folds that are computed would be computed again after each change.
---@param buffer integer
---@return fun() resume
local function pause_folds(buffer)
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
  local resume = count > MANY_CHANGES and pause_folds(buffer)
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

---@param edits galley.Edit[]
---@param row integer
---@return integer index of the last edit that starts at or above the row, or 0
local function edit_above(edits, row)
  local low, high = 0, #edits
  while low < high do
    local middle = math.ceil((low + high) / 2)
    if edits[middle][1] <= row then
      low = middle
    else
      high = middle - 1
    end
  end
  return low
end

--- Sorts the anchors' points into the edits that hold them.
---@param edits galley.Edit[]
---@param found galley.Anchor[]
---@param folded table<integer, true>
---@return table<integer, table> questions for the host, by the edit's index
---@return table<galley.Point, galley.Slot> slots
local function sort_into(edits, found, folded)
  local questions, slots = {}, {}
  local function question_of(index)
    questions[index] = questions[index] or { edit = edits[index], anchors = {}, wantsSplices = false }
    return questions[index]
  end
  for index in pairs(folded) do
    question_of(index)
  end
  for _, anchor in ipairs(found) do
    for side, point in ipairs(anchor.points) do
      local index = edit_above(edits, point[1])
      local edit, extmark = edits[index], anchor.extmark
      -- With left gravity, an extmark at the start of the next line would be drawn up to the edit's start.
      local leans_back = extmark and point[2] == 0 and not extmark[side == 1 and 'right_gravity' or 'end_right_gravity']
      slots[point] = { edit = index }
      if edit and point[1] < edit[2] + (leans_back and 1 or 0) then
        local question = question_of(index)
        table.insert(question.anchors, { point[1] - edit[1], point[2], point[3] == true })
        slots[point].number = #question.anchors
        -- Undo and redo carry extmarks through splices. Other marks they save and restore.
        question.wantsSplices = question.wantsSplices or (extmark ~= nil and not folded[index])
      end
    end
  end
  return questions, slots
end

--- Without an answer, the edits are made all the same.
---@param buffer integer
---@param questions table<integer, table>
---@return table<integer, galley.Followed> followed for the edits that keep their words
local function ask(buffer, questions)
  local indexes, followed = vim.tbl_keys(questions), {}
  if #indexes == 0 then return followed end
  local ok, answers = pcall(function()
    local requests = require('galley.host.request')
    local anchored = vim.tbl_map(function(index) return questions[index] end, indexes)
    local request = requests.new('function:GalleyAnchors', { anchored = anchored }, buffer)
    request.patience = PATIENCE
    return requests.result(request)
  end)
  for at, answer in ipairs(ok and answers or {}) do
    followed[indexes[at]] = answer or nil
  end
  return followed
end

---@param edits galley.Edit[]
---@param found galley.Anchor[]
---@param slots table<galley.Point, galley.Slot>
---@param followed table<integer, galley.Followed>
local function put_back(edits, found, slots, followed)
  local growth = { [0] = 0 }
  for index, edit in ipairs(edits) do
    growth[index] = growth[index - 1] + #edit[3] - (edit[2] - edit[1])
  end
  for _, anchor in ipairs(found) do
    local points, is_inside = {}, false
    for _, point in ipairs(anchor.points) do
      local index, number = slots[point].edit, slots[point].number
      local moved = number and followed[index] and followed[index].anchors[number]
      if moved then
        points[#points + 1], is_inside = { edits[index][1] + growth[index - 1] + moved[1], moved[2] }, true
      elseif not number then
        points[#points + 1] = { point[1] + growth[index], point[2] }
      end
    end
    -- The text has changed by now, so an anchor that Neovim refuses must not make it look like a failure.
    if is_inside and #points == #anchor.points then pcall(anchor.put, points) end
  end
end

---@param buffer integer
---@param edits galley.Edit[]
function M.make(buffer, edits)
  if #edits == 0 then return end
  local found = anchors.extmarks(buffer, edits[1][1], edits[#edits][2])
  vim.list_extend(vim.list_extend(found, anchors.cursors(buffer)), anchors.marks(buffer))
  local folded = anchors.folded(buffer, edits)
  local questions, slots = sort_into(edits, found, folded)
  local followed, splices = ask(buffer, questions), {}
  for index in pairs(questions) do
    splices[index], folded[index] = followed[index] and followed[index].splices, followed[index] and folded[index]
  end
  change(buffer, edits, splices, folded)
  if next(followed) then put_back(edits, found, slots, followed) end
end

local previewed = {} ---@type table<integer, true> the buffers whose marks wait to be put back

--- For a live preview. Neovim takes its edits back, but not all that they do to marks.
---@param buffer integer
---@param edits galley.Edit[]
function M.preview(buffer, edits)
  if #edits > 0 and not previewed[buffer] then
    local marks = anchors.marks(buffer)
    previewed[buffer] = true
    local function restore()
      previewed[buffer] = nil
      for _, mark in ipairs(marks) do
        -- Undo restores the selection, with its direction.
        if #mark.points == 1 then pcall(mark.put, mark.points) end
      end
    end
    api.nvim_create_autocmd('CmdlineLeave', { pattern = ':', once = true, callback = restore })
  end
  change(buffer, edits, {}, anchors.folded(buffer, edits))
end

return M
