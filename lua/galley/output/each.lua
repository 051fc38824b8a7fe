-- Runs an Ex command on each of several ranges, as one change.
local api, fn = vim.api, vim.fn

local M = {}

local units = api.nvim_create_namespace('galley.each')

---@param buffer integer
---@param marks integer[][] each unit's first and last line
---@param command string
local function visit(buffer, marks, command)
  for _, pair in ipairs(marks) do
    if api.nvim_get_current_buf() ~= buffer then error('the command left the buffer', 0) end
    local first = api.nvim_buf_get_extmark_by_id(buffer, units, pair[1], {})[1] + 1
    local last = math.min(fn.line('$'), api.nvim_buf_get_extmark_by_id(buffer, units, pair[2], {})[1] + 1)
    if first <= last then
      -- A closed fold would widen the range, and the command before may have closed one.
      if vim.wo.foldenable then vim.cmd('noautocmd setlocal nofoldenable') end
      api.nvim_win_set_cursor(0, { first, 0 })
      local done, why = pcall(api.nvim_command, ('keepjumps %d,%d%s'):format(first, last, command))
      -- As under :global, a unit without a match for :substitute is no error.
      if not done and not tostring(why):find('E486:') then error(why, 0) end
    end
  end
end

---@param buffer integer
---@param ranges integer[][]
---@param command string
function M.run(buffer, ranges, command)
  -- Extmarks keep track of each unit while the commands before it add and delete lines.
  local function mark(line) return api.nvim_buf_set_extmark(buffer, units, line - 1, 0, {}) end
  local marks = vim.tbl_map(function(range) return { mark(range[1]), mark(range[2]) } end, ranges)
  local change, window, folded = fn.changenr(), api.nvim_get_current_win(), vim.wo.foldenable
  local ok, fault = pcall(visit, buffer, marks, command)
  if not api.nvim_buf_is_loaded(buffer) then return end
  api.nvim_buf_clear_namespace(buffer, units, 0, -1)
  if folded and api.nvim_win_is_valid(window) then vim.wo[window][0].foldenable = true end
  if ok then return end
  api.nvim_buf_call(buffer, function()
    if fn.changenr() ~= change then vim.cmd('silent undo ' .. change) end
  end)
  error(fault, 0)
end

return M
