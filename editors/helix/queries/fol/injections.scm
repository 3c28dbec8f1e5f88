; Generated from grammars/fol/queries/injections.scm by `make generate`. Do not edit.

((comment) @injection.content
  (#set! injection.language "comment"))
