/**
 * @file Blackboard grammar for tree-sitter
 * @license MIT
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

const {blockComment, lineComment, openBlockComment} = require('../../common/comments');
const {bracketed, emptyTokens, end, flat, skippingClosers, tail} = require('../../common/recovery');
const {content, escape, hexDigits, oneLine} = require('../../common/strings');
const {PLACEHOLDER, anyOf, infix, oneOf, signed, stray, words} = require('../../common/tokens');

const PREC = {
  item: -1,
  term: 0,
  declaration: 1,
  binding: 2,
  provoke: 3,
  conditional: 4,
  or: 5,
  xor: 6,
  and: 7,
  equality: 8,
  comparison: 9,
  bitOr: 10,
  bitXor: 11,
  bitAnd: 12,
  shift: 13,
  sum: 14,
  product: 15,
  power: 16,
  prefix: 17,
  postfix: 18,
};

/** @type {[number, RuleOrLiteral][]} */
const BINARY = [
  [PREC.or, '||'],
  [PREC.xor, '^^'],
  [PREC.and, '&&'],
  [PREC.equality, oneOf('== !=')],
  [PREC.comparison, oneOf('< > <= >=')],
  [PREC.bitOr, '|'],
  [PREC.bitXor, '^'],
  [PREC.bitAnd, '&'],
  [PREC.shift, oneOf('<< >>')],
  [PREC.product, oneOf('* / %')],
  [PREC.power, '**'],
];

/** @type {[number, RuleOrLiteral][]} */
const SIGN_LED = [
  [PREC.provoke, infix('->')],
  [PREC.sum, infix(/[+-]/)],
];

const BLANKS = ' \\t\\n\\r';

// src/scanner.c has these two lists as well.
const DECLARATORS = 'define extern get in temp';
const TYPES = 'bool double float int object string trigger uint var';

// A number takes every letter that touches it, so that 0b1 is one bad number.
const decimal = /[0-9][0-9_]*/;
const word = /[0-9][0-9A-Za-z_]*/;

module.exports = grammar({
  name: 'blackboard',

  externals: ($) => [$._string_cut, $._operand_cut, $._end, $._error_sentinel],

  extras: ($) => [anyOf(BLANKS), $.comment, $.unclosed_comment],

  word: ($) => $.identifier,

  inline: ($) => [$._item, $._operand, $._assignment],

  rules: {
    source_file: ($) => skippingClosers($, items($), ')', ']', '}'),

    _item: ($) => prec(PREC.item, choice(
      $.declaration,
      alias($._typed_declaration, $.declaration),
      alias($._namespace, $.declaration),
      $._assignment,
      $.block,
      $._expression,
      $._misplaced,
      alias($._flat, $.expression),
    )),

    declaration: ($) => prec.right(PREC.declaration, seq(
      alias($._declarator, $.keyword),
      optional(field('options', alias($._index_arguments, $.arguments))),
      optional(choice(alias($._typed_declaration, $.declaration), declared($))),
    )),

    _typed_declaration: ($) => prec.right(PREC.declaration, seq(
      alias($._type, $.keyword),
      optional(declared($)),
    )),

    _namespace: ($) => prec.right(PREC.declaration, seq(
      alias('namespace', $.keyword),
      optional(choice($._expression, $.block, alias($._named_block, $.expression))),
    )),

    _named_block: ($) => prec(PREC.binding, seq($._expression, $.block)),

    block: ($) => bracketed($, '{', skippingClosers($, items($), ')', ']'), '}'),

    _assignment: ($) => choice($.binding, alias($._annotated, $.expression)),

    binding: ($) => prec.right(PREC.binding, seq(
      field('name', $._expression),
      optional(seq(alias(':', $.operator), field('type', $._operand))),
      field('operator', choice('=', ':=')),
      field('value', choice($._operand, $._assignment)),
    )),

    _annotated: ($) => prec.right(PREC.binding, seq($._expression, alias(':', $.operator), $._operand)),

    _expression: ($) => choice(
      $.expression,
      $.conditional,
      $.call,
      $.index,
      $.member,
      $.group,
      $.identifier,
      $.integer,
      $.float,
      $.string,
      $.boolean,
      $.null,
      alias($._placeholder, $.invalid),
    ),

    _operand: ($) => choice($._expression, $._nothing, $._operand_cut, $._after_keyword),

    _after_keyword: ($) => prec(PREC.prefix, seq($.keyword, $._operand)),

    conditional: ($) => prec.right(PREC.conditional, seq(
      field('condition', $._expression),
      alias('?', $.operator),
      field('consequence', $._operand),
      optional(seq(alias(':', $.operator), field('alternative', $._operand))),
    )),

    expression: ($) => {
      return choice(
        ...[...BINARY, ...SIGN_LED].map(([precedence, operator]) => prec.left(precedence, seq(
          field('left', $._expression),
          field('operator', alias(operator, $.operator)),
          field('right', $._operand),
        ))),
        prec.left(PREC.provoke, seq(
          field('operator', alias('->', $.operator)),
          field('right', $._operand),
        )),
        prec(PREC.prefix, seq(
          field('operator', choice(alias(oneOf('- ! ~'), $.operator), alias($._cast, $.group))),
          field('right', $._operand),
        )),
      );
    },

    _cast: ($) => seq('(', alias($._cast_type, $.declaration), ')'),

    _cast_type: ($) => alias($._type, $.keyword),

    call: ($) => prec(PREC.postfix, seq(
      field('function', $._expression),
      field('arguments', $.arguments),
    )),

    arguments: ($) => bracketed($, '(', items($), ')'),

    index: ($) => prec(PREC.postfix, seq(
      field('object', $._expression),
      field('arguments', alias($._index_arguments, $.arguments)),
    )),

    _index_arguments: ($) => bracketed($, token.immediate('['), items($), ']'),

    member: ($) => prec.right(PREC.postfix, seq(
      field('object', $._expression),
      '.',
      optional(field('property', choice($.identifier, alias(choice($.keyword, $._keyword_after_dot), $.identifier)))),
    )),

    group: ($) => choice(
      bracketed($, '(', items($), ')'),
      bracketed($, '[', items($), ']'),
    ),

    // Terms that fit no rule.
    _flat: ($) => flat($, $._assignment),

    _term: ($) => prec(PREC.term, choice($._expression, $._misplaced)),

    _misplaced: ($) => choice(
      alias(choice(...BINARY.map(([, operator]) => operator), '+', '?', ':', '.', '=', ':='), $.operator),
      $.keyword,
      $.invalid,
    ),

    float: (_) => signed(
      seq(decimal, '.', word),
      seq(decimal, optional(seq('.', decimal)), /[eE][+-]?/, word),
    ),

    integer: (_) => signed(word),

    boolean: (_) => oneOf('true false'),

    null: (_) => 'null',

    string: ($) => choice(...['"', '\''].map((quote) =>
      oneLine($, quote, content($, quote, '\\\\\\n\\r'), $.escape_sequence),
    )),

    escape_sequence: (_) => escape(
      anyOf('^\\n\\r'),
      seq('x', hexDigits(2)),
      seq('u', hexDigits(4)),
      seq('U', hexDigits(8)),
    ),

    _declarator: (_) => oneOf(DECLARATORS),

    _type: (_) => oneOf(TYPES),

    _keyword_after_dot: (_) => token.immediate(choice(...words(`${DECLARATORS} ${TYPES} namespace`))),

    // Reserved, though no statement uses them.
    keyword: (_) => oneOf(`
      abstract as break byte case catch char class complex const continue def default do dynamic else enum event
      finally for foreach func global go goto if import int8 int16 int32 int64 interface internal intersect is
      label list local long map operator out override private protected public readonly return sealed set short
      static struct switch then try type typedef typeof uint8 uint16 uint32 uint64 ulong union until ushort using
      virtual void when while yield`),

    identifier: (_) => /[A-Za-z_$][0-9A-Za-z_]*/,

    _placeholder: (_) => PLACEHOLDER,

    comment: (_) => token(choice(lineComment('//'), blockComment())),

    unclosed_comment: (_) => token(openBlockComment()),

    invalid: (_) => stray(',;)\\]}', BLANKS),

    ...emptyTokens,
  },
});

/**
 * The items of a file or of a pair of brackets. They need no separator, so
 * that a missing semicolon costs no statement.
 *
 * @param {GrammarSymbols<string>} $
 * @returns {Rule}
 */
function items($) {
  return seq(repeat(choice($._item, ',', ';')), $._list_end);
}

/**
 * What follows the words of a declaration: its names, or a group of them in braces.
 *
 * @param {GrammarSymbols<string>} $
 * @returns {Rule}
 */
function declared($) {
  const first = choice($._expression, $._assignment);
  const other = choice($._operand, $._assignment);
  const others = repeat(prec.right(PREC.declaration, seq(',', other)));
  return choice($.block, seq(first, tail(seq(others, optional(end($))))));
}
