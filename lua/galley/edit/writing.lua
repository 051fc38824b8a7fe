-- The writes of a buffer under `edit here`, which is the current one in all of these functions.
local api, fn = vim.api, vim.fn
local ask = require('galley.edit.asking')
local history = require('galley.edit.history')
local quietly = require('galley.edit.quietly')
local report = require('galley.output.report')

local M = {}

--- Changes whenever the buffer's file does.
---@param buffer? integer
---@return string
function M.stamp(buffer)
  local stat = vim.uv.fs_stat(api.nvim_buf_get_name(buffer or 0))
  return stat and table.concat({ stat.ino, stat.size, stat.mtime.sec, stat.mtime.nsec }, ' ') or ''
end

--- Notes that the file is as the buffer expects it.
---@param state galley.Here
function M.note_file(state) state.stamp, state.writes = M.stamp(), fn.undotree().save_last end

---@param state galley.Here
---@param fields table
---@return { lines: string[], edits: galley.Edit[] }
local function laid_out(state, fields)
  fields.originals = state.originals
  local file = ask('AsWritten', fields)
  if file.warning then vim.schedule(function() report.notify(file.warning, vim.log.levels.WARN) end) end
  return file
end

---@param state galley.Here
---@param edits? galley.Edit[] from the buffer to the file
local function write_undo_file(state, edits)
  -- The command-line window forbids it, and the next write makes up for that.
  if not (edits and vim.bo.undofile) or fn.getcmdwintype() ~= '' then return end
  local ok, fault = pcall(history.write_undo_file, state.history, edits)
  if not ok then report.notify('the undo file was not written: ' .. tostring(fault), vim.log.levels.WARN) end
end

---@param fault any
local function warn_of_view(fault)
  local cause = tostring(fault):gsub('; nothing was changed$', '')
  report.notify("written one sentence a line, not in the file's style: " .. cause, vim.log.levels.WARN)
end

---@class galley.Write
---@field target? string the file, unless it is the buffer's own
---@field range? integer[] unless the whole buffer is saved or copied
---@field bang boolean
---@field arguments string such as `++enc=latin1` and `>>`

--- Throws Neovim's own error.
---@param state galley.Here
---@param write galley.Write
---@return boolean written false if the user would not overwrite a file that has changed
function M.write(state, write)
  local saving = not (write.target or write.range)
  local fields = { range = write.range, saving = saving, withEdits = saving and vim.bo.undofile }
  -- 'binary' is set by plugins that have just encrypted the text.
  local is_shown = state.on and not vim.bo.binary
  local is_laid_out, result = is_shown, nil
  if is_shown then is_laid_out, result = pcall(laid_out, state, fields) end
  local first, last = unpack(write.range or { 1, fn.line('$') })
  local file = is_laid_out and result or { lines = api.nvim_buf_get_lines(0, first - 1, last, true), edits = {} }
  local before = M.stamp()
  local arguments = ('%s %s %s'):format(write.bang and '!' or '', write.arguments, fn.fnameescape(write.target or ''))
  require('galley.edit.other_lines').write(file.lines, arguments)
  local may_have_asked = not (write.target or write.bang) and before ~= state.own_stamp
  if may_have_asked and M.stamp() == before then return false end
  if not write.target then
    M.note_file(state)
    state.own_stamp = state.stamp
  end
  if is_shown and not is_laid_out then warn_of_view(result) end
  if not saving then return true end
  state.file, state.is_file_shown = table.concat(file.lines, '\n'), is_shown and not is_laid_out
  quietly.set_unmodified(0)
  write_undo_file(state, file.edits)
  return true
end

--- This is asked after every key, so it only looks at the file's stamp.
---@param buffer integer
---@param state galley.Here
---@return boolean
function M.may_need_mending(buffer, state)
  local stamp = M.stamp(buffer)
  return stamp ~= state.stamp and stamp ~= state.looked_at
end

--- Neovim runs no autocommand for `:noautocmd write`, nor for a write by an autocommand that is not `++nested`,
--- as many for saving are. Such a write has put the view in the file, so the file is written again.
---@param state galley.Here
function M.mend(state)
  state.looked_at = M.stamp()
  if fn.undotree().save_last <= state.writes then return end
  M.note_file(state)
  if not state.on then return end
  local modified = vim.bo.modified
  local ok, fault = pcall(function()
    local file = laid_out(state, { saving = true, fromDisk = modified, withEdits = vim.bo.undofile and not modified })
    quietly.with_modifiers('silent', function() require('galley.edit.other_lines').write(file.lines, '') end)
    state.file = table.concat(file.lines, '\n')
    M.note_file(state)
    write_undo_file(state, not modified and file.edits or nil)
  end)
  state.is_file_shown = not ok
  if not ok then warn_of_view(fault) end
end

return M
