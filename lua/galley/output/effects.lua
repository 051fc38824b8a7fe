-- What a command can ask of the editor besides edits. Each function is named for the effect's kind.
local api, fn = vim.api, vim.fn
local apply = require('galley.output.apply')
local report = require('galley.output.report')

---@type table<string, fun(effect: table, request?: galley.Request)>
local M = {}

function M.scratch(effect, request) require('galley.output.scratch').open(effect, request.buffer, request.window) end

function M.quickfix(effect)
  local items = vim.tbl_map(function(location)
    return { bufnr = location.buffer, lnum = location.place[1], col = location.place[2] + 1, text = location.text }
  end, effect.locations)
  fn.setqflist({}, ' ', { title = effect.title, items = items })
  vim.cmd('botright copen | wincmd p')
end

function M.jump(effect, request)
  if request and api.nvim_win_is_valid(request.window) then api.nvim_set_current_win(request.window) end
  vim.cmd("normal! m'")
  if effect.buffer ~= api.nvim_get_current_buf() then vim.cmd('keepjumps buffer ' .. effect.buffer) end
  if effect.place then apply.cursor(0, effect.place) end
  vim.cmd('normal! zv')
end

-- The path never passes through a command line, where `%`, `|` and backticks would mean something.
function M.open(effect, request)
  local buffer = fn.bufadd(fn.simplify(effect.path))
  vim.bo[buffer].buflisted = true
  M.jump({ buffer = buffer, place = effect.place }, request)
  if not effect.search then return end
  local requests = require('galley.host.request')
  local found = requests.result(require('galley.input.command').request({ line = 'follow ' .. effect.search })).effect
  if found.kind == 'jump' then apply.cursor(0, found.place) end
end

function M.browse(effect)
  local _, fault = vim.ui.open(effect.url)
  if fault then error(fault, 0) end
end

function M.yank(effect)
  fn.setreg('"', effect.text, 'v')
  if fn.has('clipboard') == 1 then pcall(fn.setreg, '+', effect.text, 'v') end
end

function M.each(effect, request) require('galley.output.each').run(request.buffer, effect.ranges, effect.command) end

function M.fold(effect) require('galley.view.folds').toggle(effect.first, effect.last) end

--- A script that names the state, as an ftplugin would, is told nothing.
---@param request galley.Request
---@param toggled boolean
---@param state string
local function tell(request, toggled, state)
  if toggled or request.fields.typed then report.notify(state, vim.log.levels.INFO) end
end

function M.auto(effect, request)
  local mode = require('galley.input.typing').set_auto(request.buffer, effect.mode)
  tell(request, not effect.mode, mode == 'off' and 'auto is off' or ('auto is on (%s)'):format(mode))
end

function M.edit(effect, request)
  if effect.here == nil then return require('galley.edit.split').open(effect, request) end
  require('galley.edit.here').set(request.buffer, effect.here)
  tell(request, false, effect.here and 'edit here is on; a write saves the style of the file' or 'edit here is off')
end

function M.conceal(effect, request) require('galley.view.hide').set(request.buffer, effect.names, effect.on) end

function M.switch(effect, request)
  local feature = effect.feature
  local drawn = feature == 'spell' or feature == 'constants'
  local on = require('galley.view.' .. (drawn and 'decorate' or feature)).set(effect.on, request.buffer, feature)
  tell(request, effect.on == nil, ('%s is %s'):format(feature, on and 'on' or 'off'))
end

function M.why() require('galley.view.why').explain() end

function M.top() require('galley.view.top').go() end

return M
