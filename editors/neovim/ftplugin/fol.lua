require('tree-sitter-literals.ftplugin').setup('fol')
