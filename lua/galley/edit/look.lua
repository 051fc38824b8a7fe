-- The options and the scrolling that suit a text with one sentence a line.
local api, fn = vim.api, vim.fn

local M = {}

local LONG_LINES = { 'wrap', 'linebreak' }

--- Long lines wrap on the screen, and Neovim does not break them while typing.
---@param buffer integer
---@param on boolean
function M.set(buffer, on)
  require('galley.input.wrapping').hold(buffer, 'edit', on)
  local own = vim.b[buffer].galley_window_options
  for _, window in ipairs((on or own) and fn.win_findbuf(buffer) or {}) do
    own = own or { wrap = vim.wo[window].wrap, linebreak = vim.wo[window].linebreak }
    for _, name in ipairs(LONG_LINES) do
      vim.wo[window][0][name] = on or own[name]
    end
  end
  vim.b[buffer].galley_window_options = on and own or nil
end

--- Scrolls the current window so that the cursor is as near to that row as whole lines allow.
---@param row integer
function M.scroll_to(row)
  local line, top = fn.line('.'), fn.line('.')
  local column = fn.virtcol('.') --[[@as integer]]
  fn.winrestview({ topline = line, skipcol = 0, leftcol = 0 })
  local function rows_from(first)
    return api.nvim_win_text_height(0, { start_row = first - 1, end_row = line - 1, end_vcol = column }).all
  end
  while top > 1 and rows_from(top - 1) <= row do
    top = top - 1
  end
  fn.winrestview({ topline = top })
end

return M
