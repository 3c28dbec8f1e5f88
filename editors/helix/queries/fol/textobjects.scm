; Generated from grammars/fol/queries/textobjects.scm by `make generate`. Do not edit.

((declaration
  (keyword) @_keyword
  (binding
    value: (_) @function.inside)) @function.around
  (#any-of? @_keyword "fun" "pro" "log"))

(lambda
  body: (_) @function.inside) @function.around

((declaration
  (keyword) @_keyword
  (binding
    value: (_) @class.inside)) @class.around
  (#any-of? @_keyword "typ" "imp" "seg"))

(arguments
  (_) @parameter.inside @parameter.around)

(comment) @comment.inside @comment.around
