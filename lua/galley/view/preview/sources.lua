-- One adapter for each kind of list: which file does the cursor's entry name?
local api, fn = vim.api, vim.fn

---@class galley.Entry
---@field path string
---@field line? integer
---@field buffer? integer

---@type table<string, fun(): galley.Entry?>
local M = {}

local NETRW_WIDE, NETRW_TREE = 2, 3

--- Netrw appends a type sign, a link's target, a size and a date. The longest start that exists is the name.
---@param folder string
---@param text string
---@return string? path
local function existing(folder, text)
  for length = math.min(#text, 300), 1, -1 do
    if length == #text or text:find('^[%s/*@|=]', length + 1) then
      local path = vim.fs.joinpath(folder, (text:sub(1, length):gsub('/$', '')))
      if vim.uv.fs_lstat(path) then return path end
    end
  end
end

---@param line integer
---@return integer depth
---@return string name
local function tree_row(line)
  local text, depth = fn.getline(line), 0
  while true do
    local rest = text:match('^| (.*)') or text:match('^│ (.*)')
    if not rest then return depth, text end
    text, depth = rest, depth + 1
  end
end

---@param line integer
---@return string? path
local function tree_path(line)
  local depth, name = tree_row(line)
  local top = vim.w.netrw_treetop or vim.b.netrw_curdir
  if depth == 0 then return name == '../' and vim.fs.dirname(top) or top end
  local parent = line - 1
  while parent > 1 and tree_row(parent) >= depth do
    parent = parent - 1
  end
  local folder = depth == 1 and top or tree_path(parent)
  return folder and existing(folder, name)
end

function M.netrw()
  local folder, line = vim.b.netrw_curdir, fn.line('.')
  if not folder or folder:find('^%a+://') or line < (vim.w.netrw_bannercnt or 0) then return end
  local style, text = vim.w.netrw_liststyle or vim.g.netrw_liststyle, fn.getline(line)
  if style == NETRW_WIDE and vim.b.netrw_cpf then
    local width = vim.b.netrw_cpf
    local left = math.floor((fn.virtcol('.') - 1) / width) * width
    text = fn.matchstr(text, ([[\%%>%dv.*\%%<%dv]]):format(left, left + width + 2))
  end
  local path = style == NETRW_TREE and tree_path(line) or existing(folder, text)
  return path and { path = path }
end

function M.oil()
  for _, window in ipairs(api.nvim_tabpage_list_wins(0)) do
    -- Oil is showing the file itself.
    if vim.w[window].oil_preview then return end
  end
  local oil = package.loaded.oil
  local entry, folder = oil and oil.get_cursor_entry(), oil and oil.get_current_dir()
  return entry and folder and { path = vim.fs.joinpath(folder, entry.name) } or nil
end

function M.qf()
  local wanted = { idx = fn.line('.'), items = 0 }
  local is_local = fn.getwininfo(api.nvim_get_current_win())[1].loclist == 1
  local item = (is_local and fn.getloclist(0, wanted) or fn.getqflist(wanted)).items[1]
  if not item or item.bufnr == 0 or not api.nvim_buf_is_valid(item.bufnr) then return end
  return { path = api.nvim_buf_get_name(item.bufnr), line = item.lnum > 0 and item.lnum or nil, buffer = item.bufnr }
end

function M.rows()
  local text = vim.trim(api.nvim_get_current_line():sub(1, 1000))
  local name, line = text:match('^(.-):(%d+)')
  name = (name or text):gsub('^~/', function() return vim.uv.os_homedir() .. '/' end)
  local beside = vim.fs.joinpath(vim.fs.dirname(api.nvim_buf_get_name(0)), name)
  for _, path in ipairs(name ~= '' and { name, beside } or {}) do
    if vim.uv.fs_lstat(path) then return { path = path, line = tonumber(line) } end
  end
end

return M
