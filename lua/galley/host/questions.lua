-- Answers what the core cannot know: pattern matches, spelling, files, other buffers, the user's choices.
local api, fn = vim.api, vim.fn

local M = {}

local highlights = api.nvim_create_namespace('galley.confirm')
local completing = ''

---@type table<string, fun(question: table, request: galley.Request, resume: fun(answer: any)): any>
local answers = {}

function answers.match(question)
  local pattern = question.pattern ~= '' and question.pattern or fn.getreg('/')
  if pattern == '' then error('the pattern is empty, and there is no last search', 0) end
  local valid, fault = pcall(vim.regex, pattern)
  if not valid then error(('invalid pattern /%s/: %s'):format(pattern, fault:match('E%d+:.*') or fault), 0) end
  -- Vim script strings hold a NUL as a line feed.
  local texts = vim.tbl_map(function(text) return (text:gsub('%z', '\n')) end, question.texts)
  local smart = vim.o.smartcase and pattern:gsub('\\.', ''):find('%u') and not pattern:find('\\c', 1, true)
  return vim.tbl_map(function(match)
    local groups = vim.tbl_map(function(group) return (group:gsub('\n', '\0')) end, match.submatches)
    return { match.idx, match.byteidx, match.byteidx + #match.text, groups }
  end, fn.matchstrlist(texts, (smart and '\\C' or '') .. pattern, { submatches = true }))
end

function answers.spell(question)
  -- Asking about a language with no spell file would offer to download one.
  for language in vim.gsplit(vim.bo.spelllang, ',') do
    local file = ('spell/%s.*.spl'):format(language:match('^%a*'))
    if language ~= 'cjk' and #api.nvim_get_runtime_file(file, false) == 0 then return false end
  end
  return vim.tbl_map(function(word)
    local fault = vim.spell.check(word)[1]
    return not fault or fault[2] ~= 'bad'
  end, question.words)
end

---@param _ string
---@param line string
---@param column integer
---@return string[]
function M.complete_input(_, line, column)
  local typed = line:sub(1, column)
  local words = require('galley.input.excommand').complete_arguments(completing .. ' ' .. typed)
  return vim.tbl_map(function(word) return typed:gsub('%S*$', '') .. word end, words)
end

function answers.input(question)
  completing = question.completing
  local completion = "customlist,v:lua.require'galley.host.questions'.complete_input"
  local ok, text = pcall(fn.input, { prompt = question.prompt, completion = completion })
  if not ok or text == '' then error(false) end
  return text
end

function answers.pick(question, _, resume)
  local waiting, chosen = true, nil
  vim.ui.select(question.labels, { prompt = question.prompt, kind = 'galley' }, function(label, index)
    index = index or fn.index(question.labels, label) + 1
    if not label or index == 0 then return end
    if waiting then
      chosen = index - 1
    else
      resume(index - 1)
    end
  end)
  waiting = false
  -- The stock picker leaves its list in the message area, where the next message would ask for Enter.
  if chosen then vim.cmd.redraw() end
  return chosen
end

function answers.confirm(question, request)
  local view = fn.winsaveview()
  local from, to = question.from, question.to
  api.nvim_win_set_cursor(0, from)
  vim.cmd('normal! zv')
  local look = { end_col = to[2], hl_group = 'IncSearch' }
  api.nvim_buf_set_extmark(request.buffer, highlights, from[1] - 1, from[2], look)
  local ok, key
  repeat
    vim.cmd.redraw()
    api.nvim_echo({ { question.prompt, 'Question' } }, false, {})
    ok, key = pcall(fn.getcharstr)
    key = (not ok or key == '\27' or key == '\3' or key == '') and 'q' or key
  until #key == 1 and question.keys:find(key, 1, true)
  api.nvim_buf_clear_namespace(request.buffer, highlights, 0, -1)
  api.nvim_echo({}, false, {})
  fn.winrestview(view)
  return key
end

function answers.buffers(question, request)
  local found = {}
  for _, buffer in ipairs(api.nvim_list_bufs()) do
    local loaded, name = api.nvim_buf_is_loaded(buffer), api.nvim_buf_get_name(buffer)
    local filetype = loaded and vim.bo[buffer].filetype or vim.filetype.match({ filename = name })
    if vim.bo[buffer].buflisted and vim.tbl_contains(question.filetypes, (filetype or ''):match('^[^.]*')) then
      if not loaded then pcall(fn.bufload, buffer) end
      if api.nvim_buf_is_loaded(buffer) then
        request.ticks[buffer] = request.ticks[buffer] or api.nvim_buf_get_changedtick(buffer)
        found[#found + 1] = require('galley.host.request').describe(buffer)
      end
    end
  end
  return found
end

function answers.root(_, request) return vim.fs.root(request.buffer, { '.git', '.hg', '.jj' }) or fn.getcwd() end

function answers.file(question, request)
  local folders = { vim.fs.dirname(api.nvim_buf_get_name(request.buffer)), fn.getcwd() }
  for index, written in ipairs(question.paths) do
    local path = written:sub(1, 2) == '~/' and vim.uv.os_homedir() .. written:sub(2) or written
    for _, folder in ipairs(path ~= '' and folders or {}) do
      local whole = (path:find('^/') or path:find('^%a:[/\\]')) and path or folder .. '/' .. path
      local stat = vim.uv.fs_stat(whole)
      -- Opening a pipe or a device would hang the editor.
      if stat and (stat.type == 'file' or stat.type == 'directory') then return { index = index - 1, path = whole } end
    end
  end
  return false
end

local ASKS_THE_USER = { input = true, pick = true, confirm = true, buffers = true }

---@param question table
---@param request galley.Request
---@param resume fun(answer: any) takes an answer that comes later
---@return any answer nil if it comes later, or never
function M.answer(question, request, resume)
  if request.quiet and ASKS_THE_USER[question.kind] then error(false) end
  return answers[question.kind](question, request, resume)
end

return M
