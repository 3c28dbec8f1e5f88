require('tree-sitter-literals').setup()
