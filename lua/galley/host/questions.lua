-- Answers what the core cannot know: pattern matches, spelling, files, other buffers, the user's choices.
local api, fn = vim.api, vim.fn

local M = {}

local highlights = api.nvim_create_namespace('galley.confirm')

---@type table<string, fun(question: table, request: galley.Request, resume: fun(answer: any)): any>
local answers = {}

--- Functions that match in a string pass over 'smartcase'. As in a search, the letter of an escape does not count.
---@param pattern string
---@return boolean
local function has_capital(pattern)
  local letters = pattern:find('\\v', 1, true) and pattern:gsub('[%%_].', '') or pattern:gsub('\\[%%_]?.', '')
  return fn.tolower(letters) ~= letters
end

-- Of the functions that find every match, only `substitute()` goes on after an empty one, and in linear time.
function answers.substitute(question)
  local pattern = question.pattern ~= '' and question.pattern or fn.getreg('/')
  if pattern == '' then error('the pattern is empty, and there is no last search', 0) end
  local valid, fault = pcall(vim.regex, pattern)
  if not valid then error(('invalid pattern /%s/: %s'):format(pattern, (tostring(fault):gsub('^.-(E%d)', '%1'))), 0) end
  if vim.o.smartcase and has_capital(pattern) then pattern = '\\C' .. pattern end
  return vim.tbl_map(function(text)
    local marked = fn.substitute(text, pattern, question.replacement, 'g')
    return marked ~= text and marked
  end, question.texts)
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

function answers.input(question)
  local completion = require('galley.input.complete').for_prompt(question.completing)
  local ok, text = pcall(fn.input, { prompt = question.prompt, completion = completion })
  if not ok or text == '' then error(false) end
  return text
end

function answers.pick(question, _, resume)
  local waiting, chosen = true, nil
  vim.ui.select(question.labels, { prompt = question.prompt, kind = 'galley' }, function(label, index)
    index = label and (index or fn.index(question.labels, label) + 1) or 0
    if waiting then
      chosen = index
    elseif index > 0 then
      resume(index - 1)
    end
  end)
  waiting = false
  if chosen == 0 then error(false) end
  -- The stock picker leaves its list in the message area, where the next message would ask for Enter.
  if chosen then vim.cmd.redraw() end
  return chosen and chosen - 1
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
  fn.winrestview(view)
  vim.cmd('redraw | echo "" | redraw')
  return key
end

function answers.listed()
  return vim.tbl_map(function(info)
    local filetype = info.loaded == 1 and vim.bo[info.bufnr].filetype or vim.filetype.match({ filename = info.name })
    return { id = info.bufnr, path = info.name, filetype = filetype or '', loaded = info.loaded == 1 }
  end, fn.getbufinfo({ buflisted = 1 }))
end

function answers.load(question, request)
  local found = {}
  for _, buffer in ipairs(question.buffers) do
    pcall(fn.bufload, buffer)
    if api.nvim_buf_is_loaded(buffer) then
      request.ticks[buffer] = request.ticks[buffer] or api.nvim_buf_get_changedtick(buffer)
      found[#found + 1] = require('galley.host.request').describe(buffer)
    end
  end
  return found
end

function answers.root(_, request)
  local path = request.fields.buffer.path
  return vim.fs.root(path ~= '' and path or request.buffer, { '.git', '.hg', '.jj' }) or fn.getcwd()
end

function answers.in_file(_, request) return require('galley.edit').in_file(request) end

function answers.file(question, request)
  local folders = { vim.fs.dirname(request.fields.buffer.path), fn.getcwd() }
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

function answers.decode(question, request)
  local bytes, encoding = vim.base64.decode(question.bytes), vim.bo[request.buffer].fileencoding
  return encoding ~= '' and encoding ~= 'utf-8' and vim.iconv(bytes, encoding, 'utf-8') or bytes
end

local ASKS_THE_USER = { input = true, pick = true, confirm = true, load = true }

---@param question table
---@param request galley.Request
---@param resume fun(answer: any) takes an answer that comes later
---@return any answer nil if it comes later, or never
function M.answer(question, request, resume)
  if request.quiet and ASKS_THE_USER[question.kind] then error(false) end
  return answers[question.kind](question, request, resume)
end

return M
