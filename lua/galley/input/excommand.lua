-- :Galley, with its completion and its live preview.
local api, fn = vim.api, vim.fn
local apply = require('galley.output.apply')
local build = require('galley.host.build')
local command = require('galley.input.command')
local report = require('galley.output.report')
local requests = require('galley.host.request')
local selections = require('galley.input.selection')

local M = {}

local PREVIEW_PATIENCE = 1000
local PREVIEW_MARGIN = 100

--- Neovim gives a command only line numbers, so the range as it was typed is read from the command line.
---@param options table
---@return table? selection
local function visual_selection(options)
  local first, last = fn.getpos("'<"), fn.getpos("'>")
  if options.range ~= 2 or first[2] ~= options.line1 or last[2] ~= options.line2 then return end
  local typed = fn.getcmdtype() == ':' and fn.getcmdline() or require('galley.input.events').command_line()
  if typed and typed:find('Gal') and not typed:find("'<,'>") and not typed:find('^[%s:]*%*') then return end
  local to_line_end = fn.winsaveview().curswant == vim.v.maxcol or last[3] > math.max(1, #fn.getline(last[2]))
  local exclusive = vim.o.selection == 'exclusive'
  return selections.between(fn.visualmode(), first, last, exclusive, to_line_end and not exclusive)
end

---@param options table as a user command gets them
---@return galley.Call
local function call_of(options)
  local range = options.range > 0 and { math.max(1, options.line1), math.max(1, options.line2) } or nil
  return { line = options.args, bang = options.bang, range = range, selection = visual_selection(options) }
end

---@param options table
function M.run(options) report.guard(command.run, call_of(options)) end

---@param options table
---@param namespace integer
local function show(options, namespace)
  local call = call_of(options)
  if command.kind(call.line) ~= 'transform' and not (call.bang and call.line:find('^%s*extract')) then error(false) end
  call.visible = { math.max(1, fn.line('w0')), math.min(fn.line('$'), fn.line('w$') + PREVIEW_MARGIN) }
  local request = command.request(call)
  request.quiet, request.patience = true, PREVIEW_PATIENCE
  local edits = requests.result(request).edits
  apply.edits(request.buffer, edits)
  local shift = 0
  for _, edit in ipairs(edits) do
    if edit[1] + shift > call.visible[2] then break end
    local first, lines = edit[1] + shift, edit[3]
    if #lines > 0 then
      local extent = { end_row = first + #lines - 1, end_col = #lines[#lines], hl_group = 'Substitute' }
      api.nvim_buf_set_extmark(request.buffer, namespace, first, 0, extent)
    end
    shift = shift + #lines - (edit[2] - edit[1])
  end
end

--- A command that is half typed is often wrong, so nothing is reported.
---@param options table
---@param namespace integer
---@return 0|1
function M.preview(options, namespace) return pcall(show, options, namespace) and 1 or 0 end

---@param line string a subcommand and what has been typed after it
---@return string[]
function M.complete_arguments(line)
  local ok, words = pcall(function()
    return requests.result(requests.new('function:GalleyComplete', { line = line })).words
  end)
  return ok and words or {}
end

---@param lead string
---@param line string
---@param column integer
---@return string[]
function M.complete(lead, line, column)
  local typed = line:sub(1, column):match('Gal%a*!?%s+(.*)') or ''
  if typed:find('%s') then return M.complete_arguments(typed) end
  local names = vim.tbl_keys((build.load('manifest') or {}).commands or {})
  table.sort(names)
  return vim.tbl_filter(function(name) return vim.startswith(name, lead) end, names)
end

return M
