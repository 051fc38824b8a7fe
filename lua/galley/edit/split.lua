-- A buffer that shows its source one sentence a line, and whose `:w` writes the source.
-- All its state is here and none in the host, which may be restarted at any time.
local api, fn = vim.api, vim.fn
local apply = require('galley.output.apply')
local quietly = require('galley.edit.quietly')
local report = require('galley.output.report')
local requests = require('galley.host.request')
local split_buffer = require('galley.edit.split_buffer')

local M = {}

---@class galley.Split
---@field source integer
---@field origin? integer the source's window
---@field range? integer[] the lines to show, until some are agreed; by default all
---@field agreed? galley.Original the source as it last agreed with the split, and the part that is shown
---@field originals galley.Original[] the texts that give unedited paragraphs their bytes, the latest first
---@field adrift? string why the buffer's text is not to be written over the source

--- Closing the window waits no longer than this to place the source's cursor.
local CURSOR_PATIENCE = 2000
local RESCUE = '; nothing was written, and ":w FILE" saves this text elsewhere'

local splits = {} ---@type table<integer, galley.Split>
local group = api.nvim_create_augroup('galley.edit.split', {})

---@param buffer integer
---@return string[]
local function lines_of(buffer) return api.nvim_buf_get_lines(buffer, 0, -1, true) end

---@param split galley.Split
---@return boolean
local function is_current(split)
  if split.adrift or not api.nvim_buf_is_loaded(split.source) then return false end
  return quietly.text_of(split.source) == split.agreed.text
end

---@param split galley.Split
local function load_source(split)
  if not api.nvim_buf_is_valid(split.source) then error('the source buffer was wiped out', 0) end
  fn.bufload(split.source)
end

--- Asks about the source, with the split's text.
---@param method string
---@param buffer integer
---@param fields table
---@param patience? integer
---@return table
local function ask(method, buffer, fields, patience)
  local split = splits[buffer]
  load_source(split)
  fields.lines, fields.agreed, fields.originals = lines_of(buffer), split.agreed, split.originals
  local request = requests.new('function:Galley' .. method, fields, split.source)
  request.ticks[buffer], request.patience = api.nvim_buf_get_changedtick(buffer), patience
  return requests.result(request)
end

--- The edits that the source needs, and where the cursor belongs after them.
---@param buffer integer
---@param patience? integer
---@return { edits: galley.Edit[], cursor: integer[], agreed: galley.Original }
local function carried(buffer, patience)
  local window = api.nvim_get_current_buf() == buffer and 0 or fn.win_findbuf(buffer)[1]
  return ask('Carry', buffer, { place = window and api.nvim_win_get_cursor(window) or { 1, 0 } }, patience)
end

---@param split galley.Split
---@param place integer[]
local function move_source_cursor(split, place)
  local windows = fn.win_findbuf(split.source)
  local window = vim.tbl_contains(windows, split.origin) and split.origin or windows[1]
  if window then apply.cursor(window, place) end
end

---@param buffer integer
---@param edits galley.Edit[]
local function as_one_step(buffer, edits)
  api.nvim_buf_call(buffer, quietly.break_undo)
  apply.edits(buffer, edits)
  api.nvim_buf_call(buffer, quietly.break_undo)
end

--- Shows the source as it is now.
---@param buffer integer
---@param make fun(buffer: integer, edits: galley.Edit[])
local function refresh(buffer, make)
  local split = splits[buffer]
  local result = ask('Reopen', buffer, { range = not split.agreed and split.range or nil })
  make(buffer, result.edits)
  quietly.set_unmodified(buffer)
  split.agreed, split.adrift = result.agreed, nil
  split.originals = { result.agreed, split.originals[#split.originals] }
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
  local split = splits[buffer] or error('this buffer has no source' .. RESCUE, 0)
  if split.adrift then error(split.adrift .. RESCUE, 0) end
  local ok, result = pcall(carried, buffer)
  if not ok then error(result and tostring(result):gsub('; nothing was changed$', '') .. RESCUE, 0) end
  if not vim.bo[split.source].modifiable then error("'modifiable' is off in the source" .. RESCUE, 0) end
  if vim.bo[split.source].readonly and not bang then error("the source is 'readonly' (add ! to override)", 0) end
  as_one_step(split.source, result.edits)
  split.agreed = result.agreed
  -- A hidden buffer that `:wall` writes has no cursor.
  if fn.win_gettype() ~= 'autocmd' then move_source_cursor(split, result.cursor) end
  write_file(split.source, bang)
  quietly.set_unmodified(buffer)
  -- Other changes were merged in, or the source's own autocommands have formatted it.
  if not is_current(split) then refresh(buffer, as_one_step) end
end

---@param buffer integer
local function leave(buffer)
  local split = splits[buffer]
  if not vim.bo[buffer].modified and vim.v.exiting == vim.NIL and is_current(split) then
    pcall(function() move_source_cursor(split, carried(buffer, CURSOR_PATIENCE).cursor) end)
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

--- Under another name, as after `:saveas`, it is an ordinary buffer that writes its own file.
---@param buffer integer
local function set_free(buffer)
  splits[buffer] = nil
  api.nvim_clear_autocmds({ group = group, buffer = buffer })
  split_buffer.undress(buffer)
end

---@param buffer integer
---@param split galley.Split
local function keep(buffer, split)
  splits[buffer] = split
  local function on(event, callback)
    api.nvim_create_autocmd(event, { group = group, buffer = buffer, nested = true, callback = callback })
  end
  on('QuitPre', function() guard_quit(buffer) end)
  on('BufWinLeave', function() leave(buffer) end)
  on('BufFilePost', function()
    if not split_buffer.source_named(buffer) then set_free(buffer) end
  end)
  on('BufWipeout', function() splits[buffer] = nil end)
  -- Only `:recover` fires this here. The lines that the text came from may have moved since.
  on('BufReadPost', function()
    if split.range then split.adrift = 'this text was recovered, and its place in the source is not known' end
  end)
end

---@param opened { lines: string[], cursor: integer[], agreed: galley.Original }
---@param request galley.Request
function M.open(opened, request)
  local source, shown = request.buffer, assert(opened.agreed.range)
  local is_whole = shown.start == 0 and shown['end'] == api.nvim_buf_line_count(source)
  local range = not is_whole and { shown.start + 1, shown['end'] } or nil
  local buffer = split_buffer.create(source, range)
  local agreed = opened.agreed
  keep(buffer, { source = source, origin = request.window, range = range, agreed = agreed, originals = { agreed } })
  api.nvim_buf_call(buffer, function()
    quietly.as_part_of_read(function() api.nvim_buf_set_lines(buffer, 0, -1, true, opened.lines) end)
  end)
  local side = vim.o.splitbelow and 'below' or 'above'
  local ok, window = pcall(api.nvim_open_win, buffer, true, { split = side, win = request.window })
  if not ok then
    api.nvim_buf_delete(buffer, { force = true })
    error(window, 0)
  end
  split_buffer.dress(buffer, source, request.window)
  quietly.set_unmodified(buffer)
  apply.cursor(window, opened.cursor)
  vim.cmd('normal! zvzz')
  split_buffer.tell_of_swap_files(source)
end

--- Also for a name that was never opened in this Neovim, as from a session or a swap file.
---@param buffer integer
function M.BufReadCmd(buffer)
  if not splits[buffer] then
    local source, range = split_buffer.source_named(buffer)
    if not source or source == '' then return report.refuse('this buffer has no source') end
    keep(buffer, { source = fn.bufadd(source), range = range, originals = {} })
  end
  local split = splits[buffer]
  split.adrift = 'the source could not be read again'
  split_buffer.without_swap_warning(function()
    report.guard(refresh, buffer, function(_, edits)
      quietly.as_part_of_read(function() apply.edits(buffer, edits) end)
    end)
  end)
  split_buffer.dress(buffer, split.source, split.origin)
end

--- A session names an empty buffer so.
---@param buffer integer
function M.BufFilePost(buffer)
  if not splits[buffer] and vim.g.SessionLoad and quietly.text_of(buffer) == '' then M.BufReadCmd(buffer) end
end

--- This goes by the name and not by the buffer, so that Neovim itself handles `:w FILE`.
---@param buffer integer
function M.BufWriteCmd(buffer) report.guard(write, buffer) end

---@param buffer integer
---@param pointed table
---@return table
function M.in_file(buffer, pointed)
  if splits[buffer].adrift then error(splits[buffer].adrift, 0) end
  return ask('SplitInFile', buffer, pointed)
end

return M
