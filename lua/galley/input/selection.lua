-- Asks the editor which bytes are selected.
local api, fn = vim.api, vim.fn

local M = {}

---@alias galley.Region { from: integer[], to: integer[] } lines from 1 and bytes from 0, `to` not included
---@alias galley.Columns { left: integer, right?: integer } screen columns; without `right`, up to each line's end

M.BLOCK = '\22'

--- Calls `action` under the options with which Neovim's operators measure a block.
---@generic T
---@param action fun(): T
---@return T
local function as_operators_do(action)
  local view, linebreak = fn.winsaveview(), vim.wo.linebreak
  if linebreak then vim.cmd('noautocmd setlocal nolinebreak') end
  local result = action()
  if linebreak then vim.cmd('noautocmd setlocal linebreak') end
  fn.winrestview(view)
  return result
end

---@param line integer
---@param byte integer from 1
---@return integer byte from 0: where the character that holds that byte ends
local function character_end(line, byte)
  local text = fn.getline(line)
  return byte > #text and #text or fn.byteidx(text, fn.charidx(text, byte - 1) + 1)
end

---@param first integer[] as from getpos()
---@param last integer[]
---@param exclusive? boolean whether the last character is left out
---@return galley.Region[]
function M.characters(first, last, exclusive)
  local stop = exclusive and last[3] - 1 or character_end(last[2], last[3])
  return { { from = { first[2], first[3] - 1 }, to = { last[2], stop } } }
end

---@param first integer[] as from getpos()
---@param last integer[]
---@param exclusive? boolean
---@return galley.Columns
function M.columns(first, last, exclusive)
  return as_operators_do(function()
    local a, b = fn.virtcol({ unpack(first, 2) }, true), fn.virtcol({ unpack(last, 2) }, true)
    return { left = math.min(a[1], b[1]), right = exclusive and b[1] > a[2] and b[1] - 1 or math.max(a[2], b[2]) }
  end)
end

--- Where a block's part of a line ends. A character's columns include the virtual text before it, which is not it.
---@param line integer
---@param byte integer from 1: the character in the block's last column
---@param right integer that column
---@return integer byte from 0
local function block_end(line, byte, right)
  local stop = character_end(line, byte)
  local cells = fn.strwidth(fn.getline(line):sub(byte, stop))
  return fn.virtcol({ line, stop + 1 }, true)[1] - cells <= right and stop or byte - 1
end

--- The characters of each line that touch the columns.
---@param range integer[]
---@param columns galley.Columns
---@return galley.Region[]
function M.block(range, columns)
  return as_operators_do(function()
    local regions = {}
    for line = range[1], range[2] do
      local length, beyond = fn.col({ line, '$' }) - 1, fn.virtcol({ line, '$' })
      local function byte_at(column) return column < beyond and fn.virtcol2col(0, line, column) or length + 1 end
      local from = byte_at(columns.left) - 1
      local to = columns.right and block_end(line, byte_at(columns.right), columns.right) or length
      regions[#regions + 1] = { from = { line, from }, to = { line, math.max(from, to) } }
    end
    return regions
  end)
end

---@return boolean
function M.is_active() return fn.mode():find('^[vV\22]') ~= nil end

--- The selection of Visual mode, which must be active.
---@param mode? string its kind, since `mode()` may name the command line during a preview
---@return integer[] range
---@return galley.Region[]? regions nothing for whole lines
---@return galley.Columns? columns of a block
function M.active(mode)
  mode = mode or fn.mode()
  local first, last = fn.getpos('v'), fn.getpos('.')
  if (first[2] ~= last[2] and first[2] - last[2] or first[3] + first[4] - last[3] - last[4]) > 0 then
    first, last = last, first
  end
  local range = { first[2], last[2] }
  local exclusive = vim.o.selection == 'exclusive' and not vim.deep_equal(first, last)
  if mode ~= M.BLOCK then return range, mode == 'v' and M.characters(first, last, exclusive) or nil end
  local to_line_end = fn.winsaveview().curswant == vim.v.maxcol
  local columns = M.columns(first, last, exclusive)
  if to_line_end then columns.right = nil end
  return range, M.block(range, columns), columns
end

function M.leave() api.nvim_command('normal! \27') end

--- The last selection. The marks do not say whether `$` ended it, but `gv` knows.
---@return galley.Region[]? regions nothing for whole lines
function M.last()
  if fn.visualmode() == 'V' then return end
  local view = fn.winsaveview()
  local selectmode = vim.o.selectmode
  vim.cmd('noautocmd set selectmode= | noautocmd keepjumps normal! gv')
  local _, regions = M.active(fn.visualmode())
  vim.cmd('noautocmd normal! \27')
  vim.cmd('noautocmd set selectmode=' .. selectmode)
  fn.winrestview(view)
  return regions
end

return M
