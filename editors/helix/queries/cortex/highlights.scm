; Generated from queries/cortex/highlights.scm by `make generate`. Do not edit.

; The first pattern wins up to Helix 25.01 and the last from 25.07, so these read the same both ways.

((comment) @comment.block.documentation
  (#match? @comment.block.documentation "^/(//|[*][*][^/])"))

[
  (comment)
  (unclosed_comment)
  (string_header)
] @comment

(latex) @string.special

(interpolation
  [
    "\\("
    ")"
  ] @punctuation.special)

(escape_sequence) @constant.character.escape

(verbatim_symbol) @string.special.symbol

(raw_string) @string

(multiline_string
  [
    "\"\"\""
    (string_content)
  ] @string)

(string
  [
    "\""
    (string_content)
  ] @string)

(boolean) @constant.builtin.boolean

(float) @constant.numeric.float

(integer) @constant.numeric.integer

[
  ","
  ";"
  "."
] @punctuation.delimiter

[
  "("
  ")"
  "["
  "]"
  "{"
  "}"
] @punctuation.bracket

[
  (operator)
  "="
  ":="
] @operator

(shebang) @keyword.directive

(pragma) @keyword.directive

((keyword) @keyword.control.return
  (#eq? @keyword.control.return "return"))

((keyword) @keyword.control.repeat
  (#any-of? @keyword.control.repeat "for" "while" "do"))

((keyword) @keyword.control.conditional
  (#any-of? @keyword.control.conditional "if" "else" "match"))

((keyword) @keyword.function
  (#eq? @keyword.function "function"))

(keyword) @keyword

(binding
  name: (call
    function: (identifier) @function))

(call
  function: (member
    property: (identifier) @function.method))

(call
  function: (identifier) @function)

((identifier) @constant.builtin
  (#any-of? @constant.builtin "True" "False" "Nothing"))

((identifier) @variable.builtin
  (#any-of? @variable.builtin "self" "super" "this"))

((identifier) @keyword
  (#any-of? @keyword
    "abstract" "and" "as" "assert" "await" "begin" "bind" "case" "catch" "class" "debugger" "delete" "dynamic"
    "each" "export" "extern" "finally" "get" "goto" "hold" "import" "inline" "interface" "internal" "is" "lazy"
    "loop" "namespace" "native" "new" "not" "or" "otherwise" "private" "protected" "public" "readonly"
    "readwrite" "repeat" "set" "static" "switch" "throw" "try" "until" "using" "var" "when" "where" "with" "xor"
    "yield"))

((identifier) @type.builtin
  (#any-of? @type.builtin
    "any" "boolean" "character" "collection" "complex" "dictionary" "integer" "list" "missing" "never" "number"
    "rational" "real" "string" "tuple"))

(generic_type
  name: (identifier) @type)

(binding
  type: (identifier) @type)

((identifier) @type
  (#match? @type "^[A-Z]"))

(member
  property: (identifier) @variable.other.member)

(identifier) @variable

(member
  property: (identifier) @variable.other.member)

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
  function: (identifier) @function)

(call
  function: (member
    property: (identifier) @function.method))

(binding
  name: (call
    function: (identifier) @function))

(keyword) @keyword

((keyword) @keyword.function
  (#eq? @keyword.function "function"))

((keyword) @keyword.control.conditional
  (#any-of? @keyword.control.conditional "if" "else" "match"))

((keyword) @keyword.control.repeat
  (#any-of? @keyword.control.repeat "for" "while" "do"))

((keyword) @keyword.control.return
  (#eq? @keyword.control.return "return"))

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

(integer) @constant.numeric.integer

(float) @constant.numeric.float

(boolean) @constant.builtin.boolean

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

(escape_sequence) @constant.character.escape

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
] @comment

((comment) @comment.block.documentation
  (#match? @comment.block.documentation "^/(//|[*][*][^/])"))
