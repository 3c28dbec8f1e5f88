-- What each file in ftplugin/ does to the current buffer, and how that is undone.
local filetypes = require('tree-sitter-literals.filetypes')
local server = require('tree-sitter-literals.server')
local textobjects = require('tree-sitter-literals.textobjects')

local M = {}

--- Sets the options that an earlier ftplugin has not set.
---@param options table<string, string|integer|boolean>
---@return string[] names those that were set
local function set_options(options)
  local names = {}
  for name, value in pairs(options) do
    if vim.bo[name] == vim.api.nvim_get_option_value(name, { scope = 'global' }) then
      vim.bo[name] = value
      table.insert(names, name)
    end
  end
  return names
end

--- Returns the options that all our file types share.
---@return table<string, string|integer|boolean>
local function shared_options()
  return {
    expandtab = true,
    softtabstop = -1,
    -- Comments are wrapped and continued, and code is not wrapped.
    formatoptions = vim.go.formatoptions:gsub('[tcroql]', '') .. 'croql',
    -- Neovim takes these two operators for letters.
    iskeyword = vim.go.iskeyword .. ',^×,^÷',
  }
end

---@param command string
local function add_undo(command)
  local earlier = vim.b.undo_ftplugin
  vim.b.undo_ftplugin = earlier and earlier .. '\n' .. command or command
end

--- Sets the options of a file type, and starts its colours and the language server.
---@param name string
function M.setup(name)
  if vim.b.did_ftplugin then
    return
  end
  vim.b.did_ftplugin = 1
  local filetype = filetypes[name]

  local options = vim.tbl_extend('keep', filetype.options, shared_options())
  if name == 'bqn' and vim.fn.has('nvim-0.11') == 0 then
    options.omnifunc = "v:lua.require'tree-sitter-literals.glyphs'.omnifunc"
  end
  for _, option in ipairs(set_options(options)) do
    add_undo('setlocal ' .. option .. '<')
  end
  -- With no parser, there are just no colours and no text objects.
  pcall(vim.treesitter.start, 0, filetype.parser)
  pcall(textobjects.adapt, filetype.parser)
  server.follow(vim.api.nvim_get_current_buf())
  add_undo([[call v:lua.require'tree-sitter-literals.ftplugin'.undo()]])
end

--- Stops the colours and the language server.
function M.undo()
  vim.treesitter.stop()
  server.leave(vim.api.nvim_get_current_buf())
end

return M
