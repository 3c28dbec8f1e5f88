require('tree-sitter-literals.ftplugin').setup('enso')
