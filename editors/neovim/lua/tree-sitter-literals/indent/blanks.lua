-- The `=` command empties each line of blanks without asking 'indentexpr'. In a string those blanks are part of the
-- value, so they are put back when the command has ended.
local tree = require('tree-sitter-literals.indent.tree')

local M = {}

---@param buffer integer
---@param row integer
---@param blanks string
local function restore(buffer, row, blanks)
  if not vim.api.nvim_buf_is_loaded(buffer) or vim.api.nvim_buf_get_lines(buffer, row, row + 1, false)[1] ~= '' then
    return
  end
  vim.api.nvim_buf_call(buffer, function()
    vim.cmd('silent! undojoin') -- fails after an undo
    vim.api.nvim_buf_set_lines(buffer, row, row + 1, true, { blanks })
  end)
end

--- Protects the lines of blanks that follow a row and lie in a string.
---@param root TSNode
---@param row integer
function M.protect(root, row)
  local buffer = vim.api.nvim_get_current_buf()
  for below = row + 1, vim.api.nvim_buf_line_count(buffer) - 1 do
    local line = tree.line(below)
    if line:find('%S') then
      return
    end
    if line ~= '' and tree.string_around(root, below) then
      vim.schedule(function()
        restore(buffer, below, line)
      end)
    end
  end
end

return M
