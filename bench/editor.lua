-- The measurements that are taken inside Neovim. Times are in milliseconds.
local api, fn = vim.api, vim.fn

local M = {}

---@param action function
---@return number
local function timed(action)
  local start = vim.uv.hrtime()
  action()
  return (vim.uv.hrtime() - start) / 1e6
end

---@param runs integer
---@param measure fun(run: integer): number
---@return number
local function median(runs, measure)
  local times = {}
  for run = 1, runs do
    times[run] = measure(run)
  end
  table.sort(times)
  return times[math.floor(runs / 2) + 1]
end

--- Opens the file afresh, so that the host has no copy of it. Highlighting is left out for us and the peers alike.
---@param path string
---@param filetype string
local function open(path, filetype)
  vim.cmd('silent %bwipeout!')
  vim.cmd('noautocmd silent edit ' .. fn.fnameescape(path))
  vim.cmd('setlocal textwidth=60 | noautocmd setlocal filetype=' .. filetype)
end

---@return table
local function status()
  local requests = require('galley.host.request')
  return requests.result(requests.new('function:GalleyStatus', {}))
end

---@param path string
---@param filetype string
---@param command string
---@param runs integer
---@return { time: number, megabytes: number }
function M.whole_file(path, filetype, command, runs)
  local pid = status().pid
  local time = median(runs, function()
    open(path, filetype)
    if command:find('gq') then vim.cmd('runtime ftplugin/' .. filetype .. '.vim') end
    local taken = timed(function() vim.cmd('silent ' .. command) end)
    assert(vim.bo.modified, command .. ' changed nothing')
    return taken
  end)
  local ok, lines = pcall(fn.readfile, ('/proc/%d/status'):format(pid))
  return { time = time, megabytes = ok and table.concat(lines):match('VmHWM:%s*(%d+)') / 1000 or 0 }
end

--- The two take turns, so that both meet the same load.
---@param path string
---@return { fill: number, gq: number }
function M.beside_gq(path)
  local fills, gqs = {}, {}
  for run = 1, 7 do
    fills[run] = M.whole_file(path, 'markdown', '%Galley fill', 1).time
    gqs[run] = M.whole_file(path, 'markdown', 'normal! gggqG', 1).time
  end
  return { fill = median(7, function(run) return fills[run] end), gq = median(7, function(run) return gqs[run] end) }
end

---@param path string
---@return number
function M.one_paragraph(path)
  open(path, 'markdown')
  fn.cursor(math.floor(fn.line('$') / 2), 1)
  fn.append(fn.search([[^## ]]), { '', ('word '):rep(80), '' })
  -- The host has read to the end, so that an edit moves half of what it knows.
  vim.cmd('$Galley fill')
  fn.search([[^word word]])
  return median(101, function(run)
    local tick = vim.b.changedtick
    local taken = timed(function() vim.cmd('Galley fill width=' .. 30 + run % 2 * 10) end)
    assert(vim.b.changedtick ~= tick, 'the paragraph did not change')
    return taken
  end)
end

--- Neither the host nor the tokenizer has started.
---@param command string
---@return { first: number, node: number }
local function cold(command)
  local node = timed(function() fn.jobwait({ fn.jobstart({ 'node', '-e', '0' }) }) end)
  local tick = vim.b.changedtick
  local first = timed(function() vim.cmd(command) end)
  assert(vim.b.changedtick ~= tick, command .. ' changed nothing')
  return { first = first, node = node }
end

function M.first_command()
  fn.setline(1, { 'a', 'b' })
  return cold('Galley unfill')
end

--- The comment is put below the last blank line, so all that lies above it has to be read.
---@param path string
function M.first_comment(path)
  vim.cmd('syntax off | silent edit ' .. fn.fnameescape(path))
  fn.cursor(fn.line('$'), 1)
  local blank = fn.search('^$', 'bW')
  fn.append(blank, { vim.bo.commentstring:format((' Counts the ducks on the pond.'):rep(6) .. ' '), '' })
  fn.cursor(blank + 1, 1)
  return cold('Galley fill width=60')
end

---@param path string
---@return { headings: number, folds: number }
function M.outline(path)
  status()
  local headings = median(9, function()
    open(path, 'org')
    return timed(function() vim.cmd('Galley headings Note 1777:') end)
  end)
  vim.go.foldmethod, vim.go.foldexpr = 'expr', "v:lua.require'galley'.foldexpr()"
  local folds = median(9, function()
    return timed(function()
      open(path, 'org')
      vim.cmd('setlocal foldmethod=expr foldexpr<')
      assert(fn.foldlevel('$') > 0, 'there are no folds')
    end)
  end)
  return { headings = headings, folds = folds }
end

--- A key that moves the cursor, with our handlers for it. Neovim's own share is included.
---@param path string
---@return number
function M.cursor_move(path)
  open(path, 'markdown')
  return median(5, function()
    return timed(function()
      for _ = 1, 2000 do
        api.nvim_feedkeys('j', 'ntx', false)
        api.nvim_exec_autocmds('CursorMoved', { group = 'galley' })
      end
    end) / 2000
  end)
end

---@param path string
---@return number
function M.preview(path)
  vim.cmd('enew')
  fn.setline(1, { path .. ':1', path .. ':2' })
  return median(201, function(run)
    fn.cursor(run % 2 + 1, 1)
    return timed(function()
      require('galley.view.preview').set(true, api.nvim_get_current_buf())
      assert(#api.nvim_list_wins() > 1, 'there is no preview')
    end)
  end)
end

--- Types in a second Neovim that has a screen, pausing so that the marks are drawn again between the keys.
---@param path string
---@param hidden boolean
---@return number
function M.keystroke(path, hidden)
  local rtp = 'lua vim.opt.runtimepath:prepend(vim.env.GALLEY_ROOT)'
  local command = { vim.v.progpath, '--clean', '-n', '--embed', '--headless', '--cmd', rtp, path }
  local child = fn.jobstart(command, { rpc = true })
  vim.rpcrequest(child, 'nvim_command', hidden and 'Galley hide tags' or '')
  vim.rpcrequest(child, 'nvim_input', '50%A')
  vim.wait(500)
  local time = median(41, function()
    vim.wait(80)
    return timed(function()
      vim.rpcrequest(child, 'nvim_input', 'x')
      vim.rpcrequest(child, 'nvim_command', 'redraw')
    end)
  end)
  fn.jobstop(child)
  return time
end

---@param path string a JSON file with a function's name and arguments
return function(path)
  local call = vim.json.decode(table.concat(fn.readfile(path)))
  local ok, result = pcall(M[call.name], unpack(call.args))
  local stream = ok and io.stdout or io.stderr
  stream:write(vim.json.encode(result))
  vim.cmd(ok and 'qall!' or 'cquit')
end
