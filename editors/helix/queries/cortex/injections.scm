; Generated from queries/cortex/injections.scm by `make generate`. Do not edit.

((comment) @injection.content
  (#set! injection.language "comment"))

((latex) @injection.content
  (#set! injection.language "latex")
  (#set! injection.include-children))
