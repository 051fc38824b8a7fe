-- Folds by outline.
local api, fn = vim.api, vim.fn
local hosts = require('galley.host')
local requests = require('galley.host.request')

local M = {}

local PATIENCE = 5000
--- Asking the host costs as much as the buffer is long, and `:global` would ask after every line that it changes.
--- So one command may spend this many lines. Then the levels are guessed, and computed again when it ends.
local BUDGET, LEAST_COST, LEAST_TURNS = 20000, 100, 3

---@class galley.Folds
---@field tick integer
---@field filetype string
---@field levels table<integer, string>
---@field headings table<string, string> the level of each heading's text

local known = {} ---@type table<integer, galley.Folds>
local turns = {} ---@type table<integer, integer> how often the running command has asked about each buffer
local guessed = {} ---@type table<integer, true>

---@param buffer integer
---@return galley.Folds
local function fetch(buffer)
  local folds = { tick = vim.b.changedtick, filetype = vim.bo.filetype, levels = {}, headings = {} }
  local ok, starts = pcall(function()
    local request = requests.new('function:GalleyFolds', {}, buffer)
    request.patience = PATIENCE
    return requests.result(request)
  end)
  for index = 1, ok and #starts - 1 or 0 do
    local first, level = starts[index][1], tostring(starts[index][2])
    folds.levels[first], folds.headings[fn.getline(first)] = '>' .. level, '>' .. level
    for line = first + 1, starts[index + 1][1] - 1 do
      folds.levels[line] = level
    end
  end
  return folds
end

---@return boolean
local function is_ours() return vim.wo.foldmethod == 'expr' and vim.wo.foldexpr:find('galley', 1, true) ~= nil end

local function compute_again()
  if is_ours() then vim.wo[0][0].foldmethod = 'expr' end
end

local function command_ended()
  -- This also runs while one of our commands waits under `:global`.
  if hosts.is_waiting() then return vim.defer_fn(command_ended, 1) end
  local buffers = guessed
  turns, guessed = {}, {}
  for buffer in pairs(buffers) do
    for _, window in ipairs(fn.win_findbuf(buffer)) do
      api.nvim_win_call(window, compute_again)
    end
  end
end

--- Counts one more question about the buffer, and says whether the running command can afford it.
---@param buffer integer
---@return boolean
local function may_ask(buffer)
  if not next(turns) then vim.schedule(command_ended) end
  turns[buffer] = (turns[buffer] or 0) + 1
  local most = math.max(LEAST_TURNS, BUDGET / math.max(LEAST_COST, api.nvim_buf_line_count(buffer)))
  guessed[buffer] = turns[buffer] > most or nil
  return not guessed[buffer]
end

local group = api.nvim_create_augroup('galley.folds', {})

api.nvim_create_autocmd('BufUnload', { group = group, callback = function(event) known[event.buf] = nil end })

-- A preview is undone together with its 'changedtick', which other text will then have.
api.nvim_create_autocmd('CmdlineLeave', {
  group = group,
  callback = function()
    for _, folds in pairs(known) do
      folds.tick = -1
    end
  end,
})

-- Neovim does not compute folds for what is typed in Insert mode, nor afterwards.
api.nvim_create_autocmd('InsertLeave', {
  group = group,
  callback = function(event)
    if not (is_ours() and may_ask(event.buf)) then return end
    known[event.buf] = fetch(event.buf)
    compute_again()
    while fn.foldclosed('.') ~= -1 do
      vim.cmd('.foldopen')
    end
  end,
})

---@param line integer
---@return string
function M.level(line)
  local buffer = api.nvim_get_current_buf()
  local folds = known[buffer]
  local current = folds and folds.tick == api.nvim_buf_get_changedtick(buffer)
  if current and (line > 1 or folds.filetype == vim.bo.filetype) then return folds.levels[line] or '0' end
  if not may_ask(buffer) and folds then
    local above = line > 1 and fn.foldlevel(line - 1) or 0
    return folds.headings[fn.getline(line)] or (above < 0 and '=' or tostring(above))
  end
  known[buffer] = fetch(buffer)
  return known[buffer].levels[line] or '0'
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
