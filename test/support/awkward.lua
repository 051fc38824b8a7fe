-- Settings that real people have, and under which no case may come out differently.
local api, fn = vim.api, vim.fn
local hints = api.nvim_create_namespace('hints')

vim.g.mapleader = ' '
vim.keymap.set({ 'n', 'x' }, '<Space>', '<Nop>')

local log, tries = api.nvim_create_buf(false, true), 0
_G.lasting_buffer = log
vim.uv.new_timer():start(1, 1, vim.schedule_wrap(function()
  tries = tries + 1
  pcall(api.nvim_buf_set_lines, log, -1, -1, true, { 'line' })
end))

--- How many lines of the timer's, which stands for another plugin, failed to arrive or were taken back.
function _G.lost_lines()
  local lost = tries - (api.nvim_buf_line_count(log) - 1)
  api.nvim_buf_set_lines(log, 0, -1, true, {})
  tries = 0
  return lost
end

function _G.be_awkward(opens_cursor_fold)
  vim.cmd('set linebreak showbreak=>>> selection=exclusive virtualedit=all ignorecase smartcase')
  vim.cmd('setlocal formatoptions+=a foldmethod=manual foldenable')
  local first = 1
  for line, text in ipairs(fn.getline(1, '$')) do
    api.nvim_buf_set_extmark(0, hints, line - 1, 0, { virt_text = { { 'hint: ' } }, virt_text_pos = 'inline' })
    if text == '' then
      first = line + 1
    elseif fn.getline(line + 1) == '' then
      vim.cmd(('%d,%dfold'):format(first, line))
    end
  end
  vim.cmd('%fold')
  if opens_cursor_fold then vim.cmd('normal! zv') end
end

--- Neovim's own wrapping and its blocks count them as text.
function _G.remove_hints() api.nvim_buf_clear_namespace(0, hints, 0, -1) end
