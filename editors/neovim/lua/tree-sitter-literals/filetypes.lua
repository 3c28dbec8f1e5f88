-- The file types of tree-sitter-literals.

---@class literals.FileType
---@field parser string
---@field extensions string[]
---@field tags? string[] its other names in a fence of Markdown
---@field options table<string, string|integer> its usual values of Neovim's buffer options

local c_comments = 's1:/*,mb:*,ex:*/,:///,://'

---@param shiftwidth integer
---@return table<string, string|integer>
local function with_slashes(shiftwidth)
  return { commentstring = '// %s', comments = c_comments, shiftwidth = shiftwidth }
end

-- The f keeps ## from being repeated: the next line of a doc block is only indented.
local enso = { commentstring = '# %s', comments = 'fb:##,b:#', shiftwidth = 4 }

local bqn = { commentstring = '# %s', comments = ':#', shiftwidth = 2, matchpairs = '(:),{:},[:],⟨:⟩' }

---@type table<string, literals.FileType>
return {
  cortex = { parser = 'cortex', extensions = { 'cortex', 'cx' }, options = with_slashes(2) },
  epsil = {
    parser = 'cortex',
    extensions = { 'epsil' },
    tags = { 'epsil-live', 'epsil_live' },
    options = with_slashes(2),
  },
  enso = { parser = 'enso', extensions = { 'enso' }, options = enso },
  enso_2020 = { parser = 'enso_2020', extensions = {}, tags = { 'enso-2020' }, options = enso },
  fol = { parser = 'fol', extensions = { 'fol' }, options = with_slashes(4) },
  blackboard = { parser = 'blackboard', extensions = { 'blackboard' }, options = with_slashes(4) },
  bqn = { parser = 'bqn', extensions = { 'bqn' }, options = bqn },
}
