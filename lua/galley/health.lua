local api = vim.api
local build = require('galley.host.build')

local M = {}

local health = vim.health

---@return boolean
local function check_node()
  if vim.fn.executable('node') == 0 then
    health.error('node is not on PATH', 'Install Node 20 or later.')
    return false
  end
  local version = vim.trim(vim.fn.system({ 'node', '--version' }))
  local recent = (tonumber(version:match('^v(%d+)')) or 0) >= 20
  if recent then
    health.ok('Node ' .. version)
  else
    health.error(('Node "%s" is too old'):format(version), 'Install Node 20 or later.')
  end
  return recent
end

---@return boolean
local function check_build()
  local state = not build.load('manifest') and 'missing' or build.is_stale() and 'stale'
  if state then
    health.error(build.advice(state))
  else
    health.ok('the build is current')
  end
  return not state
end

local function check_host()
  local requests = require('galley.host.request')
  local request = requests.new('function:GalleyStatus', {})
  request.patience = 5000
  local status = requests.result(request)
  if status.digest ~= vim.fn.sha256(table.concat(api.nvim_buf_get_lines(0, 0, -1, true), '\n')) then
    error("the host's copy of this buffer differs from it", 0)
  end
  health.ok(('the host answers (process %d, holding %d buffers)'):format(status.pid, #status.buffers))
end

local function check_keys()
  for _, line in ipairs(require('galley.input.keys').unset()) do
    health.info(line)
  end
end

--- The Neovim options that stand in for ours while those are false.
local STAND_INS = { width = 'textwidth', language = 'spelllang' }

---@param buffer integer
---@param option { name: string, value: any, origin?: string }
---@return string
local function option_row(buffer, option)
  local other = not option.value and STAND_INS[option.name]
  local instead = other and ("; '%s' is %s"):format(other, vim.bo[buffer][other]) or ''
  local shown = vim.inspect(option.value, { newline = ' ', indent = '' })
  return ('%s = %s (%s%s)'):format(option.name, shown, option.origin or 'default', instead)
end

---@param buffer integer
---@param project galley.Project
local function report_saving(buffer, project)
  local options = vim.bo[buffer]
  local why_not = options.buftype ~= '' and not vim.b[buffer].galley_edit and "'buftype' is " .. options.buftype
    or options.binary and "'binary' is on"
    or not options.modifiable and "'modifiable' is off"
    or project.why_not
  if why_not then return health.info('this buffer is not reflowed on save: ' .. why_not) end
  local part = project.options.on_save == 'all' and 'all paragraphs' or 'the paragraphs that you edit'
  health.ok('this buffer is reflowed on save: ' .. part)
end

--- These are of the buffer that :checkhealth was called from.
local function check_options()
  local buffer = vim.fn.bufnr('#')
  if not api.nvim_buf_is_loaded(buffer) then buffer = api.nvim_get_current_buf() end
  local name = vim.bo[buffer].buftype == '' and vim.fn.bufname(buffer) or ''
  health.start('galley: options' .. (name ~= '' and ' for ' .. name or ''))
  local ok, project = pcall(require('galley.project').describe, buffer, 'on_save')
  if not ok then return health.error(tostring(project)) end
  if project.path then
    health.ok('read ' .. project.path)
  else
    health.info('there is no galley.toml at or above this buffer')
  end
  report_saving(buffer, project)
  for _, option in ipairs(project.origins) do
    health.info(option_row(buffer, option))
  end
end

function M.check()
  health.start('galley')
  local has_node, has_build = check_node(), check_build()
  if not (has_node and has_build) then return end
  local ok, fault = pcall(check_host)
  if not ok then health.error(tostring(fault)) end
  check_keys()
  check_options()
end

return M
