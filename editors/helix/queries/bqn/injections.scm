; Generated from grammars/bqn/queries/injections.scm by `make generate`. Do not edit.

((comment) @injection.content
  (#set! injection.language "comment"))
