-- Sets a buffer's indent options. The rules are in indent/, one file to a style of layout.
local blanks = require('tree-sitter-literals.indent.blanks')
local tree = require('tree-sitter-literals.indent.tree')

local M = {}

---@alias literals.StyleName 'braces'|'bqn'|'enso'

---@class literals.Style
---@field keys string a value for 'indentkeys'
---@field wide_closer? string a closer of several bytes, which 'indentkeys' cannot hold
---@field indent fun(root: TSNode, row: integer): integer? the indent of a row, or nil to leave it as it is

-- What 'indentexpr' returns to leave a line as it is. 'autoindent' has given a new line the indent of the one above.
local KEEP = -1
local GROUP = 'tree-sitter-literals-indent'

---@param name literals.StyleName
---@return literals.Style
local function style(name)
  return require('tree-sitter-literals.indent.' .. name)
end

--- The value of 'indentexpr' for line v:lnum.
---@param name literals.StyleName
---@return integer
function M.expression(name)
  local root = tree.root()
  local row = vim.v.lnum - 1
  local indent = root and style(name).indent(root, row)
  if not tree.is_typing() and vim.v.operator == '=' then
    if root then
      blanks.keep_below(root, row)
    end
    if not indent then
      blanks.keep_indent(row)
    end
  end
  return indent or KEEP
end

--- Presses CTRL-F, which reindents, after a closer that is typed at the start of a line.
---@param closer string
local function reindent_after(closer)
  local group = vim.api.nvim_create_augroup(GROUP, { clear = false })
  local expression = vim.bo.indentexpr
  vim.api.nvim_create_autocmd('InsertCharPre', {
    group = group,
    buffer = 0,
    callback = function()
      if vim.v.char ~= closer or vim.bo.indentexpr ~= expression or not vim.bo.indentkeys:find('!^F', 1, true) then
        return
      end
      if not vim.fn.getline('.'):sub(1, vim.fn.col('.') - 1):find('%S') then
        vim.api.nvim_feedkeys(vim.keycode('<C-F>'), 'in', false)
      end
    end,
  })
  vim.b.undo_indent = ("%s | execute 'autocmd! %s * <buffer>'"):format(vim.b.undo_indent, GROUP)
end

--- Indents the current buffer in a style, unless another indent file came first.
---@param name literals.StyleName
function M.attach(name)
  if vim.b.did_indent then
    return
  end
  vim.b.did_indent = 1
  vim.bo.autoindent = true
  vim.bo.indentexpr = ("v:lua.require'tree-sitter-literals.indent'.expression('%s')"):format(name)
  vim.bo.indentkeys = style(name).keys
  vim.b.undo_indent = 'setlocal autoindent< indentexpr< indentkeys<'
  local closer = style(name).wide_closer
  if closer then
    reindent_after(closer)
  end
end

return M
