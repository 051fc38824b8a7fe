-- A window of derived lines, each of which leads back to its source.
local api = vim.api
local report = require('galley.output.report')

local M = {}

---@param effect { title: string, lines: string[], sources: integer[][], filetype?: string }
---@param source integer the buffer
---@param origin integer its window
function M.open(effect, source, origin)
  local name = 'galley://' .. effect.title
  for _, old in ipairs(api.nvim_list_bufs()) do
    if api.nvim_buf_get_name(old) == name and old ~= source then api.nvim_buf_delete(old, { force = true }) end
  end
  local line = api.nvim_win_get_cursor(origin)[1]
  local buffer = api.nvim_create_buf(false, true)
  pcall(api.nvim_buf_set_name, buffer, name)
  api.nvim_buf_set_lines(buffer, 0, -1, true, effect.lines)
  vim.bo[buffer].bufhidden, vim.bo[buffer].modifiable = 'wipe', false
  local window = api.nvim_open_win(buffer, true, { split = 'below', win = origin })
  vim.bo[buffer].syntax = effect.filetype or ''
  vim.wo[window][0].wrap, vim.wo[window][0].linebreak, vim.wo[window][0].foldenable = true, true, false
  for row, place in ipairs(effect.sources) do
    if place[1] >= line then
      api.nvim_win_set_cursor(window, { row, 0 })
      break
    end
  end
  vim.keymap.set('n', 'q', '<Cmd>bwipeout<CR>', { buffer = buffer, nowait = true, desc = 'Close' })
  vim.keymap.set('n', '<CR>', function()
    local place = effect.sources[vim.fn.line('.')]
    if not api.nvim_buf_is_valid(source) then return report.refuse('the source buffer is gone') end
    if api.nvim_win_is_valid(origin) then api.nvim_set_current_win(origin) end
    require('galley.output.effects').jump({ buffer = source, place = place })
  end, { buffer = buffer, desc = 'Go to the source' })
end

return M
