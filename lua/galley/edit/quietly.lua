-- Ways to change the current buffer that leave no trace of their own.
local api, fn = vim.api, vim.fn

local M = {}

M.action = nil ---@type function? what `with_modifiers()` is running

---@param action function
---@param clean_up function runs whatever happens
local function finally(action, clean_up)
  local ok, fault = pcall(action)
  clean_up()
  if not ok then error(fault, 0) end
end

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
  finally(action, function()
    for name, value in pairs(before) do
      api.nvim_set_option_value(name, value, scope_of(name))
    end
  end)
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
  finally(function() M.with_options({ modifiable = true, readonly = false }, action) end, function()
    vim.bo[buffer].modified = modified
    if not modified then M.set_unmodified(buffer) end
  end)
end

--- Every window of the buffer keeps its line numbers, and not its words.
---@param action function
function M.keeping_views(action)
  local views = {}
  for _, window in ipairs(fn.win_findbuf(api.nvim_get_current_buf())) do
    views[window] = api.nvim_win_call(window, fn.winsaveview)
  end
  finally(action, function()
    for window, view in pairs(views) do
      if api.nvim_win_is_valid(window) then api.nvim_win_call(window, function() fn.winrestview(view) end) end
    end
  end)
end

--- Folds are computed once at the end. For lines that come and go, a 'foldexpr' may take seconds.
---@param action function
function M.pausing_folds(action)
  finally(action, require('galley.output.edits').pause_folds(api.nvim_get_current_buf()))
end

--- Makes edits by whole lines, for a text in which nothing is anchored yet.
---@param edits galley.Edit[]
function M.replace_lines(edits)
  for index = #edits, 1, -1 do
    api.nvim_buf_set_lines(0, edits[index][1], edits[index][2], true, edits[index][3])
  end
end

function M.break_undo() vim.cmd('let &l:undolevels = &l:undolevels') end

--- What `action` changes counts as part of the read before it, so undo never stops between the two.
---@param action function
function M.as_part_of_read(action)
  M.with_options(#fn.undotree().entries == 0 and { undolevels = -1 } or {}, function() M.pausing_folds(action) end)
end

---@param buffer integer
---@return string
function M.text_of(buffer) return table.concat(api.nvim_buf_get_lines(buffer, 0, -1, true), '\n') end

return M
