local api = vim.api

--- Gives the current window's option a value until the cursor moves on.
---@param name string
---@param value any
return function(name, value)
  if vim.wo[name] == value then return end
  local window, cursor = api.nvim_get_current_win(), api.nvim_win_get_cursor(0)
  local own = api.nvim_get_option_value(name, { scope = 'local' })
  vim.wo[window][0][name] = value
  api.nvim_create_autocmd({ 'CursorMoved', 'CursorMovedI', 'BufLeave', 'WinLeave' }, {
    callback = function(event)
      if not api.nvim_win_is_valid(window) then return true end
      if event.event:find('Moved') and vim.deep_equal(cursor, api.nvim_win_get_cursor(window)) then return end
      vim.wo[window][0][name] = own
      return true
    end,
  })
end
