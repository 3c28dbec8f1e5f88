-- The indents of Cortex, Epsil, FOL and Blackboard: brackets nest, and a statement's later lines are indented.
local tree = require('tree-sitter-literals.indent.tree')

local M = {
  keys = 'o,O,!^F,0{,0},0),0],0<>>,0=else,0.,0?,0<:>,0+,0=->,0=|>,0=&&,0=||',
}

local JOINERS = { operator = true, ['='] = true, [':='] = true, ['.'] = true }
local POSTFIX = { ['!'] = true, ['!!'] = true, ['++'] = true, ['--'] = true, ['?'] = true, ['..'] = true }
local SEPARATORS = { [','] = true, [';'] = true }

--- Whether a token still needs what follows it, as `+` and `=` do.
---@param token TSNode
---@return boolean
local function needs_more(token)
  local parent = token:parent()
  if not parent or not JOINERS[token:type()] or POSTFIX[tree.text(token)] then
    return false
  end
  local is_angle_bracket = tree.brackets(parent) ~= nil
  return not is_angle_bracket and token:prev_sibling() ~= nil
end

--- The indent that the closer of a node has. A block belongs to its head, which may take several lines.
---@param root TSNode
---@param node TSNode
---@return integer
local function outer_indent(root, node)
  local head = node:type() == 'block' and not tree.starts_line(node) and node:parent()
  return tree.margin(root, head and head:parent() and not tree.brackets(head) and head or node)
end

--- The indent of a line that starts an item: a statement, an element or an argument.
---@param root TSNode
---@param around TSNode the brackets, or the root
---@param previous TSNode? the child of `around` that comes before the line
---@return integer
local function item_indent(root, around, previous)
  local opener = tree.brackets(around)
  while previous and not (opener and tree.row(previous) == tree.row(opener)) do
    if tree.starts_line(previous) and not previous:extra() and not SEPARATORS[previous:type()] then
      return tree.indent(tree.row(previous))
    end
    previous = previous:prev_sibling()
  end
  if not opener then
    return 0
  end
  return around:type() ~= 'block' and tree.column_after(opener) or outer_indent(root, around) + vim.fn.shiftwidth()
end

--- The indent of a later line of an item.
---@param root TSNode
---@param around TSNode
---@param item TSNode
---@return integer
local function continued_indent(root, around, item)
  local opener = around:type() ~= 'block' and tree.brackets(around)
  if opener and tree.row(opener) == tree.row(item) then
    return item_indent(root, around, item)
  end
  return tree.margin(root, item) + vim.fn.shiftwidth()
end

---@param root TSNode
---@param row integer
---@return integer?
function M.indent(root, row)
  local last = tree.code_above(root, row)
  if not last or tree.text_around(root, row) then
    return nil
  end
  local around = tree.open_brackets(last, row) or root
  if tree.closes_at(around, row) then
    return outer_indent(root, around)
  end

  local item = tree.child_with(around, last)
  local first = tree.first_token(root, row)
  local parent = first and first:parent()
  if first and parent and tree.child_with(around, first):equal(item) then
    if first:type() == '{' and not needs_more(last) then
      return tree.margin(root, parent:parent() or item)
    elseif tree.text(first) == 'else' then
      return tree.margin(root, parent)
    elseif JOINERS[first:type()] and first:prev_sibling() then
      return continued_indent(root, around, item)
    end
  end
  if needs_more(last) then
    return continued_indent(root, around, item)
  end
  return item_indent(root, around, item)
end

return M
