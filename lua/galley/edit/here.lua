-- `edit here`: the buffer itself shows one sentence a line. All its state is here, and none in the host.
local api, fn = vim.api, vim.fn
local apply = require('galley.output.apply')
local ask = require('galley.edit.asking')
local handlers = require('galley.edit.handlers')
local history = require('galley.edit.history')
local look = require('galley.edit.look')
local quietly = require('galley.edit.quietly')
local report = require('galley.output.report')
local writing = require('galley.edit.writing')

local M = {}

---@alias galley.Original { text: string, range?: table }

---@class galley.Here a buffer that shows the view, or can be taken back to it by undo
---@field on boolean
---@field originals galley.Original[] the texts that give unedited paragraphs their bytes, the latest first
---@field history galley.History
---@field file? string the text that was last written
---@field is_file_shown? boolean the file has the view, because the write could not lay it out
---@field stamp string the file's, as it was last read or written
---@field own_stamp? string the same after a write of ours, which Neovim will not ask about
---@field looked_at? string another stamp, which no write of this buffer caused
---@field writes integer how many writes Neovim had counted by then
---@field tick? integer 'changedtick' when the file was last looked at
---@field reads_undo_file? boolean the read that is going on has no history to keep, unlike `:e!`
---@field unloaded? boolean
---@field is_watched? boolean

local states = {} ---@type table<integer, galley.Here>
local group = api.nvim_create_augroup('galley.edit.here', {})

---@param buffer integer
---@return galley.Here?
function M.state_of(buffer) return states[buffer] end

---@param state galley.Here
---@param original galley.Original
function M.add_original(state, original)
  local others = vim.tbl_filter(function(old) return old.text ~= original.text end, state.originals)
  -- Each goes to the host with every write, so of the earlier ones only the latest and the first are kept.
  state.originals = { original, others[1], #others > 1 and others[#others] or nil }
end

---@param buffer integer
---@param on boolean
function M.turn(buffer, on)
  states[buffer].on, vim.b[buffer].galley_edit = on, on or nil
  look.set(buffer, on)
  if on then handlers.attach(buffer) end
end

--- Turns `edit here` on or off, if undo has gone past a switch. The buffer must be the current one.
---@param buffer integer
---@return galley.Here?
function M.follow_undo(buffer)
  local state = states[buffer]
  if not state or history.is_shown(state.history) == state.on then return state end
  M.turn(buffer, not state.on)
  local text = ('edit here is %s, as it was at this point'):format(state.on and 'on' or 'off')
  vim.schedule(function() report.notify(text, vim.log.levels.INFO) end)
  return state
end

---@param buffer integer
local function mend(buffer)
  local state = states[buffer]
  if not (state and api.nvim_buf_is_loaded(buffer) and writing.may_need_mending(buffer, state)) then return end
  api.nvim_buf_call(buffer, function() writing.mend(assert(M.follow_undo(buffer))) end)
end

--- Nothing else tells of an undo that a write follows at once, as in a macro.
---@param buffer integer
local function watch_undo(buffer)
  local state = states[buffer]
  state.is_watched = state.is_watched or api.nvim_buf_attach(buffer, false, {
    on_changedtick = function() handlers.attach(buffer) end,
    on_reload = function() end,
    on_detach = function() state.is_watched = false end,
  })
end

---@param buffer integer
local function listen(buffer)
  local state = states[buffer]
  local function on(event, callback)
    api.nvim_create_autocmd(event, { group = group, buffer = buffer, callback = callback })
  end
  api.nvim_clear_autocmds({ group = group, buffer = buffer })
  on('TextChanged', function()
    if not assert(M.follow_undo(buffer)).on then handlers.detach(buffer) end
  end)
  on('BufReadPre', function() state.reads_undo_file = #fn.undotree().entries == 0 end)
  on({ 'BufReadPost', 'BufNewFile' }, function()
    local is_out_of_sight = state.unloaded and fn.win_gettype() == 'autocmd'
    state.unloaded = false
    watch_undo(buffer)
    local function again() require('galley.edit.reading').again(buffer, state) end
    if is_out_of_sight then return require('galley.edit').when_seen(buffer, again) end
    again()
  end)
  on('BufWritePost', function()
    if state.on or not writing.may_need_mending(buffer, state) then return end
    writing.note_file(state)
    history.write_note(state.history, buffer)
  end)
  on('BufUnload', function()
    mend(buffer)
    state.unloaded = vim.v.exiting == vim.NIL
    -- A `:wall` on VimLeavePre may follow, and Neovim exits from within it.
    if not state.unloaded and vim.v.dying == 0 and vim.bo[buffer].modified then
      pcall(api.nvim_buf_call, buffer, function() M.set(buffer, false) end)
    end
  end)
  -- These also fire for a buffer that stays, when it is unlisted or gets its first name.
  on({ 'BufDelete', 'BufWipeout' }, function()
    if not state.unloaded then return end
    states[buffer] = nil
    handlers.detach(buffer)
    api.nvim_clear_autocmds({ group = group, buffer = buffer })
  end)
  watch_undo(buffer)
end

--- The buffer must be the current one.
---@param buffer integer
---@return galley.Here
function M.track(buffer)
  if states[buffer] then return states[buffer] end
  states[buffer] = { on = false, originals = {}, history = history.new(), stamp = '', writes = 0 }
  writing.note_file(states[buffer])
  listen(buffer)
  return states[buffer]
end

--- As one undo step, with the cursor on its word and on its row of the screen.
---@param outcome table
---@param request galley.Request
---@param on boolean
local function switch(outcome, request, on)
  local row = fn.winline()
  quietly.break_undo()
  quietly.unmodified(function() apply.outcome(request, outcome) end)
  quietly.break_undo()
  history.mark(states[request.buffer].history, on)
  M.turn(request.buffer, on)
  if #outcome.edits > 0 then look.scroll_to(row) end
end

--- Cuts the current buffer's text into sentences again, as part of the last change.
function M.show_again()
  local outcome, request = ask('Show', {})
  apply.outcome(request, outcome)
end

---@param buffer integer
local function turn_on(buffer)
  local outcome, request = ask('Show', {})
  local state = M.track(buffer)
  if not state.on then
    M.add_original(state, outcome.original)
    state.file, state.is_file_shown = nil, nil
  end
  switch(outcome, request, true)
end

---@param buffer integer
---@param state galley.Here
local function turn_off(buffer, state)
  local is_saved = not vim.bo.modified and state.file
  local written = is_saved and not state.is_file_shown and { text = state.file } or nil
  local outcome, request = ask('Unshow', { originals = vim.list_extend({ written }, state.originals) })
  switch(outcome, request, false)
  if is_saved and quietly.text_of(buffer) ~= state.file then vim.bo.modified = true end
  handlers.detach(buffer)
end

--- What keeps the current buffer from showing the view, if anything does.
---@return string?
function M.obstacle()
  if vim.bo.buftype ~= '' then return "edit here needs a file's own buffer, and 'buftype' is set" end
  if vim.bo.binary then return "'binary' is on" end
  local path = api.nvim_buf_get_name(0)
  if handlers.has_other_writer('BufWriteCmd', path) then return 'another plugin writes this file' end
end

--- The buffer must be the current one.
---@param buffer integer
---@param on boolean
function M.set(buffer, on)
  local obstacle = on and (M.obstacle() or not vim.bo.modifiable and "'modifiable' is off")
  if obstacle then error(obstacle, 0) end
  if vim.bo.buftype ~= '' and vim.b.galley_edit then error('this is the split of edit; ":q" closes it', 0) end
  mend(buffer)
  local state = M.follow_undo(buffer)
  if on then return turn_on(buffer) end
  if state and state.on then turn_off(buffer, state) end
end

---@param buffer integer
---@param pointed table
---@return table|false
function M.in_file(buffer, pointed)
  local state = M.follow_undo(buffer)
  if not (state and state.on) then return false end
  pointed.originals = state.originals
  return (ask('HereInFile', pointed))
end

api.nvim_create_autocmd({ 'SafeState', 'VimSuspend', 'VimLeave' }, {
  group = group,
  callback = function(event)
    for buffer, state in pairs(states) do
      -- After each key, only the buffers that are likely to have been written.
      local tick = api.nvim_buf_is_loaded(buffer) and api.nvim_buf_get_changedtick(buffer) or nil
      if event.event ~= 'SafeState' or buffer == event.buf or tick ~= state.tick then mend(buffer) end
      state.tick = tick
    end
  end,
})

-- A buffer that gets its first name by a write loses its autocommands.
api.nvim_create_autocmd('BufNew', {
  group = group,
  callback = function(event)
    if not states[event.buf] then return end
    listen(event.buf)
    M.turn(event.buf, states[event.buf].on)
  end,
})

return M
