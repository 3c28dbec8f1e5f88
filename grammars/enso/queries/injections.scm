((comment) @injection.content
  (#set! injection.language "comment"))

(declaration
  language: (identifier) @_language
  (binding
    value: (block_string
      (string_content) @injection.content))
  (#eq? @_language "js")
  (#set! injection.language "javascript"))

(declaration
  language: (identifier) @_language
  (binding
    value: (block_string
      (string_content) @injection.content))
  (#eq? @_language "python")
  (#set! injection.language "python"))

(declaration
  language: (identifier) @_language
  (binding
    value: (block_string
      (string_content) @injection.content))
  (#eq? @_language "r")
  (#set! injection.language "r"))
