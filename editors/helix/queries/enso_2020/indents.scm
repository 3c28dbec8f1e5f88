; Generated from grammars/enso/queries/indents.scm by `make generate`. Do not edit.

((binding
  "="
  !value) @indent @extend)

([
  (lambda
    (operator) @_last .)
  (branch
    (operator) @_last .)
  (expression
    (operator) @_last .)
  (conditional
    (keyword) @_last .)
  (match
    (keyword) @_last .)
] @indent @extend
  (#match? @_last "^(?:of|then|else|->|<\\|)$"))

((keyword) @_keyword @indent @extend
  (#eq? @_keyword "else"))

((block
  (keyword) @_keyword
  .
  "end" @indent @extend)
  (#eq? @_keyword "else")
  (#set! "scope" "all"))

((declaration
  (keyword) @_keyword
  .
  [
    (identifier)
    (call)
  ] @indent @extend)
  (#eq? @_keyword "type"))

((_
  (_) @_head
  .
  (block) @_block @indent @extend)
  (#not-same-line? @_head @_block)
  (#set! "scope" "all"))

((block
  (_) @_last
  .
  "end" @indent @extend)
  (#match? @_last "([^=<>!]=|->|<[|]|\\s(of|then|else))$|^type .*$|^.*(\\[|\"\"\"|''')$")
  (#not-match? @_last "(\"\"\"|''').*\\n")
  (#set! "scope" "all"))

((comment) @_doc @indent @extend
  (#match? @_doc "^##"))

((block_string) @_string @indent @extend
  (#not-match? @_string "\\n"))

((block_string
  ["\"\"\"" "'''"] @_opener
  .
  (_) @_first @indent @extend)
  (#not-same-line? @_opener @_first)
  (#set! "scope" "all"))

(vector) @indent @extend

"]" @outdent

(vector
  "]") @extend.prevent-once

((vector
  "]") @outdent
  (#match? @outdent "^[(\\[{⟨][)\\]}⟩]$")
  (#set! "scope" "tail"))
