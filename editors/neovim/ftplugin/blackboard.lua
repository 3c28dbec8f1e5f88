require('tree-sitter-literals.ftplugin').setup('blackboard')
