require('tree-sitter-literals.ftplugin').setup('bqn')
