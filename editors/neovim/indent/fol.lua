require('tree-sitter-literals.indent').attach('braces')
