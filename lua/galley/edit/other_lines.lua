-- Has Neovim write lines that are not the current buffer's, as if they were: with its encoding, backups and checks.
-- They are added after the last line for the moment of the write, so no mark, fold or extmark moves.
local api, fn = vim.api, vim.fn
local quietly = require('galley.edit.quietly')

local M = {}

--- Calls `action` while `lines` follow the buffer's own, and then leaves no trace of them, in the undo history either.
---@param lines string[]
---@param action function
local function with_appended(lines, action)
  local count, tree = api.nvim_buf_line_count(0), fn.undotree()
  -- `:undo!` loses the rest of the tree if the step is one of several oldest.
  local kept = tree.entries[1] and tree.entries[1].curhead and fn.tempname()
  if kept then api.nvim_command('silent wundo ' .. fn.fnameescape(kept)) end
  local ok, fault
  -- Setting this also starts an undo step, and with room for it no older step is dropped.
  quietly.with_options({ undolevels = math.max(api.nvim_eval('&undolevels'), 0) + 2 }, function()
    quietly.break_undo()
    quietly.unmodified(function()
      quietly.with_modifiers('keepjumps', function() api.nvim_buf_set_lines(0, count, count, true, lines) end)
    end)
    ok, fault = pcall(action)
    quietly.unmodified(function()
      pcall(api.nvim_command, kept and 'silent keepjumps undo' or 'silent keepjumps undo!')
      -- CTRL-C may have stopped that.
      if api.nvim_buf_line_count(0) > count then api.nvim_buf_set_lines(0, count, -1, true, {}) end
    end)
  end)
  if kept then
    vim.cmd('silent rundo ' .. fn.fnameescape(kept))
    fn.delete(kept)
  end
  -- A write while typing does not cut the insertion into two undo steps.
  if tree.synced == 0 then vim.cmd.undojoin() end
  -- The write has put the added lines in the swap file.
  if fn.swapname('%') ~= '' then pcall(api.nvim_command, 'silent preserve') end
  if not ok then error(fault, 0) end
end

--- No autocommand runs, and neither 'modified' nor the undo file is touched.
---@param lines string[]
---@param arguments string what follows `:write`, from the `!` on
function M.write(lines, arguments)
  local count = api.nvim_buf_line_count(0)
  local function write(range)
    -- The checks that 'writeany' lifts were made for the user's own command. `:try` lifts a `:silent!` around it.
    quietly.with_options({ writeany = true, undofile = false }, function()
      local ok, fault = pcall(api.nvim_command, ('try | noautocmd keepalt %swrite%s | endtry'):format(range, arguments))
      if not ok then error((tostring(fault):gsub('^.-Vim%(write%):', '')), 0) end
    end)
  end
  -- A buffer with no lines gives a file with none.
  if count == 1 and #lines == 1 and lines[1] == '' and fn.getline(1) == '' then return write('') end
  quietly.keeping_views(function()
    quietly.pausing_folds(function()
      with_appended(lines, function() write(count + 1 .. ',$') end)
    end)
  end)
end

return M
