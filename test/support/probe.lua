-- What the tests use to look into their Neovim.
local fn = vim.fn
local warnings = {}

vim.o.more = false
-- On a busy machine Neovim 0.12 may highlight from a tree that is out of date, fail on a link, and wait for Enter.
vim.g._ts_force_sync_parsing = true
-- Neovim's filetype plugins would otherwise spend a second or so on looking for these programs.
vim.g.loaded_python3_provider, vim.g.ruby_path, vim.g.perlpath = 0, '', ''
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

local function global_options()
  local options = {}
  for name in pairs(vim.api.nvim_get_all_options_info()) do
    -- Some that are listed belong to other systems.
    if fn.exists('+' .. name) == 1 then options[name] = vim.go[name] end
  end
  return options
end

local first_options, first_handlers

--- Takes back what the test before has left.
function _G.start_afresh(folder)
  local api = vim.api
  vim.cmd('silent! tabonly! | silent! only! | new | only! | clearjumps | delmarks A-Z0-9 | messages clear')
  for _, buffer in ipairs(api.nvim_list_bufs()) do
    local goes = buffer ~= _G.lasting_buffer and buffer ~= fn.bufnr() and api.nvim_buf_is_valid(buffer)
    if goes then api.nvim_buf_delete(buffer, { force = true }) end
  end
  first_options = first_options or global_options()
  for name, value in pairs(first_options) do
    if api.nvim_get_option_value(name, { scope = 'global' }) ~= value then vim.o[name] = value end
  end
  for register in ('abcdefghijklmnopqrstuvwxyz0123456789-/"'):gmatch('.') do
    fn.setreg(register, {})
  end
  first_handlers = first_handlers or { vim.notify, vim.ui.select, vim.ui.open }
  vim.notify, vim.ui.select, vim.ui.open = unpack(first_handlers)
  fn.setqflist({}, 'f')
  fn.chdir(folder)
  _G.complaints()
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
