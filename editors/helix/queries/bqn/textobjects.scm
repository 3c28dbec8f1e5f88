; Generated from grammars/bqn/queries/textobjects.scm by `make generate`. Do not edit.

(block
  .
  (_) @function.inside
  .)

(block
  .
  (_) @function.inside
  (_) @function.inside
  .)

(binding
  !function
  value: (block)) @function.around

([
  (source_file
    (_ "{" @_awaited) @function.around)
  (block
    (_ "{" @_awaited) @function.around)
  (group
    (_ "{" @_awaited) @function.around)
  (vector
    (_ "{" @_awaited) @function.around)
  (expression
    (_ "{" @_awaited) @function.around)
  (modified
    (_ "{" @_awaited) @function.around)
  (train
    (_ "{" @_awaited) @function.around)
  (member
    (_ "{" @_awaited) @function.around)
  (binding
    function: (_ "{" @_awaited) @function.around)
]
  (#not-eq? @_awaited ""))

(binding
  function: (_)
  value: (block) @function.around)

(binding
  name: (identifier
    [
      (function_name)
      (modifier1_name)
      (modifier2_name)
    ])
  value: [
    (identifier)
    (operator)
    (modifier1)
    (modifier2)
    (modified)
    (train)
    (group)
    (member)
    (binding)
    (expression)
  ] @function.inside) @function.around

(expression
  left: (_) @parameter.inside @parameter.around)

(expression
  right: (_) @parameter.inside @parameter.around)

(vector
  (_) @entry.inside @entry.around)

(comment) @comment.inside @comment.around
