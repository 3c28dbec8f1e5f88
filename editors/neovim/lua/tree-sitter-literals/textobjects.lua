-- The inside of a function is a capture of several nodes, of which the master branch of
-- nvim-treesitter-textobjects takes only the last. This gives it one range from the first to the last.
local M = {}

---@type table<string, vim.treesitter.Query> kept here, or Neovim would drop them from its cache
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
  if not has_master or adapted[parser] then
    return
  end
  local query = vim.treesitter.query.get(parser, 'textobjects')
  if query then
    adapted[parser] = query
    join_captures(query, ranges.TSRange.from_nodes)
  end
end

return M
