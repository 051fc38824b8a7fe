-- Keeps the host's copy of a buffer current, by sending what changed since the last call.
local api = vim.api
local hosts = require('galley.host')

local M = {}

local CHUNK_LINES = 500
local MAX_BYTES = 64 * 2 ^ 20

---@class galley.Tracked
---@field host? galley.Host the host that has a copy
---@field sent? integer the 'changedtick' of that copy
---@field seen integer the latest 'changedtick' that Neovim told us of
---@field head integer how many lines at the top are as in the copy
---@field tail integer and how many at the bottom
---@field count integer
---@field blind? boolean the copy is of a state that we were not told of, so later changes cannot be laid on it

local tracked = {} ---@type table<integer, galley.Tracked>

---@param buffer integer
---@return galley.Tracked
local function attach(buffer)
  -- While a command line is open, the buffer may be showing a preview that will be undone in silence.
  local seen = vim.fn.getcmdtype() == '' and api.nvim_buf_get_changedtick(buffer) or -1
  local state = { seen = seen, head = 0, tail = 0, count = 0 }
  api.nvim_buf_attach(buffer, false, {
    on_lines = function(_, _, tick, first, last, new_last)
      state.count = state.count + new_last - last
      state.head, state.tail = math.min(state.head, first), math.min(state.tail, state.count - new_last)
      state.seen, state.sent = tick or -1, nil
    end,
    on_changedtick = function(_, _, tick) state.seen = tick end,
    on_reload = function()
      state.blind, state.sent = true, nil
    end,
    on_detach = function()
      tracked[buffer] = nil
      if state.host and state.host == hosts.running() then hosts.notify(state.host, 'function:GalleyForget', buffer) end
    end,
  })
  tracked[buffer] = state
  return state
end

---@param host galley.Host
---@param buffer integer
function M.send(host, buffer)
  if not api.nvim_buf_is_loaded(buffer) then error('the buffer was unloaded', 0) end
  local state = tracked[buffer] or attach(buffer)
  local tick, count = api.nvim_buf_get_changedtick(buffer), api.nvim_buf_line_count(buffer)
  if state.host == host and state.sent == tick then return end
  if api.nvim_buf_get_offset(buffer, count) > MAX_BYTES then
    error(('the buffer is over the limit of %d MB'):format(MAX_BYTES / 2 ^ 20), 0)
  end
  local told = state.seen == tick
  local partial = told and state.host == host and not state.blind and state.count == count
  local head = partial and math.min(state.head, count) or 0
  local tail = partial and math.max(0, math.min(state.tail, count - head)) or 0
  for first = head, count - tail - 1, CHUNK_LINES do
    local lines = api.nvim_buf_get_lines(buffer, first, math.min(first + CHUNK_LINES, count - tail), true)
    hosts.notify(host, 'function:GalleyLines', vim.base64.encode(table.concat(lines, '\n')))
  end
  hosts.notify(host, 'function:GalleySync', buffer, head, tail)
  state.host, state.sent, state.blind = host, tick, not told
  state.head, state.tail, state.count = count, count, count
end

-- Writing a buffer moves its 'changedtick' without a word.
api.nvim_create_autocmd('BufWritePost', {
  group = api.nvim_create_augroup('galley.sync', {}),
  callback = function(event)
    local state, tick = tracked[event.buf], api.nvim_buf_get_changedtick(event.buf)
    if state and tick == state.seen + 1 then state.seen = tick end
  end,
})

return M
