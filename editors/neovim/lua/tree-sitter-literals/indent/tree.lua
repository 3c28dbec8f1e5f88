-- What the indent rules ask about the current buffer and its tree. Rows and columns count from 0.
local M = {}

local CLOSERS = { ['('] = ')', ['['] = ']', ['{'] = '}', ['⟨'] = '⟩', ['<'] = '>' }
local BRACKETED = { arguments = true, block = true, group = true, vector = true }
local COMMENTS = { comment = true, unclosed_comment = true }
local STRINGS = {
  block_string = true,
  character = true,
  latex = true,
  multiline_string = true,
  raw_string = true,
  string = true,
  verbatim_symbol = true,
}

---@return TSNode? root nil if the parser is missing
function M.root()
  local found, parser = pcall(vim.treesitter.get_parser, 0)
  return found and parser and parser:parse()[1]:root() or nil
end

--- Whether a key in Insert or Replace mode asks for the indent, and not a command such as `=`.
---@return boolean
function M.is_typing()
  return vim.fn.mode():find('^[iR]') ~= nil
end

---@param row integer
---@return string
function M.line(row)
  return vim.fn.getline(row + 1)
end

---@param row integer
---@return integer
function M.indent(row)
  return vim.fn.indent(row + 1)
end

---@param node TSNode
---@return integer
function M.row(node)
  return (node:start())
end

--- The text of a node, up to the end of its first line.
---@param node TSNode
---@return string
function M.text(node)
  local row, column, end_row, end_column = node:range()
  return M.line(row):sub(column + 1, row == end_row and end_column or -1)
end

--- The column on the screen at which a byte of a row starts.
---@param row integer
---@param column integer
---@return integer
function M.width(row, column)
  return vim.fn.strdisplaywidth(M.line(row):sub(1, column))
end

---@param node TSNode
---@return boolean
function M.starts_line(node)
  local row, column = node:start()
  return M.line(row):find('%S') == column + 1
end

---@param root TSNode
---@param row integer
---@return TSNode? token nil if the row is blank
function M.first_token(root, row)
  local column = M.line(row):find('%S')
  return column and root:descendant_for_range(row, column - 1, row, column)
end

--- The last token or comment before a place.
---@param root TSNode
---@param row integer
---@param column integer
---@return TSNode?
function M.token_before(root, row, column)
  local last = M.line(row):sub(1, column):match('^.*()%S')
  while not last and row > 0 do
    row = row - 1
    last = M.line(row):match('^.*()%S')
  end
  return last and root:descendant_for_range(row, last - 1, row, last)
end

--- The last token above a row that is no comment.
---@param root TSNode
---@param row integer
---@return TSNode?
function M.code_above(root, row)
  local token = M.token_before(root, row, 0)
  while token and COMMENTS[token:type()] do
    local start_row, start_column = token:start()
    token = M.token_before(root, start_row, start_column)
  end
  return token
end

--- The innermost of a node and its ancestors that passes a test.
---@param node TSNode?
---@param test fun(node: TSNode): boolean?
---@return TSNode?
function M.closest(node, test)
  while node and not test(node) do
    node = node:parent()
  end
  return node
end

---@param node TSNode
---@param row integer
---@return boolean
local function reaches(node, row)
  local end_row, end_column = node:end_()
  return end_row > row or (end_row == row and end_column > 0)
end

--- The string that a row starts in.
---@param root TSNode
---@param row integer
---@return TSNode?
function M.string_around(root, row)
  return M.closest(M.token_before(root, row, 0), function(node)
    return STRINGS[node:type()] and reaches(node, row)
  end)
end

--- The string or the comment that a row starts in.
---@param root TSNode
---@param row integer
---@return TSNode?
function M.text_around(root, row)
  return M.closest(M.token_before(root, row, 0), function(node)
    return (STRINGS[node:type()] or COMMENTS[node:type()]) and reaches(node, row)
  end)
end

--- The brackets of a node: none if it is a strand or an indented block, and no closer if it is left open.
---@param node TSNode
---@return TSNode? opener
---@return TSNode? closer
function M.brackets(node)
  local opener = BRACKETED[node:type()] and node:child(0) or nil
  local wanted = opener and opener:child_count() == 0 and CLOSERS[M.text(opener)]
  if not wanted then
    return nil, nil
  end
  local last = node:child(node:child_count() - 1)
  return opener, last and last:child_count() == 0 and M.text(last) == wanted and last or nil
end

--- The innermost node whose brackets are open at the start of a row.
---@param token TSNode? the last token above that row
---@param row integer
---@return TSNode?
function M.open_brackets(token, row)
  return M.closest(token, function(node)
    local opener, closer = M.brackets(node)
    return opener and (not closer or M.row(closer) >= row)
  end)
end

--- Whether a row starts with the closer of a node.
---@param node TSNode
---@param row integer
---@return boolean
function M.closes_at(node, row)
  local _, closer = M.brackets(node)
  return closer ~= nil and M.row(closer) == row and M.starts_line(closer)
end

--- Whether a string, a comment or brackets end before a node, or with it.
---@param around TSNode
---@param node TSNode
---@return boolean
local function ends_by(around, node)
  local _, _, around_end = around:end_()
  local _, _, node_start = node:start()
  local _, _, node_end = node:end_()
  local opener, closer = M.brackets(around)
  local is_open = opener and not closer
  return around_end <= (is_open and node_start or node_end)
end

--- The indent of the line that a node starts on. If that line starts in a string or in brackets that have ended by
--- then, it is the indent of the line that opens them.
---@param root TSNode
---@param node TSNode
---@return integer
function M.margin(root, node)
  local row = M.row(node)
  while true do
    local around = M.text_around(root, row) or M.open_brackets(M.code_above(root, row), row)
    if not around or not ends_by(around, node) or M.closes_at(around, row) then
      return M.indent(row)
    end
    row = M.row(around)
  end
end

--- The child of a node that holds a token.
---@param parent TSNode
---@param token TSNode
---@return TSNode
function M.child_with(parent, token)
  return M.closest(token, function(node)
    local above = node:parent()
    return above and above:equal(parent)
  end) or token
end

--- The screen column of what follows an opening bracket on its line, unless that is a comment.
---@param opener TSNode
---@return integer?
function M.column_after(opener)
  local following = opener:next_sibling()
  if not following or COMMENTS[following:type()] or M.row(following) > M.row(opener) then
    return nil
  end
  local row, column = following:start()
  return M.width(row, column)
end

return M
