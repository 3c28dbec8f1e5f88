; Where two patterns capture one node, the later one wins.

(identifier) @variable

(member
  property: (identifier) @variable.member)

((identifier) @type
  (#match? @type "^[A-Z]"))

(binding
  type: (identifier) @type)

(generic_type
  name: (identifier) @type)

((identifier) @type.builtin
  (#any-of? @type.builtin
    "any" "boolean" "character" "collection" "complex" "dictionary" "integer" "list" "missing" "never" "number"
    "rational" "real" "string" "tuple"))

; Contextual words of Epsil where the grammar takes them for names,
; and the reserved words of Cortex that are no likely name in Epsil.
((identifier) @keyword
  (#any-of? @keyword
    "abstract" "and" "as" "assert" "await" "begin" "bind" "case" "catch" "class" "debugger" "delete" "dynamic"
    "each" "export" "extern" "finally" "get" "goto" "hold" "import" "inline" "interface" "internal" "is" "lazy"
    "loop" "namespace" "native" "new" "not" "or" "otherwise" "private" "protected" "public" "readonly"
    "readwrite" "repeat" "set" "static" "switch" "throw" "try" "until" "using" "var" "when" "where" "with" "xor"
    "yield"))

((identifier) @variable.builtin
  (#any-of? @variable.builtin "self" "super" "this"))

((identifier) @constant.builtin
  (#any-of? @constant.builtin "True" "False" "Nothing"))

(call
  function: (identifier) @function.call)

(call
  function: (member
    property: (identifier) @function.method.call))

(binding
  name: (call
    function: (identifier) @function))

(keyword) @keyword

((keyword) @keyword.function
  (#eq? @keyword.function "function"))

((keyword) @keyword.conditional
  (#any-of? @keyword.conditional "if" "else" "match"))

((keyword) @keyword.repeat
  (#any-of? @keyword.repeat "for" "while" "do"))

((keyword) @keyword.return
  (#eq? @keyword.return "return"))

(pragma) @keyword.directive

(shebang) @keyword.directive

[
  (operator)
  "="
  ":="
] @operator

[
  "("
  ")"
  "["
  "]"
  "{"
  "}"
] @punctuation.bracket

[
  ","
  ";"
  "."
] @punctuation.delimiter

(integer) @number

(float) @number.float

(boolean) @boolean

; A string is captured piece by piece, so that the code in its holes is not part of it.
(string
  [
    "\""
    (string_content)
  ] @string)

(multiline_string
  [
    "\"\"\""
    (string_content)
  ] @string)

(raw_string) @string

(verbatim_symbol) @string.special.symbol

(escape_sequence) @string.escape

(interpolation
  [
    "\\("
    ")"
  ] @punctuation.special)

(latex) @string.special

[
  (comment)
  (unclosed_comment)
  (string_header)
] @spell @comment

((comment) @comment.documentation
  (#match? @comment.documentation "^/(//|[*][*][^/])"))
