-- Installs the packages and builds the plugin, in the background and with no shell.
local fn = vim.fn

local M = {}

local SHOWN_LINES = 12

local is_running, was_offered = false, false

--- Whether npm has installed since the list of packages last changed.
---@param root string
---@return boolean
local function has_packages(root)
  local record = vim.uv.fs_stat(root .. '/node_modules/.package-lock.json')
  local list = vim.uv.fs_stat(root .. '/package-lock.json')
  return record ~= nil and list ~= nil and record.mtime.sec >= list.mtime.sec
end

---@param root string
---@return { says: string, command: string[] }[]
local function steps(root)
  -- A developer's clone keeps its tools.
  local tools = vim.uv.fs_stat(root .. '/node_modules/vitest') and '--include=dev' or '--omit=dev'
  local npm = fn.has('win32') == 1 and 'npm.cmd' or 'npm'
  local build = { says = 'building', command = { 'node', 'scripts/run-build.mjs' } }
  if has_packages(root) then return { build } end
  return {
    { says = 'installing packages', command = { npm, 'ci', tools, '--ignore-scripts', '--no-audit', '--no-fund' } },
    build,
  }
end

---@return string? fault
local function missing_tool()
  for _, program in ipairs({ 'node', 'npm' }) do
    if fn.executable(program) == 0 then return program .. ' is not on PATH; install Node 20 or later' end
  end
  local version = vim.trim(vim.system({ 'node', '--version' }, { text = true }):wait().stdout or '')
  if (tonumber(version:match('^v(%d+)')) or 0) < 20 then
    return ('Node "%s" is too old; install Node 20 or later'):format(version)
  end
end

--- Calls `progress` as each step starts, and `done` once at the end, with the reason if it failed.
---@param root string
---@param progress fun(text: string)
---@param done fun(fault?: string)
function M.run(root, progress, done)
  if not vim.uv.fs_stat(root .. '/src') then return done('this copy has no sources; install it again') end
  local lack = missing_tool()
  if lack then return done(lack) end
  local all = steps(root)
  local function start(index)
    local step = all[index]
    if not step then return done() end
    progress(('%s (%d of %d)'):format(step.says, index, #all))
    local function finish(result)
      if result.code == 0 and result.signal == 0 then return start(index + 1) end
      local printed = vim.split(vim.trim(result.stdout .. result.stderr), '\n')
      local shown = table.concat(printed, '\n', 1, math.min(#printed, SHOWN_LINES))
      done(('"%s" failed in %s\n%s'):format(table.concat(step.command, ' '), root, shown))
    end
    local ok, fault = pcall(vim.system, step.command, { cwd = root, text = true }, vim.schedule_wrap(finish))
    if not ok then done(tostring(fault)) end
  end
  start(1)
end

--- Builds this copy, and takes the new build into use.
function M.build()
  local build, report = require('galley.host.build'), require('galley.output.report')
  if is_running then return report.notify('the build is running', vim.log.levels.INFO) end
  is_running = true
  M.run(build.root, function(text) report.notify(text .. '…', vim.log.levels.INFO) end, function(fault)
    is_running = false
    if fault then
      was_offered = false
      return vim.notify('galley: the build failed: ' .. fault, vim.log.levels.ERROR)
    end
    M.reload()
    report.notify('built, and ready to use', vim.log.levels.INFO)
  end)
end

function M.reload()
  require('galley.host').stop()
  require('galley.host.build').forget()
  require('galley.input.keys').define_plugs()
  require('galley').setup(require('galley.config').given)
end

--- Asks once whether to build, where there is somebody to ask.
---@param fault string why the command was refused
---@return string message what to tell the user now
function M.offer(fault)
  if is_running then return 'the build is still running' end
  if was_offered or #vim.api.nvim_list_uis() == 0 then return fault end
  was_offered = true
  vim.schedule(function()
    -- Keys that were typed ahead are no answer.
    fn.inputsave()
    local agreed = fn.confirm('galley: install its npm packages and build it now?', '&Yes\n&No', 2) == 1
    fn.inputrestore()
    vim.cmd.redraw()
    if agreed then return M.build() end
    require('galley.output.report').notify(fault, vim.log.levels.INFO)
  end)
  -- A long message would have to be dismissed before the question shows.
  return (fault:gsub(';.*', ''))
end

return M
