; Generated from grammars/blackboard/queries/textobjects.scm by `make generate`. Do not edit.

((declaration
  (keyword) @_keyword
  (expression
    (block) @class.inside)) @class.around
  (#any-of? @_keyword "namespace"))

(arguments
  (_) @parameter.inside @parameter.around)

(comment) @comment.inside @comment.around
