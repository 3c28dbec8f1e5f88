; Generated from grammars/blackboard/queries/textobjects.scm by `make generate`. Do not edit.

(declaration
  (expression
    (block))) @class.around

((declaration
  (expression
    (_ "{" @_awaited _+ @class.inside "}" @_awaited)))
  (#not-eq? @_awaited ""))

(arguments
  (_) @parameter.inside)

(arguments
  (_) @parameter.around
  .
  "," @parameter.around)

(arguments
  "," @parameter.around
  .
  (_) @parameter.around
  .
  [")" "]"])

(arguments
  ["(" "["]
  .
  (_) @parameter.around
  .
  [")" "]"])

(comment) @comment.inside @comment.around
