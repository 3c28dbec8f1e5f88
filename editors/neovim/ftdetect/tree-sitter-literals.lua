-- This runs where plugins do not, as under --noplugin and -l.
require('tree-sitter-literals').setup()
