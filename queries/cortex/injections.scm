((comment) @injection.content
  (#set! injection.language "comment"))

; With its dollars, so that LaTeX reads it as mathematics.
((latex) @injection.content
  (#set! injection.language "latex")
  (#set! injection.include-children))
