/**
 * @file Cortex and Epsil grammar for tree-sitter
 * @license MIT
 *
 * It accepts what either dialect does; the decoder holds each to its rules.
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

const {brackets, separated, unopened} = require('./common/brackets');
const {expressions, greedy, infix, inlined} = require('./common/statements');
const {content, escape, inText, oneLine} = require('./common/strings');
const {anyBut, anyOf, oneOf, signed, stray} = require('./common/tokens');

// src/scanner.c has the first two sets as well.
const BREAKS = '\\n\\r\\u2028\\u2029';
const BLANKS = '\\x00\\t\\x0b\\x0c \\x85\\xa0\\u1680\\u180e\\u2000-\\u200a\\u200e\\u200f\\u202f\\u205f\\u3000';
const CONTROLS = '\\x00-\\x1f\\x7f-\\x9f\\ufffe\\uffff';
const SYNTAX = '!-/:-@\\[-\\^`{-~\\xa1-\\xa7\\xa9\\xab\\xac\\xae\\xb0\\xb1\\xb6\\xbb\\xbf\\xd7\\xf7' +
  '\\u2010-\\u203e\\u2041-\\u2053\\u2190-\\u2775\\u2794-\\u2e7f\\u3001-\\u3003\\u3008-\\u3020\\u3030' +
  '\\ufd3e\\ufd3f\\ufe45\\ufe46';
const DIGITS = '0-9０-９';
const HEX_DIGITS = `${DIGITS}a-fA-Fａ-ｆＡ-Ｆ`;

const OPERATORS = `
  => ?? |> ~> -> |-> || && == === != < > <= >= .. ... + - * / % ^ ** ! . | & ? ~
  ¬ ± ∓ × ÷ − ‥ ‼ ⁄ ∕ ⁇ ⁎ ⁑ → ↦ ⇒ ⇝ ▷ ∈ ∉ √ ∛ ∜ ∧ ∨ ⋀ ⋁ ≠ ≤ ≥ ≦ ≧ ⩽ ⩾ ⩵ ⩶`;

const digit = anyOf(DIGITS);
const hexDigit = anyOf(HEX_DIGITS);
const digitOrGap = anyOf(DIGITS, '_');
const hexDigitOrGap = anyOf(HEX_DIGITS, '_');

// A binary number takes every decimal digit, so that 0b102 is one bad number.
const decimalOrBinary = seq(choice(digit, /0[bB]/), repeat(digitOrGap));
const hexadecimal = seq(/0[xX]/, repeat(hexDigitOrGap));

const nameCharacter = anyOf('^', BREAKS, BLANKS, CONTROLS, SYNTAX);
const name = seq(anyOf('^', BREAKS, BLANKS, CONTROLS, SYNTAX, DIGITS), repeat(nameCharacter));

const lineBreak = choice(anyOf(BREAKS), '\r\n');
const escapes = [
  anyOf('^(', BREAKS),
  seq('u', ...Array(4).fill(optional(hexDigit))),
  seq('u{', repeat(anyOf(HEX_DIGITS, 'g-zG-Z')), optional('}')),
];

module.exports = grammar({
  name: 'cortex',

  externals: ($) => [
    $.comment,
    $.unclosed_comment,
    $._declarator,
    $._trailing_dot,
    $._string_cut,
    $._interpolation_cut,
    $._raw_open,
    $._raw_content,
    $._raw_close,
    $._multiline_open,
    $._multiline_content,
    $._multiline_last_content,
    $._multiline_cut,
    $.latex_content,
    $.string_header,
    $._error_sentinel,
  ],

  extras: ($) => [anyOf(BLANKS), $.comment, $.unclosed_comment],

  inline: ($) => [...inlined($), $._separator],

  rules: {
    source_file: ($) => seq(optional($.shebang), items($, ')', ']', '}')),

    _separator: ($) => choice($._newline, ',', ';'),

    declaration: ($) => greedy(seq(alias($._declarator, $.keyword), optional($._item))),

    ...expressions({binders: '= :=', gap: ($) => $._newline}),

    ...brackets({
      vector: ($) => ['[', items($), ']'],
      group: ($) => ['(', items($), ')'],
      block: ($) => ['{', items($, ')', ']'), '}'],
    }, items),

    _operand: ($) => choice(
      $.identifier,
      $.verbatim_symbol,
      $.string,
      $.raw_string,
      $.multiline_string,
      $.boolean,
      $.vector,
      $.group,
      $.block,
      $.call,
      $.index,
      $.member,
      $.pragma,
      $.latex,
    ),

    _property: ($) => choice($.identifier, alias($.keyword, $.identifier)),

    _dot: (_) => token.immediate('.'),

    _number: ($) => choice(
      alias($._digits, $.integer),
      alias($._digits_and_dot, $.float),
      $.float,
    ),

    _digits: (_) => signed(decimalOrBinary, hexadecimal),

    // Only the scanner can look past the dot, to tell `1.` from `1..5`.
    _digits_and_dot: ($) => seq($._digits, $._trailing_dot),

    float: (_) => token(choice(
      signed(float(decimalOrBinary, digitOrGap, /[eEpP]/), float(hexadecimal, hexDigitOrGap, /[pP]/), '∞'),
      oneOf('NaN Infinity oo'),
    )),

    boolean: (_) => oneOf('true false'),

    string: ($) => oneLine($, '"', content($, '"\\\\', BREAKS), $.escape_sequence, $.interpolation),

    verbatim_symbol: ($) => oneLine($, '`',
      content($, '`\\\\', BREAKS),
      alias($._multiline_escape, $.escape_sequence),
    ),

    raw_string: ($) => seq(
      alias($._raw_open, '#"'),
      optional(alias($._raw_content, $.string_content)),
      choice(alias($._raw_close, '"#'), $._string_cut),
    ),

    multiline_string: ($) => seq(
      alias($._multiline_open, '"""'),
      optional($.string_header), // the rest of the opener's line
      repeat(choice(
        alias($._multiline_content, $.string_content),
        alias($._multiline_escape, $.escape_sequence),
        $.interpolation,
      )),
      choice(
        seq(alias($._multiline_last_content, $.string_content), inText('"""')),
        $._multiline_cut,
      ),
    ),

    escape_sequence: (_) => escape(...escapes, seq(/[ \t]*/, lineBreak)),

    // The line break of a continuation is left to the scanner, which has to see every line start.
    _multiline_escape: (_) => escape(...escapes, /[ \t]+/),

    interpolation: ($) => seq(
      inText('\\('),
      separated($._item, ',', ';', ...unopened($, ']', '}')),
      choice(')', $._interpolation_cut),
    ),

    latex: ($) => prec.right(seq('$', optional($.latex_content), optional('$'))),

    shebang: (_) => token.immediate(seq('#!', repeat(anyBut(BREAKS)))),

    pragma: (_) => token(seq('#', name)),

    // The other reserved words of Cortex are plain names in Epsil.
    keyword: (_) => oneOf('break const continue do else for function if in match protocol return while'),

    identifier: (_) => token(choice(name, /[∅⧝∫∑∏]/)),

    _infix: (_) => token(infix(OPERATORS)),

    operator: (_) => oneOf(OPERATORS),

    _newline: (_) => token(seq(anyOf(BREAKS), repeat(anyOf(BREAKS, ' \\t')))),

    // The scanner would search ahead again from each hash of a run, and from each escaped dollar.
    invalid: (_) => token(choice(/#+/, '\\$', stray(anyOf('^,;)\\]}', BLANKS, BREAKS)))),
  },
});

/**
 * The items of a file or of a pair of brackets.
 *
 * @param {GrammarSymbols<string>} $
 * @param {...string} strays the closers that do not end the list
 * @returns {Rule}
 */
function items($, ...strays) {
  return separated($._item, $._separator, ...unopened($, ...strays));
}

/**
 * A number with digits after its dot, an exponent, or both.
 *
 * @param {Rule} whole
 * @param {RegExp} fractionDigit
 * @param {RegExp} exponentLetter
 * @returns {Rule}
 */
function float(whole, fractionDigit, exponentLetter) {
  const exponent = seq(exponentLetter, optional(/[+-]/), repeat1(digit));
  return seq(whole, choice(
    seq('.', repeat1(fractionDigit), optional(exponent)),
    seq(optional('.'), exponent),
  ));
}
