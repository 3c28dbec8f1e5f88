/**
 * @file Builders that give broken input one definite tree.
 * @license MIT
 *
 * Tree-sitter's own recovery never runs, since some token is valid at every
 * point of every text. Where a part is absent, that token is `_nothing`. The
 * decoder then says what is wrong.
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

/** @typedef {GrammarSymbols<string>} Symbols */

const {LEXICAL} = require('./tokens');

const REPEAT = 0;

/**
 * The rules of two tokens that are empty and rank below all others, so that the
 * lexer gives one only where no other valid token matches.
 *
 * `_nothing` stands for a part that is absent. `_list_end` ends the contents of
 * a file or of brackets. It is a token apart, which only closers follow, so that
 * tree-sitter can still merge the states that it is valid in.
 *
 * @type {RuleBuilders<string, never>}
 */
const emptyTokens = {
  _nothing: (_) => token.immediate(prec(LEXICAL.nothing, blank())),

  _list_end: (_) => token.immediate(prec(LEXICAL.listEnd, blank())),
};

/**
 * The contents of a file or of brackets: items between separators, any of which may be absent.
 *
 * @param {Symbols} $
 * @param {number} precedence the lowest of the grammar, so that an item takes all that it can
 * @param {RuleOrLiteral} item
 * @param {RuleOrLiteral} separator
 * @returns {Rule}
 */
function separated($, precedence, item, separator) {
  return seq(optional(item), repeat(prec.right(precedence, seq(separator, optional(item)))), $._list_end);
}

/**
 * The end of a rule, where that is a repetition. Repeating has the default
 * precedence, and a rule that ended on a higher one would stop early.
 *
 * @param {RuleOrLiteral} rule
 * @returns {Rule}
 */
function tail(rule) {
  return prec.right(REPEAT, rule);
}

/**
 * A pair of brackets. Left open, it ends where its contents do.
 *
 * The contents end on `_list_end`, which comes before any closer and at the end
 * of the file. Were it the closer itself that ended them, each kind of bracket
 * would need parse states of its own.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} opener
 * @param {RuleOrLiteral} contents
 * @param {string} closer
 * @returns {Rule}
 */
function bracketed($, opener, contents, closer) {
  return seq(opener, contents, choice(closer, $._nothing));
}

/**
 * A closer that nothing opened, which is `invalid`. It can serve as a separator.
 *
 * @param {Symbols} $
 * @param {...string} closers
 * @returns {Rule}
 */
function unopened($, ...closers) {
  return seq($._list_end, alias(choice(...closers), $.invalid));
}

/**
 * Contents that end before any closer, and start again after one that nothing opened.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} contents
 * @param {...string} closers
 * @returns {Rule}
 */
function skippingClosers($, contents, ...closers) {
  return seq(contents, repeat(seq(alias(choice(...closers), $.invalid), contents)));
}

/**
 * The empty token that ends a node which has a longer form. Without it,
 * ast-grep lets a pattern match the start of the longer form, and a rewrite
 * then deletes the rest.
 *
 * @param {Symbols} $
 * @returns {Rule}
 */
function end($) {
  return alias($._end, 'end');
}

/**
 * Two or more of the grammar's `_term` side by side, which fit no other rule.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} [last] what only the last one may be, since nothing can follow it
 * @returns {Rule}
 */
function flat($, last) {
  const rest = last ? choice(last, seq(repeat1($._term), optional(last))) : repeat1($._term);
  return prec.right(seq($._term, rest, optional(end($))));
}

module.exports = {bracketed, emptyTokens, end, flat, separated, skippingClosers, tail, unopened};
