-- The preview's window, and where it can go without covering the list.
local api, fn = vim.api, vim.fn

local M = {}

local MIN_WIDTH, MIN_HEIGHT, MAX_WIDTH = 26, 5, 102
local BORDER = 2

local highlights = api.nvim_create_namespace('galley.preview')
local window, buffer = -1, -1

---@return boolean
function M.is_open() return api.nvim_win_is_valid(window) end

function M.close()
  if M.is_open() then pcall(api.nvim_win_close, window, true) end
  if api.nvim_buf_is_valid(buffer) then pcall(api.nvim_buf_delete, buffer, { force = true }) end
end

---@alias galley.Area { row: integer, col: integer, width: integer, height: integer }

---@param area galley.Area
---@return boolean
local function covers_other_preview(area)
  return vim.iter(api.nvim_tabpage_list_wins(0)):any(function(other)
    local row, col = unpack(api.nvim_win_get_position(other))
    local in_rows = row < area.row + area.height and area.row < row + api.nvim_win_get_height(other)
    local in_columns = col < area.col + area.width and area.col < col + api.nvim_win_get_width(other)
    return vim.wo[other].previewwindow and in_rows and in_columns
  end)
end

--- The largest part of the screen that holds none of the current window's entries.
---@param floating boolean whether the list floats; the area then lies inside it, and is counted from its corner
---@return galley.Area?
local function free_area(floating)
  local list = fn.getwininfo(api.nvim_get_current_win())[1]
  local first, last = fn.line('w0'), fn.line('w$')
  local widest = 0
  for line = math.max(first, vim.bo.filetype == 'netrw' and vim.w.netrw_bannercnt or 1), last do
    widest = math.max(widest, fn.virtcol({ line, '$' }) --[[@as integer]])
  end
  local top, left, floor, wall = list.winrow - 1, list.wincol - 1, vim.o.lines - vim.o.cmdheight - 1, vim.o.columns
  if floating then
    top, left, floor, wall = -list.winbar, 0, list.height, list.width
  end
  local used = math.min(list.height, api.nvim_win_text_height(0, { start_row = first - 1, end_row = last - 1 }).all)
  -- Starting no further left than this keeps the window still while the list scrolls.
  local right = left + math.min(list.width + 1, math.max(list.textoff + widest + 1, math.floor(list.width * 0.4)))
  local below = top + list.winbar + used
  local above = math.min(top - 1, math.max(12, math.floor(top * 2 / 3)))
  local best, most = nil, 0
  for _, area in ipairs({
    { row = top, col = right, width = wall - right, height = list.height + list.winbar },
    { row = below, col = left, width = list.width, height = floor - below },
    { row = top - 1 - above, col = left, width = list.width, height = above },
    { row = top, col = 0, width = left - 1, height = list.height },
  }) do
    area.width = math.min(area.width, MAX_WIDTH)
    local size = area.width * area.height
    local fits = area.width >= MIN_WIDTH and area.height >= MIN_HEIGHT
    if fits and size > most and (floating or not covers_other_preview(area)) then
      best, most = area, size
    end
  end
  return best
end

---@param layout 'auto'|'split'|'float'
---@param title string
---@return table? config nothing if there is no room
local function placement(layout, title)
  -- A floating list cannot be split, and would cover a window of lower rank.
  local rank = api.nvim_win_get_config(0).zindex
  local area = (rank or layout ~= 'split') and free_area(rank ~= nil)
  if area then
    area.width, area.height = area.width - BORDER, area.height - BORDER
    local over = rank and { relative = 'win', win = 0, zindex = rank + 1 } or { relative = 'editor', zindex = 40 }
    return vim.tbl_extend('force', area, over, { border = 'rounded', title = title, focusable = false })
  end
  if rank or layout == 'float' then return end
  if layout == 'split' and fn.winwidth(0) >= 2 * MIN_WIDTH then return { split = 'right', win = 0 } end
  return fn.winheight(0) >= 2 * MIN_HEIGHT and { split = 'below', win = 0 } or nil
end

---@param layout 'auto'|'split'|'float'
---@param title string
---@return boolean placed
local function place(layout, title)
  local is_split = M.is_open() and api.nvim_win_get_config(window).relative == ''
  if is_split and api.nvim_win_get_config(0).relative == '' then return true end
  local config = placement(layout, title)
  if M.is_open() and not is_split and config and config.relative then
    api.nvim_win_set_config(window, config)
    return true
  end
  M.close()
  if not config then return false end
  buffer = api.nvim_create_buf(false, true)
  vim.bo[buffer].bufhidden, vim.bo[buffer].undolevels, vim.bo[buffer].modeline = 'wipe', -1, false
  window = api.nvim_open_win(buffer, false, vim.tbl_extend('force', config, { style = 'minimal', noautocmd = true }))
  local options = vim.wo[window][0]
  options.wrap, options.foldenable, options.scrolloff = false, false, 0
  options.winhighlight = 'NormalFloat:Normal'
  return true
end

---@param content galley.Content
---@param title string
---@param marked boolean whether the entry names a line
---@param layout 'auto'|'split'|'float'
function M.show(content, title, marked, layout)
  if not place(layout, title) then return end
  if api.nvim_win_get_config(window).relative == '' then vim.wo[window][0].statusline = title:gsub('%%', '%%%%') end
  vim.bo[buffer].modifiable = true
  api.nvim_buf_clear_namespace(buffer, highlights, 0, -1)
  api.nvim_buf_set_lines(buffer, 0, -1, true, content.lines)
  vim.bo[buffer].modifiable = false
  -- 'syntax' and not 'filetype', which would run ftplugins and start language servers.
  local syntax = content.filetype or ''
  if vim.bo[buffer].syntax ~= syntax then pcall(api.nvim_win_call, window, function() vim.bo.syntax = syntax end) end
  local focus = content.focus or 1
  if marked and content.focus then
    api.nvim_buf_set_extmark(buffer, highlights, focus - 1, 0, { line_hl_group = 'Visual' })
  end
  local topline = math.max(1, focus - math.floor(api.nvim_win_get_height(window) / 2))
  api.nvim_win_call(window, function() fn.winrestview({ lnum = focus, col = 0, topline = topline }) end)
end

---@param key string CTRL-D or CTRL-U
function M.scroll(key)
  if M.is_open() then api.nvim_win_call(window, function() vim.cmd('silent! normal! ' .. key) end) end
end

return M
