/**
 * @file Builders for lists, brackets, calls and indexing.
 * @license MIT
 *
 * A bracket may be left open and a stray closer is an `invalid` node. Broken
 * input thus has one definite tree, found in linear time with no recovery, and
 * the decoder says what is wrong with it.
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

const {either} = require('./tokens');

/** @typedef {GrammarSymbols<string>} Symbols */
/** @typedef {($: Symbols) => [RuleOrLiteral, RuleOrLiteral, string]} Pair opener, body and closer */

/**
 * Items between separators. Any of the items may be absent.
 *
 * @param {RuleOrLiteral} item
 * @param {...RuleOrLiteral} separators
 * @returns {Rule}
 */
function separated(item, ...separators) {
  return seq(optional(item), repeat(prec.right(seq(either(...separators), optional(item)))));
}

/**
 * Closers that nothing opened.
 *
 * @param {Symbols} $
 * @param {...string} closers
 * @returns {Rule[]}
 */
function unopened($, ...closers) {
  return closers.map((closer) => alias(closer, $.invalid));
}

/**
 * A rule for each pair, and `_unclosed` for all of them without the closer.
 *
 * An unclosed pair ends before another pair's closer or with the file. It is a
 * rule apart, last in its expression: were it an operand, the tokens that only
 * follow operands would be valid after any opener, and `(-1)` would subtract.
 *
 * @param {Record<string, Pair>} pairs by node name
 * @param {($: Symbols) => RuleOrLiteral} [argumentList] adds `call` and `index`, whose brackets touch the operand
 * @param {Record<string, string>} [shownAs] the node name of each pair whose rule is hidden
 * @returns {RuleBuilders<string, never>}
 */
function brackets(pairs, argumentList, shownAs = {}) {
  /** @type {RuleBuilders<string, never>} */
  const rules = {};
  const names = Object.keys(pairs);

  /** @type {(name: string, pair: Pair) => void} */
  const addPair = (name, pair) => {
    rules[name] = ($) => prec(1, seq(...pair($)));
    rules[`_open_${name}`] = ($) => prec.right(seq(...pair($).slice(0, 2)));
  };

  /** @type {(name: string, head: ($: Symbols) => Rule, open: string, close: string) => void} */
  const addApplication = (name, head, open, close) => {
    const list = `_${name}_arguments`;
    addPair(list, ($) => [token.immediate(open), argumentList?.($) ?? blank(), close]);
    rules[name] = ($) => seq(head($), field('arguments', alias($[list], $.arguments)));
    rules[`_open_${name}`] = ($) => seq(head($), field('arguments', alias($[`_open_${list}`], $.arguments)));
    names.push(name);
  };

  for (const [name, pair] of Object.entries(pairs)) addPair(name, pair);
  if (argumentList) {
    addApplication('call', ($) => field('function', $._operand), '(', ')');
    addApplication('index', ($) => field('object', choice($._operand, $._number)), '[', ']');
  }
  rules._unclosed = ($) => choice(...names.map((name) => alias($[`_open_${name}`], $[shownAs[name] ?? name])));
  return rules;
}

module.exports = {brackets, separated, unopened};
