-- Hiding needs 'conceallevel', which also wakes what the filetype's highlighting would conceal.
-- This keeps that text in sight. It works on the current buffer.
local api, fn = vim.api, vim.fn

local M = {}

local CHARACTER = '[^\128-\191][\128-\191]*'
local MAX_BYTES = 3000

local kept = api.nvim_create_namespace('galley.kept')
--- The Tree-sitter highlighters that we started, with the queries that each was given.
local started = setmetatable({}, { __mode = 'k' }) ---@type table<table, table<string, string>>

--- A syntax rule cannot be overridden, but each character that it conceals can be concealed as itself.
---@param hidden integer the namespace of what is meant to be hidden
---@param line integer
local function keep_from_syntax(hidden, line)
  local text, at = fn.getline(line):sub(1, MAX_BYTES), 1
  while at <= #text do
    local concealed, place = fn.synconcealed(line, at)[1] == 1, { line - 1, at - 1 }
    local piece = not concealed and text:match('^%a+', at) or text:match('^' .. CHARACTER, at) or ' '
    local marks = concealed and api.nvim_buf_get_extmarks(0, hidden, place, place, { overlap = true, details = true })
    if marks and not vim.iter(marks):any(function(mark) return mark[4].end_col >= at end) then
      local look = { end_col = at - 1 + #piece, conceal = piece, hl_group = fn.synID(line, at, 1) }
      -- A character that cannot be printed is refused.
      pcall(api.nvim_buf_set_extmark, 0, kept, line - 1, at - 1, look)
    end
    at = at + #piece
  end
end

---@return table?
local function highlighter()
  return vim.b.ts_highlight and vim.treesitter.highlighter.active[api.nvim_get_current_buf()] or nil
end

---@param queries? table<string, string> in place of each language's own
local function restart_highlighter(queries)
  local parser, syntax = assert(highlighter()).tree, vim.bo.syntax
  vim.treesitter.stop()
  started[vim.treesitter.highlighter.new(parser, { queries = queries })] = queries
  if syntax ~= '' then vim.bo.syntax = syntax end
end

--- Tree-sitter also conceals whole lines, so it is given its queries without their conceals.
---@param range integer[]
local function keep_from_tree_sitter(range)
  local active = highlighter()
  if not active then return end
  local queries, grown = started[active] or {}, false
  active.tree:parse({ range[1] - 1, range[2] })
  active.tree:for_each_tree(function(_, tree)
    local language = tree:lang()
    if queries[language] then return end
    local files = vim.iter(vim.treesitter.query.get_files(language, 'highlights'))
    local source = files:map(function(path) return table.concat(fn.readfile(path), '\n') end):join('\n')
    queries[language], grown = source:gsub('(#set![^)]-[%s"])conceal', '%1unused_conceal'), true
  end)
  if grown then restart_highlighter(queries) end
end

---@param hidden integer the namespace of what is meant to be hidden
---@param ranges integer[][]
function M.paint(hidden, ranges)
  api.nvim_buf_clear_namespace(0, kept, 0, -1)
  local by_syntax = vim.b.current_syntax and fn.execute('syntax list'):find('conceal', 1, true)
  for _, range in ipairs(ranges) do
    -- The highlighter is no documented interface. Without it, more is concealed than was asked.
    pcall(keep_from_tree_sitter, range)
    for line = range[1], by_syntax and range[2] or 0 do
      keep_from_syntax(hidden, line)
    end
  end
end

function M.undo()
  api.nvim_buf_clear_namespace(0, kept, 0, -1)
  if next(started) and started[highlighter() or false] then restart_highlighter() end
end

return M
