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
  local keys = require('galley.config').global().keys or {}
  for name, key in vim.spairs(keys.prefix and keys or {}) do
    if name ~= 'prefix' and key and not vim.fn.maparg(keys.prefix .. key, 'n'):find('(galley-', 1, true) then
      health.info(('%s%s is not set for %s: it collides with another mapping'):format(keys.prefix, key, name))
    end
  end
end

--- The Neovim options that stand in for ours while those are false.
local STAND_INS = { width = 'textwidth', language = 'spelllang' }
local GROUPS = { box = true, org = true, preview = true, spell = true, tex = true, wrap = true }

--- One line for each option with its origin. Lists and the fields of groups show only if they are set.
---@param buffer integer
---@param project table
---@return string[]
local function option_rows(buffer, project)
  local defaults = build.load('options').defaults
  local layers = vim.list_extend({}, project.layers)
  table.insert(layers, { origin = 'vim.b.galley', values = vim.b[buffer].galley or {} })
  local rows = {}
  local function add(...)
    local name, value = table.concat({ ... }, '.'), vim.tbl_get(project.options, ...)
    local origin = not vim.deep_equal(value, vim.tbl_get(defaults, ...)) and 'setup()'
    for _, layer in ipairs(layers) do
      if vim.tbl_get(layer.values, ...) ~= nil then origin = layer.origin end
    end
    if not origin and (type(value) == 'table' or select('#', ...) > 1) then return end
    local other = not value and STAND_INS[name]
    local instead = other and ("; '%s' is %s"):format(other, vim.bo[buffer][other]) or ''
    local shown = vim.inspect(value, { newline = ' ', indent = '' })
    table.insert(rows, ('%s = %s (%s%s)'):format(name, shown, origin or 'default', instead))
  end
  for name, default in vim.spairs(defaults) do
    if GROUPS[name] then
      for field in vim.spairs(default) do
        add(name, field)
      end
    else
      add(name)
    end
  end
  return rows
end

--- These are of the buffer that :checkhealth was called from.
local function check_options()
  local buffer = vim.fn.bufnr('#')
  if not api.nvim_buf_is_loaded(buffer) then buffer = api.nvim_get_current_buf() end
  local name = vim.bo[buffer].buftype == '' and vim.fn.bufname(buffer) or ''
  health.start('galley: options' .. (name ~= '' and ' for ' .. name or ''))
  local ok, project = pcall(require('galley.project').describe, buffer)
  if not ok then return health.error(tostring(project)) end
  if project.path then
    health.ok('read ' .. project.path .. (project.excluded and ', which excludes this file' or ''))
  else
    health.info('there is no galley.toml at or above this buffer')
  end
  for _, row in ipairs(option_rows(buffer, project)) do
    health.info(row)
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
