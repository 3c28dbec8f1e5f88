; Generated from grammars/bqn/queries/textobjects.scm by `make generate`. Do not edit.

(binding
  !function
  value: (block) @function.inside) @function.around

(vector
  (_) @entry.inside @entry.around)

(comment) @comment.inside @comment.around
