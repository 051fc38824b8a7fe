-- The handlers for the events that plugin/galley.lua listens to. They never wait for the host.
local M = {}

local SEARCH_KEYS = { n = true, N = true, ['*'] = true, ['#'] = true }
local LISTS = { netrw = true, oil = true, qf = true }

--- For each list that has a preview, what to do when its cursor moves.
M.followers = {} ---@type table<integer, fun()>

--- Whether the last thing typed in Normal or Visual mode, a mapping say, was typed at a selection.
M.began_visual = false

--- Whether a mapping's <Cmd> or Lua function is running.
M.in_mapping = false

-- The second is the key that stands for a Lua function.
local RUNS_CODE = { [vim.keycode('<Cmd>')] = true, ['\128\253g'] = true }

local searched = false
local command_line ---@type string?

local function after_search()
  searched = true
  vim.schedule(function()
    if searched then require('galley.view.reveal').after_search() end
    searched = false
  end)
end

-- No event says that `n` was pressed, and mapping it would collide with the user's own mapping.
vim.on_key(function(key, typed)
  command_line = nil
  M.in_mapping = RUNS_CODE[key] == true
  if M.in_mapping then vim.schedule(function() M.in_mapping = false end) end
  if typed == '' and not SEARCH_KEYS[key] then return end
  local mode = vim.api.nvim_get_mode().mode:match('^[nvV\22]')
  if mode and typed ~= '' then M.began_visual = mode ~= 'n' and typed ~= '\27' end
  if not SEARCH_KEYS[key] then
    searched = false
  elseif mode then
    after_search()
  end
end, vim.api.nvim_create_namespace('galley.events'))

--- The Ex command line that is being run, if it was typed. Commands that it goes on to run get nothing.
---@return string
function M.take_command_line()
  local line = command_line or ''
  command_line = nil
  return line
end

---@param event table
function M.CursorMoved(event)
  local follower = M.followers[event.buf]
  if follower then follower() end
end

---@param event table
function M.FileType(event)
  if LISTS[event.match] then require('galley.view.preview').attach(event.buf, event.match) end
end

---@param event table
function M.CmdlineEnter(event)
  if event.file == '/' or event.file == '?' then require('galley.view.reveal').follow_typing(true) end
end

---@param event table
function M.CmdlineLeave(event)
  if event.file == '/' or event.file == '?' then
    require('galley.view.reveal').follow_typing(false)
    if not vim.v.event.abort then after_search() end
  end
  if event.file ~= ':' or vim.v.event.abort then return end
  command_line = vim.fn.getcmdline()
  vim.schedule(function() command_line = nil end)
end

return M
