-- Runs a subcommand, for the Ex command, the operators and 'formatexpr' alike.
local api = vim.api
local apply = require('galley.output.apply')
local build = require('galley.host.build')
local requests = require('galley.host.request')

local M = {}

---@class galley.Call
---@field line string the subcommand and its arguments
---@field range? integer[]
---@field selection? galley.Region[]
---@field cursor? integer[]
---@field bang? boolean
---@field operator? boolean
---@field typed? boolean the user gave this very command, and not a script or `:global`
---@field visible? integer[]
---@field repeats? integer
---@field textless? boolean the core does not need the buffer's text

local streak = { key = '', count = 0 }

---@param line string
---@return galley.Command?
function M.named(line)
  local manifest = build.load('manifest') or error(build.advice('missing'), 0)
  return manifest.commands[line:match('^%s*([^%s!]*)')]
end

--- Equal before one call and after the last one only if nothing came between them.
---@param call galley.Call
---@param buffer integer
---@return string
local function streak_key(call, buffer)
  local line = call.range and call.range[1] or call.cursor[1]
  return table.concat({ vim.trim(call.line), buffer, line, api.nvim_buf_get_changedtick(buffer) }, ' ')
end

---@param call galley.Call
---@return galley.Request
function M.request(call)
  local command = M.named(call.line)
  local request = requests.new('command:Galley', call)
  call.textless = not command or command.kind == 'switch'
  call.typed = call.typed and vim.fn.reg_executing() == ''
  call.repeats = streak.key == streak_key(call, request.buffer) and streak.count or 0
  return request
end

---@param call galley.Call
---@param after? fun(outcome: table)
function M.run(call, after)
  local request = M.request(call)
  requests.run(request, function(outcome)
    apply.outcome(request, outcome)
    if api.nvim_buf_is_loaded(request.buffer) then
      streak = { key = streak_key(call, request.buffer), count = call.repeats + 1 }
    end
    if after then after(outcome) end
  end)
end

return M
