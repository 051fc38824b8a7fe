-- The private Node host: started on first use, and again after it has died.
local build = require('galley.host.build')

local M = {}

---@class galley.Host
---@field channel integer
---@field stderr string
---@field waiting table<integer, fun(reply: table)>
---@field is_up? boolean it has answered once
---@field edits table[] those that came ahead of the next reply
---@field silent_since? number when a call that is still unanswered was given up

local current ---@type galley.Host?
local last_id = 0
local waits = 0

--- How long a host may stay silent after a call was given up, before it counts as frozen.
local GRACE = 5000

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
  if vim.fn.executable('node') == 0 then error('node is not on PATH; install Node 20 or later', 0) end
  local host = { stderr = '', waiting = {}, edits = {} }
  local command = { 'node', unpack((build.load('manifest') or {}).host_flags or {}) }
  command[#command + 1] = build.root .. '/rplugin/node/galley/index.js'
  host.channel = vim.fn.jobstart(command, {
    rpc = true,
    -- The host makes no connection, and reading certificates is half of Node's start.
    env = { NODE_EXTRA_CA_CERTS = '' },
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

---@return number milliseconds
local function now() return vim.uv.hrtime() / 1e6 end

---@return galley.Host
function M.get()
  if current and current.silent_since then
    vim.fn.jobwait({ current.channel }, 0)
    if current and current.silent_since and now() - current.silent_since > GRACE then M.stop() end
  end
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

--- Called by the host, which sends a long list of edits in parts, so that neither side holds all of it as JSON.
---@param id integer
---@param json string
function M.receive_edits(id, json)
  if current and current.waiting[id] then vim.list_extend(current.edits, vim.json.decode(json)) end
end

--- Called by the host.
---@param id integer
---@param json string
function M.receive(id, json)
  local callback = current and current.waiting[id]
  if not (current and callback) then return end
  local reply = vim.json.decode(json)
  if #current.edits > 0 then reply.result.edits = vim.list_extend(current.edits, reply.result.edits) end
  current.waiting[id], current.silent_since, current.is_up, current.edits = nil, nil, true, {}
  callback(reply)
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
--- With `patience`, no other callback runs meanwhile: in a preview Neovim would revert its edits, and in an
--- expression they would fail. `jobwait()` then lets in the host's messages alone.
---@param host galley.Host
---@param method string
---@param request table
---@param patience? integer milliseconds after which to go on without the reply
---@return table reply
function M.call(host, method, request, patience)
  local late = { error = 'the host did not answer in time' }
  -- Each key typed at a frozen host would otherwise wait afresh.
  if patience and host.silent_since and patience < GRACE then return late end
  -- On a busy machine, starting takes longer than any answer.
  if patience and not host.is_up then patience = math.max(patience, GRACE) end
  local reply
  M.send(host, method, request, function(received) reply = received end)
  waits = waits + 1
  local _, cause = vim.wait(patience or 2 ^ 31 - 1, function()
    if patience then vim.fn.jobwait({ host.channel }, 0) end
    return reply ~= nil
  end, 50, patience ~= nil)
  waits = waits - 1
  if cause == -2 then M.stop('interrupted; nothing was changed') end
  if not reply then host.silent_since = host.silent_since or now() end
  return reply or late
end

--- Whether this code is a callback that runs in the middle of a command.
---@return boolean
function M.is_waiting() return waits > 0 end

vim.api.nvim_create_autocmd('VimLeavePre', {
  group = vim.api.nvim_create_augroup('galley.host', {}),
  callback = function() M.stop() end,
})

return M
