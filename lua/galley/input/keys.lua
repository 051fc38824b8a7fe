-- The <Plug> mappings, the leader keys and the text objects.
local api = vim.api
local build = require('galley.host.build')

local M = {}

local placed = {} ---@type { mode: string, lhs: string, rhs: string }[]

---@param mode string
---@param name string
---@param call string a Lua expression
---@param expr? boolean whether the expression gives the keys to type
local function plug(mode, name, call, expr)
  local rhs = expr and 'v:lua.' .. call or '<Cmd>lua ' .. call .. '<CR>'
  api.nvim_set_keymap(mode, '<Plug>(galley-' .. name .. ')', rhs, { noremap = true, expr = expr, silent = true })
end

function M.define_plugs()
  local manifest = build.load('manifest') ---@type galley.Manifest?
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
  plug('i', 'expand', "require'galley.input.typing'.expand()")
  plug('n', 'toggle', "require'galley.view.hide'.toggle_at_cursor()")
end

local listed = {} ---@type table<string, table[]> each mode's mappings, read once in a pass over our keys

--- Whether `lhs` is, starts, or is started by another mapping.
--- A shorter key that does nothing, such as a leader mapped to <Nop>, loses nothing by waiting.
---@param mode string
---@param lhs string
---@param own? string what `lhs` is mapped to, once it is placed
---@return boolean
local function collides(mode, lhs, own)
  -- Of the mappings that overlap, this gives the latest.
  if vim.fn.mapcheck(lhs, mode) == (own or '') then return false end
  local keys = api.nvim_replace_termcodes(lhs, true, true, true)
  listed[mode] = listed[mode] or api.nvim_get_keymap(mode)
  for _, map in ipairs(listed[mode]) do
    map.keys = map.keys or api.nvim_replace_termcodes(map.lhs, true, true, true)
    if map.keys:sub(1, #keys) == keys then
      if not own or map.rhs ~= own then return true end
    elseif map.rhs ~= '' and keys:sub(1, #map.keys) == map.keys then
      return true
    end
  end
  return false
end

---@param mode string
---@param lhs string
---@param rhs string
---@param desc string
local function place(mode, lhs, rhs, desc)
  if collides(mode, lhs) then return end
  api.nvim_set_keymap(mode, lhs, rhs, { desc = desc })
  placed[#placed + 1] = { mode = mode, lhs = lhs, rhs = rhs }
end

---@param key { mode: string, lhs: string, rhs: string }
local function remove(key)
  if vim.fn.maparg(key.lhs, key.mode) == key.rhs then pcall(api.nvim_del_keymap, key.mode, key.lhs) end
end

--- Sets the keys as the options say, in place of those set before.
function M.apply()
  local manifest = build.load('manifest') ---@type galley.Manifest?
  for _, key in ipairs(placed) do
    remove(key)
  end
  placed, listed = {}, {}
  if not manifest then return place('n', '<Leader>t', '<Cmd>Galley<CR>', 'galley: not built') end
  local config = package.loaded['galley.config']
  local options = config and config.global() or manifest
  local keys = options.keys or {}
  for name, key in pairs(keys.prefix and keys or {}) do
    local command = manifest.commands[name]
    if command and key then
      local lhs, rhs = keys.prefix .. key, '<Plug>(galley-' .. name .. ')'
      place('n', lhs, rhs .. (command.motion or ''), command.help)
      if build.is_operator(command) or command.visual then place('x', lhs, rhs, command.help) end
    end
  end
  for name, key in pairs(options.textobjects or {}) do
    for _, mode in ipairs(key and { 'o', 'x' } or {}) do
      place(mode, 'i' .. key, '<Plug>(galley-inner-' .. name .. ')', 'inner ' .. name)
      place(mode, 'a' .. key, '<Plug>(galley-around-' .. name .. ')', 'a ' .. name)
    end
  end
end

--- Takes back the keys that a mapping made later during start-up would have to wait for.
function M.yield_to_user()
  listed = {}
  for _, key in ipairs(placed) do
    if collides(key.mode, key.lhs, key.rhs) then remove(key) end
  end
end

return M
