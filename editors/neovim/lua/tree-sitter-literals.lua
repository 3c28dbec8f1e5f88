-- Declares the file types of tree-sitter-literals. The files in ftplugin/ and indent/ set up their buffers.
local filetypes = require('tree-sitter-literals.filetypes')

local M = {}

-- Both are below the usual priorities, and an extension counts for more than a `#!` line.
local EXTENSION_PRIORITY = -1e9
local SCRIPT_PRIORITY = -math.huge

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

--- Gives an extension a file type. At so low a priority, it applies only where the user has said nothing.
---@param extension string
---@param name string
local function declare(extension, name)
  local function detect()
    return not user_sets_filetype(extension) and name or nil
  end
  vim.filetype.add({ pattern = { [name_pattern(extension)] = { detect, { priority = EXTENSION_PRIORITY } } } })
end

--- Returns the name of the program that a `#!` line runs, be it through `env`.
---@param line string
---@return string?
local function interpreter(line)
  for word in (line:match('^#!(.*)') or ''):gmatch('%S+') do
    local program = vim.fs.basename(word)
    local is_for_env = word:find('^%-') or word:find('=')
    if program ~= 'env' and not is_for_env then
      return program
    end
  end
  return nil
end

--- Returns the file type that the `#!` line of a buffer calls for, if it is one of ours.
---@param _ string the file's path
---@param buffer? integer
---@return string?
local function script_filetype(_, buffer)
  local first_line = buffer and vim.api.nvim_buf_get_lines(buffer, 0, 1, false)[1]
  local program = interpreter(first_line or '')
  for name, filetype in pairs(filetypes) do
    if program and vim.list_contains(filetype.interpreters or {}, program:lower()) then
      return name
    end
  end
  return nil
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
  -- The pattern matches any name. The usual `.*` would replace the user's entry for that pattern.
  vim.filetype.add({ pattern = { ['.-'] = { script_filetype, { priority = SCRIPT_PRIORITY } } } })
  vim.api.nvim_create_autocmd('FileType', { group = group, pattern = 'markdown', callback = colour_markdown })
end

return M
