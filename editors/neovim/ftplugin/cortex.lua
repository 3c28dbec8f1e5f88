require('tree-sitter-literals.ftplugin').setup('cortex')
