-- mini.ai maps `i` and `a` themselves, and hands on each letter that it has no object for. So ours fit beside it.
local M = {}

---@return table? config nothing unless it is set up
local function config()
  local mini = rawget(_G, 'MiniAi')
  return type(mini) == 'table' and mini.config or nil
end

--- Whether this is its mapping of `i` or `a`.
---@param map table as from nvim_get_keymap()
---@return boolean
function M.owns(map)
  local mappings = (config() or {}).mappings
  return mappings ~= nil and map.callback ~= nil and (map.lhs == mappings.inside or map.lhs == mappings.around)
end

--- Whether it has an object for this key, in the current buffer or in all.
---@param key string
---@param buffer_config? table
---@return boolean
function M.has_object(key, buffer_config)
  if not config() or vim.g.miniai_disable == true then return false end
  local spec = vim.tbl_get(buffer_config or {}, 'custom_textobjects', key)
  if spec == nil then spec = vim.tbl_get(config() or {}, 'custom_textobjects', key) end
  -- All that is no letter is an object of its own, and so are these.
  if spec == nil then return key:find('^[^%a]') ~= nil or key:find('^[abfqt]') ~= nil end
  return spec ~= false
end

--- The keys for one of our text objects. mini.ai may be set up after us, or get the key in one buffer only.
---@param lhs string as `iS`
---@param rhs string
---@return string
function M.keys(lhs, rhs)
  local is_taken = vim.b.miniai_disable ~= true and M.has_object(lhs:sub(2), vim.b.miniai_config)
  -- With <Ignore> between them, the two keys no longer match our mapping.
  local ignore = vim.keycode('<Ignore>')
  return is_taken and ignore .. lhs:sub(1, 1) .. ignore .. lhs:sub(2) or rhs
end

return M
