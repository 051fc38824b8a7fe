-- Stands in for keys that could not be set. Unmapped, the `cip` of `<Leader>tcip` would run as Neovim's own command.
local api, fn = vim.api, vim.fn
local build = require('galley.host.build')
local report = require('galley.output.report')
local selections = require('galley.input.selection')

local M = {}

--- After so many milliseconds without a key, the user has seen the message.
local PAUSE = 1000

--- The offer to build waits meanwhile, so that none of these keys answers it.
local function drop_keys()
  local key
  local function read()
    key = fn.getcharstr(0)
    return key ~= ''
  end
  repeat
    local was_typed = vim.wait(PAUSE, read, 10, true)
  until not was_typed or key == '\27'
end

---@param reason string
local function refuse(reason)
  if selections.is_active() then selections.leave() end
  report.guard(error, reason, 0)
  -- In Insert mode, what follows is text.
  if not fn.mode():find('^i') then drop_keys() end
end

--- A build that was made in a terminal meanwhile is taken into use, and the keys are typed again.
---@param keys string
local function await_build(keys)
  if not build.load('manifest') then return refuse(build.advice('missing')) end
  require('galley.host.install').reload()
  api.nvim_feedkeys(vim.keycode(keys), 'im', false)
end

--- For the prefix of the leader keys.
---@param was_built boolean
function M.prefix(was_built)
  if was_built then return refuse('these keys are not set, since setup() was given a wrong option') end
  await_build(require('galley.input.keys').wanted_prefix() or '')
end

--- For any <Plug> mapping of ours that is not defined. The rest of its name is still to be read.
---@param was_built boolean
function M.plug(was_built)
  local name = '<Plug>(galley-'
  repeat
    local key = fn.getcharstr(0)
    name = name .. key
  until key == ')' or key == '' or key == '\27'
  if not was_built then return await_build(name) end
  refuse(build.is_stale() and build.advice('stale') or 'there is no mapping ' .. name)
end

return M
