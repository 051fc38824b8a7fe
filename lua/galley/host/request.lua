-- One call to the core: the editor's state goes in, questions are answered, and a result comes out.
local api = vim.api
local config = require('galley.config')
local hosts = require('galley.host')
local sync = require('galley.host.sync')

local M = {}

---@class galley.Request
---@field method string
---@field fields table what the host is sent
---@field buffer integer
---@field window integer
---@field ticks table<integer, integer> the 'changedtick' of each buffer that the result depends on
---@field quiet? boolean the user may not be asked anything
---@field patience? integer milliseconds to wait at most, during which no other callback runs

local HAS_CLUSTERS = vim.fn.has('nvim-0.11') == 1

---@param buffer integer
---@return table
function M.describe(buffer)
  local options = vim.bo[buffer]
  return {
    id = buffer,
    -- The split of `edit` stands for its source's file.
    path = vim.b[buffer].galley_path or api.nvim_buf_get_name(buffer),
    modifiable = options.modifiable,
    filetype = options.filetype,
    comments = options.comments,
    commentstring = options.commentstring,
  }
end

--- A request about the current buffer, or about `buffer` with no cursor.
---@param method string
---@param fields table
---@param buffer? integer
---@return galley.Request
function M.new(method, fields, buffer)
  fields.cursor = fields.cursor or (buffer and { 1, 0 } or api.nvim_win_get_cursor(0))
  -- The first command given with `nvim -c` runs with the cursor on line 0.
  fields.cursor[1] = math.max(1, fields.cursor[1])
  buffer = buffer or api.nvim_get_current_buf()
  local options = vim.bo[buffer]
  fields.buffer, fields.answers = M.describe(buffer), {}
  fields.setup, fields.own = config.accepted, config.sendable(vim.b[buffer].galley)
  fields.bySentence = vim.b[buffer].galley_edit
  fields.settings = {
    textwidth = options.textwidth,
    shiftwidth = options.shiftwidth > 0 and options.shiftwidth or options.tabstop,
    tabstop = options.tabstop,
    expandtab = options.expandtab,
    spelllang = options.spelllang,
    commentstring = options.commentstring,
    ambiguousWide = vim.o.ambiwidth == 'double',
    clusters = HAS_CLUSTERS,
  }
  local ticks = { [buffer] = api.nvim_buf_get_changedtick(buffer) }
  return { method = method, fields = fields, buffer = buffer, window = api.nvim_get_current_win(), ticks = ticks }
end

--- Other callbacks run while we wait, and a picker may stay open for long.
---@param request galley.Request
---@return string? reason
local function outdated(request)
  for buffer, tick in pairs(request.ticks) do
    local name = buffer == request.buffer and 'the buffer' or 'buffer ' .. buffer
    if not api.nvim_buf_is_loaded(buffer) then return name .. ' was closed meanwhile; nothing was changed' end
    if api.nvim_buf_get_changedtick(buffer) ~= tick then return name .. ' was edited meanwhile; nothing was changed' end
  end
end

---@param request galley.Request
local function check_current(request)
  local reason = outdated(request)
  if reason then error(reason, 0) end
end

---@param request galley.Request
---@return galley.Host
local function prepare(request)
  check_current(request)
  local host = hosts.get()
  for buffer in pairs(request.fields.textless and {} or request.ticks) do
    sync.send(host, buffer)
  end
  return host
end

--- Calls `done` with the result: at once, unless a picker answers later. Throws the core's refusal.
---@param request galley.Request
---@param done fun(result: table)
function M.run(request, done)
  while true do
    local reply = hosts.call(prepare(request), request.method, request.fields, request.patience)
    if reply.error then error(reply.error, 0) end
    check_current(request)
    if not reply.question then return done(reply.result) end
    local answer = require('galley.host.questions').answer(reply.question, request, function(late)
      table.insert(request.fields.answers, late)
      require('galley.output.report').guard(M.run, request, done)
    end)
    if answer == nil then return end
    table.insert(request.fields.answers, answer)
  end
end

--- The result of a request that opens no picker.
---@param request galley.Request
---@return table
function M.result(request)
  local result
  M.run(request, function(received) result = received end)
  return result
end

--- Does not wait. `done` gets the result, or nothing if the text has changed, or nothing and an error.
---@param request galley.Request
---@param done fun(result?: table, fault?: string)
function M.run_later(request, done)
  local ok, host = pcall(prepare, request)
  if not ok then return done(nil, host --[[@as string]]) end
  hosts.send(host, request.method, request.fields, vim.schedule_wrap(function(reply)
    if reply.host_lost or outdated(request) then return done() end
    if not reply.question then return done(reply.result, reply.error) end
    local answered, answer = pcall(require('galley.host.questions').answer, reply.question, request, done)
    if not answered then return done(nil, answer) end
    table.insert(request.fields.answers, answer)
    M.run_later(request, done)
  end))
end

return M
