-- What scripts/build.ts has made, and whether it is current.
local M = {}

---@alias galley.Command { kind: string, help: string, motion?: string, visual?: true, previews?: true|string }

---@class galley.Manifest
---@field commands table<string, galley.Command>
---@field keys table<string, string>
---@field textobjects table<string, string>
---@field host_flags? string[] for Node; an older build has none

M.root = debug.getinfo(1, 'S').source:sub(2, -#'/lua/galley/host/build.lua' - 1)
if M.root:sub(1, 1) == '.' then M.root = vim.fn.fnamemodify(M.root, ':p') end

local loaded = {} ---@type table<string, table>

---@param name 'manifest'|'specs'|'options'|'sources'
---@return table? content nothing if the build is missing
function M.load(name)
  if not loaded[name] then
    local chunk = loadfile(('%s/dist/%s.lua'):format(M.root, name))
    loaded[name] = chunk and chunk()
  end
  return loaded[name]
end

--- Drops what was read of an older build.
function M.forget() loaded = {} end

---@param command { kind?: string }
---@return boolean
function M.is_operator(command) return command.kind == 'transform' or command.kind == 'operator' end

---@param state 'missing'|'stale'
---@return string
function M.advice(state) return ('the build is %s; run "npm ci --omit=dev" in %s'):format(state, M.root) end

--- A package has no sources, and so is never stale.
---@return boolean
function M.is_stale()
  loaded.sources = nil
  if not vim.uv.fs_stat(M.root .. '/src') then return false end
  for _, source in ipairs(M.load('sources') or { {} }) do
    local name, size, time, digest = unpack(source)
    local path = ('%s/src/%s'):format(M.root, name)
    local stat = vim.uv.fs_stat(path)
    if not stat or stat.size ~= size then return true end
    if stat.mtime.sec ~= time then
      local file = assert(io.open(path, 'rb'))
      local content = file:read('*a')
      file:close()
      if vim.fn.sha256(content) ~= digest then return true end
    end
  end
  return false
end

return M
