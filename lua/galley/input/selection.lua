-- Describes what two marks select.
local fn = vim.fn

local M = {}

M.BLOCK = '\22'

---@param position integer[] as from getpos()
---@return integer[] place
local function place(position) return { position[2], position[3] - 1 } end

---@param mode string 'v', 'V' or CTRL-V
---@param first integer[] as from getpos()
---@param last integer[]
---@param exclusive boolean whether the last character is left out
---@param to_line_end? boolean whether a block was extended with `$`
---@return table? selection nothing for whole lines
function M.between(mode, first, last, exclusive, to_line_end)
  if mode == 'v' then
    local inclusive = not exclusive or vim.deep_equal(first, last)
    return { kind = 'characters', from = place(first), to = place(last), inclusive = inclusive }
  elseif mode == M.BLOCK then
    local a = fn.virtcol({ first[2], first[3], first[4] }, true)
    local b = fn.virtcol({ last[2], last[3], last[4] }, true)
    local right = exclusive and b[1] > a[2] and b[1] - 1 or math.max(a[2], b[2])
    return { kind = 'block', left = math.min(a[1], b[1]), right = not to_line_end and right or nil }
  end
end

---@return boolean
function M.is_active() return fn.mode():find('^[vV\22]') ~= nil end

--- The selection of Visual mode, which must be active.
---@return integer[] range
---@return table? selection
function M.active()
  local first, last = fn.getpos('v'), fn.getpos('.')
  if first[2] > last[2] or (first[2] == last[2] and first[3] > last[3]) then
    first, last = last, first
  end
  local to_line_end = fn.winsaveview().curswant == vim.v.maxcol
  return { first[2], last[2] }, M.between(fn.mode(), first, last, vim.o.selection == 'exclusive', to_line_end)
end

return M
