-- Moves to the first character that can be seen in the window.
local api, fn = vim.api, vim.fn
local borrow = require('galley.view.borrow')

local M = {}

--- The byte ranges of a line that extmarks conceal.
---@param line integer
---@return integer[][]
local function concealed_ranges(line)
  local ranges = {}
  local marks = api.nvim_buf_get_extmarks(0, -1, { line - 1, 0 }, { line - 1, -1 }, { details = true, overlap = true })
  for _, mark in ipairs(marks) do
    local details = assert(mark[4])
    if details.conceal and details.end_row then
      local from = mark[2] < line - 1 and 0 or mark[3]
      ranges[#ranges + 1] = { from, details.end_row >= line and math.huge or details.end_col }
    end
  end
  return ranges
end

---@param line integer
---@param byte integer from 0
---@param ranges integer[][]
---@return boolean
local function is_concealed(line, byte, ranges)
  for _, range in ipairs(ranges) do
    if range[1] <= byte and byte < range[2] then return true end
  end
  for _, capture in ipairs(vim.b.ts_highlight and vim.treesitter.get_captures_at_pos(0, line - 1, byte) or {}) do
    if capture.metadata.conceal or (capture.metadata[capture.id] or {}).conceal then return true end
  end
  return fn.synconcealed(line, byte + 1)[1] == 1
end

---@param line integer
---@param cell integer how many cells of it are scrolled out of sight
---@return integer? byte
local function first_visible(line, cell)
  local text, conceals = fn.getline(line), vim.wo.conceallevel > 0
  if cell > 0 and fn.virtcol({ line, '$' }) <= cell + 1 then return end
  local ranges = conceals and concealed_ranges(line) or {}
  local at = cell > 0 and fn.virtcol2col(0, line, cell + 1) or 1
  for offset in text:sub(at):gmatch('()[^%s\128-\191]') do
    local byte = at + offset - 2
    if not (conceals and is_concealed(line, byte, ranges)) then return byte end
  end
end

function M.go()
  local view = fn.winsaveview()
  for line = view.topline, math.max(view.topline, fn.line('w$')) do
    -- "<<<" covers the first cells of a line that is scrolled in part.
    local skipped = line == view.topline and view.skipcol > 0 and view.skipcol + 3 or 0
    local byte = first_visible(line, vim.wo.wrap and skipped or view.leftcol)
    if byte then
      vim.cmd("normal! m'")
      api.nvim_win_set_cursor(0, { line, byte })
      -- The margins would scroll other text to the top.
      borrow('scrolloff', 0)
      borrow('sidescrolloff', 0)
      view.lnum, view.col, view.coladd, view.curswant = line, byte, 0, fn.virtcol('.') - 1
      return fn.winrestview(view)
    end
  end
end

return M
