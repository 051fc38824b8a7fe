-- The private Node host: started on first use, and again after it has died.
local build = require('galley.host.build')

local M = {}

---@class galley.Host
---@field channel integer
---@field stderr string
---@field waiting table<integer, fun(reply: table)>

local current ---@type galley.Host?
local last_id = 0

-- The host cuts a drive letter off the front of each method's name on Windows.
local PLUGIN = vim.fn.has('win32') == 1 and 'C:galley:' or 'galley:'

---@param host galley.Host
---@param why string
local function abandon(host, why)
  if current == host then current = nil end
  local waiting = host.waiting
  host.waiting = {}
  for _, callback in pairs(waiting) do
    callback({ error = why, host_lost = true })
  end
end

---@param host galley.Host
---@return boolean
local function is_alive(host)
  local ok, pid = pcall(vim.fn.jobpid, host.channel)
  return ok and vim.uv.kill(pid, 0) == 0
end

---@return galley.Host
local function start()
  if not vim.uv.fs_stat(build.root .. '/dist/host.js') then error(build.advice('missing'), 0) end
  if vim.fn.executable('node') == 0 then
    error('node is not on PATH; install Node 20 or later, then run "npm ci" in ' .. build.root, 0)
  end
  local host = { stderr = '', waiting = {} }
  host.channel = vim.fn.jobstart({ 'node', build.root .. '/rplugin/node/galley/index.js' }, {
    rpc = true,
    on_stderr = function(_, lines) host.stderr = (host.stderr .. table.concat(lines, '\n')):sub(-4000) end,
    on_exit = function()
      local cause = host.stderr:match('%a*Error[^\n]*')
      abandon(host, ('the host stopped%s; try again, or see :checkhealth galley'):format(cause and ': ' .. cause or ''))
    end,
  })
  -- This is checked while Node starts, so that it costs no time.
  if build.is_stale() then
    vim.fn.jobstop(host.channel)
    error(build.advice('stale'), 0)
  end
  return host
end

---@return galley.Host
function M.get()
  if current and not is_alive(current) then abandon(current, 'the host stopped') end
  current = current or start()
  return current
end

---@return galley.Host?
function M.running() return current end

--- Kills the host, also when it is frozen.
---@param why? string
function M.stop(why)
  local host = current
  if not host then return end
  if is_alive(host) then vim.uv.kill(vim.fn.jobpid(host.channel), 'sigkill') end
  abandon(host, why or 'the host was stopped')
end

---@param host galley.Host
---@param method string as in the manifest: `function:GalleySync`
function M.notify(host, method, ...)
  if not pcall(vim.rpcnotify, host.channel, PLUGIN .. method, ...) then abandon(host, 'the host stopped') end
end

--- Called by the host.
---@param id integer
---@param json string
function M.receive(id, json)
  local callback = current and current.waiting[id]
  if not callback then return end
  current.waiting[id] = nil
  callback(vim.json.decode(json))
end

--- `callback` gets a table with a result, a question or an error.
---@param host galley.Host
---@param method string
---@param request table
---@param callback fun(reply: table)
function M.send(host, method, request, callback)
  last_id = last_id + 1
  host.waiting[last_id] = callback
  M.notify(host, method, last_id, vim.base64.encode(vim.json.encode(request)))
end

--- Waits for the reply in a way that CTRL-C can end.
---@param host galley.Host
---@param method string
---@param request table
---@param patience? integer milliseconds after which to go on without the reply
---@return table reply
function M.call(host, method, request, patience)
  local reply
  M.send(host, method, request, function(received) reply = received end)
  local _, cause = vim.wait(patience or 2 ^ 31 - 1, function() return reply ~= nil end, 50)
  if cause == -2 then M.stop('interrupted; nothing was changed') end
  return reply or { error = 'the host did not answer in time' }
end

vim.api.nvim_create_autocmd('VimLeavePre', {
  group = vim.api.nvim_create_augroup('galley.host', {}),
  callback = function() M.stop() end,
})

return M
