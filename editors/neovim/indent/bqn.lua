require('tree-sitter-literals.indent').attach('bqn')
