; For tree-sitter-go, whose own queries its Go module cannot embed.

(identifier) @variable

(field_identifier) @variable.member

(package_identifier) @module

(type_identifier) @type

(call_expression
  function: [
    (identifier) @function.call
    (selector_expression
      field: (field_identifier) @function.method.call)
  ])

(function_declaration
  name: (identifier) @function)

(method_declaration
  name: (field_identifier) @function)

[
  "break" "case" "chan" "const" "continue" "default" "defer" "else" "fallthrough" "for" "func" "go" "goto" "if"
  "import" "interface" "map" "package" "range" "return" "select" "struct" "switch" "type" "var"
] @keyword

[
  "+" "-" "*" "/" "%" "&" "|" "^" "<<" ">>" "&^" "+=" "-=" "*=" "/=" "%=" "&=" "|=" "^=" "<<=" ">>=" "&^=" "&&"
  "||" "<-" "++" "--" "==" "<" ">" "=" "!" "~" "!=" "<=" ">=" ":=" "..."
] @operator

["(" ")" "[" "]" "{" "}"] @punctuation.bracket

["," ";" "." ":"] @punctuation.delimiter

[(int_literal) (imaginary_literal)] @number

(float_literal) @number.float

[(true) (false)] @boolean

[(nil) (iota)] @constant.builtin

(rune_literal) @character

[(interpreted_string_literal) (raw_string_literal)] @string

(escape_sequence) @string.escape

(comment) @comment
