-- What a command can ask of the editor besides edits. Each function is named for the effect's kind.
local api, fn = vim.api, vim.fn
local apply = require('galley.output.apply')

---@type table<string, fun(effect: table, request?: galley.Request)>
local M = {}

local units = api.nvim_create_namespace('galley.each')

function M.scratch(effect, request) require('galley.output.scratch').open(effect, request.buffer, request.window) end

function M.edit(effect, request) require('galley.output.edit').open(effect, request) end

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

-- Extmarks keep track of each unit while the commands before it add and delete lines.
function M.each(effect, request)
  local buffer = request.buffer
  local marks = vim.tbl_map(function(range)
    return {
      api.nvim_buf_set_extmark(buffer, units, range[1] - 1, 0, {}),
      api.nvim_buf_set_extmark(buffer, units, range[2] - 1, 0, {}),
    }
  end, effect.ranges)
  local change = fn.changenr()
  local ok, fault = pcall(function()
    for _, pair in ipairs(marks) do
      local first = api.nvim_buf_get_extmark_by_id(buffer, units, pair[1], {})[1] + 1
      local last = math.min(fn.line('$'), api.nvim_buf_get_extmark_by_id(buffer, units, pair[2], {})[1] + 1)
      if api.nvim_get_current_buf() ~= buffer then error('the command left the buffer', 0) end
      if first <= last then
        api.nvim_win_set_cursor(0, { first, 0 })
        local done, why = pcall(api.nvim_command, ('keepjumps %d,%d%s'):format(first, last, effect.command))
        -- As under :global, a unit without a match for :substitute is no error.
        if not done and not why:find('E486:') then error(why, 0) end
      end
    end
  end)
  if not api.nvim_buf_is_loaded(buffer) then return end
  api.nvim_buf_clear_namespace(buffer, units, 0, -1)
  if ok then return end
  api.nvim_buf_call(buffer, function()
    if fn.changenr() ~= change then vim.cmd('silent undo ' .. change) end
  end)
  error(fault, 0)
end

function M.fold(effect) require('galley.view.folds').toggle(effect.first, effect.last) end

function M.auto(effect, request) require('galley.input.typing').set_auto(request.buffer, effect.mode) end

function M.conceal(effect, request)
  require('galley.view.decorate').set_hidden(request.buffer, effect.names, effect.on)
end

function M.switch(effect, request)
  local drawn = effect.feature == 'spell' or effect.feature == 'constants'
  if drawn then return require('galley.view.decorate').set(request.buffer, effect.feature, effect.on) end
  require('galley.view.' .. effect.feature).set(effect.on, request.buffer)
end

function M.why() require('galley.view.why').explain() end

function M.top() require('galley.view.top').go() end

return M
