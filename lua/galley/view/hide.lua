-- Conceals the markup that the core finds.
local api, fn = vim.api, vim.fn
local decorate = require('galley.view.decorate')
local report = require('galley.output.report')
local unconceal = require('galley.view.unconceal')

local M = {}

local HIDES_LINES = fn.has('nvim-0.11') == 1
--- How many screen rows of one line are mended.
local MAX_ROWS = 100

local group = api.nvim_create_augroup('galley.hide', {})
local opened = api.nvim_create_namespace('galley.opened')

--- Gives the current window the options that hiding needs, or its own ones back.
---@param on boolean
local function set_conceal(on)
  local saved, options = vim.b.galley_conceal, vim.wo[0][0]
  if on then
    vim.b.galley_conceal = saved or { options.conceallevel, options.concealcursor }
    options.conceallevel, options.concealcursor = 2, ''
  elseif saved then
    options.conceallevel, options.concealcursor = unpack(saved)
  end
end

--- Neovim's terminal interface leaves stale text where a wrapped row across the whole screen is empty.
--- So a row that starts inside hidden text starts with a blank.
---@param buffer integer
---@return fun(row: integer): integer[] bytes where the line's later rows start
local function row_starts(buffer)
  local columns, known = vim.o.columns, {}
  local window = vim.iter(fn.win_findbuf(buffer)):find(function(id)
    return vim.wo[id].wrap and fn.winwidth(id) == columns
  end)
  return function(row)
    if not known[row] then
      known[row] = {}
      local rows = window and math.ceil((fn.virtcol({ row + 1, '$' }, false, window) - 1) / columns) or 1
      for index = 1, math.min(rows - 1, MAX_ROWS) do
        known[row][index] = fn.virtcol2col(window, row + 1, index * columns + 1) - 1
      end
    end
    return known[row]
  end
end

local things = {} ---@type table<integer, table[]> for each buffer, the marks of each hidden thing

---@param buffer integer
---@param namespace integer
---@param found table[]
---@param ranges integer[][]
function M.paint(buffer, namespace, found, ranges)
  things[buffer] = found
  local open, starts_of = {}, row_starts(buffer)
  for _, mark in ipairs(api.nvim_buf_get_extmarks(buffer, opened, 0, -1, {})) do
    open[mark[2] .. ':' .. mark[3]] = true
  end
  for _, marks in ipairs(found) do
    for index, mark in ipairs(open[marks[1][1] .. ':' .. marks[1][2]] and {} or marks) do
      local row, from, to, sign = unpack(mark)
      local whole = HIDES_LINES and index > 1 and from == 0 and to == #fn.getbufoneline(buffer, row + 1)
      local look = { end_col = to, conceal = sign, conceal_lines = whole and '' or nil, strict = false }
      api.nvim_buf_set_extmark(buffer, namespace, row, from, look)
      for _, start in ipairs(starts_of(row)) do
        if start < to and (start > from or (start == from and sign == '')) then
          api.nvim_buf_set_extmark(buffer, namespace, row, start, { end_col = start + 1, conceal = ' ' })
        end
      end
    end
  end
  -- Someone who conceals anyway wants what the filetype hides.
  if (vim.b[buffer].galley_conceal or {})[1] ~= 0 then return end
  api.nvim_buf_call(buffer, function() unconceal.paint(namespace, ranges) end)
end

---@param buffer integer
---@param names string[]
---@param on boolean
function M.set(buffer, names, on)
  local function is_unnamed(name) return not vim.list_contains(names, name) end
  local hidden = vim.tbl_filter(is_unnamed, vim.b[buffer].galley_hidden or {})
  vim.list_extend(hidden, on and names or {})
  local any = #hidden > 0
  vim.b[buffer].galley_hidden, things[buffer] = any and hidden or nil, nil
  api.nvim_buf_clear_namespace(buffer, opened, 0, -1)
  for _, window in ipairs(fn.win_findbuf(buffer)) do
    api.nvim_win_call(window, function() set_conceal(any) end)
  end
  api.nvim_clear_autocmds({ group = group, buffer = buffer })
  if any then
    api.nvim_create_autocmd({ 'BufWinEnter', 'BufWipeout' }, {
      group = group,
      buffer = buffer,
      callback = function(event)
        if event.event == 'BufWinEnter' then return set_conceal(true) end
        things[buffer] = nil
      end,
    })
  else
    vim.b[buffer].galley_conceal = nil
    api.nvim_buf_call(buffer, unconceal.undo)
  end
  decorate.set(any, buffer, 'hide')
end

--- Opens the hidden thing at the cursor, or else the next on its line; or hides it again.
function M.toggle_at_cursor()
  local buffer, cursor = api.nvim_get_current_buf(), api.nvim_win_get_cursor(0)
  local line, found = cursor[1] - 1, nil
  for _, marks in ipairs(things[buffer] or {}) do
    local first, last = marks[1], marks[#marks]
    local reaches = first[1] <= line and (last[1] > line or (last[1] == line and last[3] > cursor[2]))
    local holds = reaches and (first[1] < line or first[2] <= cursor[2])
    if holds or (reaches and not found) then found = first end
  end
  if not found then return report.refuse('nothing is hidden at the cursor') end
  local at = { found[1], found[2] }
  local mark = api.nvim_buf_get_extmarks(buffer, opened, at, at, {})[1]
  if mark then
    api.nvim_buf_del_extmark(buffer, opened, mark[1])
  else
    api.nvim_buf_set_extmark(buffer, opened, at[1], at[2], { strict = false })
  end
  report.guard(decorate.set, true, buffer, 'hide')
end

return M
