-- File types, highlighting and the language server for the grammars of tree-sitter-literals.
local M = {}

-- `literals install` puts its own path here.
local server = 'literals'

---@class literals.FileType
---@field parser string
---@field extensions string[]
---@field comment string a value for 'commentstring'

---@type table<string, literals.FileType>
local filetypes = {
  cortex = { parser = 'cortex', extensions = { 'cortex', 'cx' }, comment = '// %s' },
  epsil = { parser = 'cortex', extensions = { 'epsil' }, comment = '// %s' },
  enso = { parser = 'enso', extensions = { 'enso' }, comment = '# %s' },
  enso_2020 = { parser = 'enso_2020', extensions = {}, comment = '# %s' },
  fol = { parser = 'fol', extensions = { 'fol' }, comment = '// %s' },
  blackboard = { parser = 'blackboard', extensions = { 'blackboard' }, comment = '// %s' },
  bqn = { parser = 'bqn', extensions = { 'bqn' }, comment = '# %s' },
}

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

---@param event { buf: integer, match: string }
local function attach(event)
  local filetype = filetypes[event.match]
  vim.bo[event.buf].commentstring = filetype.comment
  vim.treesitter.start(event.buf, filetype.parser)
  if vim.g.literals_lsp ~= false and vim.bo[event.buf].buftype == '' and vim.fn.executable(server) == 1 then
    vim.lsp.start({ name = 'literals', cmd = { server, 'lsp' }, root_dir = vim.fn.getcwd() }, { bufnr = event.buf })
  end
end

-- Markdown with none of our code in it is left as the user has it.
---@param event { buf: integer }
local function attach_markdown(event)
  if not vim.treesitter.highlighter.active[event.buf] and has_our_fence(event.buf) then
    pcall(vim.treesitter.start, event.buf, 'markdown') -- some builds have no Markdown parser
  end
end

--- Declares the file types, and starts highlighting and the server in their buffers. It may be called again.
function M.setup()
  for name, filetype in pairs(filetypes) do
    vim.treesitter.language.register(filetype.parser, name)
    for _, extension in ipairs(filetype.extensions) do
      vim.filetype.add({ extension = { [extension] = name, [extension:upper()] = name } })
    end
  end
  vim.treesitter.language.register('cortex', { 'epsil-live', 'epsil_live' })
  vim.treesitter.language.register('enso_2020', 'enso-2020')

  local group = vim.api.nvim_create_augroup('tree-sitter-literals', {})
  vim.api.nvim_create_autocmd('FileType', { group = group, pattern = vim.tbl_keys(filetypes), callback = attach })
  vim.api.nvim_create_autocmd('FileType', { group = group, pattern = 'markdown', callback = attach_markdown })
end

return M
