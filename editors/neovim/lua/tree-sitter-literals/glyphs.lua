-- BQN's 'omnifunc' in Neovim 0.10. Its own drops each item that does not start with the typed text, so no glyph
-- would ever replace a backslash and a key.
local M = {}

local TIMEOUT_MS = 5000

-- What the first call of `omnifunc` has found, for the second to return.
---@type lsp.CompletionItem[]
local glyphs = {}

--- Asks our server for the glyphs of a backslash, and any key after it, before the cursor.
---@return lsp.CompletionItem[]
local function request_glyphs()
  local client = vim.lsp.get_clients({ bufnr = 0, name = 'literals' })[1]
  local typed = vim.api.nvim_get_current_line():sub(1, vim.fn.col('.') - 1)
  if not client or not typed:find('\\.?$') then
    return {}
  end
  local place = vim.lsp.util.make_position_params(0, client.offset_encoding)
  local buffer = vim.api.nvim_get_current_buf() -- given 0, the client would not send the latest edits first
  local reply = client.request_sync('textDocument/completion', place, TIMEOUT_MS, buffer)
  local items = vim.tbl_get(reply or {}, 'result', 'items') or {}
  return vim.tbl_filter(function(item)
    return vim.startswith(item.filterText or '', '\\')
  end, items)
end

--- Completes a glyph, or else what Neovim's own function would.
---@param find_start integer 1 asks for the column where the completed text starts, and 0 for the matches
---@param base integer
---@return integer|table
function M.omnifunc(find_start, base)
  if find_start == 1 then
    glyphs = request_glyphs()
  end
  if #glyphs == 0 then
    return vim.lsp.omnifunc(find_start, base)
  end
  if find_start == 1 then
    local counts_utf16 = true
    local start = glyphs[1].textEdit.range.start.character
    return assert(vim.str_byteindex(vim.api.nvim_get_current_line(), start, counts_utf16))
  end
  return vim.tbl_map(function(glyph)
    return { word = glyph.textEdit.newText, abbr = glyph.label }
  end, glyphs)
end

return M
