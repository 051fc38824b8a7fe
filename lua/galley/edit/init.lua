-- The ways into `:Galley edit` from the rest of the shim.
local M = {}

---@param _ table the event BufReadPost or BufNewFile
function M.on_read(_) end

---@param _ table the event BufReadCmd or BufWriteCmd
function M.on_split(_) end

---@param _ galley.Request
---@return table|false
function M.in_file(_) return false end

return M
