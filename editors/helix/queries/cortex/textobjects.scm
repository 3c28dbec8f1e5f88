; Generated from queries/cortex/textobjects.scm by `make generate`. Do not edit.

(binding
  name: (call)
  operator: _
  value: (_) @function.inside) @function.around

(declaration
  (binding
    !operator
    value: (block) @function.inside)) @function.around

((declaration
  (keyword) @_keyword
  [
    (expression
      body: (block) @class.inside)
    (binding
      value: (expression
        body: (block) @class.inside))
    (binding
      value: (generic_type
        body: (block) @class.inside))
  ]) @class.around
  (#any-of? @_keyword "protocol" "type"))

(call
  arguments: (arguments
    (_) @parameter.inside @parameter.around))

(index
  arguments: (arguments
    (_) @parameter.inside @parameter.around))

(vector
  (_) @entry.inside @entry.around)

(comment) @comment.inside @comment.around
