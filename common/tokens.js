/**
 * @file Builders for the tokens that every grammar has.
 * @license MIT
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

/** The ranks of tokens. Of two that match, the lexer takes the higher, even if it is shorter. */
const LEXICAL = {
  end: -4,
  nothing: -3,
  listEnd: -2,
  stray: -1,
  infix: 1,
  text: 2,
  longText: 3,
};

/**
 * What ast-grep makes of `$NAME` and `$$$NAME` in a pattern. A language whose
 * names cannot hold µ parses it as one `invalid` node that stands for an operand.
 */
const PLACEHOLDER = /µ+[0-9A-Z_]*/;

/**
 * One character of a set.
 *
 * @param {...string} sets parts of a regular expression's character class
 * @returns {RegExp}
 */
function anyOf(...sets) {
  return new RegExp(`[${sets.join('')}]`, 'u');
}

/**
 * One character outside a set, or a run of the first nine controls.
 *
 * That run is there for NUL, which a negated class never matches in a generated
 * lexer. A single character would be merged back into the class, and for NUL
 * alone the lexer would take the end of the file.
 *
 * @param {...string} sets parts of a regular expression's character class
 * @returns {Rule}
 */
function anyBut(...sets) {
  const controls = '\\x00-\\x08';
  return choice(anyOf('^', controls, ...sets), repeat1(anyOf(controls)));
}

/**
 * A choice that may have only one alternative.
 *
 * @param {...RuleOrLiteral} rules
 * @returns {RuleOrLiteral}
 */
function either(...rules) {
  return rules.length === 1 ? rules[0] : choice(...rules);
}

/**
 * The entries of a list that is written with blanks between them.
 *
 * @param {string} list
 * @returns {string[]}
 */
function words(list) {
  return list.trim().split(/\s+/);
}

/**
 * One token for all the entries of a list.
 *
 * @param {string} list
 * @returns {Rule}
 */
function oneOf(list) {
  return token(either(...words(list)));
}

/**
 * A number with its sign. Where a sign would follow an operand, an `infix`
 * token takes it first.
 *
 * @param {...RuleOrLiteral} forms
 * @returns {Rule}
 */
function signed(...forms) {
  return token(seq(optional(/[+-]/), either(...forms)));
}

/**
 * An operator that a number could start with, as the token to use after an
 * operand. It outranks the number, so `a -1` subtracts and `f(-1)` does not.
 *
 * @param {RuleOrLiteral} operator
 * @returns {Rule}
 */
function infix(operator) {
  return token(prec(LEXICAL.infix, operator));
}

/**
 * Any character that starts no other token. With it no input is a lexical
 * error, so the parser never has to recover.
 *
 * @param {...string} sets the blanks, separators and closers, as parts of a character class
 * @returns {Rule}
 */
function stray(...sets) {
  return token(prec(LEXICAL.stray, anyBut(...sets)));
}

module.exports = {LEXICAL, PLACEHOLDER, anyBut, anyOf, either, infix, oneOf, signed, stray, words};
