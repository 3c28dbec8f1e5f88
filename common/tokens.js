/**
 * @file Builders for the tokens that every grammar has.
 * @license MIT
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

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
 * One character outside a set, or a run of NULs. A negated class never matches
 * NUL in a generated lexer, and a single NUL would be merged back into the class.
 *
 * @param {...string} sets parts of a regular expression's character class
 * @returns {Rule}
 */
function anyBut(...sets) {
  return choice(anyOf('^\\x00', ...sets), repeat1('\0'));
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
 * A number with its sign. Where a sign would follow an operand, the infix
 * token of statements.js takes it first.
 *
 * @param {...RuleOrLiteral} forms
 * @returns {Rule}
 */
function signed(...forms) {
  return token(seq(optional(/[+-]/), either(...forms)));
}

/**
 * Any character that starts no other token. With it no input is a lexical
 * error, so the parser never has to recover.
 *
 * @param {RuleOrLiteral} character all but blanks, separators and closers. If a
 *   closer could be this token, each kind of bracket would need parse states of its own.
 * @returns {Rule}
 */
function stray(character) {
  return token(prec(-1, character));
}

module.exports = {PLACEHOLDER, anyBut, anyOf, either, oneOf, signed, stray, words};
