/**
 * @file BQN grammar for tree-sitter
 * @license MIT
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

const {brackets, separated, unopened} = require('../../common/brackets');
const {lineComment} = require('../../common/comments');
const {tail} = require('../../common/statements');
const {content, inText} = require('../../common/strings');
const {PLACEHOLDER, anyBut, anyOf, stray} = require('../../common/tokens');

const LOWER = 'a-zà-öø-þ𝕣';
const UPPER = 'A-ZÀ-ÖØ-Þ';
const NUMERIC = '0-9¯π∞';

// A word is the longest run of these, and is classified afterwards.
const wordPart = choice(anyOf(LOWER, UPPER, NUMERIC, '_'), /\.[0-9]/);

// A number takes every dot as well, so that `1.` and `7.e2` are bad numbers.
const numberStart = choice(anyOf(NUMERIC), /\.[0-9]/);
const numberRest = repeat(anyOf(LOWER, UPPER, NUMERIC, '_.'));

const modifierName = seq(/•?_+/, anyOf(LOWER, UPPER), repeat(wordPart));
// A repetition costs two hidden nodes a term, so this many terms are spelled out.
const UNROLLED = 10;

const arrow = choice('←', '↩', '⇐');

module.exports = grammar({
  name: 'bqn',

  extras: ($) => [/[ \t]/, $.comment],

  inline: ($) => [$._item, $._ender, $._atom, $._separator],

  rules: {
    source_file: ($) => items($, ')', ']', '⟩', '}'),

    _separator: ($) => choice($._newline, ',', '⋄', ';', ':', '?'),

    _item: ($) => choice($._term, $._ender, $.expression),

    expression: ($) => tail(seq($._term, terms($, UNROLLED))),

    _term: ($) => choice(
      $._atom,
      alias($._strand, $.vector),
      alias(arrow, $.operator), // after a function, as in `x +↩ 1`
      prec(-1, alias(choice('‿', '.'), $.invalid)),
    ),

    // These take all that follows, so nothing can stand after them.
    _ender: ($) => choice($.binding, $._unclosed, alias($._open_strand, $.vector)),

    binding: ($) => prec.right(2, seq(
      field('name', choice($._operand, alias($._strand, $.vector))),
      field('operator', arrow),
      optional(field('value', $._item)),
    )),

    _atom: ($) => choice($._operand, $._primitive),

    _operand: ($) => choice(
      $.identifier,
      $.float,
      $.complex,
      $.character,
      $.string,
      $.nothing,
      $.vector,
      alias($._array, $.vector),
      $.group,
      $.block,
      $.member,
      alias($._modifier_or_function_name, $.identifier),
      $.invalid,
    ),

    _primitive: ($) => choice($.operator, $.modifier1, $.modifier2),

    // A strand that ends on its mark lacks an element.
    _strand: ($) => prec.right(3, seq($._atom, tail(choice(links($), seq(optional(links($)), '‿'))))),

    _open_strand: ($) => prec(3, seq($._atom, optional(links($)), '‿', $._unclosed)),

    member: ($) => prec.right(4, seq(
      field('object', $._operand),
      '.',
      optional(field('property', choice($.identifier, alias($._modifier_or_function_name, $.identifier)))),
    )),

    ...brackets({
      vector: ($) => ['⟨', items($), '⟩'],
      _array: ($) => ['[', items($), ']'],
      group: ($) => ['(', items($), ')'],
      block: ($) => ['{', items($, ')', ']', '⟩'), '}'],
    }, undefined, {_array: 'vector'}),

    complex: (_) => token(seq(numberStart, numberRest, /[iI]/, numberRest)),

    float: (_) => token(seq(numberStart, numberRest)),

    // The last form takes a bad or open character, up to the end of its line at most.
    character: (_) => token(choice(
      '@',
      seq('\'', choice(anyOf('\'\\n\\r'), '\r\n'), '\''),
      seq('\'', repeat(anyBut('\'\\n\\r')), optional('\'')),
    )),

    string: ($) => prec.right(seq(
      '"',
      repeat(choice(content($, '"'), $.escape_sequence)),
      optional(inText('"')),
    )),

    escape_sequence: (_) => inText('""'),

    // An identifier with no child is a subject. The other roles are its child.
    identifier: (_) => token(choice(seq(/•?/, anyOf(LOWER), repeat(wordPart)), /[𝕩𝕨𝕗𝕘𝕤]/u)),

    _modifier_or_function_name: ($) => choice($.function_name, $.modifier1_name, $.modifier2_name),

    function_name: (_) => token(choice(seq(/•?/, anyOf(UPPER), repeat(wordPart)), /[𝕏𝕎𝔽𝔾𝕊]/u)),

    modifier2_name: (_) => token(seq(modifierName, '_')),

    modifier1_name: (_) => token(modifierName),

    operator: (_) => /[+\-×÷⋆√|⌊⌈¬∧∨!=≠<≤>≥≡≢⊢⊣↕⥊≍⋈∾↑↓«»⌽⍉/⊑⊏⊐⊒∊⍷⍋⍒⊔]/,

    modifier1: (_) => /[¨˘⌜´˝˜˙⁼`]/,

    modifier2: (_) => /[⊸⟜∘○⌾◶⊘⍟⎉⚇⎊]/,

    nothing: (_) => '·',

    _newline: (_) => /[\n\r][\n\r \t]*/,

    comment: (_) => token(lineComment('#')),

    invalid: (_) => token(choice(
      PLACEHOLDER,
      seq('_', repeat(wordPart)),
      stray(anyBut(' \\t\\n\\r,⋄;:?)\\]⟩}')),
    )),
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
 * One term or more, the first `count` of them with no repetition.
 *
 * @param {GrammarSymbols<string>} $
 * @param {number} count
 * @returns {Rule}
 */
function terms($, count) {
  return choice($._ender, count > 0 ? seq($._term, optional(terms($, count - 1))) : seq(repeat1($._term), optional($._ender)));
}

/**
 * The elements of a strand after its first.
 *
 * @param {GrammarSymbols<string>} $
 * @returns {Rule}
 */
function links($) {
  return repeat1(seq('‿', $._atom));
}
