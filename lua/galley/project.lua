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
local function describe(buffer)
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
  local asked, project = pcall(function() return M.may_set(buffer, name) and describe(buffer) end)
  return (asked and project and project.options or config.get(buffer))[name]
end

--- The Neovim options that stand in for ours while those are false.
local STAND_INS = { width = 'textwidth', language = 'spelllang' }
local GROUPS = { box = true, org = true, preview = true, spell = true, tex = true, wrap = true }

--- One line for each option with its origin. Lists and the fields of groups show only if they are set.
---@param buffer integer
---@param project table
---@return string[]
local function option_rows(buffer, project)
  local defaults = require('galley.host.build').load('options').defaults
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

--- The part of :checkhealth about the buffer that it was called from.
function M.check()
  local health = vim.health
  local buffer = vim.fn.bufnr('#')
  if not api.nvim_buf_is_loaded(buffer) then buffer = api.nvim_get_current_buf() end
  local name = vim.bo[buffer].buftype == '' and vim.fn.bufname(buffer) or ''
  health.start('galley: options' .. (name ~= '' and ' for ' .. name or ''))
  local ok, project = pcall(describe, buffer)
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

return M
