-- Times `fill` on one comment in the middle of the current buffer, and prints the milliseconds as JSON.
local fn = vim.fn

---@param width integer
---@return number
local function fill(width)
  fn.search([[Counts the ducks]], 'cw')
  local tick, start = vim.b.changedtick, vim.uv.hrtime()
  vim.cmd('Galley fill width=' .. width)
  local taken = (vim.uv.hrtime() - start) / 1e6
  assert(vim.b.changedtick ~= tick, 'the comment did not change')
  return taken
end

require('galley.host.request').result(require('galley.host.request').new('function:GalleyStatus', {}))
local cold = fill(40)
local warm = {}
for run = 1, 101 do
  -- An edit of the code above, which the tokenizer has to take in.
  fn.append(0, '')
  fn.cursor(fn.line('.') - 1, 1)
  warm[run] = fill(40 + run % 2 * 10)
end
io.write(vim.json.encode({ cold = cold, warm = warm }))
