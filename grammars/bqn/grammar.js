/**
 * @file BQN grammar for tree-sitter
 * @license MIT
 *
 * Every term has a role: subject, function, 1-modifier or 2-modifier. The roles
 * alone settle the tree, so each has rules of its own, shown under shared names.
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

const {lineComment} = require('../../common/comments');
const {bracketed, emptyTokens, end, flat, separated, skippingClosers, tail, unopened} = require('../../common/recovery');
const {content, inText} = require('../../common/strings');
const {PLACEHOLDER, anyBut, anyOf, stray} = require('../../common/tokens');

/** @typedef {GrammarSymbols<string>} Symbols */

const PREC = {
  item: -2,
  header: -1,
  term: 0,
  group: 1,
  atop: 2,
  application: 3, // also forks and bindings, since all of them group to the right
  modified: 4,
  strand: 5,
  member: 6,
};

// src/scanner.c has these three sets as well.
const LOWER = 'a-zà-öø-þ𝕣';
const UPPER = 'A-ZÀ-ÖØ-Þ';
const NUMERIC = '0-9¯π∞';

// A word is the longest run of these, and is classified afterwards.
const wordPart = choice(anyOf(LOWER, UPPER, NUMERIC, '_'), /\.[0-9]/);

// A number takes every dot as well, so that `1.` and `7.e2` are bad numbers.
const numberStart = choice(anyOf(NUMERIC), /\.[0-9]/);
const numberRest = repeat(anyOf(LOWER, UPPER, NUMERIC, '_.'));

const modifierName = seq(/•?_+/, anyOf(LOWER, UPPER), repeat(wordPart));

const arrow = choice('←', '↩', '⇐');

module.exports = grammar({
  name: 'bqn',

  externals: ($) => [
    $._subject_ahead,
    $._function_ahead,
    $._modifier1_ahead,
    $._modifier2_ahead,
    $._strand_end,
    $._end,
    $._error_sentinel,
  ],

  extras: ($) => [/[ \t]/, $.comment],

  inline: ($) => [
    $._item,
    $._statement,
    $._expression,
    $._subject_expression,
    $._function_expression,
    $._modifier1_expression,
    $._modifier2_expression,
    $._subject,
    $._function,
    $._atom_or_strand,
    $._atom,
    $._function_atom,
    $._object,
  ],

  rules: {
    source_file: ($) => skippingClosers($, $._items, ')', ']', '⟩', '}'),

    // Without a rule of their own, Helix 25.07 indents the line after a closer too little. They are
    // one plain repetition, or else a query on a vector's elements would take minutes to compile.
    _items: ($) => separated($, PREC.item, $._item, $._separator),

    _separator: ($) => prec(PREC.item, choice($._newline, ',', '⋄', ';', ':', '?')),

    _item: ($) => choice($._expression, $._misplaced, alias($._flat, $.expression)),

    _expression: ($) => choice(
      $._subject_expression,
      $._function_expression,
      $._modifier1_expression,
      $._modifier2_expression,
    ),

    // Expressions, by role

    _subject_expression: ($) => choice(
      $._subject,
      $.expression,
      $.binding,
      alias($._adjacent_subjects, $.expression),
    ),

    _function_expression: ($) => choice($._function, $.train, alias($._function_binding, $.binding)),

    _modifier1_expression: ($) => choice($._modifier1, alias($._modifier1_binding, $.binding)),

    _modifier2_expression: ($) => choice($._modifier2, alias($._modifier2_binding, $.binding)),

    expression: ($) => prec.right(PREC.application, choice(
      seq(
        optional(field('left', $._subject)),
        field('operator', $._function),
        field('right', $._subject_expression),
      ),
      seq(field('left', $._subject), field('operator', $._function)),
    )),

    // A fork outranks an atop, so a train takes three terms at a time from the right.
    // Only the innermost train has an end. Were another end due, it would make that one an atop.
    train: ($) => {
      const left = field('left', choice($._subject, $._function));
      const operator = field('operator', $._function);
      const last = field('right', $._function);
      const inner = field('right', $.train);
      return prec.right(PREC.application, choice(
        seq(left, operator, choice(inner, seq(last, optional(end($))))),
        seq(operator, last, prec(PREC.atop, end($))),
        seq(operator, prec(PREC.atop, choice(inner, last))),
      ));
    },

    binding: ($) => choice(
      assignment($, $._subject),
      prec.right(PREC.application, seq(
        field('name', $._subject),
        field('function', $._function),
        alias('↩', $.operator),
        value($),
      )),
    ),

    _function_binding: ($) => assignment($, $._function_atom),

    _modifier1_binding: ($) => assignment($, $._modifier1),

    _modifier2_binding: ($) => assignment($, $._modifier2),

    // Terms, by role

    _subject: ($) => choice($._subject_atom, alias($._strand, $.vector)),

    _function: ($) => choice($._function_atom, $.modified),

    modified: ($) => prec.right(PREC.modified, seq(
      field('left', choice($._subject, $._function)),
      choice(
        field('operator', $._modifier1),
        seq(
          field('operator', $._modifier2),
          optional(field('right', $._atom_or_strand)),
        ),
      ),
    )),

    _atom_or_strand: ($) => choice($._atom, alias($._strand, $.vector)),

    // One that ends on its mark lacks an element.
    _strand: ($) => {
      const links = repeat1(prec.right(PREC.strand, seq('‿', $._atom)));
      return prec.right(PREC.strand, seq($._atom, tail(choice(
        seq(links, optional(alias($._strand_end, 'end'))),
        seq(optional(links), '‿'),
      ))));
    },

    // Atoms, by role

    _atom: ($) => choice($._subject_atom, $._function_atom, $._modifier1, $._modifier2),

    _subject_atom: ($) => choice(
      $.identifier,
      $.float,
      $.complex,
      $.character,
      $.string,
      $.nothing,
      $.vector,
      $.group,
      $.block,
      $.member,
      $.invalid,
      alias($._placeholder, $.invalid),
    ),

    _function_atom: ($) => choice($.operator, $._function_object),

    _modifier1: ($) => choice($.modifier1, $._modifier1_object),

    _modifier2: ($) => choice($.modifier2, $._modifier2_object),

    // What a dot may follow: any atom but a primitive.
    _object: ($) => choice($._subject_atom, $._function_object, $._modifier1_object, $._modifier2_object),

    _function_object: ($) => choice(
      alias($._function_name, $.identifier),
      alias($._function_group, $.group),
      alias($._function_block, $.block),
      alias($._function_member, $.member),
    ),

    _modifier1_object: ($) => choice(
      alias($._modifier1_name, $.identifier),
      alias($._modifier1_group, $.group),
      alias($._modifier1_block, $.block),
      alias($._modifier1_member, $.member),
    ),

    _modifier2_object: ($) => choice(
      alias($._modifier2_name, $.identifier),
      alias($._modifier2_group, $.group),
      alias($._modifier2_block, $.block),
      alias($._modifier2_member, $.member),
    ),

    vector: ($) => choice(bracketed($, '⟨', $._items, '⟩'), bracketed($, '[', $._items, ']')),

    group: ($) => bracketed($, '(', $._items, ')'),
    _function_group: ($) => group($, $._function_expression),
    _modifier1_group: ($) => group($, $._modifier1_expression),
    _modifier2_group: ($) => group($, $._modifier2_expression),

    block: ($) => block($, $._subject_ahead),
    _function_block: ($) => block($, $._function_ahead),
    _modifier1_block: ($) => block($, $._modifier1_ahead),
    _modifier2_block: ($) => block($, $._modifier2_ahead),

    // One plain repetition, in which a closer that nothing opened is a separator. With more
    // hidden rules than that, a query on a block's children would take minutes to compile.
    _bodies: ($) => separated($, PREC.item, $._statement, choice($._separator, unopened($, ')', ']', '⟩'))),

    _statement: ($) => choice($._item, $._headed),

    // A header is parsed as an expression, and the colon after it tells them apart.
    _headed: ($) => prec.right(PREC.header, seq(field('header', $._expression), ':', optional($._item))),

    member: ($) => member($, choice($.identifier, alias($._placeholder, $.invalid), $._nothing)),
    _function_member: ($) => member($, alias($._function_name, $.identifier)),
    _modifier1_member: ($) => member($, alias($._modifier1_name, $.identifier)),
    _modifier2_member: ($) => member($, alias($._modifier2_name, $.identifier)),

    // An identifier with no child is a subject. The other roles are its child.
    _function_name: ($) => $.function_name,
    _modifier1_name: ($) => $.modifier1_name,
    _modifier2_name: ($) => $.modifier2_name,

    // Terms that fit no rule

    _flat: ($) => flat($),

    _term: ($) => prec(PREC.term, choice($._expression, $._misplaced)),

    // The second of two subjects may yet be a modifier's operand, so they cannot be parted sooner.
    _adjacent_subjects: ($) => prec.right(PREC.application, seq(
      $._subject,
      $._subject,
      tail(seq(repeat(prec.right(PREC.application, $._atom_or_strand)), optional(end($)))),
    )),

    _misplaced: ($) => choice(alias(arrow, $.operator), alias(choice('‿', '.'), $.invalid)),

    // Tokens

    complex: (_) => token(seq(numberStart, numberRest, /[iI]/, numberRest)),

    float: (_) => token(seq(numberStart, numberRest)),

    // The last form takes a bad or open character, up to the end of its line at most.
    character: (_) => token(choice(
      '@',
      seq('\'', choice(anyOf('\'\\n\\r'), '\r\n'), '\''),
      seq('\'', repeat(anyBut('\'\\n\\r')), optional('\'')),
    )),

    string: ($) => seq(
      '"',
      repeat(choice(content($, '"'), $.escape_sequence)),
      choice(inText('"'), $._nothing),
    ),

    escape_sequence: (_) => inText('""'),

    identifier: (_) => token(choice(seq(/•?/, anyOf(LOWER), repeat(wordPart)), /[𝕩𝕨𝕗𝕘𝕤]/u)),

    function_name: (_) => token(choice(seq(/•?/, anyOf(UPPER), repeat(wordPart)), /[𝕏𝕎𝔽𝔾𝕊]/u)),

    modifier2_name: (_) => token(seq(modifierName, '_')),

    modifier1_name: (_) => token(modifierName),

    operator: (_) => /[+\-×÷⋆√|⌊⌈¬∧∨!=≠<≤>≥≡≢⊢⊣↕⥊≍⋈∾↑↓«»⌽⍉/⊑⊏⊐⊒∊⍷⍋⍒⊔]/,

    modifier1: (_) => /[¨˘⌜´˝˜˙⁼`]/,

    modifier2: (_) => /[⊸⟜∘○⌾◶⊘⍟⎉⚇⎊]/,

    nothing: (_) => '·',

    _newline: (_) => /[\n\r][\n\r \t]*/,

    comment: (_) => token(lineComment('#')),

    _placeholder: (_) => PLACEHOLDER,

    invalid: (_) => token(choice(
      seq('_', repeat(wordPart)),
      stray(' \\t\\n\\r,⋄;:?)\\]⟩}'),
    )),

    ...emptyTokens,
  },
});

/**
 * A binding, whose role is that of its name. It takes a value of any role, as
 * a placeholder in an ast-grep pattern has none.
 *
 * @param {Symbols} $
 * @param {Rule} name
 * @returns {Rule}
 */
function assignment($, name) {
  return prec.right(PREC.application, seq(field('name', name), field('operator', arrow), value($)));
}

/**
 * What follows an arrow. An export such as `a⇐` has no value.
 *
 * @param {Symbols} $
 * @returns {Rule}
 */
function value($) {
  return optional(choice(field('value', $._expression), end($)));
}

/**
 * Parentheses that take the role of their content.
 *
 * @param {Symbols} $
 * @param {Rule} expression
 * @returns {Rule}
 */
function group($, expression) {
  return prec(PREC.group, bracketed($, '(', seq(expression, $._list_end), ')'));
}

/**
 * A block whose role the scanner has found by reading ahead.
 *
 * @param {Symbols} $
 * @param {Rule} role
 * @returns {Rule}
 */
function block($, role) {
  return bracketed($, '{', seq(role, $._bodies), '}');
}

/**
 * A field of a namespace, whose role is that of its name.
 *
 * @param {Symbols} $
 * @param {Rule} name
 * @returns {Rule}
 */
function member($, name) {
  return prec(PREC.member, seq(field('object', $._object), '.', field('property', name)));
}
