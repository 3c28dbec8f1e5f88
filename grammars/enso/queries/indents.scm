; Layout is the program, so only a line that has, or needs, a deeper one after it indents.
((binding
  "="
  !value) @indent.begin
  (#set! indent.immediate 1))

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
] @indent.begin
  (#any-of? @_last "of" "then" "else" "->" "<|")
  (#set! indent.immediate 1))

; An `else` on a line of its own.
((keyword) @_keyword @indent.begin
  (#eq? @_keyword "else")
  (#set! indent.immediate 1))

; For Helix, which looks at the last token before the cursor. After a block's last line, that is the empty `end`.
((block
  (keyword) @_keyword
  .
  "end" @indent.begin)
  (#eq? @_keyword "else")
  (#set! "scope" "all"))

((declaration
  (keyword) @_keyword
  .
  [
    (identifier)
    (call)
  ] @indent.begin)
  (#eq? @_keyword "type")
  (#set! indent.immediate 1))

; Helix has a pattern of its own for these; see cmd/literals/internal/helix/indents.go.
([
  (binding
    (block))
  (expression
    (block))
  (call
    (block))
  (lambda
    (block))
  (branch
    (block))
  (conditional
    (block))
  (match
    (block))
] @_layout @indent.begin
  (#set! indent.immediate 1))

; A doc block and a block string go on in the deeper lines under them.
((comment) @_doc @indent.begin
  (#match? @_doc "^##")
  (#set! indent.immediate 1))

((block_string) @indent.begin
  (#set! indent.immediate 1))

(vector) @indent.begin

"]" @indent.branch @indent.end

; For Helix, which goes on indenting after brackets that are not closed.
(vector
  "]") @_closed

[
  (comment)
  (block_string)
] @indent.auto
