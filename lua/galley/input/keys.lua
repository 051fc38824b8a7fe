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

---@param kind string
---@return boolean
local function is_operator(kind) return kind == 'transform' or kind == 'operator' end

function M.define_plugs()
  local manifest = build.load('manifest') ---@type galley.Manifest?
  if not manifest then return end
  for name, command in pairs(manifest.commands) do
    if is_operator(command.kind) then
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
  plug('n', 'toggle', "require'galley.view.decorate'.toggle_at_cursor()")
end

--- Maps `lhs` unless it is, starts, or is started by a mapping of the user's.
---@param mode string
---@param lhs string
---@param rhs string
---@param desc string
local function place(mode, lhs, rhs, desc)
  if vim.fn.mapcheck(lhs, mode) ~= '' then return end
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
  placed = {}
  if not manifest then return place('n', '<Leader>t', '<Cmd>Galley<CR>', 'galley: not built') end
  local config = package.loaded['galley.config']
  local options = config and config.global() or manifest
  local keys = options.keys or {}
  for name, key in pairs(keys.prefix and keys or {}) do
    local command = manifest.commands[name]
    if command and key then
      local lhs, rhs = keys.prefix .. key, '<Plug>(galley-' .. name .. ')'
      place('n', lhs, rhs .. (command.motion or ''), command.help)
      if is_operator(command.kind) or name == 'location' then place('x', lhs, rhs, command.help) end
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
  for _, key in ipairs(placed) do
    -- Of the mappings that overlap, this gives the latest.
    if vim.fn.mapcheck(key.lhs, key.mode) ~= key.rhs then remove(key) end
  end
end

return M
