-- Everything that the user is told is one line.
local M = {}

---@param text any
---@return string
local function line(text) return 'galley: ' .. tostring(text):gsub('^Vim[^:]*:', ''):gsub('%s*[\n%z].*', '') end

--- An Ex error, which also stops a running macro.
---@param text any
function M.refuse(text)
  if vim.fn.has('nvim-0.11') == 1 then
    vim.api.nvim_echo({ { line(text) } }, true, { err = true })
  else
    vim.api.nvim_err_writeln(line(text)) ---@diagnostic disable-line: deprecated
  end
end

---@param text any
---@param level integer
function M.notify(text, level) vim.notify(line(text), level) end

--- Calls `action`, and reports what it throws as a refusal. Throwing `false` cancels quietly.
---@param action function
---@return boolean cancelled
function M.guard(action, ...)
  local ok, fault = pcall(action, ...)
  local unbuilt = not ok and type(fault) == 'string' and fault:find('^the build is %a+; run')
  if unbuilt then fault = require('galley.host.install').offer(fault) end
  if not ok and fault then M.refuse(fault) end
  return not ok and not fault
end

return M
