-- Whatever 'indentexpr' says, the `=` command empties each line of blanks, and respells each indent as 'expandtab'
-- asks. Where that would change a string or Enso's layout, the blanks are put back when the command has ended.
local tree = require('tree-sitter-literals.indent.tree')

local M = {}

--- Gives a row its present blanks again later, if nothing else in it has changed by then.
---@param row integer
local function restore_later(row)
  local buffer = vim.api.nvim_get_current_buf()
  local before = tree.line(row)
  vim.schedule(function()
    local after = vim.api.nvim_buf_is_loaded(buffer) and vim.api.nvim_buf_get_lines(buffer, row, row + 1, false)[1]
    if not after or after == before or vim.trim(after) ~= vim.trim(before) then
      return
    end
    vim.api.nvim_buf_call(buffer, function()
      vim.cmd('silent! undojoin') -- fails after an undo
      vim.api.nvim_buf_set_lines(buffer, row, row + 1, true, { before })
    end)
  end)
end

--- Keeps the tabs and spaces that a row's text is indented with.
---@param row integer
function M.keep_indent(row)
  local indent = tree.line(row):match('^(%s+)%S')
  if indent and (indent:find('\t') or not vim.bo.expandtab) then
    restore_later(row)
  end
end

--- Keeps the lines of blanks that follow a row and lie in a string.
---@param root TSNode
---@param row integer
function M.keep_below(root, row)
  for below = row + 1, vim.api.nvim_buf_line_count(0) - 1 do
    local line = tree.line(below)
    if line:find('%S') then
      return
    end
    if line ~= '' and tree.string_around(root, below) then
      restore_later(below)
    end
  end
end

return M
