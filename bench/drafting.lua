-- The measurements of `edit here`, inside Neovim. Times are in milliseconds.
local fn = vim.fn

local M = {}

local RUNS = 7

---@param command string
---@return number
local function timed(command)
  local start = vim.uv.hrtime()
  vim.cmd('silent ' .. command)
  return (vim.uv.hrtime() - start) / 1e6
end

--- The host has no copy of the text, and has never seen it. Highlighting is left out for us and the peers alike.
---@param path string
---@param lines string[]
local function open(path, lines)
  vim.cmd('silent %bwipeout!')
  fn.writefile({ '# ' .. vim.uv.hrtime(), '' }, path)
  fn.writefile(lines, path, 'a')
  vim.cmd('noautocmd silent edit ' .. fn.fnameescape(path))
  vim.cmd('noautocmd setlocal filetype=markdown')
end

--- Adds a paragraph, and writes.
---@return number
local function write()
  fn.append(1, { '', 'The tide came in fast. We left at once.' })
  return timed('write')
end

--- Each run gives every time. The first runs only warm the host.
---@param path string
---@param undofile boolean
---@return table<string, number[]>
function M.edit_here(path, undofile)
  vim.o.updatecount, vim.o.directory, vim.o.undodir, vim.o.undofile = 200, '.', '.', undofile
  local lines, times = fn.readfile(path), vim.defaulttable(function() return {} end)
  for run = -2, RUNS do
    local function note(name, time) times[name][run] = run > 0 and time or nil end
    open(path, lines)
    note('gq', timed('normal! gggqG'))
    open(path, lines)
    note('plain', write())
    note('on', timed('Galley edit here'))
    note('first', write())
    note('later', write())
    assert(vim.b.galley_edit and #fn.readfile(path) ~= fn.line('$'), 'the file has the layout of the buffer')
  end
  vim.cmd('silent %bwipeout!')
  return times
end

return M
