-- What is anchored in a buffer's text, and how each kind is put back: marks, extmarks, cursors and folds.
local api, fn = vim.api, vim.fn

local M = {}

--- A line and a byte from 0, and whether a range ends there.
---@alias galley.Point { [1]: integer, [2]: integer, [3]?: boolean }

---@class galley.Anchor
---@field points galley.Point[] one, or the two ends of a range
---@field put fun(points: galley.Point[])
---@field name? string of a mark, as `'a`
---@field extmark? { right_gravity: boolean, end_right_gravity?: boolean }

---@param position integer[] as from getpos()
---@return galley.Point
local function point_of(position) return { position[2] - 1, position[3] - 1 } end

--- Only leaving Insert mode sets the mark for `gi`. Entered in this way, it leaves `.` and the ". register alone.
---@param point galley.Point
local function set_insert_mark(point)
  if not fn.mode(true):find('^no?$') then return end
  local view, folds = fn.winsaveview(), vim.wo.foldenable
  local bang = point[2] >= #fn.getline(point[1] + 1) and '!' or ''
  vim.cmd('noautocmd setlocal nofoldenable')
  api.nvim_win_set_cursor(0, { point[1] + 1, point[2] })
  pcall(api.nvim_command, vim.keycode(('silent noautocmd normal! <Cmd>startinsert%s<CR><Esc>'):format(bang)))
  if folds then vim.cmd('noautocmd setlocal foldenable') end
  fn.winrestview(view)
end

---@param buffer integer
---@param name string as `'a`
---@param point galley.Point
local function set_mark(buffer, name, point)
  if name == "'^" then return api.nvim_buf_call(buffer, function() set_insert_mark(point) end) end
  fn.setpos(name, { buffer, point[1] + 1, point[2] + 1, 0 })
end

--- The marks that a change does not set by itself.
---@param buffer integer
---@return galley.Anchor[]
function M.marks(buffer)
  local anchors, selection = {}, {}
  local is_current = buffer == api.nvim_get_current_buf()
  for _, listed in ipairs(vim.list_extend(fn.getmarklist(buffer), fn.getmarklist())) do
    local name, point = listed.mark, point_of(listed.pos)
    if listed.pos[1] == buffer and (name:find("^'[%w^]") or (name == "''" and is_current)) then
      local function put(points) set_mark(buffer, name, points[1]) end
      anchors[#anchors + 1] = { name = name, points = { point }, put = put }
    elseif name == "'<" or name == "'>" then
      selection[#selection + 1] = point
    end
  end
  if #selection < 2 then return anchors end
  local first, last = unpack(selection)
  -- Whole lines reach from the first one's first word to the last one's last.
  if api.nvim_buf_call(buffer, fn.visualmode) == 'V' then
    if first[1] > last[1] then first, last = last, first end
    first[2], last[2] = 0, vim.v.maxcol
  end
  local function put(points)
    set_mark(buffer, "'<", points[1])
    set_mark(buffer, "'>", points[2])
  end
  return vim.list_extend(anchors, { { points = { first, last }, put = put } })
end

--- The cursors of the other windows. The current one's goes where the command says.
---@param buffer integer
---@return galley.Anchor[]
function M.cursors(buffer)
  local anchors = {}
  for _, window in ipairs(fn.win_findbuf(buffer)) do
    local function put(points) api.nvim_win_set_cursor(window, { points[1][1] + 1, points[1][2] }) end
    if window ~= api.nvim_get_current_win() then
      anchors[#anchors + 1] = { points = { point_of(fn.getcurpos(window)) }, put = put }
    end
  end
  return anchors
end

--- One from `:sign place` reads as an extmark, but cannot be set as one.
---@param buffer integer
---@param id integer
---@param look table
---@param point galley.Point
local function put_sign(buffer, id, look, point)
  local group = ''
  for name, namespace in pairs(api.nvim_get_namespaces()) do
    if namespace == look.ns_id then group = name end
  end
  fn.sign_place(id, group, look.sign_name, buffer, { lnum = point[1] + 1, priority = look.priority })
end

--- Sets an extmark again, unless it is in its place. Gravity can take one across a gap, as a snippet's tabstop.
---@param buffer integer
---@param id integer
---@param look table its details, as they were read
---@param points galley.Point[]
local function put_extmark(buffer, id, look, points)
  if look.sign_name then return put_sign(buffer, id, look, points[1]) end
  local namespace, from, to = look.ns_id, points[1], points[2] or {}
  local now = api.nvim_buf_get_extmark_by_id(buffer, namespace, id, { details = true }) ---@type any[]
  local details = now[3] or {}
  local is_in_place = now[1] == from[1] and now[2] == from[2] and details.end_row == to[1] and details.end_col == to[2]
  if is_in_place and not details.invalid then return end
  look.id, look.end_row, look.end_col, look.strict, look.ns_id = id, to[1], to[2], false, nil
  if look.virt_text_pos == 'win_col' then look.virt_text_pos = nil end
  api.nvim_buf_set_extmark(buffer, namespace, from[1], from[2], look)
end

---@param buffer integer
---@param first integer the first line, from 0
---@param last integer the line after the last
---@return galley.Anchor[]
function M.extmarks(buffer, first, last)
  local anchors = {}
  local found = api.nvim_buf_get_extmarks(buffer, -1, { first, 0 }, { last, 0 }, { details = true, overlap = true })
  for _, mark in ipairs(found) do
    local look = mark[4] --[[@as table]]
    local is_range = look.end_row and (look.end_row > mark[2] or look.end_col > mark[3])
    if not look.invalid then
      anchors[#anchors + 1] = {
        points = { { mark[2], mark[3] }, look.end_row and { look.end_row, look.end_col, is_range } },
        put = function(points) put_extmark(buffer, mark[1], look, points) end,
        extmark = look,
      }
    end
  end
  return anchors
end

--- Which edits touch a fold that Neovim would not compute again: a manual one, or any while typing.
---@param buffer integer
---@param edits galley.Edit[]
---@return table<integer, true> folded by the edit's index
function M.folded(buffer, edits)
  local folded, edges = {}, {}
  for index, edit in ipairs(edits) do
    edges[2 * index - 1], edges[2 * index] = edit[1] + 1, edit[2]
  end
  for _, window in ipairs(fn.win_findbuf(buffer)) do
    local is_fixed = vim.wo[window].foldmethod == 'manual' or fn.mode():find('^[iR]')
    local levels = is_fixed and api.nvim_win_call(window, function() return fn.map(edges, 'foldlevel(v:val)') end)
    for at, level in ipairs(levels or {}) do
      if level > 0 then folded[math.ceil(at / 2)] = true end
    end
  end
  return folded
end

return M
