/**
 * @file Builders for flat expressions and bindings, which between them accept
 * any run of terms.
 * @license MIT
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

const {either, words} = require('./tokens');

/** @typedef {GrammarSymbols<string>} Symbols */

/**
 * Takes as many tokens as it can, ahead of the list that it stands in.
 *
 * @param {RuleOrLiteral} rule
 * @returns {Rule}
 */
function greedy(rule) {
  return prec.right(1, rule);
}

/**
 * The end of a greedy rule, where that is a repetition. Repeating has the
 * precedence 0, and a rule that ended on a higher one would stop early.
 *
 * @param {RuleOrLiteral} rule
 * @returns {Rule}
 */
function tail(rule) {
  return prec.right(0, rule);
}

/**
 * The operators that start with a sign, as the token to use after an operand.
 * It outranks a signed number, so `a -1` subtracts and `f(-1)` does not.
 *
 * @param {string} operators
 * @param {...string} others operators that have to outrank some other token
 * @returns {Rule}
 */
function infix(operators, ...others) {
  return prec(1, choice(...words(operators).filter((operator) => /^[+-]/.test(operator)), ...others));
}

/**
 * The rules `_item`, `expression`, `binding` and `member`.
 *
 * The grammar supplies `_operand`, `_number`, `_unclosed`, `_infix`, `_dot`,
 * `_property`, `operator`, `keyword`, `invalid` and `declaration`.
 *
 * @param {object} language
 * @param {string} language.binders the operators that bind a name
 * @param {string} [language.annotators] the operators that put a type after a name
 * @param {($: Symbols) => Rule[]} [language.values] what else an infix operator may follow
 * @param {($: Symbols) => Rule[]} [language.phrases] runs of nodes that count as one term
 * @param {($: Symbols) => Rule[]} [language.enders] what else ends an expression with no separator
 * @param {($: Symbols) => Rule} [language.gap] what may stand between a binder and its value
 * @returns {RuleBuilders<string, never>}
 */
function expressions({binders, annotators = ':', values = none, phrases = none, enders = none, gap}) {
  /** @type {($: Symbols) => Rule} */
  const annotator = ($) => alias(either(...words(annotators)), $.operator);

  return {
    _item: ($) => choice($._single, $._ender, $.expression, $.binding, $.declaration),

    _value: ($) => choice($._operand, $._number, ...values($)),

    _single: ($) => choice($._value, $.operator, annotator($), $.keyword, $.invalid),

    _phrase: ($) => either(seq($._value, alias($._infix, $.operator)), ...phrases($)),

    _term: ($) => choice($._single, $._phrase),

    _ender: ($) => either($._unclosed, ...enders($)),

    // An annotated start is spelled out, as in `binding`, so that the two share their states.
    expression: ($) => {
      const annotated = seq($._value, annotator($));
      const rest = choice(tail(seq(repeat1($._term), optional($._ender))), $._ender);
      return greedy(choice($._phrase, annotated, seq(choice($._term, annotated), rest)));
    },

    binding: ($) => greedy(seq(
      optional(choice(
        field('name', choice($._single, $._ender, $.expression)),
        seq(field('name', $._value), annotator($), field('type', repeat($._term))),
      )),
      field('operator', either(...words(binders))),
      ...(gap ? [optional(gap($))] : []),
      optional(field('value', $._item)),
    )),

    member: ($) => prec.right(4, seq(
      field('object', choice($._operand, $._number)),
      $._dot,
      optional(field('property', $._property)),
    )),
  };
}

/**
 * The helper rules to list as inline, so that they cost no node at run time.
 *
 * @param {Symbols} $
 * @returns {Rule[]}
 */
function inlined($) {
  return [$._item, $._value, $._single, $._phrase, $._term, $._ender, $._property, $._dot];
}

/** @returns {Rule[]} */
function none() {
  return [];
}

module.exports = {expressions, greedy, infix, inlined, tail};
