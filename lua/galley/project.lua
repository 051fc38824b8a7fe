-- What the shim needs of galley.toml, which only the host parses.
local api = vim.api
local config = require('galley.config')

local M = {}

local PATIENCE = 5000

--- Whether the buffer's galley.toml may set the option. This spares most buffers a call to the host.
---@param buffer integer
---@param name string
---@return boolean
function M.may_set(buffer, name)
  for folder in vim.fs.parents(api.nvim_buf_get_name(buffer)) do
    local path = folder .. '/galley.toml'
    local stat = vim.uv.fs_stat(path)
    if stat then
      local file = stat.type == 'file' and io.open(path, 'rb')
      if not file then return false end
      local text = file:read('*a') or ''
      file:close()
      -- In UTF-16, every other byte is zero.
      return text:gsub('%z', ''):find(name, 1, true) ~= nil
    end
  end
  return false
end

---@param buffer integer
---@return { options: table, layers: { origin: string, values: table }[], path?: string, excluded?: boolean }
function M.describe(buffer)
  local requests = require('galley.host.request')
  local request = requests.new('function:GalleyProject', { textless = true }, buffer)
  request.patience = PATIENCE
  return requests.result(request)
end

--- An option that the shim itself acts on. The command that follows reports a faulty galley.toml.
---@param name string
---@return any
function M.option(name)
  local buffer = api.nvim_get_current_buf()
  local asked, project = pcall(function() return M.may_set(buffer, name) and M.describe(buffer) end)
  return (asked and project and project.options or config.get(buffer))[name]
end

return M
