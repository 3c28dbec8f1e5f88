; Generated from grammars/enso/queries/textobjects.scm by `make generate`. Do not edit.

(binding
  name: (call)
  value: (_) @function.inside) @function.around

(binding
  name: (identifier)
  value: (block) @function.inside) @function.around

((declaration
  (keyword) @_keyword
  (expression
    (block) @class.inside)) @class.around
  (#any-of? @_keyword "type"))

(call
  arguments: (_) @parameter.inside @parameter.around)

(vector
  (_) @entry.inside @entry.around)

(comment) @comment.inside @comment.around
