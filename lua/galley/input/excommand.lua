-- :Galley, with its live preview.
local api, fn = vim.api, vim.fn
local build = require('galley.host.build')
local command = require('galley.input.command')
local events = require('galley.input.events')
local report = require('galley.output.report')
local requests = require('galley.host.request')
local selections = require('galley.input.selection')

local M = {}

local PREVIEW_PATIENCE = 1000
local PREVIEW_MARGIN = 100

--- Neovim gives a command only line numbers, so whether they came from a selection is read from the command line.
--- A script shows none, and is taken to mean the selection, unless it is a mapping that was not typed at one.
---@param options table
---@param typed string
---@return boolean
local function is_visual_range(options, typed)
  local marked = options.range == 2 and options.line1 == fn.line("'<") and options.line2 == fn.line("'>")
  if not marked or typed:find("'<,'>", 1, true) or typed:find('^[%s:]*%*') then return marked end
  return (events.began_visual or not events.in_mapping) and not typed:find('Gal') and not selections.is_active()
end

---@param options table as a user command gets them
---@param typed string the command line
---@return galley.Call
local function call_of(options, typed)
  local call = { line = options.args, bang = options.bang }
  if options.range > 0 then call.range = { math.max(1, options.line1), math.max(1, options.line2) } end
  if is_visual_range(options, typed) then call.selection = selections.last() end
  return call
end

---@param options table
local function run(options)
  local typed = events.take_command_line()
  local call = call_of(options, typed)
  local named = command.named(call.line) or {}
  -- A <Cmd> mapping runs with Visual mode still active.
  if not call.range and selections.is_active() and (named.visual or build.is_operator(named)) then
    call.range, call.selection = selections.active()
    selections.leave()
  end
  local parsed, outer = pcall(api.nvim_parse_cmd, typed, {})
  call.typed = parsed and outer.cmd == 'Galley' and not options.smods.silent
  command.run(call, function(outcome)
    if outcome.dotRepeats then require('galley.input.operator').set_dot(outcome.dotRepeats) end
  end)
end

---@param options table
function M.run(options) report.guard(run, options) end

---@param options table
---@param namespace integer
local function show(options, namespace)
  local named = command.named(options.args) or {}
  local choosing = fn.wildmenumode() == 1 and not options.args:find('%s')
  if choosing or not (named.kind == 'transform' or named.previews) then error(false) end
  local call = call_of(options, fn.getcmdline())
  local stand_in = named.previews
  if type(stand_in) == 'string' then
    call.line, call.range = stand_in, call.range or { 1, fn.line('$') }
  end
  call.visible = { math.max(1, fn.line('w0')), math.min(fn.line('$'), fn.line('w$') + PREVIEW_MARGIN) }
  local request = command.request(call)
  request.quiet, request.patience = true, PREVIEW_PATIENCE
  local outcome = requests.result(request)
  local function mark(row, column, end_row, end_col)
    local extent = { end_row = end_row, end_col = end_col, hl_group = 'Substitute' }
    api.nvim_buf_set_extmark(request.buffer, namespace, row, column, extent)
  end
  for _, match in ipairs(outcome.matches or {}) do
    mark(match[1], match[2], match[1], match[3])
  end
  require('galley.output.edits').preview(request.buffer, outcome.edits)
  local shift = 0
  for _, edit in ipairs(outcome.edits) do
    local first, lines = edit[1] + shift, edit[3]
    if first > call.visible[2] then break end
    if #lines > 0 then mark(first, 0, first + #lines - 1, #lines[#lines]) end
    shift = shift + #lines - (edit[2] - edit[1])
  end
end

--- A command that is half typed is often wrong, so nothing is reported.
---@param options table
---@param namespace integer
---@return 0|1
function M.preview(options, namespace) return pcall(show, options, namespace) and 1 or 0 end

return M
