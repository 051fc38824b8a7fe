-- The preview's window, and where it can go without covering the list.
local api, fn = vim.api, vim.fn

local M = {}

local MIN_WIDTH, MIN_HEIGHT, MAX_WIDTH = 26, 5, 102
local BORDER = 2

local highlights = api.nvim_create_namespace('galley.preview')
local window, buffer ---@type integer?, integer?

---@return boolean
function M.is_open() return window ~= nil and api.nvim_win_is_valid(window) end

function M.close()
  if M.is_open() then pcall(api.nvim_win_close, window, true) end
  if buffer and api.nvim_buf_is_valid(buffer) then pcall(api.nvim_buf_delete, buffer, { force = true }) end
  window, buffer = nil, nil
end

--- The largest part of the screen that holds none of the current window's entries.
---@return { row: integer, col: integer, width: integer, height: integer }?
local function free_area()
  local list = fn.getwininfo(api.nvim_get_current_win())[1]
  local first, last = fn.line('w0'), fn.line('w$')
  local widest = 0
  for line = math.max(first, vim.bo.filetype == 'netrw' and vim.w.netrw_bannercnt or 1), last do
    widest = math.max(widest, fn.virtcol({ line, '$' }))
  end
  local top, left = list.winrow - 1, list.wincol - 1
  local used = math.min(list.height, api.nvim_win_text_height(0, { start_row = first - 1, end_row = last - 1 }).all)
  local floor = vim.o.lines - vim.o.cmdheight - 1
  -- Starting no further left than this keeps the window still while the list scrolls.
  local right = left + math.min(list.width + 1, math.max(list.textoff + widest + 1, math.floor(list.width * 0.4)))
  local below = top + list.winbar + used
  local above = math.min(top - 1, math.max(12, math.floor(top * 2 / 3)))
  local best, most = nil, 0
  for _, area in ipairs({
    { row = top, col = right, width = vim.o.columns - right, height = list.height + list.winbar },
    { row = below, col = left, width = list.width, height = floor - below },
    { row = top - 1 - above, col = left, width = list.width, height = above },
    { row = top, col = 0, width = left - 1, height = list.height },
  }) do
    area.width = math.min(area.width, MAX_WIDTH)
    local size = area.width * area.height
    if area.width >= MIN_WIDTH and area.height >= MIN_HEIGHT and size > most then
      best, most = area, size
    end
  end
  return best
end

---@param layout 'auto'|'split'|'float'
---@param title string
---@return table? config nothing if there is no room
local function placement(layout, title)
  local area = layout ~= 'split' and free_area()
  if area then
    area.width, area.height = area.width - BORDER, area.height - BORDER
    local float = { relative = 'editor', border = 'rounded', title = title, focusable = false, zindex = 40 }
    return vim.tbl_extend('force', area, float)
  end
  if layout == 'float' then return end
  if layout == 'split' and fn.winwidth(0) >= 2 * MIN_WIDTH then return { split = 'right', win = 0 } end
  return fn.winheight(0) >= 2 * MIN_HEIGHT and { split = 'below', win = 0 } or nil
end

---@param layout 'auto'|'split'|'float'
---@param title string
---@return boolean placed
local function place(layout, title)
  if M.is_open() and api.nvim_win_get_config(window).relative == '' then return true end
  local config = placement(layout, title)
  if M.is_open() and config and config.relative then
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
