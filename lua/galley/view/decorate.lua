-- Draws what the core finds: hidden markup, text not to spell-check, and the values of constants.
local api, fn = vim.api, vim.fn
local build = require('galley.host.build')
local requests = require('galley.host.request')

local M = {}

local DELAY = 30
--- How many lines beyond a window are drawn. `]s` needs marks far outside it.
local MARGINS = { hide = 50, constants = 100, spell = 3000 }

---@class galley.Decorated
---@field on table<string, boolean> the features in use
---@field drawn table<string, string> for each feature, the text and lines that its marks are for
---@field timer uv.uv_timer_t
---@field busy? boolean

local states = {} ---@type table<integer, galley.Decorated>
local group = api.nvim_create_augroup('galley.decorate', {})
local namespaces = {}
for feature in pairs(MARGINS) do
  namespaces[feature] = api.nvim_create_namespace('galley.' .. feature)
end

---@type table<string, fun(buffer: integer, namespace: integer, marks: table[], ranges: integer[][])>
local painters = {}

function painters.hide(...) require('galley.view.hide').paint(...) end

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
  local fields, keys = { names = vim.b[buffer].galley_hidden or {} }, {}
  for feature in pairs(state.on) do
    local ranges = ranges_near_windows(buffer, MARGINS[feature])
    local key = vim.json.encode({ vim.b[buffer].changedtick, vim.bo[buffer].filetype, vim.o.columns, ranges })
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
        painters[feature](buffer, namespaces[feature], result[feature], fields[feature])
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
    if not (ok and request and draw) then return end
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
  local state = { on = {}, drawn = {}, timer = assert(vim.uv.new_timer()) }
  local function on(event, callback)
    api.nvim_create_autocmd(event, { group = group, buffer = buffer, callback = callback })
  end
  for _, spec in ipairs(assert(build.load('specs'))) do
    if spec.type == 'autocmd' then
      on(spec.name, function() refresh_later(buffer, ('autocmd:%s:%s'):format(spec.name, spec.opts.pattern)) end)
    end
  end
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
    if request and draw then requests.run(request, draw) end
  end)
  if ok then return on end
  if on then M.set(false, buffer, feature) end
  error(fault, 0)
end

return M
