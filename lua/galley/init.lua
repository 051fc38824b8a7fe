-- The functions that a user's configuration calls.
local M = {}

--- Sets the options; see `:help galley-options`. Wrong ones are named, and then none is set.
---@param options? table
function M.setup(options)
  local config = require('galley.config')
  config.given = options or {}
  -- The options are checked against the build, so without one they wait for it.
  if require('galley.host.build').load('options') then
    local ok, fault = pcall(config.setup, config.given)
    if not ok then require('galley.output.report').notify(fault, vim.log.levels.ERROR) end
  end
  if vim.g.loaded_galley then require('galley.input.keys').apply() end
end

--- Installs the packages and builds, in the background.
function M.build() require('galley.host.install').build() end

--- For 'formatexpr'.
---@return 0|1
function M.formatexpr() return require('galley.input.typing').format() end

--- For 'foldexpr'.
---@param line? integer by default `v:lnum`
---@return string
function M.foldexpr(line) return require('galley.view.folds').level(line or vim.v.lnum) end

return M
