-- What the tests use to look into their Neovim.
local fn = vim.fn
local warnings = {}

vim.o.more = false
vim.opt.shortmess:append('I')

vim.notify = function(message, level)
  if (level or 0) >= vim.log.levels.WARN then warnings[#warnings + 1] = message end
end

function _G.complaints()
  local said = table.concat(warnings, '\n') .. vim.v.errmsg
  warnings, vim.v.errmsg = {}, ''
  return said
end

function _G.is_idle()
  local host = package.loaded['galley.host'] and require('galley.host').running()
  local waits = (host and next(host.waiting)) or debug.traceback():find('galley/host/init.lua', 1, true)
  return vim.v.vim_did_enter == 1 and not waits and not fn.state('m'):find('m')
end

function _G.open(lines, filetype)
  local name = 'sample' .. (vim.uv.fs_stat('sample') and fn.bufnr('$') or '')
  fn.writefile(lines, name)
  vim.cmd('silent edit ' .. name)
  vim.bo.filetype = filetype
  -- Some of Neovim's own syntax files leave a silenced error here.
  vim.v.errmsg = ''
end

function _G.screen()
  -- In a search, a redraw of our own would hide what the user sees.
  if fn.getcmdtype() == '' then vim.cmd.redraw() end
  local rows = {}
  for row = 1, vim.o.lines do
    local cells = {}
    for column = 1, vim.o.columns do
      cells[column] = fn.screenstring(row, column)
    end
    rows[row] = table.concat(cells):gsub('%s+$', '')
  end
  return rows
end
