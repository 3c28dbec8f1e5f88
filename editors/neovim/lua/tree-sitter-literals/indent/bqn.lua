-- The indents of BQN: brackets nest, and so does the body under a line that ends in a header.
local tree = require('tree-sitter-literals.indent.tree')

local M = {
  keys = 'o,O,!^F,0},0),0],0;',
  wide_closer = '⟩',
}

--- The indent of the first line in brackets.
---@param root TSNode
---@param around TSNode
---@return integer
local function inner_indent(root, around)
  local opener = tree.brackets(around)
  local aligned = opener and around:type() ~= 'block' and tree.column_after(opener)
  return aligned or tree.margin(root, around) + vim.fn.shiftwidth()
end

---@param root TSNode
---@param row integer
---@return integer?
function M.indent(root, row)
  local last = tree.code_above(root, row)
  if not last or tree.text_around(root, row) then
    return nil
  end
  local around = tree.open_brackets(last, row)
  if not around then
    return tree.margin(root, last)
  end
  if tree.closes_at(around, row) then
    return tree.margin(root, around)
  elseif tree.line(row):find('^%s*;') then
    return inner_indent(root, around)
  end

  local margin = tree.margin(root, last)
  if last:type() == ';' or tree.row(tree.child_with(around, last)) == tree.row(around) then
    return inner_indent(root, around)
  end
  if last:type() == ':' then
    return margin + vim.fn.shiftwidth()
  end
  return margin
end

return M
