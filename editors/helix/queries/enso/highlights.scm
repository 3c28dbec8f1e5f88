; Generated from grammars/enso/queries/highlights.scm by `make generate`. Do not edit.

; The first pattern wins up to Helix 25.01 and the last from 25.07, so these read the same both ways.

((comment) @comment.block.documentation
  (#match? @comment.block.documentation "^##"))

(metadata) @comment

(comment) @comment

"`" @punctuation.special

(escape_sequence) @constant.character.escape

[
  "\""
  "'"
  "\"\"\""
  "'''"
  (string_content)
] @string

(boolean) @constant.builtin.boolean

(float) @constant.numeric.float

(integer) @constant.numeric.integer

[
  ","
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
] @operator

((keyword) @keyword.control.import
  (#any-of? @keyword.control.import "from" "import" "export" "as" "hiding" "polyglot"))

((keyword) @keyword.control.conditional
  (#any-of? @keyword.control.conditional "if" "then" "else" "case" "of"))

(keyword) @keyword

(declaration
  (expression
    (keyword)
    .
    (identifier) @keyword.control.import)
  (#eq? @keyword.control.import "all"))

(declaration
  language: (identifier) @label)

((identifier) @constant.builtin
  (#eq? @constant.builtin "Nothing"))

((identifier) @variable.builtin
  (#any-of? @variable.builtin "self" "_"))

(expression
  name: (identifier) @attribute)

((identifier) @type
  (#match? @type "^[A-Z]"))

(call
  arguments: (binding
    name: (expression
      left: (identifier) @variable.parameter)))

(call
  arguments: (binding
    name: (identifier) @variable.parameter))

(binding
  name: (call
    arguments: (expression
      !left
      right: (identifier) @variable.parameter)))

(binding
  name: (call
    arguments: (expression
      left: (identifier) @variable.parameter)))

(binding
  name: (call
    arguments: (identifier) @variable.parameter))

(binding
  name: (identifier) @function
  value: (block))

(binding
  name: (call
    function: (member
      property: (identifier) @function)))

(binding
  name: (call
    function: (identifier) @function))

(call
  function: (member
    property: (identifier) @function.method))

(call
  function: (identifier) @function)

(member
  property: (identifier) @variable.other.member)

(identifier) @variable

(member
  property: (identifier) @variable.other.member)

(call
  function: (identifier) @function)

(call
  function: (member
    property: (identifier) @function.method))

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
    (identifier) @keyword.control.import)
  (#eq? @keyword.control.import "all"))

(keyword) @keyword

((keyword) @keyword.control.conditional
  (#any-of? @keyword.control.conditional "if" "then" "else" "case" "of"))

((keyword) @keyword.control.import
  (#any-of? @keyword.control.import "from" "import" "export" "as" "hiding" "polyglot"))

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

(integer) @constant.numeric.integer

(float) @constant.numeric.float

(boolean) @constant.builtin.boolean

[
  "\""
  "'"
  "\"\"\""
  "'''"
  (string_content)
] @string

(escape_sequence) @constant.character.escape

"`" @punctuation.special

(comment) @comment

(metadata) @comment

((comment) @comment.block.documentation
  (#match? @comment.block.documentation "^##"))
