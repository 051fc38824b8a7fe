-- Says what gives the text at the cursor its colour.
local api, fn = vim.api, vim.fn

local M = {}

---@param group string
---@return string
local function with_link(group)
  local final = fn.synIDattr(fn.synIDtrans(fn.hlID(group)), 'name')
  return (final == '' or final == group) and group or group .. ' -> ' .. final
end

--- Neovim does not record where a syntax rule was made, so the loaded scripts are searched, latest first.
---@param group string
---@return string?
local function defined_in(group)
  local rule = vim.regex([[\v<sy%[ntax]\s+(match|region|keyword)\s+]] .. group .. '>')
  local scripts = fn.getscriptinfo()
  for index = #scripts, 1, -1 do
    local path = fn.fnamemodify(scripts[index].name, ':p')
    for number, line in ipairs(fn.filereadable(path) == 1 and fn.readfile(path) or {}) do
      if line:find(group, 1, true) and rule:match_str(line) then return fn.fnamemodify(path, ':~') .. ':' .. number end
    end
  end
end

---@param group string
---@param lines string[]
local function add_syntax(group, lines)
  lines[#lines + 1] = 'syntax ' .. with_link(group)
  local rules = vim.split(fn.execute('syntax list ' .. group), '\n', { trimempty = true })
  for index = 2, math.min(#rules, 5) do
    local rule = vim.trim(rules[index]:gsub('^%S+%s+xxx', ''))
    if not rule:find('^links to') then lines[#lines + 1] = '  ' .. rule:sub(1, 200) end
  end
  local file = defined_in(group)
  lines[#lines + 1] = file and '  from ' .. file or nil
end

---@param lines string[]
local function add_matches(lines)
  local line, byte = fn.line('.'), fn.col('.')
  for _, match in ipairs(fn.getmatches()) do
    local covers = false
    local on_line = match.pattern and fn.matchbufline('%', match.pattern, line, line) or {} ---@type table[]
    for _, found in ipairs(on_line) do
      covers = covers or (found.byteidx < byte and byte <= found.byteidx + #found.text)
    end
    for key, at in pairs(match) do
      local is_here = key:find('^pos%d') and at[1] == line
      covers = covers or (is_here and (not at[2] or (at[2] <= byte and byte < at[2] + at[3])))
    end
    local rule = match.pattern or 'by position'
    if covers then lines[#lines + 1] = ('match %s %s'):format(with_link(match.group), rule) end
  end
end

function M.explain()
  local found, lines = vim.inspect_pos(), {}
  add_matches(lines)
  for _, mark in ipairs(vim.list_extend(found.extmarks, found.semantic_tokens)) do
    local owner = mark.ns ~= '' and mark.ns or mark.ns_id
    lines[#lines + 1] = ('extmark %s from %s'):format(with_link(mark.opts.hl_group), owner)
  end
  for _, capture in ipairs(found.treesitter) do
    lines[#lines + 1] = ('Tree-sitter capture %s in %s'):format(with_link(capture.hl_group), capture.lang)
  end
  for index = #found.syntax, 1, -1 do
    add_syntax(found.syntax[index].hl_group, lines)
  end
  api.nvim_echo({ { #lines > 0 and table.concat(lines, '\n') or 'nothing colours this text: it is Normal' } }, true, {})
end

return M
