-- The ways into `:Galley edit` from the rest of the shim. Most buffers need nothing more loaded than this.
local api, fn = vim.api, vim.fn

local M = {}

local group = api.nvim_create_augroup('galley.edit', {})

--- The undo file does not say which of its steps show one sentence a line. A note beside it does.
---@param buffer integer
---@return string? path
function M.undo_note(buffer)
  local path = vim.bo[buffer].undofile and fn.undofile(api.nvim_buf_get_name(buffer)) or ''
  return path ~= '' and path .. '.galley' or nil
end

---@param buffer integer
local function on_first_sight(buffer)
  local note = fn.changenr() > 0 and M.undo_note(buffer)
  -- A buffer that is modified as it is read was recovered from its swap file.
  local may_be_shown = vim.bo[buffer].modified or (note and vim.uv.fs_stat(note))
  if may_be_shown or require('galley.project').may_be_on(buffer, 'edit_here') then
    require('galley.edit.reading').first(buffer)
  end
end

--- A language server loads a file out of sight to edit it, and counts the file's lines. So the view waits for a window.
---@param buffer integer
---@param action fun(buffer: integer)
function M.when_seen(buffer, action)
  api.nvim_create_autocmd('BufWinEnter', {
    group = group,
    buffer = buffer,
    callback = function()
      if fn.win_gettype() == 'autocmd' then return end
      action(buffer)
      return true
    end,
  })
end

---@param event table BufReadPost or BufNewFile
function M.on_read(event)
  api.nvim_clear_autocmds({ group = group, buffer = event.buf })
  if vim.bo[event.buf].buftype == '' then M.when_seen(event.buf, on_first_sight) end
end

---@param event table BufReadCmd, BufWriteCmd or BufFilePost, for the name of a split
function M.on_split(event) require('galley.edit.split')[event.event](event.buf) end

--- Where the request's range and cursor are in the file, if the buffer shows one sentence a line.
---@param request galley.Request
---@return table|false
function M.in_file(request)
  local buffer, cursor = request.buffer, request.fields.cursor
  if not vim.b[buffer].galley_edit then return false end
  local pointed = { place = cursor, shownRange = request.fields.range or { cursor[1], cursor[1] } }
  return require(vim.bo[buffer].buftype == '' and 'galley.edit.here' or 'galley.edit.split').in_file(buffer, pointed)
end

return M
