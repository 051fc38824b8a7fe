-- Asks the host about the options in force, and about whether a file may be reflowed unasked.
local api = vim.api
local config = require('galley.config')

local M = {}

local PATIENCE = 5000

---@class galley.Project what src/host/project.ts says of a buffer
---@field options table
---@field origins { name: string, value: any, origin?: string }[]
---@field path? string of galley.toml
---@field why_not? string why the option that was asked about does not act on this buffer

--- Only a hint, which spares most buffers a host: what the file says, and whether it counts, is the host's to tell.
---@param buffer integer
---@param name string
---@return boolean
local function toml_mentions(buffer, name)
  local folder = vim.fs.dirname(vim.b[buffer].galley_path or api.nvim_buf_get_name(buffer))
  local path = vim.fs.find('galley.toml', { path = folder, upward = true, type = 'file' })[1]
  if not path then return false end
  local is_read, lines = pcall(vim.fn.readfile, path)
  -- In UTF-16 every other byte is zero, which comes as a line feed.
  return not is_read or table.concat(lines):gsub('\n', ''):find(name, 1, true) ~= nil
end

---@param buffer integer
---@return boolean
local function may_be_document(buffer)
  local documents = assert(require('galley.host.build').load('options')).documents or {}
  for filetype in vim.gsplit(vim.bo[buffer].filetype, '.', { plain = true }) do
    if vim.list_contains(documents, filetype) then return true end
  end
  return false
end

---@param fields table
---@param buffer integer
---@return galley.Request
local function request_about(fields, buffer)
  local request = require('galley.host.request').new('function:GalleyProject', fields, buffer)
  request.patience = PATIENCE
  return request
end

---@param buffer integer
---@param unasked? 'on_save'|'edit_here' an option to give `why_not` for
---@return galley.Project
function M.describe(buffer, unasked)
  return require('galley.host.request').result(request_about({ textless = not unasked, unasked = unasked }, buffer))
end

--- Throws what is wrong with these options, whichever buffer is the current one.
---@param options table
function M.check_setup(options)
  local request = request_about({ textless = true }, api.nvim_get_current_buf())
  request.fields.setup, request.fields.own, request.fields.buffer.path = options, nil, ''
  -- During start-up no buffer is loaded yet, and the answer depends on none.
  request.ticks = {}
  require('galley.host.request').result(request)
end

--- An option that the shim itself acts on. The command that follows reports a faulty galley.toml.
---@param name string
---@return any
function M.option(name)
  local buffer = api.nvim_get_current_buf()
  local asked, project = pcall(function() return toml_mentions(buffer, name) and M.describe(buffer) end)
  return (asked and project and project.options or config.get_quietly(buffer) or config.global())[name]
end

--- Whether it is worth asking the host about an option that is off by default. This never starts it.
---@param buffer integer
---@param name 'on_save'|'edit_here'
---@return boolean
function M.may_be_on(buffer, name)
  if vim.bo[buffer].buftype ~= '' or vim.bo[buffer].binary then return false end
  local options = config.get_quietly(buffer)
  if not options or (name == 'edit_here' and not may_be_document(buffer)) then return false end
  return options[name] and true or options.trust_toml ~= false and toml_mentions(buffer, name)
end

--- The value of an option that acts unasked; false if it is off, or if the file is not one to touch.
--- Throws what kept the host from telling.
---@param buffer integer
---@param name 'on_save'|'edit_here'
---@return any
function M.unasked(buffer, name)
  if not M.may_be_on(buffer, name) then return false end
  local project = M.describe(buffer, name)
  return not project.why_not and project.options[name]
end

return M
