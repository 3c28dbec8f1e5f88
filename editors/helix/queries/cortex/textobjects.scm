; Generated from queries/cortex/textobjects.scm by `make generate`. Do not edit.

(binding
  name: (call)
  value: (_) @function.inside) @function.around

((declaration
  (keyword) @_keyword
  (expression
    (block) @function.inside)) @function.around
  (#any-of? @_keyword "function"))

((declaration
  (keyword) @_keyword
  (_
    (block) @class.inside)) @class.around
  (#any-of? @_keyword "protocol" "type"))

(arguments
  (_) @parameter.inside @parameter.around)

(vector
  (_) @entry.inside @entry.around)

(comment) @comment.inside @comment.around
