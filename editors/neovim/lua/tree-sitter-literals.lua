-- Declares the file types of tree-sitter-literals. The files in ftplugin/ and indent/ set up their buffers.
local filetypes = require('tree-sitter-literals.filetypes')

local M = {}

--- Returns a Lua pattern for the file names that have an extension, in either case.
---@param extension string
---@return string
local function name_pattern(extension)
  local either_case = extension:gsub('%a', function(letter)
    return '[' .. letter .. letter:upper() .. ']'
  end)
  return '.*%.' .. either_case
end

--- Tells whether the user has an autocommand such as `au BufRead *.cx setfiletype c`, which yields to any other.
---@param extension string
---@return boolean
local function user_sets_filetype(extension)
  local autocommands = vim.api.nvim_get_autocmds({ event = { 'BufRead', 'BufNewFile' }, pattern = '*.' .. extension })
  return vim.iter(autocommands):any(function(autocommand)
    return (autocommand.command or ''):find('setf') ~= nil
  end)
end

--- Gives an extension a file type. At the lowest priority, it applies only where the user has said nothing.
---@param extension string
---@param name string
local function declare(extension, name)
  local function detect()
    return not user_sets_filetype(extension) and name or nil
  end
  vim.filetype.add({ pattern = { [name_pattern(extension)] = { detect, { priority = -math.huge } } } })
end

---@param buffer integer
---@return boolean
local function has_our_fence(buffer)
  for _, line in ipairs(vim.api.nvim_buf_get_lines(buffer, 0, -1, false)) do
    local tag = line:match('[`~][`~][`~]%s*(%a+)')
    if tag and filetypes[tag:lower()] then
      return true
    end
  end
  return false
end

-- Markdown with none of our code in it is left as the user has it.
---@param event { buf: integer }
local function colour_markdown(event)
  if not vim.treesitter.highlighter.active[event.buf] and has_our_fence(event.buf) then
    pcall(vim.treesitter.start, event.buf, 'markdown') -- some builds have no Markdown parser
  end
end

--- Declares the file types and their parsers. It may be called again.
function M.setup()
  local group = vim.api.nvim_create_augroup('tree-sitter-literals', { clear = false })
  if #vim.api.nvim_get_autocmds({ group = group }) > 0 then
    return
  end
  for name, filetype in pairs(filetypes) do
    vim.treesitter.language.register(filetype.parser, { name, unpack(filetype.tags or {}) })
    for _, extension in ipairs(filetype.extensions) do
      declare(extension, name)
    end
  end
  vim.api.nvim_create_autocmd('FileType', { group = group, pattern = 'markdown', callback = colour_markdown })
end

return M
