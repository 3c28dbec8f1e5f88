/**
 * @file The statements of FOL and Blackboard, which have semicolons and braces
 * and give a line break no meaning.
 * @license MIT
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

const {brackets, unopened} = require('./brackets');
const {expressions, greedy} = require('./statements');
const {PLACEHOLDER, anyBut, stray} = require('./tokens');

/** @typedef {GrammarSymbols<string>} Symbols */

const BLANKS = ' \\t\\n\\r';

/**
 * The items of a file or of a pair of brackets. They need no separator: a
 * block ends one, and a declaration starts the next.
 *
 * @param {Symbols} $
 * @param {...string} strays the closers that do not end the list
 * @returns {Rule}
 */
function items($, ...strays) {
  return repeat(choice($._item, ',', ';', ...unopened($, ...strays)));
}

/**
 * All the rules but the tokens, from `source_file` down.
 *
 * The grammar supplies `_declarator`, `_literal` and what `expressions` needs.
 *
 * @returns {RuleBuilders<string, never>}
 */
function statements() {
  return {
    source_file: ($) => items($, ')', ']', '}'),

    declaration: ($) => greedy(seq(
      alias($._declarator, $.keyword),
      optional(field('options', choice(
        alias($._index_arguments, $.arguments),
        alias($._open__index_arguments, $.arguments),
      ))),
      optional($._item),
    )),

    ...expressions({binders: '= :=', enders: ($) => [$.block]}),

    ...brackets({
      group: ($) => ['(', items($), ')'],
      _square: ($) => ['[', items($), ']'],
      block: ($) => ['{', items($, ')', ']'), '}'],
    }, items, {_square: 'group'}),

    _operand: ($) => choice(
      $.identifier,
      $._literal,
      $.group,
      alias($._square, $.group),
      $.call,
      $.index,
      $.member,
      alias($._placeholder, $.invalid),
    ),

    _placeholder: (_) => PLACEHOLDER,

    invalid: (_) => stray(anyBut(',;)\\]}', BLANKS)),
  };
}

module.exports = {BLANKS, statements};
