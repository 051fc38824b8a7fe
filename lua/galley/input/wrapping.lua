-- Keeps Neovim's own wrapping off while `auto` or `edit here` needs that: it would break the same lines by other rules.
local api = vim.api

local M = {}

local FLAGS = '[tca]'

local group = api.nvim_create_augroup('galley.wrapping', {})

---@class galley.Held
---@field holders table<string, true>
---@field flags string 'formatoptions' as it last was with any of the flags

local held = {} ---@type table<integer, galley.Held>

---@param from string
---@param flags string
---@return string wrapping those of the wrapping flags in `from` that `flags` lacks
local function lacking(from, flags)
  return (from:gsub('.', function(flag) return flag:find(FLAGS) and not flags:find(flag) and flag or '' end))
end

---@param buffer integer
local function take_flags(buffer)
  local flags = vim.bo[buffer].formatoptions
  if not flags:find(FLAGS) then return end
  local state = held[buffer]
  state.flags, vim.bo[buffer].formatoptions = flags .. lacking(state.flags, flags), flags:gsub(FLAGS, '')
end

--- Other flags that were changed meanwhile stay as they are.
---@param buffer integer
local function release(buffer)
  local saved = held[buffer].flags
  local rest, now = saved:gsub(FLAGS, ''), vim.bo[buffer].formatoptions
  vim.bo[buffer].formatoptions = now == rest and saved or now .. lacking(saved, now)
  held[buffer] = nil
  api.nvim_clear_autocmds({ group = group, buffer = buffer })
end

--- The flags come back when the last holder lets go, or the buffer is deleted.
---@param buffer integer
---@param holder 'auto'|'edit'
---@param on boolean
function M.hold(buffer, holder, on)
  if on and not held[buffer] then
    held[buffer] = { holders = {}, flags = '' }
    -- Each read of the file runs its ftplugin again, and any other plugin may set the flags later still.
    local options = { group = group, buffer = buffer, callback = function() take_flags(buffer) end }
    api.nvim_create_autocmd({ 'FileType', 'InsertEnter' }, options)
    options.callback = function() release(buffer) end
    api.nvim_create_autocmd({ 'BufDelete', 'BufWipeout' }, options)
  end
  if not held[buffer] then return end
  held[buffer].holders[holder] = on or nil
  if next(held[buffer].holders) then return take_flags(buffer) end
  release(buffer)
end

return M
