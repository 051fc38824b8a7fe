-- Asks the host about the current buffer under `edit here`. A write or a read waits for the answer, so no other
-- callback may run meanwhile, and a host that died or froze is replaced.
local api = vim.api
local hosts = require('galley.host')
local requests = require('galley.host.request')

local PATIENCE = 5000
local BYTES_PER_MILLISECOND = 200

---@param method string the host's function, without "Galley"
---@param fields table
---@return table result
---@return galley.Request
local function ask(method, fields)
  local request = requests.new('function:Galley' .. method, fields)
  local size = api.nvim_buf_get_offset(0, api.nvim_buf_line_count(0))
  request.quiet, request.patience = true, PATIENCE + math.floor(size / BYTES_PER_MILLISECOND)
  return requests.result(request), request
end

---@param method string
---@param fields table
---@return table result
---@return galley.Request
return function(method, fields)
  local ok, result, request = pcall(ask, method, fields)
  if ok then return result, request end
  if not (tostring(result):find('^the host stopped') or tostring(result):find('^the host did not answer')) then
    error(result, 0)
  end
  hosts.stop()
  return ask(method, fields)
end
