-- The functions that a user's configuration calls.
local M = {}

--- Sets the options; see `:help galley-options`. Wrong ones are named, and then none is set.
---@param options? table
function M.setup(options)
  local report = require('galley.output.report')
  local ok, fault = pcall(require('galley.config').setup, options or {})
  if not ok then return report.notify(fault, vim.log.levels.ERROR) end
  if vim.g.loaded_galley then require('galley.input.keys').apply() end
end

--- For 'formatexpr'.
---@return 0|1
function M.formatexpr() return require('galley.input.typing').format() end

--- For 'foldexpr'.
---@param line? integer by default `v:lnum`
---@return string
function M.foldexpr(line) return require('galley.view.folds').level(line or vim.v.lnum) end

return M
