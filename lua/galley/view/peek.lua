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
---@field inside? integer[] with the cursor on a function's name, the place inside its bracket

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
  if not signature.label or not fn.mode():find('^[ni]') then return end
  local label = signature.label:gsub('\n', ' ')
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

---@param value any
---@return any value nothing for JSON's null
local function given(value) return value ~= vim.NIL and value or nil end

---@param label string
---@param parameters table[]
---@param index integer from 0
---@param encoding string
---@return integer[]? bytes
local function parameter_bytes(label, parameters, index, encoding)
  local start, stop = nil, label:find('(', 1, true) or 0
  for number = 1, parameters[index + 1] and index + 1 or 0 do
    local part = parameters[number].label
    if type(part) == 'table' then
      start, stop = unpack(vim.tbl_map(function(offset)
        return encoding == 'utf-8' and offset or fn.byteidxcomp(label, offset, encoding == 'utf-16')
      end, part))
    else
      local first, last = label:find((part:find('^%w') and '%f[%w_]' or '') .. vim.pesc(part), stop + 1)
      start, stop = first and first - 1, last or stop
    end
  end
  return start and start >= 0 and stop >= start and { start, stop } or nil
end

---@param help any a language server's reply
---@param encoding string
---@return galley.Signature?
local function from_server(help, encoding)
  local signatures = given(help) and given(help.signatures) or {}
  local signature = signatures[1] and (signatures[(given(help.activeSignature) or 0) + 1] or signatures[1])
  if not signature then return end
  -- A missing index means the first parameter, and null means none.
  local index = given(given(signature.activeParameter) or help.activeParameter or signature.activeParameter or 0)
  local active = index and parameter_bytes(signature.label, given(signature.parameters) or {}, index, encoding)
  return { label = signature.label, active = active }
end

--- Asks every server, each in its own encoding. `done` gets the first signature, or nothing.
---@param buffer integer
---@param place integer[]
---@param done fun(signature?: galley.Signature)
local function ask_servers(buffer, place, done)
  local clients = package.loaded['vim.lsp'] and vim.lsp.get_clients({ bufnr = buffer, method = METHOD }) or {}
  local before, left = fn.getbufoneline(buffer, place[1]):sub(1, place[2]), #clients
  local counts = { ['utf-8'] = #before, ['utf-16'] = fn.strutf16len(before, 1), ['utf-32'] = fn.strchars(before) }
  for _, client in ipairs(clients) do
    local function on_reply(_, help)
      local signature = from_server(help, client.offset_encoding)
      left = left - 1
      if left < 0 or (left > 0 and not signature) then return end
      left = 0
      done(signature)
    end
    local position = { line = place[1] - 1, character = counts[client.offset_encoding] }
    local params = { textDocument = { uri = vim.uri_from_bufnr(buffer) }, position = position }
    local call = { client, METHOD, params, on_reply, buffer } ---@type any[]
    if not client.request(unpack(call, REQUEST_IS_METHOD and 1 or 2)) then on_reply() end
  end
  if #clients == 0 then done() end
end

local function look_up()
  local buffer, cursor, asked = api.nvim_get_current_buf(), api.nvim_win_get_cursor(0), moves
  if not vim.b[buffer].galley_peek then return end
  local ok, request = pcall(requests.new, 'function:GalleySignature', {})
  if not ok then return end
  requests.run_later(request, function(own)
    if asked ~= moves then return end
    own = own or {}
    ask_servers(buffer, own.inside or cursor, function(signature)
      if signature and own.inside then signature.active = nil end
      if asked == moves then show(signature or own) end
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
