require('tree-sitter-literals.ftplugin').setup('enso_2020')
