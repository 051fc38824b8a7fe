-- What makes the split of `edit` a place to work: its name, the options that it inherits, and its swap file.
local api, fn = vim.api, vim.fn
local look = require('galley.edit.look')
local quietly = require('galley.edit.quietly')
local report = require('galley.output.report')

local M = {}

local BUFFER_OPTIONS = {
  'comments', 'commentstring', 'expandtab', 'shiftwidth', 'tabstop', 'textwidth', 'iskeyword', 'keymap',
  'spelllang', 'spellfile', 'spelloptions', 'spellcapcheck', 'dictionary', 'thesaurus', 'suffixesadd',
}
local WINDOW_OPTIONS = { 'spell', 'conceallevel', 'concealcursor', 'breakindent' }

--- The source's file, even if the source is a split too.
---@param source integer
---@return string
local function path_of(source) return vim.b[source].galley_path or api.nvim_buf_get_name(source) end

--- The same file and range get the same name in the next Neovim, which is how `:recover` finds the swap file.
---@param source integer
---@param range? integer[]
---@return integer buffer
function M.create(source, range)
  local lines, number = range and (':%d-%d'):format(range[1], range[2]) or '', 0
  local name
  repeat
    number = number + 1
    name = ('galley://edit/%d%s/%s'):format(number, lines, path_of(source))
  until fn.bufexists(name) == 0
  local buffer = fn.bufadd(name)
  -- Only in a buffer that has been loaded can `:e!` be undone.
  vim.cmd(('silent noautocmd noswapfile call bufload(%d)'):format(buffer))
  vim.bo[buffer].swapfile, vim.bo[buffer].modifiable, vim.bo[buffer].readonly = false, true, false
  vim.bo[buffer].buflisted = true
  return buffer
end

---@param name string
---@return string? path
---@return integer[]? range
local function parse(name)
  local lines, path = name:match('^galley://edit/%d+([^/]*)/(.*)')
  local first, last = (lines or ''):match('^:(%d+)-(%d+)$')
  return path, first and { tonumber(first), tonumber(last) } or nil
end

---@param buffer integer
---@return string? path
---@return integer[]? range
function M.source_named(buffer) return parse(api.nvim_buf_get_name(buffer)) end

--- Neovim's own warning would be an error here. `tell_of_swap_files()` stands in for it.
---@param action function
function M.without_swap_warning(action) quietly.with_options({ shortmess = vim.o.shortmess .. 'A' }, action) end

--- `swapfilelist()` gives wrong paths for a folder that ends in two slashes, as the default one does.
---@param path string
---@return string[] swaps those that are named like the file
local function swap_files_like(path)
  local found, tail = {}, vim.fs.basename(path) .. '.s'
  for _, folder in ipairs(path ~= '' and vim.opt.directory:get() or {}) do
    for name in vim.fs.dir(folder) do
      if name:sub(-#tail - 2, -3) == tail then found[#found + 1] = vim.fs.normalize(folder) .. '/' .. name end
    end
  end
  return found
end

---@param source integer
function M.tell_of_swap_files(source)
  for _, swap in ipairs(swap_files_like(path_of(source))) do
    local info = fn.swapinfo(swap)
    if info.dirty == 1 and info.pid == 0 and parse(info.fname) == path_of(source) then
      local command = info.fname == api.nvim_buf_get_name(0) and ':recover' or ':new | recover ' .. fn.fnameescape(swap)
      local text = ('"%s" brings back edits that were never written; then delete %s'):format(command, swap)
      return report.notify(text, vim.log.levels.WARN)
    end
  end
end

--- The buffer must be the current one.
---@param buffer integer
---@param source integer
---@param origin? integer the source's window
function M.dress(buffer, source, origin)
  local options = vim.bo[buffer]
  options.buftype, options.bufhidden = 'acwrite', 'hide'
  vim.b[buffer].galley_edit = true
  if not api.nvim_buf_is_loaded(source) then return end
  vim.b[buffer].galley, vim.b[buffer].galley_path = vim.b[source].galley, path_of(source)
  if options.filetype ~= vim.bo[source].filetype then options.filetype = vim.bo[source].filetype end
  for _, name in ipairs(BUFFER_OPTIONS) do
    if options[name] ~= vim.bo[source][name] then options[name] = vim.bo[source][name] end
  end
  local has_window = origin and api.nvim_win_is_valid(origin) and api.nvim_win_get_buf(origin) == source
  for _, name in ipairs(has_window and WINDOW_OPTIONS or {}) do
    vim.wo[0][0][name] = vim.wo[origin][name]
  end
  -- For `gf`, where "." would be the folder of the split's own name.
  if path_of(source) ~= '' then
    options.path = fn.escape(vim.fs.dirname(path_of(source)), ' ,') .. ',' .. fn.getbufvar(source, '&path')
  end
  look.set(buffer, true)
  M.without_swap_warning(function() options.swapfile = vim.bo[source].swapfile end)
end

---@param buffer integer
function M.undress(buffer)
  vim.bo[buffer].buftype, vim.bo[buffer].bufhidden = '', ''
  vim.b[buffer].galley_edit, vim.b[buffer].galley_path = nil, nil
end

return M
