-- Draws what the core finds: hidden markup, text not to spell-check, and the values of constants.
local api, fn = vim.api, vim.fn
local build = require('galley.host.build')
local report = require('galley.output.report')
local requests = require('galley.host.request')

local M = {}

local DELAY = 30
--- How many lines beyond a window are drawn. `]s` needs marks far outside it.
local MARGINS = { hide = 100, constants = 100, spell = 3000 }
local HIDES_LINES = fn.has('nvim-0.11') == 1

---@class galley.Decorated
---@field names table<string, true> what is hidden
---@field on table<string, boolean> the features in use
---@field drawn table<string, string> for each feature, the text and lines that its marks are for
---@field hidden table[] the marks of each hidden thing
---@field timer uv.uv_timer_t
---@field busy? boolean

local states = {} ---@type table<integer, galley.Decorated>
local group = api.nvim_create_augroup('galley.decorate', {})
local opened = api.nvim_create_namespace('galley.opened')
local namespaces = {}
for feature in pairs(MARGINS) do
  namespaces[feature] = api.nvim_create_namespace('galley.' .. feature)
end

--- Gives the current window the options that hiding needs, or its own ones back.
---@param on boolean
local function set_conceal(on)
  local saved, options = vim.b.galley_conceal, vim.wo[0][0]
  if on then
    vim.b.galley_conceal = saved or { options.conceallevel, options.concealcursor }
    options.conceallevel, options.concealcursor = 2, ''
  elseif saved then
    options.conceallevel, options.concealcursor = unpack(saved)
  end
end

---@type table<string, fun(buffer: integer, namespace: integer, marks: table[])>
local painters = {}

function painters.hide(buffer, namespace, things)
  states[buffer].hidden = things
  local open = {}
  for _, mark in ipairs(api.nvim_buf_get_extmarks(buffer, opened, 0, -1, {})) do
    open[mark[2] .. ':' .. mark[3]] = true
  end
  for _, marks in ipairs(things) do
    for index, mark in ipairs(open[marks[1][1] .. ':' .. marks[1][2]] and {} or marks) do
      local line, from, to, sign = unpack(mark)
      local whole = HIDES_LINES and index > 1 and from == 0 and to == #fn.getbufoneline(buffer, line + 1)
      local look = { end_col = to, conceal = sign, conceal_lines = whole and '' or nil, strict = false }
      api.nvim_buf_set_extmark(buffer, namespace, line, from, look)
    end
  end
end

function painters.spell(buffer, namespace, marks)
  for _, mark in ipairs(marks) do
    api.nvim_buf_set_extmark(buffer, namespace, mark[1], mark[2], { end_col = mark[3], spell = false, strict = false })
  end
end

function painters.constants(buffer, namespace, marks)
  for _, mark in ipairs(marks) do
    local look = { virt_text = { { ' = ' .. mark[4], 'LspInlayHint' } }, virt_text_pos = 'inline', strict = false }
    api.nvim_buf_set_extmark(buffer, namespace, mark[1], mark[3], look)
  end
end

--- The lines to draw, in steps, so that scrolling a little changes nothing.
---@param buffer integer
---@param margin integer
---@return integer[][]
local function ranges_near_windows(buffer, margin)
  local ranges, merged, count = {}, {}, api.nvim_buf_line_count(buffer)
  for _, window in ipairs(fn.win_findbuf(buffer)) do
    local first, last = math.floor(fn.line('w0', window) / margin) - 1, math.ceil(fn.line('w$', window) / margin) + 1
    ranges[#ranges + 1] = { math.max(1, first * margin), math.min(count, last * margin) }
  end
  table.sort(ranges, function(a, b) return a[1] < b[1] end)
  for _, range in ipairs(ranges) do
    local previous = merged[#merged]
    if previous and range[1] <= previous[2] then
      previous[2] = math.max(previous[2], range[2])
    else
      merged[#merged + 1] = range
    end
  end
  return merged
end

--- A request for the features whose marks are out of date, and the function that draws its result.
---@param buffer integer
---@param method string
---@return galley.Request? request
---@return fun(result: table)? draw
local function plan(buffer, method)
  local state = states[buffer]
  local fields, keys = { names = vim.tbl_keys(state.names) }, {}
  for feature in pairs(state.on) do
    local ranges = ranges_near_windows(buffer, MARGINS[feature])
    local key = vim.json.encode({ api.nvim_buf_get_changedtick(buffer), vim.bo[buffer].filetype, fields.names, ranges })
    if key ~= state.drawn[feature] then
      fields[feature], keys[feature] = ranges, key
    end
  end
  if not next(keys) then return end
  return requests.new(method, fields, buffer), function(result)
    for feature, key in pairs(states[buffer] == state and keys or {}) do
      if state.on[feature] then
        state.drawn[feature] = key
        api.nvim_buf_clear_namespace(buffer, namespaces[feature], 0, -1)
        painters[feature](buffer, namespaces[feature], result[feature])
      end
    end
  end
end

--- Sends one of the remote plugin's autocommands once typing pauses, and does not wait for it.
---@param buffer integer
---@param method string
local function refresh_later(buffer, method)
  local state = states[buffer]
  if not state then return end
  state.timer:start(DELAY, 0, vim.schedule_wrap(function()
    if states[buffer] ~= state or state.busy or not api.nvim_buf_is_loaded(buffer) then return end
    local ok, request, draw = pcall(plan, buffer, method)
    if not ok or not request then return end
    state.busy = true
    requests.run_later(request, function(result, fault)
      state.busy = false
      if result then draw(result) end
      if not fault then refresh_later(buffer, method) end
    end)
  end))
end

---@param buffer integer
local function release(buffer)
  states[buffer].timer:close()
  states[buffer] = nil
  api.nvim_clear_autocmds({ group = group, buffer = buffer })
end

---@param buffer integer
---@return galley.Decorated
local function state_of(buffer)
  if states[buffer] then return states[buffer] end
  local state = { names = {}, on = {}, drawn = {}, hidden = {}, timer = vim.uv.new_timer() }
  local function on(event, callback)
    api.nvim_create_autocmd(event, { group = group, buffer = buffer, callback = callback })
  end
  for _, spec in ipairs(build.load('specs')) do
    if spec.type == 'autocmd' then
      on(spec.name, function() refresh_later(buffer, ('autocmd:%s:%s'):format(spec.name, spec.opts.pattern)) end)
    end
  end
  on('BufWinEnter', function()
    if state.on.hide then set_conceal(true) end
  end)
  on('BufWipeout', function() release(buffer) end)
  states[buffer] = state
  return state
end

---@param on? boolean nothing to toggle
---@param buffer integer
---@param feature 'hide'|'spell'|'constants'
---@return boolean on
function M.set(on, buffer, feature)
  local state = state_of(buffer)
  if on == nil then on = not state.on[feature] end
  state.on[feature], state.drawn[feature] = on or nil, nil
  api.nvim_buf_clear_namespace(buffer, namespaces[feature], 0, -1)
  if not next(state.on) then
    release(buffer)
    return on
  end
  local ok, fault = pcall(function()
    local request, draw = plan(buffer, 'function:GalleyDecorate')
    if request then requests.run(request, draw) end
  end)
  if ok then return on end
  if on then M.set(false, buffer, feature) end
  error(fault, 0)
end

---@param buffer integer
---@param names string[]
---@param on boolean
function M.set_hidden(buffer, names, on)
  local hidden = state_of(buffer).names
  for _, name in ipairs(names) do
    hidden[name] = on or nil
  end
  local any = next(hidden) ~= nil
  api.nvim_buf_clear_namespace(buffer, opened, 0, -1)
  for _, window in ipairs(fn.win_findbuf(buffer)) do
    api.nvim_win_call(window, function() set_conceal(any) end)
  end
  if not any then vim.b[buffer].galley_conceal = nil end
  M.set(any, buffer, 'hide')
end

--- Opens the hidden thing at the cursor, or else the next on its line; or hides it again.
function M.toggle_at_cursor()
  local buffer, cursor = api.nvim_get_current_buf(), api.nvim_win_get_cursor(0)
  local state, line = states[buffer], cursor[1] - 1
  local found
  for _, marks in ipairs(state and state.on.hide and state.hidden or {}) do
    local first, last = marks[1], marks[#marks]
    local reaches = first[1] <= line and (last[1] > line or (last[1] == line and last[3] > cursor[2]))
    local holds = reaches and (first[1] < line or first[2] <= cursor[2])
    if holds or (reaches and not found) then found = first end
  end
  if not found then return report.refuse('nothing is hidden at the cursor') end
  local at = { found[1], found[2] }
  local mark = api.nvim_buf_get_extmarks(buffer, opened, at, at, {})[1]
  if mark then
    api.nvim_buf_del_extmark(buffer, opened, mark[1])
  else
    api.nvim_buf_set_extmark(buffer, opened, at[1], at[2], { strict = false })
  end
  report.guard(M.set, true, buffer, 'hide')
end

return M
