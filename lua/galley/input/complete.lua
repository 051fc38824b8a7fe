-- Completion, on the command line and at an operator's prompt.
local build = require('galley.host.build')
local requests = require('galley.host.request')

local M = {}

local PATIENCE = 2000

local prompting = '' ---@type string the subcommand whose arguments are being asked for

--- Neovim completes from where the Ex command's own last word starts, which may be inside ours, as in `set ft=`.
---@param command string
---@return string[]
local function ex_words(command)
  local word = command:match('%S*$')
  return vim.tbl_map(function(found)
    for at = 1, #word + 1 do
      if vim.startswith(found:lower(), word:sub(at):lower()) then return word:sub(1, at - 1) .. found end
    end
  end, vim.fn.getcompletion(command, 'cmdline'))
end

---@param line string a subcommand and what has been typed after it
---@return string[] words to take the place of its last word
local function arguments(line)
  local ok, words = pcall(function()
    local request = requests.new('function:GalleyComplete', { line = line })
    request.patience = PATIENCE
    local found = requests.result(request)
    return found.words or ex_words(found.command)
  end)
  return ok and words or {}
end

---@param lead string
---@param line string
---@param column integer
---@return string[]
function M.command_line(lead, line, column)
  local typed = line:sub(1, column):match('Gal%a*!?%s+(.*)') or ''
  if typed:find('%s') then return arguments(typed) end
  local names = vim.tbl_keys((build.load('manifest') or {}).commands or {})
  table.sort(names)
  return vim.tbl_filter(function(name) return vim.startswith(name, lead) end, names)
end

--- A prompt's completion replaces all that was typed.
---@param _ string
---@param line string
---@param column integer
---@return string[]
function M.prompt_line(_, line, column)
  local typed = line:sub(1, column)
  return vim.tbl_map(function(word) return typed:gsub('%S*$', '') .. word end, arguments(prompting .. ' ' .. typed))
end

---@param subcommand string
---@return string completion for `input()`
function M.for_prompt(subcommand)
  prompting = subcommand
  return "customlist,v:lua.require'galley.input.complete'.prompt_line"
end

return M
