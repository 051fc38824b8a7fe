-- Ways to change the current buffer that leave no trace of their own.
local api, fn = vim.api, vim.fn

local M = {}

M.action = nil ---@type function? what `with_modifiers()` is running

--- Runs `action` with some options set, and puts them back whatever happens.
---@param values table<string, any>
---@param action function
function M.with_options(values, action)
  local buffer, before = api.nvim_get_current_buf(), {}
  local function scope_of(name) return api.nvim_get_option_info2(name, {}).scope == 'buf' and { buf = buffer } or {} end
  for name, value in pairs(values) do
    before[name] = api.nvim_get_option_value(name, scope_of(name))
    api.nvim_set_option_value(name, value, scope_of(name))
  end
  local ok, fault = pcall(action)
  for name, value in pairs(before) do
    api.nvim_set_option_value(name, value, scope_of(name))
  end
  if not ok then error(fault, 0) end
end

---@param modifiers string as `keepjumps`
---@param action function
function M.with_modifiers(modifiers, action)
  local ok, fault
  M.action = function() ok, fault = pcall(action) end
  vim.cmd(modifiers .. " lua require('galley.edit.quietly').action()")
  M.action = nil
  if not ok then error(fault, 0) end
end

--- Setting 'modified' does not tell the swap file, which would be offered for recovery. Setting 'fileformat' does.
---@param buffer integer
function M.set_unmodified(buffer)
  local options = vim.bo[buffer]
  local modifiable = options.modifiable
  options.modified, options.modifiable = false, true
  options.fileformat = options.fileformat
  options.modifiable = modifiable
end

--- Runs `action` whatever 'modifiable' and 'readonly' say, and leaves 'modified' as it was.
---@param action function
function M.unmodified(action)
  local buffer, modified = api.nvim_get_current_buf(), vim.bo.modified
  local ok, fault = pcall(M.with_options, { modifiable = true, readonly = false }, action)
  if modified then vim.bo[buffer].modified = true end
  if not modified then M.set_unmodified(buffer) end
  if not ok then error(fault, 0) end
end

--- Every window of the buffer keeps its line numbers, and not its words.
---@param action function
function M.keeping_views(action)
  local views = {}
  for _, window in ipairs(fn.win_findbuf(api.nvim_get_current_buf())) do
    views[window] = api.nvim_win_call(window, fn.winsaveview)
  end
  local ok, fault = pcall(action)
  for window, view in pairs(views) do
    if api.nvim_win_is_valid(window) then api.nvim_win_call(window, function() fn.winrestview(view) end) end
  end
  if not ok then error(fault, 0) end
end

function M.break_undo() vim.cmd('let &l:undolevels = &l:undolevels') end

--- What `action` changes counts as part of the read before it, so undo never stops between the two.
---@param action function
function M.as_part_of_read(action) M.with_options(#fn.undotree().entries == 0 and { undolevels = -1 } or {}, action) end

---@param buffer integer
---@return string
function M.text_of(buffer) return table.concat(api.nvim_buf_get_lines(buffer, 0, -1, true), '\n') end

return M
