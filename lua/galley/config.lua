-- Holds what setup() was given. The host checks and layers the options; see src/host/options.ts.
-- Only keys and windows are needed before there is a host, and galley.toml has no say in those.
local build = require('galley.host.build')

local M = {}

M.given = nil ---@type table? what setup() was last called with
M.accepted = {} ---@type table the last of those that was right

local global ---@type table?

---@class galley.Usual values that the build knows to be right; see scripts/shim.ts
---@field values any[]
---@field any? string every value of this type
---@field keys? table<string, galley.Usual>
---@field each table<string, galley.Usual> by the type of the key

--- After an update the build may be older, and lack `usual`. The next command offers to renew it.
---@return { defaults: table, usual?: galley.Usual }
local function built() return build.load('options') or error(build.advice('missing'), 0) end

---@param value any
---@param usual? galley.Usual
---@return boolean
local function is_usual(value, usual)
  if not usual then return false end
  if type(value) ~= 'table' then return usual.any == type(value) or vim.list_contains(usual.values, value) end
  for key, field in pairs(value) do
    if not is_usual(field, usual.keys and (usual.keys[key] or usual.each[type(key)])) then return false end
  end
  return usual.keys ~= nil
end

--- For a group of options, `true` means "as it is".
---@param base table
---@param options table
---@return table
local function laid_over(base, options)
  local merged = vim.tbl_extend('force', base, options)
  for name, value in pairs(options) do
    if value and type(base[name]) == 'table' then
      merged[name] = vim.tbl_extend('force', base[name], value == true and {} or value)
    end
  end
  return merged
end

--- A copy that JSON can carry. In place of a function, say, the host finds null, and names the option.
---@param value any
---@return any
function M.sendable(value)
  if type(value) ~= 'table' then return pcall(vim.json.encode, value) and value or value and vim.NIL end
  local copy, is_list = {}, vim.islist(value)
  for key, field in pairs(value) do
    copy[is_list and key or tostring(key)] = M.sendable(field)
  end
  return copy
end

---@return table
function M.global() return global or built().defaults end

--- Throws what the host finds wrong. Usual values are not worth starting it for.
---@param given table
function M.setup(given)
  local options, usual = M.sendable(given), built().usual
  if usual and not is_usual(options, usual) then require('galley.project').check_setup(options) end
  M.accepted, global = options, laid_over(built().defaults, options)
end

--- For what runs on every cursor move: a wrong option is reported by the next command instead.
---@param buffer integer
---@return table? options nothing without a build
function M.get_quietly(buffer)
  if not build.load('options') then return end
  local own, usual = vim.b[buffer].galley, {}
  if type(own) ~= 'table' then return M.global() end
  for name, value in pairs(own) do
    if is_usual(value, vim.tbl_get(built(), 'usual', 'keys', name)) then usual[name] = value end
  end
  return laid_over(M.global(), usual)
end

return M
