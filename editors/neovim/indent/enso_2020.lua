require('tree-sitter-literals.indent').attach('enso')
