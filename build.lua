-- lazy.nvim runs this after an install or an update, as a coroutine, and shows what it yields.
local root = vim.fs.dirname(vim.fs.normalize(debug.getinfo(1, 'S').source:sub(2)))
local install = dofile(root .. '/lua/galley/host/install.lua')

local news, is_done, failure = {}, false, nil
install.run(root, function(text) news[#news + 1] = text end, function(fault)
  is_done, failure = true, fault
end)

-- Some builds of LuaJIT give a thread outside any coroutine too.
local thread, is_main = coroutine.running()
while not is_done do
  if thread and not is_main then
    coroutine.yield(table.remove(news, 1))
  else
    vim.wait(100)
  end
end
if failure then error('galley: ' .. failure, 0) end
if vim.g.loaded_galley then install.reload() end
