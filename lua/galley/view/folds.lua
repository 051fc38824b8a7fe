local api, fn = vim.api, vim.fn
local requests = require('galley.host.request')

local M = {}

local PATIENCE = 5000

local known = { buffer = 0, tick = 0, filetype = '', levels = {} }

---@param buffer integer
---@return table<integer, string> levels for each line that starts a fold, and the lines after it
local function fetch_levels(buffer)
  local request = requests.new('function:GalleyFolds', {}, buffer)
  request.patience = PATIENCE
  local starts, levels = requests.result(request), {}
  for index = 1, #starts - 1 do
    local level = tostring(starts[index][2])
    levels[starts[index][1]] = '>' .. level
    for line = starts[index][1] + 1, starts[index + 1][1] - 1 do
      levels[line] = level
    end
  end
  return levels
end

-- Neovim does not compute folds for what is typed in Insert mode, nor afterwards.
api.nvim_create_autocmd('InsertLeave', {
  group = api.nvim_create_augroup('galley.folds', {}),
  callback = function()
    if vim.wo.foldmethod ~= 'expr' or not vim.wo.foldexpr:find('galley', 1, true) then return end
    vim.wo[0][0].foldmethod = 'expr'
    while fn.foldclosed('.') ~= -1 do
      vim.cmd('.foldopen')
    end
  end,
})

---@param line integer
---@return string
function M.level(line)
  local buffer = api.nvim_get_current_buf()
  local tick = api.nvim_buf_get_changedtick(buffer)
  if known.buffer ~= buffer or known.tick ~= tick or (line == 1 and known.filetype ~= vim.bo.filetype) then
    local ok, levels = pcall(fetch_levels, buffer)
    known = { buffer = buffer, tick = tick, filetype = vim.bo.filetype, levels = ok and levels or {} }
  end
  return known.levels[line] or '0'
end

--- Closes the lines from `first` to `last` as one fold, or opens the fold at the cursor.
---@param first integer
---@param last integer
function M.toggle(first, last)
  if fn.foldclosed('.') ~= -1 then return vim.cmd('normal! zv') end
  if not vim.wo.foldenable then
    vim.cmd('normal! zR')
    vim.wo[0][0].foldenable = true
  end
  if fn.foldlevel(first) > 0 then
    vim.cmd(first .. 'foldclose')
    local closed_end = fn.foldclosedend(first)
    if fn.foldclosed(first) == first and closed_end <= last and closed_end >= fn.prevnonblank(last) then return end
    vim.cmd(first .. 'foldopen')
  end
  -- Only manual folds can be made; 'marker' would write into the text. The folds that are there stay.
  vim.wo[0][0].foldmethod = 'manual'
  vim.cmd(('%d,%dfold'):format(first, last))
end

return M
