-- The option on_save. These are the handlers of the events that they are named after.
local api = vim.api

local M = {}

local PATIENCE = 5000

--- The text of each buffer as it was last read or written; the file itself may change behind our back.
local saved = {} ---@type table<integer, string>

--- The galley.toml files that have changed a save. One may have come with a clone, so the first time is told.
local announced = {} ---@type table<string, true>

---@param buffer integer
---@return boolean
local function may_reflow(buffer) return require('galley.project').may_be_on(buffer, 'on_save') end

--- `:write other` makes a copy, and saves nothing.
---@param event table
---@return boolean
local function is_own_file(event) return vim.fn.fnamemodify(event.match, ':p') == api.nvim_buf_get_name(event.buf) end

---@param buffer integer
local function remember(buffer)
  -- A buffer that shows one sentence a line does not hold what the file does.
  local is_wanted = not vim.b[buffer].galley_edit and may_reflow(buffer)
  saved[buffer] = is_wanted and table.concat(api.nvim_buf_get_lines(buffer, 0, -1, true), '\n') or nil
end

---@param event table
function M.BufReadPost(event)
  local buffer = event.buf
  remember(buffer)
  if not saved[buffer] then return end
  local tick = api.nvim_buf_get_changedtick(buffer)
  -- Another plugin may yet decompress or decrypt what was read.
  vim.schedule(function()
    local is_as_read = api.nvim_buf_is_loaded(buffer) and not vim.bo[buffer].modified
    if is_as_read and api.nvim_buf_get_changedtick(buffer) ~= tick then remember(buffer) end
  end)
end

--- A message given during the write would be covered by the write's own.
---@param text string
---@param level integer
local function notify_later(text, level)
  vim.schedule(function() require('galley.output.report').notify(text, level) end)
end

--- Where typing goes on after CTRL-O at a line's end, for which Neovim steps the cursor back.
---@return integer[]?
local function resumed_cursor()
  local typed = api.nvim_buf_get_mark(0, '^')
  local is_at_end = typed[1] == vim.fn.line('.') and typed[2] >= #api.nvim_get_current_line()
  return vim.fn.mode(true):find('^ni') and is_at_end and typed or nil
end

---@param buffer integer
local function reflow(buffer)
  local requests = require('galley.host.request')
  local fields = {
    saving = true,
    saved = saved[buffer] and vim.base64.encode(saved[buffer]),
    cursor = resumed_cursor(),
    inserting = vim.fn.mode(true):find('^n?[iR]') ~= nil,
  }
  local request = requests.new('function:GalleySave', fields)
  request.quiet, request.patience = true, PATIENCE
  local outcome = requests.result(request)
  -- Undo takes back the reflow alone, and not the last edit with it.
  if #outcome.edits > 0 then vim.cmd('let &l:undolevels = &l:undolevels') end
  require('galley.output.apply').outcome(request, outcome)
  if #outcome.edits > 0 and outcome.asked_by and not announced[outcome.asked_by] then
    announced[outcome.asked_by] = true
    notify_later('reflowed on save, as galley.toml asks; u undoes it', vim.log.levels.INFO)
  end
end

---@param event table
function M.BufWritePre(event)
  -- A buffer that is being edited by sentence lays out its own writes.
  if vim.b[event.buf].galley_edit then return end
  if not (vim.bo[event.buf].modifiable and is_own_file(event) and may_reflow(event.buf)) then return end
  local ok, fault = pcall(reflow, event.buf)
  -- An error would stop the write.
  if not ok and fault then notify_later('not reflowed on save: ' .. tostring(fault), vim.log.levels.WARN) end
end

---@param event table
function M.BufWritePost(event)
  if is_own_file(event) then remember(event.buf) end
end

---@param event table
function M.BufUnload(event) saved[event.buf] = nil end

return M
