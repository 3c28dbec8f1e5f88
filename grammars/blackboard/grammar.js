/**
 * @file Blackboard grammar for tree-sitter
 * @license MIT
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

const {blockComment, lineComment, openBlockComment} = require('../../common/comments');
const {BLANKS, statements} = require('../../common/curly');
const {infix, inlined} = require('../../common/statements');
const {content, escape, hexDigits, oneLine} = require('../../common/strings');
const {anyOf, oneOf, signed} = require('../../common/tokens');

const OPERATORS = '&& || ^^ ** -> == != >= <= << >> & | ^ + - * / % ~ ! ? . < >';

// A number takes every letter that touches it, so that 0b1 is one bad number.
const decimal = /[0-9][0-9_]*/;
const word = /[0-9][0-9A-Za-z_]*/;

module.exports = grammar({
  name: 'blackboard',

  externals: ($) => [$._string_cut, $._error_sentinel],

  extras: ($) => [anyOf(BLANKS), $.comment, $.unclosed_comment],

  inline: ($) => [...inlined($), $._literal],

  rules: {
    ...statements(),

    _literal: ($) => choice($.string, $.boolean, $.null),

    _property: ($) => choice($.identifier, alias(choice($.keyword, $._declarator), $.identifier)),

    _dot: (_) => token.immediate('.'),

    _number: ($) => choice($.float, $.integer),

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

    _declarator: (_) => oneOf('define extern get in namespace temp var bool double float int object string trigger uint'),

    // Reserved, though no statement uses them.
    keyword: (_) => oneOf(`
      abstract as break byte case catch char class complex const continue def default do dynamic else enum event
      finally for foreach func global go goto if import int8 int16 int32 int64 interface internal intersect is
      label list local long map operator out override private protected public readonly return sealed set short
      static struct switch then try type typedef typeof uint8 uint16 uint32 uint64 ulong union until ushort using
      virtual void when while yield`),

    identifier: (_) => /[A-Za-z_$][0-9A-Za-z_]*/,

    _infix: (_) => token(infix(OPERATORS)),

    operator: (_) => oneOf(OPERATORS),

    comment: (_) => token(choice(lineComment('//'), blockComment())),

    unclosed_comment: (_) => token(openBlockComment()),
  },
});
