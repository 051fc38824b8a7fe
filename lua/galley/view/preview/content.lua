-- Reads just enough of a file to show it, and never anything that could block.
local api, uv = vim.api, vim.uv

local M = {}

---@class galley.Content
---@field lines string[]
---@field focus? integer the row of the entry's line
---@field filetype? string

local CHUNK = 2 ^ 16
--- How far into a file the entry's line is sought.
local MAX_SEEK = 2 ^ 24
local BEFORE, AFTER = 100, 500
local MAX_LINE = 1000

---@param text string
---@return galley.Content
local function note(text) return { lines = { '[' .. text .. ']' } } end

---@param fault? string
---@return galley.Content
local function unreadable(fault)
  return note('cannot be read: ' .. ((fault or ''):match('^%u+: ([^:]*)') or 'error'))
end

---@param path string
---@return galley.Content
local function folder(path)
  local scan, fault = uv.fs_scandir(path)
  if not scan then return unreadable(fault) end
  local lines = {}
  while #lines < AFTER do
    local name, kind = uv.fs_scandir_next(scan)
    if not name then break end
    lines[#lines + 1] = name:gsub('\n', '?') .. (kind == 'directory' and '/' or '')
  end
  return #lines > 0 and { lines = lines } or note('empty folder')
end

---@param descriptor integer
---@param line integer
---@return galley.Content
local function excerpt(descriptor, line)
  local first, lines = math.max(1, line - BEFORE), {}
  local number, offset, limit, partial = 1, 0, MAX_SEEK, ''
  while offset < limit and number <= line + AFTER do
    local chunk = uv.fs_read(descriptor, CHUNK, offset) or ''
    if offset == 0 and chunk:find('\0', 1, true) then return note('binary file') end
    if chunk == '' then break end
    offset = offset + #chunk
    local at = 1
    while at <= #chunk and number <= line + AFTER do
      local stop = chunk:find('\n', at, true)
      if number >= first and #partial < MAX_LINE then
        partial = partial .. chunk:sub(at, math.min((stop or #chunk + 1) - 1, at + MAX_LINE))
      end
      if not stop then break end
      if number >= first then lines[#lines + 1] = partial:gsub('\r$', '') end
      number, at, partial = number + 1, stop + 1, ''
    end
    if number >= line then limit = math.min(limit, offset + CHUNK) end
  end
  if partial ~= '' then lines[#lines + 1] = partial end
  if offset == 0 then return note('empty file') end
  if #lines == 0 then
    return note(offset >= MAX_SEEK and ('line %d is too far in to preview'):format(line) or 'no line ' .. line)
  end
  return { lines = lines, focus = math.min(#lines, line - first + 1) }
end

---@param entry galley.Entry
---@return integer? buffer
local function loaded_buffer(entry)
  if entry.buffer then return api.nvim_buf_is_loaded(entry.buffer) and entry.buffer or nil end
  local path = vim.fn.fnamemodify(entry.path, ':p')
  for _, buffer in ipairs(api.nvim_list_bufs()) do
    if api.nvim_buf_is_loaded(buffer) and api.nvim_buf_get_name(buffer) == path then return buffer end
  end
end

---@param entry galley.Entry
---@return galley.Content
function M.read(entry)
  local line, stat, fault = entry.line or 1, uv.fs_stat(entry.path)
  if stat and stat.type == 'directory' then return folder(entry.path) end
  local buffer = loaded_buffer(entry)
  if buffer then
    local first = math.max(1, math.min(line, api.nvim_buf_line_count(buffer)) - BEFORE)
    local lines = api.nvim_buf_get_lines(buffer, first - 1, line + AFTER, false)
    lines = vim.tbl_map(function(text) return text:sub(1, MAX_LINE) end, lines)
    return { lines = lines, focus = math.min(#lines, line - first + 1), filetype = vim.bo[buffer].filetype }
  end
  if not stat then return uv.fs_lstat(entry.path) and note('broken link') or unreadable(fault) end
  if stat.type ~= 'file' then return note(({ fifo = 'named pipe', socket = 'socket' })[stat.type] or 'device') end
  local descriptor, denied = uv.fs_open(entry.path, 'r', 0)
  if not descriptor then return unreadable(denied) end
  local content = excerpt(descriptor, line)
  uv.fs_close(descriptor)
  if content.focus then
    local clues = { filename = entry.path, contents = vim.list_slice(content.lines, 1, 20) }
    local ok, filetype = pcall(vim.filetype.match, clues)
    content.filetype = ok and filetype or nil
  end
  return content
end

return M
