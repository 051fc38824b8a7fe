-- Floats the signature of the call that the cursor rests in.
local api, fn = vim.api, vim.fn
local requests = require('galley.host.request')

local M = {}

local REST = 250
local METHOD = 'textDocument/signatureHelp'

---@class galley.Signature
---@field label? string
---@field active? integer[] the bytes of the current parameter

local group = api.nvim_create_augroup('galley.peek', {})
local highlights = api.nvim_create_namespace('galley.peek')
local timer = vim.uv.new_timer()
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

---@param help? table a language server's reply
---@return galley.Signature?
local function from_server(help)
  local signatures = help and help.signatures or {}
  local signature = signatures[(help and help.activeSignature or 0) + 1] or signatures[1]
  if not signature then return end
  local label, index = signature.label, signature.activeParameter or help.activeParameter or 0
  local active, from = nil, (label:find('(', 1, true) or 0) + 1
  for number, parameter in ipairs(signature.parameters or {}) do
    local start, stop
    if type(parameter.label) == 'table' then
      start, stop = fn.byteidx(label, parameter.label[1], true) + 1, fn.byteidx(label, parameter.label[2], true)
    else
      start, stop = label:find(parameter.label, from, true)
    end
    from = (stop or from - 1) + 1
    if start and number - 1 == index then active = { start - 1, stop } end
  end
  return { label = label, active = active }
end

local function look_up()
  local buffer, asked = api.nvim_get_current_buf(), moves
  if not vim.b[buffer].galley_peek then return end
  local function from_buffer()
    local ok, request = pcall(requests.new, 'function:GalleySignature', {})
    if not ok then return end
    requests.run_later(request, function(signature)
      if asked == moves then show(signature or {}) end
    end)
  end
  local client = package.loaded['vim.lsp'] and vim.lsp.get_clients({ bufnr = buffer, method = METHOD })[1]
  if not client then return from_buffer() end
  local position = vim.lsp.util.make_position_params(0, client.offset_encoding)
  vim.lsp.buf_request_all(buffer, METHOD, position, function(replies)
    if asked ~= moves then return end
    for _, reply in pairs(replies) do
      local signature = from_server(reply.result ~= vim.NIL and reply.result or nil)
      if signature then return show(signature) end
    end
    from_buffer()
  end)
end

local function moved()
  moves = moves + 1
  if fn.mode() ~= 'i' then close() end
  timer:start(REST, 0, vim.schedule_wrap(look_up))
end

---@param on? boolean nothing to toggle
---@param buffer integer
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
