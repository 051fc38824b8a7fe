-- The options: defaults, then setup(), then vim.b.galley. Their shape comes from the build.
local build = require('galley.host.build')

local M = {}

M.given = nil ---@type table? what setup() was last called with

local global ---@type table?

---@return { defaults: table, schema: table }
local function built() return build.load('options') or error(build.advice('missing'), 0) end

---@param value any
---@param schema table
---@return string? expected what the value should be, if it is not
local function mismatch(value, schema)
  local kind = schema.type
  if kind == 'integer' then
    local fits = type(value) == 'number' and value % 1 == 0 and value >= schema.min and value <= schema.max
    return not fits and ('a whole number from %d to %d'):format(schema.min, schema.max) or nil
  elseif kind == 'choice' then
    return not vim.tbl_contains(schema.choices, value) and 'one of ' .. table.concat(schema.choices, ', ') or nil
  elseif kind == 'list' then
    local fits = type(value) == 'table' and vim.tbl_count(value) == #value and #value == (schema.length or #value)
    return not fits and (schema.length and 'a list of ' .. schema.length or 'a list') or nil
  end
  kind = kind == 'map' and 'table' or kind
  return type(value) ~= kind and 'a ' .. kind or nil
end

--- Checks `value`, and gives `base` with it laid over. A list replaces a list.
---@param base any
---@param value any
---@param schema table
---@param path string
---@return any
local function overlay(base, value, schema, path)
  if schema.or_false and type(value) == 'boolean' and (not value or schema.type == 'table') then
    return value and base
  end
  local expected = mismatch(value, schema)
  if expected then
    local shown = vim.inspect(value, { newline = ' ', indent = '' })
    error(('%s must be %s%s, not %s'):format(path, expected, schema.or_false and ' or false' or '', shown), 0)
  end
  if type(value) ~= 'table' then return value end
  local merged = schema.type ~= 'list' and type(base) == 'table' and vim.tbl_extend('force', {}, base) or {}
  for key, field in pairs(value) do
    local name = ('%s.%s'):format(path, key)
    local shape = (schema.type == 'list' or type(key) == 'string') and (schema.of or schema.fields[key])
    if not shape then error('unknown option ' .. name, 0) end
    merged[key] = overlay(merged[key], field, shape, name)
  end
  return merged
end

---@return table
function M.global() return global or built().defaults end

---@param options table
function M.setup(options) global = overlay(built().defaults, options, built().schema, 'setup()') end

---@param buffer integer
---@return table
function M.get(buffer)
  local own = vim.b[buffer].galley
  return own == nil and M.global() or overlay(M.global(), own, built().schema, 'vim.b.galley')
end

--- For what runs on every cursor move: a wrong option is reported by the next command instead.
---@param buffer integer
---@return table? options nothing without a build
function M.get_quietly(buffer)
  local ok, options = pcall(M.get, buffer)
  if ok then return options end
  return build.load('options') and M.global()
end

return M
