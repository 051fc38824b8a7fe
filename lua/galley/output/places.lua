-- Finds out from the host where the anchors in edited lines belong afterwards.
local M = {}

---@class galley.Followed where the host says that an edit's points go, counting from its first line
---@field anchors galley.Point[]
---@field splices? table[] changes to the gaps alone, as for nvim_buf_set_text()

--- The edit that starts last at or above a point, and the point's number among those inside that edit.
---@alias galley.Slot { edit: integer, number?: integer }

--- A word's line, byte and length, then its new line and byte.
---@alias galley.MovedWord integer[]

---@class galley.Plan
---@field places table<galley.Anchor, galley.Point[]>
---@field splices table<integer, table[]> by the edit's index
---@field folded table<integer, true> the edits that must spare a fold

local PATIENCE = 5000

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

---@param a galley.Point
---@param b galley.Point
---@return boolean
local function is_before(a, b) return a[1] < b[1] or (a[1] == b[1] and a[2] < b[2]) end

---@param moved galley.MovedWord[]
---@return fun(point: galley.Point): galley.Point?
local function word_finder(moved)
  local rows = {}
  for _, word in ipairs(moved) do
    rows[word[1]] = rows[word[1]] or {}
    table.insert(rows[word[1]], word)
  end
  return function(point)
    local found
    for _, word in ipairs(rows[point[1]] or {}) do
      if not found or word[2] < point[2] + (point[3] and 0 or 1) then found = word end
    end
    return found and { found[4], found[5] + math.max(0, math.min(point[2] - found[2], found[3])) }
  end
end

---@param buffer integer
---@param edits galley.Edit[]
---@param found galley.Anchor[]
---@param folded table<integer, true>
---@param moved? galley.MovedWord[]
---@return galley.Plan
function M.plan(buffer, edits, found, folded, moved)
  local questions, slots = sort_into(edits, found, folded)
  local followed, find_word = moved and {} or ask(buffer, questions), moved and word_finder(moved)
  local plan, growth = { places = {}, splices = {}, folded = {} }, { [0] = 0 }
  for index, edit in ipairs(edits) do
    growth[index] = growth[index - 1] + #edit[3] - (edit[2] - edit[1])
    plan.splices[index] = followed[index] and followed[index].splices
    plan.folded[index] = (moved or followed[index]) and folded[index]
  end
  local function locate(point)
    local index, number = slots[point].edit, slots[point].number
    if not number then return { point[1] + growth[index], point[2] } end
    if find_word then return find_word(point) end
    local place = followed[index] and followed[index].anchors[number]
    return place and { edits[index][1] + growth[index - 1] + place[1], place[2] }
  end
  for _, anchor in ipairs(found) do
    local first, last = anchor.points[1], anchor.points[#anchor.points]
    local from, to = locate(first), locate(last)
    local is_inside = slots[first].number or slots[last].number
    -- Moved text can turn a range around, which an extmark cannot be.
    if is_inside and from and to and not (anchor.extmark and is_before(to, from)) then
      plan.places[anchor] = { from, anchor.points[2] and to }
    end
  end
  return plan
end

return M
