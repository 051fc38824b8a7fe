-- Floats the signature of the call that the cursor rests in.
local api, fn = vim.api, vim.fn
local requests = require('galley.host.request')

local M = {}

local REST = 250
local METHOD = 'textDocument/signatureHelp'
local REQUEST_IS_METHOD = fn.has('nvim-0.11') == 1

---@class galley.Signature
---@field label? string
---@field active? integer[] the bytes of the current parameter

---@class galley.PeekedCall: galley.Signature see src/commands/view/peek.ts
---@field line integer
---@field columns table<string, integer>
---@field isOnName boolean

local group = api.nvim_create_augroup('galley.peek', {})
local highlights = api.nvim_create_namespace('galley.peek')
local timer = assert(vim.uv.new_timer())
local window ---@type integer?
local moves = 0

local function close()
  if window and api.nvim_win_is_valid(window) then pcall(api.nvim_win_close, window, true) end
  window = nil
end

---@param signature galley.Signature
local function show(signature)
  close()
  local label = signature.label
  if not label or not fn.mode():find('^[ni]') then return end
  local buffer = api.nvim_create_buf(false, true)
  vim.bo[buffer].bufhidden = 'wipe'
  api.nvim_buf_set_lines(buffer, 0, -1, true, { label })
  if signature.active then
    local look = { end_col = signature.active[2], hl_group = 'LspSignatureActiveParameter', strict = false }
    api.nvim_buf_set_extmark(buffer, highlights, 0, signature.active[1], look)
  end
  local cells = math.max(1, fn.strdisplaywidth(label))
  local width = math.min(cells, vim.o.columns)
  local height = math.ceil(cells / width)
  local row = fn.winline() > height and -height or 1
  local config = { relative = 'cursor', row = row, col = 0, width = width, height = height }
  local plain = { style = 'minimal', border = 'none', focusable = false, noautocmd = true }
  window = api.nvim_open_win(buffer, false, vim.tbl_extend('force', config, plain))
  vim.wo[window][0].wrap = true
end

--- Does not wait. `done` gets nothing if the host could not answer.
---@param method string
---@param fields table
---@param done fun(result?: table)
local function ask_host(method, fields, done)
  local ok, request = pcall(requests.new, method, fields)
  if not ok then return done() end
  requests.run_later(request, done)
end

--- Asks every server, each in its own encoding. `done` gets the first signature, or nothing.
---@param buffer integer
---@param call galley.PeekedCall
---@param done fun(signature?: galley.Signature)
local function ask_servers(buffer, call, done)
  local clients = package.loaded['vim.lsp'] and vim.lsp.get_clients({ bufnr = buffer, method = METHOD }) or {}
  local left = #clients
  local function on_read(signature)
    signature, left = signature and signature.label and signature, left - 1
    if left < 0 or (left > 0 and not signature) then return end
    left = 0
    done(signature)
  end
  for _, client in ipairs(clients) do
    local encoding = client.offset_encoding
    local function on_reply(_, help)
      if type(help) ~= 'table' then return on_read() end
      ask_host('function:GalleyServerSignature', { help = help, encoding = encoding, textless = true }, on_read)
    end
    local position = { line = call.line, character = call.columns[encoding] }
    local params = { textDocument = { uri = vim.uri_from_bufnr(buffer) }, position = position }
    local words = { client, METHOD, params, on_reply, buffer } ---@type any[]
    if not client.request(unpack(words, REQUEST_IS_METHOD and 1 or 2)) then on_read() end
  end
  if #clients == 0 then done() end
end

local function look_up()
  local buffer, asked = api.nvim_get_current_buf(), moves
  if not vim.b[buffer].galley_peek then return end
  ask_host('function:GalleySignature', {}, function(call)
    if asked ~= moves then return end
    if not call then return close() end
    ask_servers(buffer, call, function(signature)
      if signature and call.isOnName then signature.active = nil end
      if asked == moves then show(signature or call) end
    end)
  end)
end

local function moved()
  moves = moves + 1
  if fn.mode() ~= 'i' then close() end
  timer:start(REST, 0, vim.schedule_wrap(look_up))
end

---@param on? boolean nothing to toggle
---@param buffer integer
---@return boolean on
function M.set(on, buffer)
  if on == nil then on = not vim.b[buffer].galley_peek end
  vim.b[buffer].galley_peek = on or nil
  api.nvim_clear_autocmds({ group = group, buffer = buffer })
  moved()
  if not on then return on end
  local events = { 'CursorMoved', 'CursorMovedI', 'InsertEnter', 'BufLeave', 'WinLeave', 'WinScrolled' }
  api.nvim_create_autocmd(events, { group = group, buffer = buffer, callback = moved })
  return on
end

return M
