-- Which steps of the current buffer's undo history show one sentence a line.
-- Undo and redo take `edit here` along, or a write after them would put the view in the file.
local api, fn = vim.api, vim.fn
local quietly = require('galley.edit.quietly')

local M = {}

---@class galley.Switch an undo step that changed the layout
---@field time integer the step's, since another history may use its number again
---@field on boolean whether the view is shown after it
---@field for_file? boolean it was added only so that the undo file would match the file

---@class galley.History
---@field root boolean whether the view is shown before the oldest step
---@field switches table<string, galley.Switch> by the step's number
---@field before table<integer, boolean> the same as `root` for each step, which may become the oldest

---@return galley.History
function M.new() return { root = false, switches = {}, before = {} } end

---@param history galley.History
---@param step table an entry of undotree()
---@return galley.Switch?
local function switch_at(history, step)
  local switch = history.switches[tostring(step.seq)]
  return switch and switch.time == step.time and switch or nil
end

--- The step that `u` would undo.
---@return table?
local function last_step()
  local last
  for _, step in ipairs(fn.undotree().entries) do
    if step.curhead then break end
    last = step
  end
  return last
end

---@param history galley.History
---@return boolean
function M.is_shown(history)
  local steps = fn.undotree().entries
  if steps[1] and history.before[steps[1].seq] ~= nil then history.root = history.before[steps[1].seq] end
  local on = history.root
  for _, step in ipairs(steps) do
    if step.curhead then break end
    history.before[step.seq] = on
    local switch = switch_at(history, step)
    if switch then on = switch.on end
  end
  return on
end

--- Notes the layout that the buffer has now.
---@param history galley.History
---@param on boolean
function M.mark(history, on)
  local step = last_step()
  if step then
    history.switches[tostring(step.seq)] = { time = step.time, on = on }
  else
    history.root, history.before = on, {}
  end
end

--- Takes the note that belongs to the undo file just read, if there is one.
---@param history galley.History
---@return boolean found
function M.load(history)
  local path = require('galley.edit').undo_note(api.nvim_get_current_buf())
  local ok, noted = pcall(function()
    local note = vim.json.decode(table.concat(fn.readfile(path or '')))
    local fits = vim.iter(fn.undotree().entries):any(function(step) return switch_at(note, step) ~= nil end)
    return fits and note
  end)
  if not (ok and noted) then return false end
  history.root, history.before = noted.root == true, {}
  history.switches = vim.tbl_extend('force', history.switches, noted.switches)
  return true
end

--- After an undo file was read: goes back to the view as it was written, so that `u` undoes the last edit.
---@param history galley.History
---@return boolean dropped
function M.drop_step_for_file(history)
  local step = last_step()
  if not (step and (switch_at(history, step) or {}).for_file) then return false end
  if vim.bo.modified then
    -- The text was recovered since, so the history is another text's. Any change without undo clears it.
    quietly.with_options({ undolevels = -1 }, function() fn.setline(1, fn.getline(1)) end)
    return false
  end
  -- `:undo!` loses the rest of the tree if the step is one of several oldest.
  local is_oldest = step.seq == fn.undotree().entries[1].seq and step.alt ~= nil
  vim.cmd(is_oldest and 'silent keepjumps undo' or 'silent keepjumps undo!')
  if not is_oldest then history.switches[tostring(step.seq)] = nil end
  return true
end

---@param history galley.History
---@param buffer integer
function M.write_note(history, buffer)
  local path = require('galley.edit').undo_note(buffer)
  local note = vim.json.encode({ root = history.root, switches = history.switches })
  if path then pcall(fn.writefile, { note }, path, 'S') end
end

--- Runs `action` in a buffer with the current one's lines and undo history.
---@param action fun(folder: string)
local function in_copy(action)
  local folder, lines = fn.tempname(), api.nvim_buf_get_lines(0, 0, -1, true)
  local levels, undo = math.max(api.nvim_eval('&undolevels'), 0) + 1, fn.fnameescape(folder .. '/undo')
  fn.mkdir(folder)
  vim.cmd('silent wundo ' .. undo)
  local copy = api.nvim_create_buf(false, false)
  local ok, fault = pcall(api.nvim_buf_call, copy, function()
    vim.bo.swapfile, vim.bo.undofile, vim.bo.undolevels, vim.bo.fileencoding = false, false, levels, ''
    vim.bo.modifiable, vim.bo.readonly = true, false
    -- Its window has the options of the current one.
    vim.cmd('setlocal foldmethod=manual')
    api.nvim_buf_set_lines(0, 0, -1, true, lines)
    quietly.break_undo()
    vim.cmd('silent rundo ' .. undo)
    action(folder)
  end)
  api.nvim_buf_delete(copy, { force = true })
  fn.delete(folder, 'rf')
  if not ok then error(fault, 0) end
end

--- Neovim takes an undo file only if its last step gives the file's text, so `edits` are added as such a step.
---@param history galley.History
---@param edits galley.Edit[] from the buffer to the file
function M.write_undo_file(history, edits)
  local buffer = api.nvim_get_current_buf()
  local path = fn.undofile(api.nvim_buf_get_name(buffer))
  if path == '' then return end
  if #fn.undotree().entries == 0 then return fn.delete(path) end
  local noted = vim.deepcopy(history)
  quietly.with_options({ eventignore = 'all' }, function()
    in_copy(function(folder)
      -- Only a write tells the other steps that they differ from the file.
      quietly.with_options({ fsync = false, cpoptions = vim.o.cpoptions .. '+' }, function()
        vim.cmd('silent keepalt write ' .. fn.fnameescape(folder .. '/text'))
      end)
      quietly.replace_lines(edits)
      quietly.break_undo()
      local step = last_step()
      if step and #edits > 0 then
        noted.switches[tostring(step.seq)] = { time = step.time, on = false, for_file = true }
      elseif step then
        M.mark(noted, M.is_shown(noted))
      end
      api.nvim_command('silent wundo! ' .. fn.fnameescape(path))
    end)
  end)
  M.write_note(noted, buffer)
end

return M
