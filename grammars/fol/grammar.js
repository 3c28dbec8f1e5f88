/**
 * @file FOL grammar for tree-sitter
 * @license MIT
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

const {blockComment, lineComment, openBlockComment} = require('../../common/comments');
const {bracketed, emptyTokens, end, flat, skippingClosers, tail} = require('../../common/recovery');
const {escape, hexDigits, inText} = require('../../common/strings');
const {LEXICAL, PLACEHOLDER, anyBut, anyOf, infix, oneOf, signed, stray} = require('../../common/tokens');

/** @typedef {GrammarSymbols<string>} Symbols */

const PREC = {
  item: -1,
  term: 0,
  statement: 1,
  annotation: 2,
  pipe: 3,
  or: 4,
  xor: 5,
  and: 6,
  comparison: 7,
  range: 8,
  sum: 9,
  product: 10,
  power: 11,
  type: 12,
  prefix: 13,
  postfix: 14,
  head: 15,
  statementHead: 16,
};

// It outranks a float: `pair.0` holds an integer.
const TOUCHING_DOT = token.immediate(prec(LEXICAL.infix, '.'));

const RANGE = infix(choice('..', '...'));
const COMPOUND = infix(/[-+*/%^]=/);
const ARROW = infix('->');
const SIGN = oneOf('+ - ~ ? @');

/** @type {[number, 'left' | 'right', RuleOrLiteral][]} */
const BINARY = [
  [PREC.comparison, 'left', oneOf('== != < <= > >= << >>')],
  [PREC.product, 'left', '/'],
  [PREC.product, 'left', '%'],
  [PREC.power, 'right', '^'],
];

/** @type {[number, RuleOrLiteral][]} */
const BINARY_WORDS = [
  [PREC.or, oneOf('or nor')],
  [PREC.xor, 'xor'],
  [PREC.and, oneOf('and nand')],
  [PREC.comparison, oneOf('as cast')],
];

// These are operators, and also start an arm.
const TESTS = oneOf('is in has');

// Where they start nothing, these words are names. src/scanner.c has the first two lists as well.
const DECLARATOR = oneOf('ali con def imp lab let seg std typ use var');
const ROUTINE = oneOf('fun log pro');
const BUILT_IN = oneOf('assert check panic report');
const SOFT_KEYWORD = choice(DECLARATOR, ROUTINE, BUILT_IN);

const CASE = oneOf('case of on');
const LOOP = oneOf('each for loop while');
const PIPE = choice('|', '||');

const BLANKS = ' \\t\\n\\r';

// Unicode's White_Space, less the line breaks.
const INDENT = '\\t\\x0b\\x0c \\x85\\xa0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000';

// A number takes every letter that touches it, so that 2e8 is one bad number.
const decimal = /[0-9][0-9_]*/;
const word = /[0-9][0-9A-Za-z_]*/;
const fraction = seq(optional(decimal), repeat1(seq('.', word)));

const openBacktickComment = seq('`', repeat(anyBut('`')));

module.exports = grammar({
  name: 'fol',

  // src/scanner.c says what each is.
  externals: ($) => [
    $._trailing_dot,
    $._operand_cut,
    $._end,
    $._block_end,
    $._joining_comma,
    $._outer_sign,
    $._colon_before_index,
    $._sum,
    $._error_sentinel,
  ],

  extras: ($) => [anyOf(BLANKS), $.comment, $.unclosed_comment],

  word: ($) => $.identifier,

  inline: ($) => [$._item, $._annotated, $._operand, $._number],

  rules: {
    source_file: ($) => skippingClosers($, $._items, ')', ']', '}'),

    // Items need no separator: a block ends one, and a declaration starts the next.
    _items: ($) => items($, $._item),

    // An item may take the end token. Without it, a declarator on the next line would be one more term, and
    // a last arm `is (a) { b }` would test for a lambda.
    _item: ($) => choice(
      prec.right(PREC.item, seq($._statement, optional($._end))),
      $._annotated,
      prec.right(PREC.item, seq(choice($._expression, $._misplaced), optional($._end))),
      alias($._flat, $.expression),
    ),

    // What takes no operator after it. A statement may also follow a pipe or an arrow.
    _statement: ($) => choice(
      $.declaration,
      alias($._routine_declaration, $.declaration),
      $.binding,
      alias($._compound_assignment, $.expression),
      $.conditional,
      $.loop,
      alias($._when_statement, $.match),
      $.branch,
      alias($._jump, $.expression),
      $._bare_jump,
      alias($._built_in_statement, $.call),
      alias($._clause, $.expression),
      $._unfinished,
    ),

    // A word with no parentheses after it, as in a comprehension.
    _unfinished: ($) => prec(PREC.item, choice(
      alias(choice('if', 'select', LOOP, CASE, TESTS), $.keyword),
      alias('$', $.operator),
    )),

    // Declarations

    declaration: ($) => {
      const segment = choice($.binding, $._annotated, $._expression, alias($._rest_binding, $.binding));
      return prec.right(PREC.statement, seq(
        sign($),
        opening($, DECLARATOR),
        choice(
          $._nothing,
          $._operand_cut,
          seq(segment, commaTail($, choice(segment, $._nothing))),
          // The generics of `imp(T) Self: Pair` come before its name.
          seq(field('parameters', $.group), alias($._implementation, $.binding)),
        ),
      ));
    },

    _implementation: ($) => prec.right(PREC.head, seq(
      field('name', $._name),
      optional(seq($._result, optional(seq(field('operator', '='), field('value', choice($.block, $._nothing)))))),
    )),

    // The last name of `var a, *rest = xs`.
    _rest_binding: ($) => prec.right(PREC.annotation, seq(field('name', $.expression), value($))),

    _routine_declaration: ($) => prec.right(PREC.statement, seq(
      sign($),
      opening($, ROUTINE),
      choice($._nothing, $._operand_cut, seq(optional(field('receiver', $.group)), alias($._routine, $.binding))),
    )),

    _routine: ($) => prec.right(PREC.statement, seq(
      field('name', alias($._routine_head, $.call)),
      optional($._signature),
      optional(choice($._routine_body, end($))),
    )),

    _signature: ($) => {
      const captures = field('captures', alias($._index_arguments, $.arguments));
      return prec.right(PREC.head, choice(captures, seq(optional(captures), $._result)));
    },

    _routine_body: ($) => routineBody($, 'value'),

    _routine_head: ($) => prec.right(PREC.head, seq(
      field('function', choice($._name, alias(choice(SOFT_KEYWORD, 'if', 'not'), $.identifier))),
      optional(seq(optional(field('parameters', alias($.arguments, $.group))), field('arguments', $.arguments))),
    )),

    // The type of a routine's value, and then that of its error.
    _result: ($) => prec.right(PREC.statement, seq(
      alias(':', $.operator),
      choice($._nothing, seq(
        field('type', $._type),
        optional(seq(alias('/', $.operator), choice(field('type', $._type), $._nothing))),
      )),
    )),

    // A type is spelled as an operand is, and most are parsed as one. These rules serve where an operator or a
    // body may follow. They are few, so that each such place costs few parse states.
    _type: ($) => prec(PREC.type, choice(
      $._name,
      $.block,
      alias($._type_path, $.expression),
      alias($._type_index, $.index),
      alias($._marked_type, $.expression),
    )),

    _type_path: ($) => path($, $._type),

    _type_index: ($) => index($, $._type),

    _marked_type: ($) => prec(PREC.prefix, seq(
      field('operator', alias(choice(SIGN, RANGE, '!', '&', '*'), $.operator)),
      field('right', choice($._type, $._nothing)),
    )),

    _inquiries: ($) => prec.right(repeat1(alias($._inquiry, $.expression))),

    _inquiry: ($) => prec.right(PREC.statementHead, seq(
      alias('where', $.keyword),
      optional(seq($.group, optional(body($, 'body')))),
    )),

    _clause: ($) => choice(
      $._inquiry,
      prec.right(PREC.statementHead, seq(alias('select', $.keyword), $.group, optional(body($, 'body')))),
    ),

    binding: ($) => prec.right(PREC.head, seq(field('name', $._primary), value($))),

    _compound_assignment: ($) => prec.right(PREC.head, seq(
      field('left', $._primary),
      field('operator', alias(COMPOUND, $.operator)),
      loosely(field('right', $._operand)),
    )),

    _annotated: ($) => choice(alias($._typed_binding, $.binding), alias($._typed_name, $.expression)),

    _typed_binding: ($) => prec.right(PREC.annotation, seq(
      typed($, 'name', alias(':', $.operator), 'type'),
      value($),
    )),

    _typed_name: ($) => prec.right(
      PREC.annotation,
      typed($, 'left', field('operator', alias(':', $.operator)), 'right'),
    ),

    // Control flow

    conditional: ($) => {
      const alternative = seq(alias('else', $.keyword), optional(choice(
        body($, 'alternative'),
        field('alternative', $.conditional),
        prec.right(PREC.statementHead, alias('if', $.keyword)), // its condition is yet to be typed
      )));
      return prec.right(PREC.statementHead, seq(
        alias('if', $.keyword),
        field('condition', $.group),
        optional(choice(
          end($),
          seq(field('consequence', $.block), optional(choice(blockEnd($), alternative))),
          seq(arrowBody($, 'consequence'), optional(alternative)),
        )),
      ));
    },

    loop: ($) => prec.right(PREC.statementHead, seq(
      alias(LOOP, $.keyword),
      field('condition', $.group),
      optional(choice(body($, 'body'), end($))),
    )),

    match: ($) => match($, 'when'),

    // It needs no `;`, so what follows is the next statement.
    _when_statement: ($) => prec(PREC.head, seq(
      alias('when', $.keyword),
      field('subject', $.group),
      field('body', alias($._arms, $.block)),
      blockEnd($),
    )),

    // As a statement, `if` starts a conditional.
    _if_value: ($) => match($, 'if'),

    _arms: ($) => bracketed($, '{', $._arm_list, '}'),

    _arm_list: ($) => skippingClosers($, items($, choice($._item, alias($._default_arm, $.branch))), ')', ']'),

    _default_arm: ($) => prec.right(PREC.statementHead, seq(field('body', $.block), optional(blockEnd($)))),

    branch: ($) => {
      const outcome = choice(
        seq(field('body', $.block), optional(blockEnd($))),
        arrowBody($, 'body'),
        seq(alias(ARROW, $.operator), loosely(field('body', $._operand))),
      );
      const pattern = field('pattern', $._expression);
      return choice(
        prec.right(PREC.statementHead, seq(
          alias(choice(CASE, TESTS), $.keyword),
          field('pattern', $.group),
          outcome,
        )),
        loosely(seq(alias(CASE, $.keyword), field('pattern', $.group), optional(end($)))),
        prec.right(PREC.statement, seq(
          alias(TESTS, $.keyword),
          pattern,
          commaTail($, field('pattern', $._operand)),
          optional(outcome),
        )),
        prec.right(PREC.statementHead, seq(field('pattern', alias(choice('*', '$'), $.operator)), outcome)),
      );
    },

    _arrow_body: ($) => loosely(choice($._expression, $._nothing, $._statement)),

    _jump: ($) => prec.right(PREC.statement, seq(
      field('operator', alias($._jump_word, $.keyword)),
      field('right', choice($._expression, alias($._if_value, $.match))),
    )),

    _bare_jump: ($) => seq(alias($._jump_word, $.keyword), choice($._nothing, $._operand_cut)),

    _jump_word: (_) => oneOf('return yield'),

    _built_in_statement: ($) => prec.right(PREC.statement, seq(
      field('function', alias(BUILT_IN, $.keyword)),
      choice(end($), seq(field('value', $._expression), commaTail($, field('value', $._operand)))),
    )),

    // Expressions

    _expression: ($) => choice($._primary, $.expression, $.block, $.match, $.lambda),

    _operand: ($) => choice($._expression, $._nothing, $._operand_cut),

    expression: ($) => {
      /** @type {(precedence: number, side: 'left' | 'right', operator: Rule, right?: Rule) => Rule} */
      const binary = (precedence, side, operator, right = $._operand) =>
        prec[side](precedence, seq(field('left', $._expression), field('operator', operator), field('right', right)));
      /** @type {(precedence: number, operator: Rule) => Rule} */
      const prefix = (precedence, operator) =>
        prec.left(precedence, seq(field('operator', operator), field('right', $._operand)));

      return choice(
        ...BINARY.map(([precedence, side, operator]) => binary(precedence, side, alias(operator, $.operator))),
        ...BINARY_WORDS.map(([precedence, keyword]) => binary(precedence, 'left', alias(keyword, $.keyword))),
        binary(PREC.annotation, 'right', alias(':', $.operator)),
        binary(PREC.pipe, 'left', alias(PIPE, $.operator), choice($._expression, $._nothing, $._statement)),
        binary(PREC.comparison, 'left', alias(TESTS, $.keyword)),
        prec.left(PREC.range, seq(
          field('left', $._expression),
          field('operator', alias(RANGE, $.operator)),
          choice(field('right', $._expression), alias($._nothing, 'end')),
        )),
        binary(PREC.sum, 'left', alias($._sum, $.operator)),
        binary(PREC.product, 'left', alias('*', $.operator)),
        prefix(PREC.range, alias(RANGE, $.operator)),
        prefix(PREC.prefix, choice(
          alias(choice(SIGN, $._outer_sign, '!', '&', '*', '[>]'), $.operator),
          alias('not', $.keyword),
        )),
      );
    },

    lambda: ($) => choice(
      prec.right(PREC.head, seq(opening($, ROUTINE), loosely(seq(
        field('parameters', $.group),
        optional($._signature),
        optional(choice($._anonymous_routine_body, end($))),
      )))),
      seq(alias(ROUTINE, $.keyword), field('options', alias($._index_arguments, $.arguments)), $._nothing),
      prec.right(PREC.head, seq(
        field('parameters', choice($.group, alias($._indexed_group, $.index))),
        choice(seq($._result, loosely(optional($._lambda_body))), $._lambda_body),
      )),
      prec.right(PREC.statement, seq(
        field('parameters', alias($._bars, $.group)),
        optional($._signature),
        choice($._lambda_body, seq(field('body', $._operand), optional($._inquiries))),
      )),
    ),

    _anonymous_routine_body: ($) => routineBody($, 'body'),

    _lambda_body: ($) => lambdaBody($, 'body'),

    _bars: ($) => {
      const bar = alias('|', $.operator);
      return choice(
        alias('||', $.operator),
        prec.right(PREC.statement, seq(bar, tail(seq(repeat($._bar_parameter), optional(bar))))),
      );
    },

    _bar_parameter: ($) => prec.right(PREC.head, seq(
      $._type,
      optional(choice(alias(':', $.operator), '=', ',', ';')),
    )),

    // What may take a suffix.
    _primary: ($) => choice(
      $._name,
      prec(PREC.head, seq(alias(SOFT_KEYWORD, $.identifier), $._nothing)),
      $.keyword,
      $._number,
      $.boolean,
      $.null,
      $.group,
      $.call,
      $.index,
      alias($._indexed_group, $.index),
      $.member,
      alias($._path, $.expression),
      alias($._suffixed, $.expression),
      alias($._availability, $.expression),
    ),

    _name: ($) => choice(
      $.identifier,
      $.character,
      $.string,
      $.raw_string,
      alias($._placeholder, $.invalid),
    ),

    call: ($) => prec(PREC.postfix, choice(
      seq(field('function', choice($._primary, $.lambda)), field('arguments', $.arguments)),
      prec.right(PREC.postfix, seq(alias('.', $.operator), choice($._nothing, seq(
        field('function', choice($.identifier, alias($._placeholder, $.invalid))),
        optional(field('arguments', $.arguments)),
      )))),
      prec(PREC.statementHead, seq(field('function', alias(BUILT_IN, $.keyword)), field('value', $.group))),
    )),

    arguments: ($) => bracketed($, '(', $._items, ')'),

    index: ($) => index($, $._primary),

    // An index, or the parameters and captures of a lambda.
    _indexed_group: ($) => index($, $.group, PREC.head),

    _index_arguments: ($) => prec(PREC.postfix, bracketed($, '[', $._items, ']')),

    member: ($) => prec(PREC.postfix, seq(
      choice(
        seq(field('object', $._primary), choice(alias(TOUCHING_DOT, '.'), '.')),
        seq(field('object', alias(BUILT_IN, $.identifier)), alias(TOUCHING_DOT, '.')),
      ),
      choice($._nothing, $._operand_cut, field('property', choice(
        $.identifier,
        $.boolean,
        $.null,
        $.character,
        $.string,
        $.raw_string,
        alias(token(word), $.integer),
        alias(token(fraction), $.float),
        alias($._placeholder, $.invalid),
      ))),
    )),

    _path: ($) => path($, $._primary),

    _suffixed: ($) => prec(PREC.postfix, seq(
      field('left', $._primary),
      field('operator', alias(choice('!', '$'), $.operator)),
    )),

    _availability: ($) => prec(PREC.postfix, seq(
      field('left', $._primary),
      field('operator', alias($._colon_before_index, $.operator)),
      field('right', $.group),
    )),

    group: ($) => choice(bracketed($, '(', $._items, ')'), bracketed($, '[', $._items, ']')),

    block: ($) => bracketed($, '{', skippingClosers($, $._items, ')', ']'), '}'),

    // Terms that fit no rule

    _flat: ($) => flat($, choice($.binding, $._annotated)),

    _term: ($) => prec(PREC.term, choice($._expression, $._misplaced)),

    _misplaced: ($) => prec(PREC.item, choice(
      alias(choice(...BINARY.map((row) => row[2]), COMPOUND, ARROW), $.operator),
      alias(choice(':', '::', '=', ':=', '=>', oneOf('# \\')), $.operator),
      alias(choice(...BINARY_WORDS.map((row) => row[1]), 'else'), $.keyword),
      $.invalid,
    )),

    // Tokens

    _number: ($) => choice(
      alias($._digits, $.integer),
      alias($._digits_and_dot, $.float),
      $.float,
    ),

    _digits: (_) => signed(word),

    // Only the scanner can look past the dot, to tell `1.` from `1.abs()`.
    _digits_and_dot: ($) => seq($._digits, $._trailing_dot),

    float: (_) => signed(fraction),

    boolean: (_) => oneOf('true false'),

    null: (_) => 'nil',

    character: ($) => prec(PREC.head, choice(
      seq('"', choice(alias($._character, $.string_content), $.escape_sequence), inText('"')),
      seq('\'', alias($._raw_character, $.string_content), inText('\'')),
    )),

    string: ($) => seq(
      '"',
      repeat(choice(alias($._character, $.string_content), several($, '"\\\\'), $.escape_sequence)),
      choice(inText('"'), $._nothing),
    ),

    raw_string: ($) => seq(
      '\'',
      optional(choice(alias($._raw_character, $.string_content), several($, '\''))),
      choice(inText('\''), $._nothing),
    ),

    _character: (_) => inText(anyBut('"\\\\')),

    _raw_character: (_) => inText(anyBut('\'')),

    escape_sequence: (_) => escape(
      anyOf('^\\n\\r'),
      /[0-9]+/,
      seq('x', hexDigits(2)),
      seq('u', hexDigits(4)),
      /u\{[0-9A-Za-z]*\}?/,
      seq(/\r\n|\n|\r/, repeat(anyOf(INDENT))),
    ),

    // `self` and `this` are operands, so they stay identifiers.
    keyword: (_) => oneOf('async at await break do'),

    identifier: (_) => /[A-Za-z_][0-9A-Za-z_]*/,

    _placeholder: (_) => PLACEHOLDER,

    _sum: (_) => infix(/[+-]/),

    comment: (_) => token(choice(lineComment('//'), blockComment(), seq(openBacktickComment, '`'))),

    unclosed_comment: (_) => token(choice(openBlockComment(), openBacktickComment)),

    invalid: (_) => stray(',;)\\]}', BLANKS),

    ...emptyTokens,
  },
});

/**
 * @param {Symbols} $
 * @param {Rule} item
 * @returns {Rule}
 */
function items($, item) {
  return seq(repeat(prec(PREC.item, choice(item, ',', ';'))), $._list_end);
}

/**
 * The last part of a rule, which takes all the operators to its right.
 *
 * @param {Rule} rule
 * @returns {Rule}
 */
function loosely(rule) {
  return prec.right(PREC.statement, rule);
}

/**
 * The sign that may start a declaration.
 *
 * @param {Symbols} $
 * @returns {Rule}
 */
function sign($) {
  return optional(prec(PREC.head, alias(choice(SIGN, '!'), $.operator)));
}

/**
 * The word and options that start a declaration.
 *
 * @param {Symbols} $
 * @param {Rule} keyword
 * @returns {Rule}
 */
function opening($, keyword) {
  return seq(
    alias(keyword, $.keyword),
    optional(field('options', alias($._index_arguments, $.arguments))),
  );
}

/**
 * The rest of a list that has no brackets.
 *
 * @param {Symbols} $
 * @param {Rule} item
 * @returns {Rule}
 */
function commaTail($, item) {
  return tail(seq(repeat(loosely(seq(alias($._joining_comma, ','), item))), optional(end($))));
}

/**
 * A name and its type. Only what follows tells a parameter from a binding.
 *
 * @param {Symbols} $
 * @param {string} nameField
 * @param {Rule} colon
 * @param {string} typeField
 * @returns {Rule}
 */
function typed($, nameField, colon, typeField) {
  return seq(prec(PREC.head, seq(field(nameField, $._primary), colon)), field(typeField, $._operand));
}

/**
 * @param {Symbols} $
 * @returns {Rule}
 */
function value($) {
  return seq(
    field('operator', choice('=', ':=')),
    loosely(field('value', choice($._operand, $.binding, alias($._if_value, $.match)))),
  );
}

/**
 * @param {Symbols} $
 * @param {string} keyword
 * @returns {Rule}
 */
function match($, keyword) {
  return prec.right(PREC.head, seq(
    alias(keyword, $.keyword),
    optional(seq(field('subject', $.group), optional(choice(field('body', alias($._arms, $.block)), end($))))),
  ));
}

/**
 * @param {Symbols} $
 * @param {Rule} object
 * @param {number} precedence
 * @returns {Rule}
 */
function index($, object, precedence = PREC.postfix) {
  return prec(precedence, seq(field('object', object), field('arguments', alias($._index_arguments, $.arguments))));
}

/**
 * @param {Symbols} $
 * @param {Rule} left
 * @returns {Rule}
 */
function path($, left) {
  return prec.left(PREC.postfix, seq(
    field('left', left),
    field('operator', alias('::', $.operator)),
    field('right', choice($._name, $._number, $._nothing, $._operand_cut)),
  ));
}

/**
 * A block, or an arrow and one statement.
 *
 * @param {Symbols} $
 * @param {string} name of the field
 * @returns {Rule}
 */
function body($, name) {
  return choice(field(name, $.block), arrowBody($, name));
}

/**
 * @param {Symbols} $
 * @param {string} name of the field
 * @returns {Rule}
 */
function arrowBody($, name) {
  return seq(alias('=>', $.operator), field(name, $._arrow_body));
}

/**
 * @param {Symbols} $
 * @returns {Rule}
 */
function blockEnd($) {
  return alias($._block_end, 'end');
}

/**
 * The body of a lambda or a routine, with the inquiries after it.
 *
 * @param {Symbols} $
 * @param {string} name of the field
 * @returns {Rule}
 */
function lambdaBody($, name) {
  return prec.right(PREC.head, choice(
    seq(field(name, $.block), optional(choice(blockEnd($), $._inquiries))),
    seq(arrowBody($, name), optional($._inquiries)),
  ));
}

/**
 * What follows a routine's type. Its parameters may come last, as a lambda's.
 *
 * @param {Symbols} $
 * @param {string} name of the field
 * @returns {Rule}
 */
function routineBody($, name) {
  const equals = field('operator', '=');
  return prec.right(PREC.statement, choice(
    seq(optional(equals), lambdaBody($, name)),
    seq(equals, field(name, $._operand)),
    prec(PREC.head, seq(equals, field(name, alias($._placeholder, $.invalid)), blockEnd($))),
  ));
}

/**
 * Content of two characters or more. It has to outrank the token for one, or
 * the lexer would stop after a first character that is a blank.
 *
 * @param {Symbols} $
 * @param {string} stops
 * @returns {Rule}
 */
function several($, stops) {
  return alias(token.immediate(prec(LEXICAL.longText, seq(anyBut(stops), repeat1(anyBut(stops))))), $.string_content);
}
