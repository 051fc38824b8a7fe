-- Takes over the write commands of a buffer under `edit here`, and fires the events that Neovim would have.
local api, fn = vim.api, vim.fn
local report = require('galley.output.report')
local writing = require('galley.edit.writing')

local M = {}

local group = api.nvim_create_augroup('galley.edit.writes', {})

---@class galley.Underway
---@field state galley.Here
---@field write? galley.Write
---@field tick integer
---@field was_modified boolean
---@field ended? 'written'|'declined'

--- By the file's name, since a handler of one write may make another, such as a backup.
local underway = {} ---@type table<string, galley.Underway>

---@return string
local function file_name() return fn.expand('<afile>') --[[@as string]] end

--- Whether another plugin has taken over such writes, as for a URL or an encrypted file.
---@param event string
---@param path string
---@return boolean
function M.has_other_writer(event, path)
  return vim.iter(api.nvim_get_autocmds({ event = event })):any(function(other)
    if other.group == group then return false end
    if other.buflocal then return other.buffer == api.nvim_get_current_buf() end
    local name = other.pattern:find('/') and path or vim.fs.basename(path)
    return vim.regex(fn.glob2regpat(other.pattern)):match_str(name) ~= nil
  end)
end

---@param event table
local function begin(event)
  local state = assert(require('galley.edit.here').follow_undo(event.buf))
  local is_own = fn.fnamemodify(event.match, ':p') == api.nvim_buf_get_name(0)
  local write = {
    target = not is_own and event.file or nil,
    range = event.event ~= 'BufWriteCmd' and { fn.line("'["), fn.line("']") } or nil,
    -- `:wall!` does not say so, but nothing else gets this far with 'readonly'.
    bang = vim.v.cmdbang == 1 or (is_own and vim.bo.readonly),
    arguments = vim.v.cmdarg .. (event.event == 'FileAppendCmd' and ' >>' or ''),
  }
  underway[file_name()] = {
    state = state,
    write = not M.has_other_writer(event.event, event.match) and write or nil,
    tick = vim.b.changedtick,
    was_modified = vim.bo.modified,
  }
end

local function write()
  local current = underway[file_name()]
  local state = current.state
  if not current.write then return end
  -- A formatter may have filled the view.
  if state.on and not current.write.range and vim.b.changedtick ~= current.tick then
    pcall(require('galley.edit.here').show_again)
  end
  local ok, result = pcall(writing.write, state, current.write)
  if not ok then report.refuse(result) end
  if ok and result then
    current.ended = 'written'
    -- Neovim counts this write once these autocommands are done.
    if current.was_modified and not vim.bo.modified then state.writes = state.writes + 1 end
  elseif not current.write.target and writing.stamp() ~= state.stamp then
    current.ended = 'declined'
  end
end

--- The Ex command that fires one of the write's own events.
---@param event string
---@return string
function M.firing(event)
  if not underway[file_name()].write then return '' end
  -- An event that nothing hears would give a message.
  local silent = (event:find('^File') or vim.o.eventignore ~= '') and 'silent ' or ''
  return ('%sdoautocmd <nomodeline> %s %s'):format(silent, event, fn.fnameescape(file_name()))
end

--- The Ex command that ends the write. Unless it is interrupted, Neovim takes a file that has changed for ours,
--- and the next write would not ask.
---@param event string
---@return string
function M.ending(event)
  local ended = underway[file_name()].ended
  return ended == 'written' and M.firing(event) or ended == 'declined' and 'call interrupt()' or ''
end

--- The events are fired by Ex commands: from Lua, an error in one handler would stop the others and the write.
---@param buffer integer
function M.attach(buffer)
  if #api.nvim_get_autocmds({ group = group, buffer = buffer }) > 0 then return end
  for _, kind in ipairs({ 'BufWrite', 'FileWrite', 'FileAppend' }) do
    local function add(step)
      step.group, step.buffer, step.nested = group, buffer, true
      api.nvim_create_autocmd(kind .. 'Cmd', step)
    end
    add({ callback = begin })
    add({ command = ("execute v:lua.require'galley.edit.handlers'.firing('%sPre')"):format(kind) })
    add({ callback = write })
    add({ command = ("execute v:lua.require'galley.edit.handlers'.ending('%sPost')"):format(kind) })
  end
end

---@param buffer integer
function M.detach(buffer) api.nvim_clear_autocmds({ group = group, buffer = buffer }) end

return M
