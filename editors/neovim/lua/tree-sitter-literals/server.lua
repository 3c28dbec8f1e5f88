-- Attaches the language server to a buffer, and detaches it.
local M = {}

-- `literals install` puts its own path here.
local server = 'literals'

local PUBLISH = 'textDocument/publishDiagnostics'

--- Shows the server's diagnostics, except in the file types that `vim.g.literals_diagnostics` turns off.
---@param failure lsp.ResponseError?
---@param published lsp.PublishDiagnosticsParams
---@param ... any
local function publish(failure, published, ...)
  local wanted = vim.g.literals_diagnostics
  if type(wanted) == 'table' and wanted[vim.bo[vim.uri_to_bufnr(published.uri)].filetype] == false then
    published.diagnostics = {}
  end
  vim.lsp.handlers[PUBLISH](failure, published, ...)
end

---@param buffer integer
local function attach(buffer)
  local state = vim.b[buffer]
  if not state.literals_followed or state.literals_client or vim.g.literals_lsp == false then
    return
  end
  -- Unnamed buffers would all have one URI.
  local is_file = vim.bo[buffer].buftype == '' and vim.api.nvim_buf_get_name(buffer) ~= ''
  if is_file and vim.fn.executable(server) == 1 then
    local config = {
      name = 'literals',
      cmd = { server, 'lsp' },
      root_dir = vim.fn.getcwd(),
      init_options = { syntax = vim.g.literals_syntax ~= false },
      handlers = { [PUBLISH] = publish },
    }
    ---@diagnostic disable-next-line: missing-fields (Neovim 0.10 does not mark reuse_client as optional)
    state.literals_client = vim.lsp.start(config, { bufnr = buffer })
  end
end

---@param buffer integer
local function detach(buffer)
  local client = vim.b[buffer].literals_client
  vim.b[buffer].literals_client = nil
  if client and vim.lsp.buf_is_attached(buffer, client) then
    vim.lsp.buf_detach_client(buffer, client)
  end
end

-- These are for all buffers, since the first write of an unnamed one deletes its own autocommands.
local group = vim.api.nvim_create_augroup('tree-sitter-literals.server', {})
for event, action in pairs({ BufFilePre = detach, BufFilePost = attach, BufWritePost = attach }) do
  vim.api.nvim_create_autocmd(event, {
    group = group,
    callback = function(fired)
      action(fired.buf)
    end,
  })
end

--- Keeps the server attached to a buffer whenever that has a name.
---@param buffer integer
function M.follow(buffer)
  vim.b[buffer].literals_followed = true
  attach(buffer)
end

--- Undoes `follow`. The server's diagnostics go with it.
---@param buffer integer
function M.leave(buffer)
  vim.b[buffer].literals_followed = nil
  detach(buffer)
end

return M
