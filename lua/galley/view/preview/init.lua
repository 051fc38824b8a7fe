-- Shows the file that the cursor's entry names, in a list of files.
local api, fn = vim.api, vim.fn
local config = require('galley.config')
local content = require('galley.view.preview.content')
local cursor = require('galley.input.events')
local sources = require('galley.view.preview.sources')
local window = require('galley.view.preview.window')

local M = {}

local group = api.nvim_create_augroup('galley.preview', {})
local lists = {} ---@type table<integer, string> each list's source
local chosen ---@type boolean? what `:Galley preview` last said about the built-in lists
local shown ---@type string?
local queued = false

---@param buffer integer
---@return table? options nothing while it is off
local function options_if_on(buffer)
  local options = lists[buffer] and (config.get_quietly(buffer) or {}).preview
  if not options then return end
  local on = lists[buffer] == 'rows' or chosen or (chosen == nil and options.enabled)
  return on and options or nil
end

local function update()
  queued = false
  local buffer = api.nvim_get_current_buf()
  local options = options_if_on(buffer)
  if options and fn.mode() ~= 'n' then return end
  local entry = options and fn.getcmdwintype() == '' and sources[lists[buffer]]()
  if not (options and entry) then return window.close() end
  local title = fn.strtrans(vim.fs.basename(entry.path)) .. (entry.line and ':' .. entry.line or '')
  local key = table.concat({ entry.path, title, api.nvim_get_current_win(), fn.line('w0'), fn.winwidth(0) }, '\n')
  if key == shown and window.is_open() then return end
  shown = key
  window.show(content.read(entry), ' ' .. title .. ' ', entry.line ~= nil, options.layout)
end

--- While keys are waiting, as when `j` is held, the entries in between are skipped.
local function queue()
  if queued then return end
  queued = true
  vim.schedule(update)
end

-- A list's own preview may have closed.
api.nvim_create_autocmd('WinClosed', { group = group, callback = queue })

---@param buffer integer
---@param on boolean
local function set_scroll_keys(buffer, on)
  local options = (config.get_quietly(buffer) or {}).preview or {}
  api.nvim_buf_call(buffer, function()
    for name, key in pairs({ scroll_down = '\4', scroll_up = '\21' }) do
      local lhs, desc = options[name], 'Preview: ' .. name:gsub('_', ' ')
      local mapped = lhs and fn.maparg(lhs, 'n', false, true)
      if on and mapped and not next(mapped) then
        vim.keymap.set('n', lhs, function() window.scroll(key) end, { buffer = buffer, desc = desc })
      elseif not on and mapped and mapped.desc == desc then
        vim.keymap.del('n', lhs, { buffer = buffer })
      end
    end
  end)
end

---@param buffer integer
local function detach(buffer)
  lists[buffer] = nil
  cursor.followers[buffer] = nil
  api.nvim_clear_autocmds({ group = group, buffer = buffer })
  queue()
end

---@param buffer integer
---@param source string
function M.attach(buffer, source)
  detach(buffer)
  lists[buffer] = source
  cursor.followers[buffer] = queue
  set_scroll_keys(buffer, true)
  local function on(events, callback)
    api.nvim_create_autocmd(events, { group = group, buffer = buffer, callback = callback })
  end
  on({ 'BufEnter', 'WinEnter', 'BufLeave', 'WinLeave', 'WinScrolled', 'TextChanged' }, queue)
  on({ 'QuitPre', 'VimResized' }, function()
    window.close()
    queue()
  end)
  on('BufWipeout', function() detach(buffer) end)
end

--- In a buffer of rows this concerns that buffer; anywhere else, the built-in lists too.
---@param on? boolean nothing to toggle
---@param buffer integer
---@return boolean on
function M.set(on, buffer)
  if on == nil then on = not options_if_on(buffer) end
  if lists[buffer] == 'rows' and not on then
    set_scroll_keys(buffer, false)
    detach(buffer)
  else
    chosen = on
    local filetype = vim.bo[buffer].filetype
    if on and not lists[buffer] then M.attach(buffer, sources[filetype] and filetype or 'rows') end
  end
  update()
  return on
end

return M
