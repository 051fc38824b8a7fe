-- Scrolls so that a search match and its wrapped line are wholly on screen.
local api, fn = vim.api, vim.fn
local borrow = require('galley.view.borrow')

local M = {}

local SEARCH_TIMEOUT = 50
--- Neovim draws "<<<" and "@@@" over this many cells of a line that is cut off.
local MARKER = 3

local redraws = api.nvim_create_namespace('galley.reveal')
local chosen ---@type boolean?

---@param on? boolean nothing to toggle
---@return boolean on
function M.set(on)
  if on == nil then on = not M.is_on() end
  chosen = on
  return on
end

---@return boolean
function M.is_on()
  if chosen ~= nil then return chosen end
  return (require('galley.config').get_quietly(0) or {}).reveal == true
end

---@param first integer
---@param last integer
---@param cells? integer count only this much of the last line
---@return integer
local function rows(first, last, cells)
  local text = { start_row = first - 1, start_vcol = 0, end_row = last - 1, end_vcol = cells }
  return api.nvim_win_text_height(0, text).all
end

---@param topline integer
---@param skipcol integer
local function scroll_to(topline, skipcol)
  -- Neovim does not notice that only 'skipcol' has changed. Setting this option makes it draw the window again.
  vim.cmd('noautocmd let &l:list = &l:list')
  fn.winrestview({ topline = topline, topfill = 0, skipcol = skipcol })
end

--- For lines taller than the window: skips as few of their first rows as it takes.
---@param from integer[]
---@param to integer[]
---@param height integer
local function show_match(from, to, height)
  local info = fn.getwininfo(api.nvim_get_current_win())[1]
  local width = info.width - info.textoff
  local later_width = vim.o.cpoptions:find('n') and info.width or width
  local first_cell, last_cell = fn.virtcol(from, true)[1], fn.virtcol(to, true)[2]
  local needed = rows(from[1], to[1], last_cell + (to[1] > from[1] and MARKER or 0))
  local skipped = math.max(0, math.min(needed - height, rows(from[1], from[1], first_cell) - 1))
  if skipped > 0 then borrow('smoothscroll', true) end
  scroll_to(from[1], skipped > 0 and width + (skipped - 1) * later_width or 0)
end

---@param from integer[] the line and byte, from 1, of the match's first character
---@param to integer[] and of its last
local function show(from, to)
  if not vim.wo.wrap or fn.foldclosed(from[1]) ~= -1 then return end
  local height, view = fn.winheight(0), fn.winsaveview()
  if rows(from[1], to[1]) > height then return show_match(from, to, height) end
  local starts_on_screen = view.topline < from[1] or (view.topline == from[1] and view.skipcol == 0)
  if starts_on_screen and fn.line('w$') >= to[1] then return end
  local top = math.min(view.topline, from[1])
  while top < from[1] and rows(top, to[1]) > height do
    top = math.max(top, fn.foldclosedend(top)) + 1
  end
  scroll_to(top, 0)
end

--- The match that starts at the cursor, or before it.
---@param pattern string
---@return integer[]? from
---@return integer[]? to
local function match_back(pattern)
  local view = fn.winsaveview()
  local ok, from = pcall(fn.searchpos, pattern, 'bcW', 0, SEARCH_TIMEOUT)
  if not ok or from[1] == 0 then return end
  local to = fn.searchpos(pattern, 'cenW', 0, SEARCH_TIMEOUT)
  fn.winrestview(view)
  return from, to[1] > 0 and to or from
end

function M.after_search()
  local pattern = fn.getreg('/')
  if not M.is_on() or pattern == '' or not fn.mode():find('^[nvV\22]') then return end
  local from, to = match_back(pattern)
  if not (from and to) then return end
  -- The key may have been the argument of another command, as in `fn`.
  if to[1] > fn.line('.') or (to[1] == fn.line('.') and to[2] >= fn.col('.')) then show(from, to) end
end

local function show_typed_match()
  local pattern = fn.getcmdline()
  if not fn.getcmdtype():find('[/?]') or pattern == '' then return end
  local from, to = match_back(pattern)
  if from and to and from[1] == fn.line('.') and from[2] == fn.col('.') then show(from, to) end
end

--- Incremental search puts its own view back after every event, so ours is set just as the screen is drawn.
---@param typing boolean
function M.follow_typing(typing)
  local wanted = typing and vim.o.incsearch and M.is_on()
  api.nvim_set_decoration_provider(redraws, { on_start = wanted and show_typed_match or nil })
end

return M
