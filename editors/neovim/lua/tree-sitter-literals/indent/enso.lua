-- The indents of Enso. Layout is the program, so only a line that is being typed gets one, and the user ends a block.
local tree = require('tree-sitter-literals.indent.tree')

local M = {
  -- The keys after `else` are for a name that only starts like it.
  keys = 'o,O,0],0=. ,0=else' .. ('_abcdefghijklmnopqrstuvwxyz'):gsub('.', ',0=else%0'),
}

-- Where a line was before `else` was typed in it.
---@type integer?
local indent_before_else

local OPENERS = { ['='] = true, ['->'] = true, ['<|'] = true, of = true, ['then'] = true, ['else'] = true }
local OPENER_TYPES = { ['='] = true, keyword = true, operator = true }

---@param token TSNode
---@return boolean
local function is_doc(token)
  return token:type() == 'comment' and vim.startswith(tree.text(token), '##')
end

--- Whether a row of a doc block is the prose of a `> Example` section, under which the code is indented.
---@param doc TSNode
---@param row integer
---@return boolean
local function describes_example(doc, row)
  local indent = tree.indent(row)
  while row > tree.row(doc) and tree.indent(row) == indent do
    row = row - 1
  end
  return tree.line(row):find('^%s*> Example') ~= nil and tree.indent(row) < indent
end

--- The indent under a line of a doc block. Text goes on under itself: after `##`, after the mark of a section such
--- as `> Example`, and after the dash of a list item whose sentence has not ended.
---@param doc TSNode
---@param above integer the row of that line
---@return integer
local function doc_indent(doc, above)
  local row, column = doc:start()
  local line = tree.line(above)
  if above == row then
    local text = line:match('^#+%s+()%S', column + 1)
    return text and tree.width(row, text - 1) or tree.width(row, column) + #'## '
  end
  local ends_sentence = line:find('[.:]%s*$')
  if line:find('^%s*[>?!] ') or (line:find('^%s*%- ') and not ends_sentence) then
    return tree.indent(above) + #'> '
  end
  return tree.indent(above) + (ends_sentence and describes_example(doc, above) and vim.fn.shiftwidth() or 0)
end

--- Whether a line that ends in a token has a block under it.
---@param last TSNode
---@return boolean
local function opens_block(last)
  if OPENER_TYPES[last:type()] and OPENERS[tree.text(last)] then
    return true
  end
  return tree.closest(last, function(node)
    local keyword = node:type() == 'declaration' and tree.row(node) == tree.row(last) and node:child(0)
    return keyword and tree.text(keyword) == 'type'
  end) ~= nil
end

--- The indent of the nearest `if` that has a block above a row, and no `else` yet.
---@param root TSNode
---@param row integer
---@return integer?
local function else_indent(root, row)
  local conditional = tree.closest(tree.code_above(root, row), function(node)
    local consequence = node:type() == 'conditional' and node:field('consequence')[1]
    if not consequence or consequence:type() ~= 'block' then
      return false
    end
    local keyword = consequence:next_named_sibling()
    return not keyword or tree.row(keyword) >= row
  end)
  return conditional and tree.indent(tree.row(conditional))
end

--- The indent of a line that starts with `. `. The first of such a chain goes under the line that it continues.
---@param row integer
---@return integer?
local function chain_indent(row)
  local is_first = row > 0 and tree.indent(row) == tree.indent(row - 1) and tree.line(row - 1):find('^%s*[^%s.#]')
  return is_first and tree.indent(row) + vim.fn.shiftwidth() or nil
end

--- The indent of a line that has just been opened.
---@param root TSNode
---@param row integer
---@return integer?
local function new_indent(root, row)
  local token = tree.token_before(root, row, 0)
  if not token then
    return nil
  end
  local above = vim.fn.prevnonblank(row) - 1
  if is_doc(token) then
    return doc_indent(token, above)
  end
  local block_string = tree.closest(token, function(node)
    return node:type() == 'block_string'
  end)
  if block_string then
    return tree.indent(above) + (tree.row(block_string) == above and vim.fn.shiftwidth() or 0)
  end
  local last = tree.code_above(root, row)
  if not last or tree.row(last) < above then
    return tree.indent(above)
  end
  local around = tree.open_brackets(last, row)
  if opens_block(last) or (around and around:type() == 'vector' and tree.row(around) == above) then
    return tree.indent(above) + vim.fn.shiftwidth()
  end
  return tree.margin(root, last)
end

---@param root TSNode
---@param row integer
---@return integer?
function M.indent(root, row)
  local line = tree.line(row)
  local follows_gap = not tree.line(row - 1):find('%S')
  if vim.fn.mode(true):find('^no') then
    return nil -- an operator, such as `cc`, leaves a line in its block
  end
  if not line:find('%S') then
    local is_above_code = follows_gap and tree.line(row + 1):find('%S')
    return is_above_code and tree.indent(row + 1) or new_indent(root, row)
  end
  if not tree.is_typing() or tree.text_around(root, row) then
    return nil
  end
  local around = tree.open_brackets(tree.code_above(root, row), row)
  if around and tree.closes_at(around, row) then
    return tree.margin(root, around)
  end
  local typed = line:sub(1, vim.fn.col('.') - 1)
  if typed:find('^%s*else$') then
    indent_before_else = tree.indent(row)
    return else_indent(root, row)
  elseif typed:find('^%s*else[%l_]$') then
    local before = indent_before_else
    indent_before_else = nil
    return before
  elseif typed:find('^%s*%. $') then
    return chain_indent(row)
  end
  -- Enter has split a line. At the very start of one, it has only moved that line down.
  local is_split = not follows_gap and not typed:find('%S')
  return is_split and new_indent(root, row) or nil
end

return M
