-- What `edit here` does when the current buffer's file has been read, or its swap file recovered.
local fn = vim.fn
local ask = require('galley.edit.asking')
local here = require('galley.edit.here')
local history = require('galley.edit.history')
local quietly = require('galley.edit.quietly')
local report = require('galley.output.report')
local writing = require('galley.edit.writing')

local M = {}

--- A message given now would be covered by the read's own.
---@param text string
---@param level integer
local function notify_later(text, level)
  vim.schedule(function() report.notify(text, level) end)
end

---@param fault any
local function warn(fault) notify_later('not shown by sentence: ' .. tostring(fault), vim.log.levels.WARN) end

local function tell_of_recovery() notify_later('edit here is on, as it was for this text', vim.log.levels.INFO) end

--- The marks were set in the view, before this read or in an earlier Neovim, so they keep their numbers.
---@param buffer integer
---@param action function
local function keeping_marks(buffer, action)
  local marks = vim.list_extend(fn.getmarklist(buffer), fn.getmarklist())
  quietly.keeping_views(function() quietly.pausing_folds(action) end)
  for _, mark in ipairs(marks) do
    if mark.pos[1] == buffer and mark.mark:find('^\'[%w"<>.]') then fn.setpos(mark.mark, mark.pos) end
  end
end

---@param buffer integer
---@param state galley.Here
---@param outcome table for the text as it was read
---@param modifiers string
local function show(buffer, state, outcome, modifiers)
  keeping_marks(buffer, function()
    quietly.unmodified(function()
      -- The view is then as it was written, where a line may hold several sentences.
      if history.drop_step_for_file(state.history) then return end
      quietly.as_part_of_read(function()
        quietly.with_modifiers(modifiers, function() quietly.replace_lines(outcome.edits) end)
      end)
    end)
  end)
  quietly.break_undo()
  history.mark(state.history, true)
  here.turn(buffer, true)
end

---@param buffer integer
local function open(buffer)
  local noted = history.new()
  if history.load(noted) then
    local state = here.track(buffer)
    state.history = noted
    if not vim.bo.modified then here.add_original(state, { text = quietly.text_of(buffer) }) end
  end
  local is_wanted = require('galley.project').unasked(buffer, 'edit_here')
  if not (is_wanted or vim.bo.modified) then return end
  local outcome = ask('Show', {})
  if not (is_wanted or outcome.wasShown) then return end
  local state = here.track(buffer)
  here.add_original(state, outcome.original)
  show(buffer, state, outcome, 'keepjumps')
  if not is_wanted then tell_of_recovery() end
end

--- When the buffer is first seen in a window.
---@param buffer integer
function M.first(buffer)
  if here.state_of(buffer) or here.obstacle() then return end
  local was_asked_for = require('galley.project').may_be_on(buffer, 'edit_here')
  local ok, fault = pcall(open, buffer)
  if not ok and fault and was_asked_for then warn(fault) end
end

--- Without an answer the mode stays as it is, which does no harm to a text in the file's layout.
---@param buffer integer
---@param state galley.Here
---@return { edits: galley.Edit[], original?: galley.Original, wasShown?: boolean }
local function view_after_read(buffer, state)
  if state.on or vim.bo.modified then
    local ok, outcome = pcall(ask, 'Show', {})
    if ok then return outcome end
    if state.on then warn(outcome) end
  end
  return { edits = {}, original = not vim.bo.modified and { text = quietly.text_of(buffer) } or nil }
end

---@param buffer integer
---@param state galley.Here
function M.again(buffer, state)
  local is_own_view = state.is_file_shown and quietly.text_of(buffer) == state.file
  if not is_own_view then state.file, state.is_file_shown = nil, nil end
  writing.note_file(state)
  -- The note tells of a step that only the undo file has, whose number a history that goes on has used again.
  if state.reads_undo_file then history.load(state.history) end
  state.reads_undo_file = nil
  local outcome = view_after_read(buffer, state)
  if outcome.original and not is_own_view then here.add_original(state, outcome.original) end
  if not (state.on or outcome.wasShown) then return history.mark(state.history, false) end
  if not state.on then tell_of_recovery() end
  -- The quickfix list has the view's numbers by now.
  show(buffer, state, outcome, 'keepjumps lockmarks')
end

return M
