-- The <Plug> mappings, the leader keys and the text objects.
local api = vim.api
local build = require('galley.host.build')

local M = {}

---@class galley.Key
---@field mode string
---@field lhs string
---@field rhs string
---@field desc string
---@field is_object? boolean
---@field is_placed? boolean
---@field obstacle? string what it collides with

--- The description of a prefix that stands in for its keys. It yields to no longer mapping, or it would guard nothing.
local STAND_IN = 'galley: not ready'

local wanted = {} ---@type galley.Key[]

---@param mode string
---@param name string
---@param call string a Lua expression
---@param expr? boolean whether the expression gives the keys to type
local function plug(mode, name, call, expr)
  local rhs = expr and 'v:lua.' .. call or '<Cmd>lua ' .. call .. '<CR>'
  api.nvim_set_keymap(mode, '<Plug>(galley-' .. name .. ')', rhs, { noremap = true, expr = expr, silent = true })
end

---@param name 'prefix'|'plug'
---@return string rhs
local function stand_in(name)
  return ("<Cmd>lua require'galley.input.unready'.%s(%s)<CR>"):format(name, build.load('manifest') ~= nil)
end

function M.define_plugs()
  local manifest = build.load('manifest') ---@type galley.Manifest?
  -- Any whole name that is defined wins over this start.
  for mode, leave in pairs({ n = '', x = '', i = '', o = '<Esc>' }) do
    api.nvim_set_keymap(mode, '<Plug>(galley-', leave .. stand_in('plug'), { noremap = true })
  end
  if not manifest then return end
  for name, command in pairs(manifest.commands) do
    if build.is_operator(command) then
      plug('', name, ("require'galley.input.operator'.start('%s')"):format(name), true)
    else
      plug('', name, ("require'galley.input.operator'.act('%s')"):format(name))
    end
  end
  for name in pairs(manifest.textobjects) do
    plug('', 'inner-' .. name, ("require'galley.input.textobject'.keys('%s', v:false)"):format(name), true)
    plug('', 'around-' .. name, ("require'galley.input.textobject'.keys('%s', v:true)"):format(name), true)
  end
  for _, way in ipairs({ 'next', 'previous' }) do
    plug('', way .. '-sentence', ("require'galley.input.motion'.keys('%s')"):format(way), true)
  end
  plug('i', 'expand', "require'galley.input.typing'.expand()")
  plug('n', 'toggle', "require'galley.view.hide'.toggle_at_cursor()")
end

local listed = {} ---@type table<string, table[]> each mode's mappings, read once in a pass over our keys

---@param map table as from maparg()
---@param key galley.Key
---@return boolean
local function is_ours(map, key) return map.desc == key.desc and (map.rhs or ''):find('galley', 1, true) ~= nil end

--- The mapping that the key is, starts, or is started by.
--- A shorter key that does nothing, such as a leader mapped to <Nop>, loses nothing by waiting.
---@param key galley.Key
---@return string? obstacle
local function obstacle_to(key)
  -- Of the mappings that overlap, this gives the latest.
  local latest = vim.fn.mapcheck(key.lhs, key.mode)
  if latest == '' or (key.is_placed and latest:find('galley', 1, true)) then return end
  local mini_ai = require('galley.input.mini_ai')
  local keys = api.nvim_replace_termcodes(key.lhs, true, true, true)
  listed[key.mode] = listed[key.mode] or api.nvim_get_keymap(key.mode)
  for _, map in ipairs(listed[key.mode]) do
    map.keys = map.keys or api.nvim_replace_termcodes(map.lhs, true, true, true)
    local is_shorter = #map.keys < #keys and vim.startswith(keys, map.keys) and map.rhs ~= ''
    if is_shorter and key.is_object and mini_ai.owns(map) then
      if mini_ai.has_object(key.lhs:sub(2)) then return "mini.ai's own " .. key.lhs end
    elseif is_shorter or (map.keys == keys and not (key.is_placed and is_ours(map, key))) then
      return 'the mapping of ' .. map.lhs
    elseif #map.keys > #keys and vim.startswith(map.keys, keys) and key.desc ~= STAND_IN then
      return 'the mapping of ' .. map.lhs
    end
  end
end

---@param key galley.Key
local function place(key)
  key.obstacle = obstacle_to(key)
  if key.obstacle then return end
  local choice = "v:lua.require'galley.input.mini_ai'.keys(%s, '%s')"
  local rhs = key.is_object and choice:format(vim.fn.string(key.lhs), key.rhs) or key.rhs
  api.nvim_set_keymap(key.mode, key.lhs, rhs, { desc = key.desc, expr = key.is_object })
  key.is_placed = true
end

---@param key galley.Key
local function remove(key)
  local map = vim.fn.maparg(key.lhs, key.mode, false, true)
  if key.is_placed and is_ours(map, key) then pcall(api.nvim_del_keymap, key.mode, key.lhs) end
  key.is_placed = false
end

--- The prefix that setup() asked for, whether or not its options could be checked, or were right.
---@return string?
function M.wanted_prefix()
  local given = (package.loaded['galley.config'] or {}).given
  local keys = type(given) == 'table' and given.keys
  if type(keys) == 'table' and keys.prefix ~= nil then return type(keys.prefix) == 'string' and keys.prefix or nil end
  return (keys ~= false or type(given) ~= 'table') and '<Leader>t' or nil
end

---@return galley.Key[]
local function keys_from_options()
  local manifest = build.load('manifest') ---@type galley.Manifest?
  local config, list = package.loaded['galley.config'], {}
  local function add(modes, lhs, rhs, desc, is_object)
    for mode in modes:gmatch('.') do
      list[#list + 1] = { mode = mode, lhs = lhs, rhs = rhs, desc = desc, is_object = is_object }
    end
  end
  local options = manifest and (config and config.global() or manifest) or {}
  local keys, prefix = options.keys or {}, M.wanted_prefix()
  if prefix and prefix ~= '' and keys.prefix ~= prefix and (keys.prefix or not manifest) then
    add('nx', prefix, stand_in('prefix'), STAND_IN)
  end
  for name, key in pairs(keys.prefix and keys or {}) do
    local command = manifest and manifest.commands[name]
    if command and key then
      local lhs, rhs = keys.prefix .. key, '<Plug>(galley-' .. name .. ')'
      add('n', lhs, rhs .. (command.motion or ''), command.help)
      if build.is_operator(command) or command.visual then add('x', lhs, rhs, command.help) end
    end
  end
  for name, key in pairs(options.textobjects or {}) do
    if key then
      add('ox', 'i' .. key, '<Plug>(galley-inner-' .. name .. ')', 'inner ' .. name, true)
      add('ox', 'a' .. key, '<Plug>(galley-around-' .. name .. ')', 'a ' .. name, true)
    end
  end
  return list
end

--- Sets the keys as the options say, in place of those set before.
function M.apply()
  for _, key in ipairs(wanted) do
    remove(key)
  end
  wanted, listed = keys_from_options(), {}
  for _, key in ipairs(wanted) do
    place(key)
  end
end

--- Takes back the keys that a mapping made later during start-up would have to wait for.
function M.yield_to_user()
  listed = {}
  for _, key in ipairs(wanted) do
    key.obstacle = key.obstacle or obstacle_to(key)
    if key.obstacle then remove(key) end
  end
end

--- For the health check: a line for each key that is not set, with the cause and the line that sets it.
---@return string[]
function M.unset()
  local modes, lines = {}, {}
  for _, key in ipairs(wanted) do
    local map = vim.fn.maparg(key.lhs, key.mode, false, true)
    if not (map.rhs or ''):find('(galley-', 1, true) and key.desc ~= STAND_IN then
      local line = ('%s is not set for "%s": it collides with %s. To set it: vim.keymap.set(MODES, %q, %q)')
      line = line:format(key.lhs, key.desc, key.obstacle or 'another mapping', key.lhs, key.rhs)
      modes[line] = vim.list_extend(modes[line] or {}, { key.mode })
    end
  end
  for line, list in vim.spairs(modes) do
    lines[#lines + 1] = line:gsub('MODES', vim.inspect(list))
  end
  return lines
end

return M
