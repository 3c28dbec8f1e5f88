; Where two patterns capture one node, the later one wins.

(identifier) @variable

(member
  property: (identifier) @variable.member)

(call
  function: (identifier) @function.call)

(call
  function: (member
    property: (identifier) @function.method.call))

(binding
  name: (call
    function: (identifier) @function))

(binding
  name: (call
    function: (member
      property: (identifier) @function)))

(binding
  name: (identifier) @function
  value: (block))

(binding
  name: (call
    arguments: (identifier) @variable.parameter))

; With its type, as in `x:Integer`, or lazy, as in `~x`.
(binding
  name: (call
    arguments: (expression
      left: (identifier) @variable.parameter)))

(binding
  name: (call
    arguments: (expression
      !left
      right: (identifier) @variable.parameter)))

(call
  arguments: (binding
    name: (identifier) @variable.parameter))

(call
  arguments: (binding
    name: (expression
      left: (identifier) @variable.parameter)))

((identifier) @type
  (#match? @type "^[A-Z]"))

(expression
  name: (identifier) @attribute)

((identifier) @variable.builtin
  (#any-of? @variable.builtin "self" "_"))

((identifier) @constant.builtin
  (#eq? @constant.builtin "Nothing"))

(declaration
  language: (identifier) @label)

(declaration
  (expression
    (keyword)
    .
    (identifier) @keyword.import)
  (#eq? @keyword.import "all"))

(keyword) @keyword

((keyword) @keyword.conditional
  (#any-of? @keyword.conditional "if" "then" "else" "case" "of"))

((keyword) @keyword.import
  (#any-of? @keyword.import "from" "import" "export" "as" "hiding" "polyglot"))

[
  (operator)
  "="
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
  "."
] @punctuation.delimiter

(integer) @number

(float) @number.float

(boolean) @boolean

; A string is captured piece by piece, so that the code in its splices is not part of it.
[
  "\""
  "'"
  "\"\"\""
  "'''"
  (string_content)
] @string

(escape_sequence) @string.escape

"`" @punctuation.special

(comment) @spell @comment

(metadata) @comment

((comment) @comment.documentation
  (#match? @comment.documentation "^##"))
