/**
 * @file Builders for strings: an opener, named pieces, a closer.
 * @license MIT
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

const {LEXICAL, anyBut, either} = require('./tokens');

/**
 * A token inside a string. Its precedence beats blanks and comments, which
 * are valid everywhere.
 *
 * @param {RuleOrLiteral} rule
 * @returns {Rule}
 */
function inText(rule) {
  return token.immediate(prec(LEXICAL.text, rule));
}

/**
 * A run of characters that stand for themselves.
 *
 * @param {GrammarSymbols<string>} $
 * @param {...string} stops the characters that end the run
 * @returns {Rule}
 */
function content($, ...stops) {
  return alias(inText(repeat1(anyBut(...stops))), $.string_content);
}

/**
 * A backslash and what belongs to it. A lone backslash matches too, so the
 * decoder gets to say what is wrong with any escape.
 *
 * @param {...RuleOrLiteral} forms what may follow the backslash
 * @returns {Rule}
 */
function escape(...forms) {
  return inText(seq('\\', optional(either(...forms))));
}

/**
 * The digits of an escape. Too few match too, for the decoder to report.
 *
 * @param {number} most
 * @returns {RegExp}
 */
function hexDigits(most) {
  return new RegExp(`[0-9a-fA-F]{0,${most}}`);
}

/**
 * A string that stays on one line. Left open, it ends where the line does,
 * with the scanner's empty `_string_cut`.
 *
 * @param {GrammarSymbols<string>} $
 * @param {string} quote
 * @param {...RuleOrLiteral} pieces
 * @returns {Rule}
 */
function oneLine($, quote, ...pieces) {
  return seq(quote, repeat(either(...pieces)), choice(token.immediate(quote), $._string_cut));
}

module.exports = {content, escape, hexDigits, inText, oneLine};
