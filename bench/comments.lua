-- Times `fill` on one comment near the end of the current buffer, and prints the milliseconds as JSON.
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

--- The times of fills that each follow an edit of the code, which the tokenizer has to take in.
---@param edit fun()
---@return number[]
local function fills(edit)
  local times = {}
  for run = 1, 100 do
    edit()
    fn.cursor(fn.line('.') - 1, 1)
    times[run] = fill(40 + run % 2 * 10)
  end
  return times
end

require('galley.host.request').result(require('galley.host.request').new('function:GalleyStatus', {}))
local cold = fill(40)
local near = fills(function() fn.append(fn.search([[^export ]], 'bnW') - 1, 'let ducks;') end)
local far = fills(function() fn.append(0, 'let ducks;') end)
io.write(vim.json.encode({ cold = cold, near = near, far = far }))
