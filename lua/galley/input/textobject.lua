local api, fn = vim.api, vim.fn
local report = require('galley.output.report')
local requests = require('galley.host.request')
local selections = require('galley.input.selection')

local M = {}

local PATIENCE = 5000

local fault ---@type string? what went wrong in the expression, where it cannot be reported

---@alias galley.Found { from?: integer[], to?: integer[], lines?: integer[] }

---@param object string
---@param around boolean
---@return galley.Found? found
local function find(object, around)
  local fields = { object = object, around = around, count = vim.v.count1 }
  if selections.is_active() then
    local range, regions = selections.active()
    local whole = { { from = { range[1], 0 }, to = { range[2], vim.v.maxcol } } }
    local grows = fn.mode() == 'V' or not vim.deep_equal(fn.getpos('v'), fn.getpos('.'))
    fields.selection = grows and (fn.mode() == 'v' and regions or whole) or nil
  end
  local request = requests.new('function:GalleySelect', fields)
  request.patience = PATIENCE
  local found = requests.result(request)
  return next(found) and found or nil
end

---@param found galley.Found
---@return boolean
local function is_empty(found) return found.from ~= nil and vim.deep_equal(found.from, found.to) end

--- The keys for the mapping. With no object at the cursor, they cancel the operator.
---@param object string
---@param around boolean
---@return string
function M.keys(object, around)
  local ok, found = pcall(find, object, around)
  fault = not ok and found --[[@as string]] or nil
  if ok and (not found or is_empty(found)) then
    if not fn.mode(true):find('^no') then return '' end
    -- Nothing can be selected between empty brackets, but a change can start there.
    if not found or vim.v.operator ~= 'c' then return '\27' end
    return vim.keycode(('<Esc><Cmd>call cursor(%d, %d)<CR>i'):format(found.from[1], found.from[2] + 1))
  end
  return vim.keycode(("<Cmd>lua require'galley.input.textobject'.select('%s', %s)<CR>"):format(object, around))
end

---@param found galley.Found
function M.select_found(found)
  if selections.is_active() then selections.leave() end
  local from, to = found.from or { found.lines[1], 0 }, found.to or { found.lines[2], 0 }
  api.nvim_win_set_cursor(0, from)
  -- In a closed fold, Visual mode would start at the fold's first line.
  local folds = vim.wo.foldenable
  vim.cmd('noautocmd setlocal nofoldenable')
  vim.cmd('normal! ' .. (found.lines and 'V' or 'v'))
  if folds then vim.cmd('noautocmd setlocal foldenable') end
  if found.lines or vim.o.selection == 'exclusive' then return api.nvim_win_set_cursor(0, to) end
  api.nvim_win_set_cursor(0, to[2] > 0 and { to[1], to[2] - 1 } or { to[1] - 1, #fn.getline(to[1] - 1) })
end

---@param object string
---@param around boolean
function M.select(object, around)
  report.guard(function()
    local failed = fault
    fault = nil
    if failed then error(failed, 0) end
    local found = find(object, around)
    if not found or is_empty(found) then error(('there is no %s here'):format(object), 0) end
    M.select_found(found)
  end)
end

return M
