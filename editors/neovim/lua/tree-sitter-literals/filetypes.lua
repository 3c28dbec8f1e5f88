-- The file types of tree-sitter-literals.

---@class literals.FileType
---@field parser string
---@field extensions string[]
---@field interpreters? string[] the programs that its `#!` line may name, in lower case
---@field tags? string[] its other names in a fence of Markdown
---@field options table<string, string|integer> its usual values of Neovim's buffer options

local c_comments = 'sO:* -,mO:*  ,exO:*/,s1:/*,mb:*,ex:*/,:///,://'

local cortex = { commentstring = '// %s', comments = c_comments, shiftwidth = 2 }

local blackboard = { commentstring = '// %s', comments = c_comments, shiftwidth = 4 }

-- Block comments are left out, or Enter would repeat the `*` that starts a default arm.
local fol = { commentstring = '// %s', comments = ':///,://', shiftwidth = 4 }

-- The f keeps ## from being repeated: the next line of a doc block is only indented.
local enso = { commentstring = '# %s', comments = 'fb:##,b:#', shiftwidth = 4 }

local bqn = { commentstring = '# %s', comments = 'b:#', shiftwidth = 2, matchpairs = '(:),{:},[:],⟨:⟩' }

---@type table<string, literals.FileType>
return {
  cortex = { parser = 'cortex', extensions = { 'cortex', 'cx' }, interpreters = { 'cortex' }, options = cortex },
  epsil = {
    parser = 'cortex',
    extensions = { 'epsil' },
    interpreters = { 'epsil' },
    tags = { 'epsil-live', 'epsil_live' },
    options = cortex,
  },
  enso = { parser = 'enso', extensions = { 'enso' }, interpreters = { 'enso' }, options = enso },
  enso_2020 = { parser = 'enso_2020', extensions = {}, tags = { 'enso-2020' }, options = enso },
  fol = { parser = 'fol', extensions = { 'fol' }, options = fol },
  blackboard = { parser = 'blackboard', extensions = { 'blackboard' }, options = blackboard },
  bqn = { parser = 'bqn', extensions = { 'bqn' }, interpreters = { 'bqn', 'cbqn', 'dbqn' }, options = bqn },
}
