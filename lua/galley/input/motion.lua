-- The sentence motions.
local api, fn = vim.api, vim.fn
local report = require('galley.output.report')
local requests = require('galley.host.request')

local M = {}

local PATIENCE = 5000

local fault ---@type string? what went wrong in the expression, where it cannot be reported

---@return boolean
local function is_operating() return fn.mode(true):find('^no') ~= nil end

---@param way 'next'|'previous'
---@return integer[]? place
local function find(way)
  local fields = { forward = way == 'next', count = vim.v.count1, operating = is_operating() }
  local request = requests.new('function:GalleySentence', fields)
  request.patience = PATIENCE
  return requests.result(request).place
end

--- The keys for the mapping. With nowhere to go, they cancel the operator and stop a macro.
---@param way 'next'|'previous'
---@return string
function M.keys(way)
  local ok, place = pcall(find, way)
  fault = not ok and place --[[@as string]] or nil
  if ok and not place then return fn.mode() == 'n' and '\27' or '' end
  return vim.keycode(("<Cmd>lua require'galley.input.motion'.go('%s')<CR>"):format(way))
end

---@param place integer[]
local function move_to(place)
  local operating = is_operating()
  -- The cursor cannot stand past a line's end, but a selection can reach it.
  if operating and place[2] > 0 and place[2] >= #fn.getline(place[1]) and fn.mode(true) == 'no' then
    return require('galley.input.textobject').select_found({ from = api.nvim_win_get_cursor(0), to = place })
  end
  if not operating then vim.cmd("normal! m'") end
  api.nvim_win_set_cursor(0, place)
  local opens = vim.o.foldopen:find('block') or vim.o.foldopen:find('all')
  if opens and not operating then vim.cmd('normal! zv') end
end

---@param way 'next'|'previous'
function M.go(way)
  report.guard(function()
    local failed = fault
    fault = nil
    if failed then error(failed, 0) end
    move_to(find(way) or error(('there is no %s sentence'):format(way), 0))
  end)
end

return M
