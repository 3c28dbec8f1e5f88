-- The inside of a function is a capture of several nodes, of which the master branch of
-- nvim-treesitter-textobjects takes only the last. This gives it one range from the first to the last.
local M = {}

---@type table<vim.treesitter.Query, true>
local adapted = {}

---@param query vim.treesitter.Query
---@param join fun(buffer: integer|string, first: TSNode, last: TSNode): table
local function join_captures(query, join)
  local iter_matches = query.iter_matches
  ---@diagnostic disable-next-line: duplicate-set-field
  query.iter_matches = function(self, root, buffer, first_row, last_row, options)
    -- That plugin is the caller that asks for one node for each capture.
    if not options or options.all ~= false then
      return iter_matches(self, root, buffer, first_row, last_row, options)
    end
    local next_match = iter_matches(self, root, buffer, first_row, last_row, { all = true })
    return function()
      local pattern, match, metadata = next_match()
      local joined = {}
      for id, nodes in pairs(match or {}) do
        joined[id] = #nodes > 1 and join(buffer, nodes[1], nodes[#nodes]) or nodes[1]
      end
      return pattern, joined, metadata
    end
  end
end

--- Adapts the query of one of our parsers, if that branch is installed.
---@param parser string
function M.adapt(parser)
  local has_master, ranges = pcall(require, 'nvim-treesitter.tsrange')
  if not has_master then
    return
  end
  -- The plugin keeps the query that it uses. Neovim's own may be collected, and made anew.
  local query = require('nvim-treesitter.query').get_query(parser, 'textobjects')
  if query and not adapted[query] then
    adapted[query] = true
    join_captures(query, ranges.TSRange.from_nodes)
  end
end

return M
