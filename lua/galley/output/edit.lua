-- A buffer that shows its source one sentence a line, and whose `:w` writes the source.
-- All its state is here and none in the host, which may be restarted at any time.
local api, fn = vim.api, vim.fn
local apply = require('galley.output.apply')
local report = require('galley.output.report')
local requests = require('galley.host.request')

local M = {}

---@class galley.View
---@field source integer
---@field origin integer the source's window
---@field above integer how many lines of the source lie above what is shown
---@field below integer and how many below
---@field memory string what the core needs to know of the text as it was opened
---@field known? string[] the source's lines when they last agreed with the view

---@alias galley.Opened { lines: string[], cursor: integer[], range: integer[], options: table, memory: string }

local SCHEME = 'galley://edit/'
local INHERITED = { 'comments', 'commentstring', 'spelllang', 'expandtab', 'shiftwidth', 'tabstop', 'textwidth' }
--- Closing the window waits no longer than this to place the source's cursor.
local CURSOR_PATIENCE = 2000
local RESCUE = '; nothing was written, and ":w FILE" saves this text elsewhere'

local views = {} ---@type table<integer, galley.View>
local group = api.nvim_create_augroup('galley.edit', {})

---@param buffer integer
---@return string[]
local function lines_of(buffer) return api.nvim_buf_get_lines(buffer, 0, -1, true) end

---@param view galley.View
---@return boolean
local function is_current(view)
  return api.nvim_buf_is_loaded(view.source) and vim.deep_equal(lines_of(view.source), view.known)
end

---@param view galley.View
---@return integer[]
local function range_of(view)
  local count = api.nvim_buf_line_count(view.source)
  local first = math.min(view.above + 1, count)
  return { first, math.max(first, count - view.below) }
end

---@param buffer integer
---@return integer[]
local function cursor_in(buffer)
  local window = api.nvim_get_current_buf() == buffer and 0 or fn.win_findbuf(buffer)[1]
  return window and api.nvim_win_get_cursor(window) or { 1, 0 }
end

--- What the source's range should become, and where the cursor belongs in it.
---@param buffer integer
---@param view galley.View
---@param patience? integer
---@return { lines: string[], cursor: integer[] }
local function carried(buffer, view, patience)
  local fields = { range = range_of(view), lines = lines_of(buffer), place = cursor_in(buffer), memory = view.memory }
  local request = requests.new('function:GalleyCarry', fields, view.source)
  request.ticks[buffer], request.patience = api.nvim_buf_get_changedtick(buffer), patience
  return requests.result(request)
end

---@param view galley.View
---@param place integer[] in the range
local function move_source_cursor(view, place)
  local windows = fn.win_findbuf(view.source)
  local window = vim.tbl_contains(windows, view.origin) and view.origin or windows[1]
  if window then apply.cursor(window, { view.above + place[1], place[2] }) end
end

--- Changes only the lines that differ, as one undo step.
---@param buffer integer
---@param range integer[]
---@param lines string[]
local function replace(buffer, range, lines)
  local old = api.nvim_buf_get_lines(buffer, range[1] - 1, range[2], true)
  local fields = { textless = true, old = old, lines = lines }
  local edits = requests.result(requests.new('function:GalleyDiff', fields, buffer))
  for _, edit in ipairs(edits) do
    edit[1], edit[2] = edit[1] + range[1] - 1, edit[2] + range[1] - 1
  end
  local function break_undo() vim.cmd('let &l:undolevels = &l:undolevels') end
  api.nvim_buf_call(buffer, break_undo)
  apply.edits(buffer, edits)
  api.nvim_buf_call(buffer, break_undo)
end

---@param buffer integer
---@param view galley.View
---@param opened galley.Opened
local function show(buffer, view, opened)
  replace(buffer, { 1, api.nvim_buf_line_count(buffer) }, opened.lines)
  vim.bo[buffer].modified = false
  vim.b[buffer].galley = vim.tbl_extend('force', vim.b[view.source].galley or {}, opened.options)
  view.known, view.memory = lines_of(view.source), opened.memory
  view.above, view.below = opened.range[1] - 1, #view.known - opened.range[2]
end

---@param view galley.View
local function load_source(view)
  if not api.nvim_buf_is_valid(view.source) then error('the source buffer was wiped out' .. RESCUE, 0) end
  fn.bufload(view.source)
end

---@param buffer integer
---@param view galley.View
local function reload(buffer, view)
  -- If this fails, what is left in the buffer must never be written over the source.
  view.known = nil
  load_source(view)
  local request = requests.new('command:Galley', { line = 'edit', range = range_of(view) }, view.source)
  show(buffer, view, requests.result(request).effect)
end

--- An untouched file is not written, since 'fixendofline' could change it.
---@param source integer
---@param bang boolean
local function write_file(source, bang)
  local name, kind = api.nvim_buf_get_name(source), vim.bo[source].buftype
  if name == '' or (kind ~= '' and kind ~= 'acwrite') then
    return report.notify('the source has no file; only its buffer was changed', vim.log.levels.INFO)
  end
  if not vim.bo[source].modified and vim.uv.fs_stat(name) then return end
  local ok, fault
  api.nvim_buf_call(source, function() ok, fault = pcall(api.nvim_command, bang and 'write!' or 'write') end)
  if not ok then error(fault, 0) end
  if vim.bo[source].modified then error('the source buffer has the changes, but its file was not written', 0) end
end

---@param buffer integer
local function write(buffer)
  local bang = vim.v.cmdbang == 1
  local view = views[buffer] or error('this buffer has no source' .. RESCUE, 0)
  load_source(view)
  if not is_current(view) then error('the source changed meanwhile' .. RESCUE, 0) end
  if not vim.bo[view.source].modifiable then error("'modifiable' is off in the source" .. RESCUE, 0) end
  if vim.bo[view.source].readonly and not bang then error("the source is 'readonly' (add ! to override)", 0) end
  local result = carried(buffer, view)
  replace(view.source, range_of(view), result.lines)
  view.known = lines_of(view.source)
  -- A hidden buffer that `:wall` writes has no cursor.
  if fn.win_gettype() ~= 'autocmd' then move_source_cursor(view, result.cursor) end
  write_file(view.source, bang)
  vim.bo[buffer].modified = false
  -- The source's own autocommands may have formatted it.
  if not is_current(view) then reload(buffer, view) end
end

---@param buffer integer
---@param view galley.View
local function leave(buffer, view)
  if not vim.bo[buffer].modified and vim.v.exiting == vim.NIL and is_current(view) then
    pcall(function() move_source_cursor(view, carried(buffer, view, CURSOR_PATIENCE).cursor) end)
  end
  vim.schedule(function()
    if not api.nvim_buf_is_valid(buffer) or #fn.win_findbuf(buffer) > 0 then return end
    if not vim.bo[buffer].modified then return api.nvim_buf_delete(buffer, {}) end
    report.notify(('the edits are not written yet; ":sbuffer %d" shows them'):format(buffer), vim.log.levels.WARN)
  end)
end

--- 'bufhidden' makes `:q` refuse to drop edits. It is set for that moment only, or `:hide` would drop them.
---@param buffer integer
local function guard_quit(buffer)
  vim.bo[buffer].bufhidden = 'wipe'
  vim.schedule(function()
    if api.nvim_buf_is_valid(buffer) then vim.bo[buffer].bufhidden = 'hide' end
  end)
end

---@param buffer integer
---@param source integer
local function dress(buffer, source)
  local options = vim.bo[buffer]
  options.buftype, options.bufhidden, options.swapfile = 'acwrite', 'hide', false
  if not api.nvim_buf_is_loaded(source) then return end
  if options.filetype ~= vim.bo[source].filetype then options.filetype = vim.bo[source].filetype end
  for _, name in ipairs(INHERITED) do
    options[name] = vim.bo[source][name]
  end
  options.formatoptions = options.formatoptions:gsub('[tca]', '')
end

--- Under another name, as after `:saveas`, it is an ordinary buffer that writes its own file.
---@param buffer integer
local function set_free(buffer)
  views[buffer] = nil
  api.nvim_clear_autocmds({ group = group, buffer = buffer })
  vim.bo[buffer].buftype, vim.bo[buffer].bufhidden, vim.bo[buffer].swapfile = '', '', vim.go.swapfile
end

---@param opened galley.Opened
---@param request galley.Request
function M.open(opened, request)
  local buffer = api.nvim_create_buf(true, true)
  local view = { source = request.buffer, origin = request.window, above = 0, below = 0, memory = '' }
  api.nvim_buf_set_name(buffer, ('%s%d/%s'):format(SCHEME, buffer, fn.fnamemodify(fn.bufname(view.source), ':t')))
  local levels = vim.bo[buffer].undolevels
  vim.bo[buffer].undolevels = -1
  show(buffer, view, opened)
  vim.bo[buffer].undolevels = levels
  local split = vim.o.splitbelow and 'below' or 'above'
  local ok, window = pcall(api.nvim_open_win, buffer, true, { split = split, win = request.window })
  if not ok then
    api.nvim_buf_delete(buffer, { force = true })
    error(window, 0)
  end
  views[buffer] = view
  local function on(event, callback)
    api.nvim_create_autocmd(event, { group = group, buffer = buffer, nested = true, callback = callback })
  end
  on('QuitPre', function() guard_quit(buffer) end)
  on('BufWinLeave', function() leave(buffer, view) end)
  on('BufFilePost', function() set_free(buffer) end)
  on('BufWipeout', function() views[buffer] = nil end)
  on('BufReadCmd', function()
    report.guard(reload, buffer, view)
    dress(buffer, view.source)
  end)
  dress(buffer, view.source)
  vim.wo[window][0].wrap, vim.wo[window][0].linebreak = true, true
  apply.cursor(window, opened.cursor)
  vim.cmd('normal! zv')
end

-- By name and not by buffer, so that Neovim itself handles `:w FILE`.
api.nvim_create_autocmd('BufWriteCmd', {
  group = group,
  pattern = SCHEME .. '*',
  nested = true,
  callback = function(event) report.guard(write, event.buf) end,
})

return M
