require('tree-sitter-literals.ftplugin').setup('epsil')
