/**
 * @file The grammar of Enso, today or as specified in 2020.
 * @license MIT
 *
 * The two differ in where some literals end, so each needs its own parser.
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

const {brackets, separated, unopened} = require('../../common/brackets');
const {expressions, greedy, infix, inlined, tail} = require('../../common/statements');
const {content, escape, hexDigits, inText, oneLine} = require('../../common/strings');
const {anyBut, anyOf, oneOf, signed, stray} = require('../../common/tokens');

/** @typedef {GrammarSymbols<string>} Symbols */

// common/layout.h has these two sets as well.
const BREAKS = '\\n\\r';
const BLANKS = ' \\t\\xa0\\u1680\\u2000-\\u200a\\u202f\\u205f\\u3000';
const PUNCTUATION = '\\x00!-/:-@\\[-\\^`{-~';

const OPERATORS = '... == != <= >= <| |> <- << >> ++ && || ! $ % & * + - / ; < > ? @ \\ ^ | ~';

// A number takes every letter that touches it, so that 12ab is one bad number.
const wordPart = anyOf('^', BREAKS, BLANKS, PUNCTUATION);
const numeral = seq(/[0-9]/, repeat(wordPart));

/**
 * @param {'enso' | 'enso_2020'} name
 */
module.exports = function define(name) {
  const rawDoubleQuotes = name === 'enso';

  /** @type {RuleBuilders<string, never>} */
  const rawString = rawDoubleQuotes ? {raw_string: ($) => oneLine($, '"', content($, '"', BREAKS))} : {};

  return grammar({
    name,

    externals: ($) => [
      $.comment,
      $.metadata,
      $._start,
      $._newline,
      $._indent,
      $._dedent,
      $._vector_break,
      $._declarator,
      $._foreign,
      $._string_cut,
      $._interpolation_cut,
      $._double_block_open,
      $._single_block_open,
      $._double_block_content,
      $._single_block_content,
      $._block_end,
      $._error_sentinel,
    ],

    extras: ($) => [anyOf(BLANKS), $.comment, $.metadata],

    inline: ($) => [...inlined($), $._argument],

    rules: {
      // No dedent comes at the top, but allowing one lets a file and a block share their parse states.
      source_file: ($) => seq(optional($._start), lines($), optional($._dedent)),

      block: ($) => seq($._indent, lines($), $._dedent),

      declaration: ($) => greedy(seq(
        choice(alias($._declarator, $.keyword), seq(alias($._foreign, $.keyword), field('language', $.identifier))),
        optional($._item),
      )),

      ...expressions({
        binders: '=',
        annotators: ': ->',
        values: ($) => [$.call, $.block],
        enders: ($) => [alias($._open_application, $.call)],
        phrases: ($) => [alias($._dots, $.operator), $._dotted_name],
      }),

      call: ($) => prec.right(2, seq(field('function', $._operand), tail(repeat1(field('arguments', $._argument))))),

      _argument: ($) => prec(3, choice($._operand, $._number, alias($._named_argument, $.binding))),

      _named_argument: ($) => named($, optional(field('value', choice($._operand, $._number)))),

      // A call whose last argument has a bracket left open.
      _open_application: ($) => prec(2, seq(
        field('function', $._operand),
        optional(repeat1(field('arguments', $._argument))),
        field('arguments', choice($._unclosed, alias($._open_named_argument, $.binding))),
      )),

      _open_named_argument: ($) => named($, field('value', $._unclosed)),

      ...brackets({
        vector: ($) => ['[', separated($._item, ',', $._vector_break), ']'],
        group: ($) => ['(', separated($._item, ','), ')'],
        _tuple: ($) => ['{', separated($._item, ','), '}'],
      }, undefined, {_tuple: 'group'}),

      _operand: ($) => choice(
        $.identifier,
        $.string,
        ...(rawDoubleQuotes ? [$.raw_string] : []),
        $.block_string,
        $.boolean,
        $.vector,
        $.group,
        alias($._tuple, $.group),
        $.member,
      ),

      _property: ($) => choice($.identifier, alias(choice($.keyword, $.boolean), $.identifier)),

      _dot: (_) => token.immediate('.'),

      // After a dot, True and False are names.
      _dotted_name: ($) => prec(2, seq(alias($._dots, $.operator), alias($.boolean, $.identifier))),

      _dots: (_) => /\.\.?/,

      _number: ($) => choice($.integer, $.float),

      integer: (_) => signed(numeral),

      // A decimal digit has to follow the dot: `16_ff.abs` calls a method.
      float: (_) => signed(seq(/[0-9]+/, optional(seq('_', repeat(wordPart))), '.', numeral)),

      boolean: (_) => oneOf('True False'),

      string: ($) => {
        const spliced = oneLine($, '\'', content($, '\'`\\\\', BREAKS), $.escape_sequence, $.interpolation);
        if (rawDoubleQuotes) return spliced;
        return choice(spliced, oneLine($, '"', content($, '"\\\\', BREAKS), $.escape_sequence));
      },

      ...rawString,

      block_string: ($) => {
        const doubleContent = alias($._double_block_content, $.string_content);
        const singleContent = alias($._single_block_content, $.string_content);
        return seq(
          choice(
            seq(
              alias($._double_block_open, '"""'),
              repeat(rawDoubleQuotes ? doubleContent : choice(doubleContent, $.escape_sequence)),
            ),
            seq(
              alias($._single_block_open, '\'\'\''),
              repeat(choice(singleContent, $.escape_sequence, $.interpolation)),
            ),
          ),
          $._block_end,
        );
      },

      escape_sequence: (_) => escape(
        anyOf('^', BREAKS),
        seq('x', hexDigits(2)),
        seq('u', hexDigits(4)),
        seq('U', hexDigits(8)),
        seq('u{', hexDigits(6), optional('}')),
      ),

      interpolation: ($) => seq(
        inText('`'),
        separated($._item, ',', ...unopened($, ')', ']', '}')),
        choice('`', $._interpolation_cut),
      ),

      keyword: (_) => oneOf('if then else case of import export as hiding private'),

      identifier: (_) => token(seq(anyOf('^0-9', BREAKS, BLANKS, PUNCTUATION), repeat(choice(wordPart, '\'')))),

      // A blank starts afresh: `g -1` passes a negative number.
      _infix: (_) => token.immediate(infix(`${OPERATORS} ->`)),

      operator: (_) => oneOf(OPERATORS),

      invalid: (_) => stray(anyBut(',)\\]}`', BLANKS, BREAKS)),
    },
  });
};

/**
 * The lines of a file or of an indented block.
 *
 * @param {Symbols} $
 * @returns {Rule}
 */
function lines($) {
  return separated($._item, $._newline, ',', ...unopened($, ')', ']', '}', '`'));
}

/**
 * An argument such as `a=1`. With a blank before it, `=` makes a binding of the whole line.
 *
 * @param {Symbols} $
 * @param {Rule} value
 * @returns {Rule}
 */
function named($, value) {
  return prec.right(4, seq(field('name', $._operand), field('operator', token.immediate('=')), value));
}
