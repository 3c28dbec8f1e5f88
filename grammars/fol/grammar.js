/**
 * @file FOL grammar for tree-sitter
 * @license MIT
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

const {blockComment, lineComment, openBlockComment} = require('../../common/comments');
const {BLANKS, statements} = require('../../common/curly');
const {infix, inlined} = require('../../common/statements');
const {escape, hexDigits, inText} = require('../../common/strings');
const {anyBut, anyOf, oneOf, signed} = require('../../common/tokens');

const OPERATORS = '... .. :: => -> == != >= <= += -= *= /= << >> ! # $ % & * + - . / < > ? @ \\ ^ | ~';

// Unicode's White_Space, less the line breaks.
const INDENT = '\\t\\x0b\\x0c \\x85\\xa0\\u1680\\u2000-\\u200a\\u2028\\u2029\\u202f\\u205f\\u3000';

// A number takes every letter that touches it, so that 2e8 is one bad number.
const decimal = /[0-9][0-9_]*/;
const word = /[0-9][0-9A-Za-z_]*/;

const openBacktickComment = seq('`', repeat(anyBut('`')));

module.exports = grammar({
  name: 'fol',

  externals: ($) => [$._trailing_dot, $._error_sentinel],

  extras: ($) => [anyOf(BLANKS), $.comment, $.unclosed_comment],

  inline: ($) => [...inlined($), $._literal],

  rules: {
    ...statements(),

    _literal: ($) => choice($.character, $.string, $.raw_string, $.boolean, $.null),

    _property: ($) => choice(
      $.identifier,
      alias(choice($.keyword, $._declarator), $.identifier),
      $.boolean,
      $._number,
    ),

    // Touching an operand, a dot outranks a float: `pair.0` holds an integer.
    _dot: ($) => alias($._member_dot, '.'),

    _member_dot: (_) => token.immediate(prec(1, '.')),

    _number: ($) => choice(
      alias($._digits, $.integer),
      alias($._digits_and_dot, $.float),
      $.float,
    ),

    _digits: (_) => signed(word),

    // Only the scanner can look past the dot, to tell `1.` from `1.abs()`.
    _digits_and_dot: ($) => seq($._digits, $._trailing_dot),

    float: (_) => signed(seq(optional(decimal), repeat1(seq('.', word)))),

    boolean: (_) => oneOf('true false'),

    null: (_) => 'nil',

    character: ($) => prec(1, choice(
      seq('"', choice(alias($._character, $.string_content), $.escape_sequence), inText('"')),
      seq('\'', alias($._raw_character, $.string_content), inText('\'')),
    )),

    string: ($) => prec.right(seq(
      '"',
      repeat(choice(alias($._character, $.string_content), several($, '"\\\\'), $.escape_sequence)),
      optional(inText('"')),
    )),

    raw_string: ($) => prec.right(seq(
      '\'',
      optional(choice(alias($._raw_character, $.string_content), several($, '\''))),
      optional(inText('\'')),
    )),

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

    _declarator: (_) => oneOf('ali con def fun imp lab let log pro seg typ use var'),

    // `self` and `this` are operands, so they stay identifiers.
    keyword: (_) => oneOf(`
      and as assert async at await break case cast check do each else for get go has if in is loop nand nor not
      of on or panic report return select std when where while xor yield`),

    identifier: (_) => /[A-Za-z_][0-9A-Za-z_]*/,

    _infix: (_) => token(infix(OPERATORS, '..', '...')),

    operator: (_) => oneOf(OPERATORS),

    comment: (_) => token(choice(lineComment('//'), blockComment(), seq(openBacktickComment, '`'))),

    unclosed_comment: (_) => token(choice(openBlockComment(), openBacktickComment)),
  },
});

/**
 * Content of two characters or more. It has to outrank the token for one, or
 * the lexer would stop after a first character that is a blank.
 *
 * @param {GrammarSymbols<string>} $
 * @param {string} stops
 * @returns {Rule}
 */
function several($, stops) {
  return alias(token.immediate(prec(3, seq(anyBut(stops), repeat1(anyBut(stops))))), $.string_content);
}
