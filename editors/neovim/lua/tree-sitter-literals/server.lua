-- Attaches the language server to a buffer, and detaches it.
local M = {}

-- `literals install` puts its own path here.
local server = 'literals'

local group = vim.api.nvim_create_augroup('tree-sitter-literals.server', {})

---@param buffer integer
local function attach(buffer)
  -- Unnamed buffers would all have one URI.
  local is_file = vim.bo[buffer].buftype == '' and vim.api.nvim_buf_get_name(buffer) ~= ''
  if is_file and vim.g.literals_lsp ~= false and vim.fn.executable(server) == 1 then
    local config = { name = 'literals', cmd = { server, 'lsp' }, root_dir = vim.fn.getcwd() }
    vim.b[buffer].literals_client = vim.lsp.start(config, { bufnr = buffer })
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

--- Keeps the server attached to a buffer whenever that has a name.
---@param buffer integer
function M.follow(buffer)
  ---@param events string[]
  ---@param action fun(buffer: integer)
  local function on(events, action)
    vim.api.nvim_create_autocmd(events, {
      group = group,
      buffer = buffer,
      callback = function()
        action(buffer)
      end,
    })
  end
  on({ 'BufFilePre' }, detach)
  on({ 'BufFilePost', 'BufWritePost' }, function()
    if not vim.b[buffer].literals_client then
      attach(buffer)
    end
  end)
  attach(buffer)
end

--- Undoes `follow`. The server's diagnostics go with it.
---@param buffer integer
function M.leave(buffer)
  vim.api.nvim_clear_autocmds({ group = group, buffer = buffer })
  detach(buffer)
end

return M
