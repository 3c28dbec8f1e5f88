/**
 * @file Cortex and Epsil grammar for tree-sitter
 * @license MIT
 *
 * It accepts what either dialect does; the decoder holds each to its rules.
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

const {bracketed, emptyTokens, end, separated, tail, unopened} = require('./common/recovery');
const {content, escape, inText, oneLine} = require('./common/strings');
const {LEXICAL, anyBut, anyOf, infix, oneOf, signed} = require('./common/tokens');

/** @typedef {GrammarSymbols<string>} Symbols */

const PREC = {
  item: -1,
  term: 0,
  statement: 1,
  binding: 2,
  lambda: 3,
  coalesce: 4,
  pipe: 5,
  pair: 6,
  conditional: 7,
  guard: 8,
  union: 9,
  intersection: 10,
  or: 11,
  and: 12,
  comparison: 13,
  range: 14,
  sum: 15,
  product: 16,
  prefix: 17,
  power: 18,
  factorial: 19,
  functionType: 20,
  unionType: 21,
  intersectionType: 22,
  negatedType: 23,
  postfix: 24,
  primary: 25,
};

const ARROW = oneOf('=> ⇒ ↦ |->');
const PIPE = oneOf('|> ~> ▷ ⇝');
const PAIR = infix(/->|→/);
const SUM = infix(/[+\-−±∓]/);
const RANGE = oneOf('.. ‥');
const POWER = oneOf('^ ** ⁑');
const PREFIX = oneOf('- + ! − ¬ ± ∓ √ ∛ ∜');

/** @type {[number, 'left' | 'right', RuleOrLiteral][]} */
const BINARY = [
  [PREC.coalesce, 'right', oneOf('?? ⁇')],
  [PREC.pair, 'left', PAIR],
  [PREC.union, 'left', '|'],
  [PREC.intersection, 'left', '&'],
  [PREC.or, 'left', oneOf('|| ∨ ⋁')],
  [PREC.and, 'left', oneOf('&& ∧ ⋀')],
  [PREC.comparison, 'left', '='],
  [PREC.comparison, 'left', '=='],
  [PREC.comparison, 'left', oneOf('=== != < > <= >= ≠ ≤ ≥ ≦ ≧ ⩽ ⩾ ⩵ ⩶ ∈ ∉')],
  [PREC.range, 'left', RANGE],
  [PREC.product, 'left', oneOf('* / % × ÷ ⁄ ∕ ⁎')],
  [PREC.power, 'right', POWER],
];

/**
 * The binary operators that an operand could start with. Their tokens are valid only after one.
 *
 * @type {[number, 'left' | 'right', RuleOrLiteral][]}
 */
const AFTER_OPERAND = [
  [PREC.comparison, 'left', '!in'],
  [PREC.sum, 'left', SUM],
];

// src/characters.h has the first two sets as well.
const BREAKS = '\\n\\r\\u2028\\u2029';
const BLANKS = '\\x00\\t\\x0b\\x0c \\x85\\xa0\\u1680\\u180e\\u2000-\\u200a\\u200e\\u200f\\u202f\\u205f\\u3000';
const CONTROLS = '\\x00-\\x1f\\x7f-\\x9f\\ufffe\\uffff';
const SYNTAX = '!-/:-@\\[-\\^`{-~\\xa1-\\xa7\\xa9\\xab\\xac\\xae\\xb0\\xb1\\xb6\\xbb\\xbf\\xd7\\xf7' +
  '\\u2010-\\u203e\\u2041-\\u2053\\u2190-\\u2775\\u2794-\\u2e7f\\u3001-\\u3003\\u3008-\\u3020\\u3030' +
  '\\ufd3e\\ufd3f\\ufe45\\ufe46';
const DIGITS = '0-9０-９';
const HEX_DIGITS = `${DIGITS}a-fA-Fａ-ｆＡ-Ｆ`;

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

  // src/tokens.h says what each is.
  externals: ($) => [
    $.comment,
    $.unclosed_comment,
    $._newline,
    $._newline_before_brace,
    $._line_gap,
    $._operand_cut,
    $._line_cut,
    $._end,
    $._else_ahead,
    $._signature_ahead,
    $._type_arguments_ahead,
    $._factor_ahead,
    $._loose_sign,
    $._outer_sign,
    $._declarator,
    $._function_word,
    $._type_word,
    $._variance,
    $._trailing_dot,
    $._string_cut,
    $._interpolation_open,
    $._interpolation_close,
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

  extras: ($) => [anyOf(BLANKS), $._line_gap, $.comment, $.unclosed_comment],

  inline: ($) => [$._item, $._declaration, $._target, $._operand, $._type_operand, $._declared_type, $._number],

  rules: {
    source_file: ($) => seq(optional($.shebang), statements($, [')', ']', '}'])),

    _item: ($) => choice($._declaration, $.loop, $._expression, $._misplaced, alias($._flat, $.expression)),

    // No closer but their own ends the statements of braces.
    _statements: ($) => statements($, [')', ']']),

    // In other brackets `=` compares. A line's start may still assign, as one left open holds the rest of the file.
    _elements: ($) => {
      const element = choice($._item, withExcess($, alias($._annotated, $.expression)));
      const line = choice(element, withExcess($, alias($._assignment, $.binding)));
      const next = choice(seq(choice(',', ';'), optional(element)), seq(lineEnd($), optional(line)));
      return seq(optional(element), repeat(prec(PREC.item, next)), $._list_end);
    },

    // Declarations

    _declaration: ($) => choice(
      $.declaration,
      alias($._function_declaration, $.declaration),
      alias($._type_declaration, $.declaration),
    ),

    declaration: ($) => prec.right(PREC.statement, seq(
      alias($._declarator, $.keyword),
      optional(choice(
        $._declaration,
        $._expression,
        alias($._assignment, $.binding),
        alias($._typed_assignment, $.binding),
        alias($._typed_name, $.expression),
      )),
    )),

    // Anywhere else, `=` compares.
    _assignment: ($) => prec.right(PREC.binding, seq(
      field('name', $._target),
      choice(value($), seq($._signature_ahead, choice(typeAnnotation($), signature($)), optional(value($)))),
    )),

    _target: ($) => choice($.identifier, $.verbatim_symbol, $.member, $.index, $.call, $.group, $.vector),

    _typed_assignment: ($) => prec.right(PREC.binding, seq(field('name', $._target), typeAnnotation($), value($))),

    _typed_name: ($) => prec.right(PREC.statement, seq(
      field('left', prec(PREC.binding, $._target)),
      field('operator', alias(':', $.operator)),
      field('right', $._declared_type),
    )),

    // A named argument, or a parameter with its type. Only what follows the parentheses could tell them apart.
    _annotated: ($) => binary($, PREC.binding, 'right', ':'),

    _function_declaration: ($) => prec.right(PREC.statement, seq(
      alias($._function_word, $.keyword),
      optional(alias($._function, $.binding)),
    )),

    _function: ($) => prec.right(PREC.statement, seq(
      field('name', alias($._function_head, $.call)),
      signature($),
      optional(choice(body($, 'value', $.block), value($), end($))),
    )),

    _function_head: ($) => prec.right(PREC.statement, seq(
      field('function', choice($.identifier, $.verbatim_symbol)),
      optional(field('parameters', alias($._type_arguments, $.arguments))),
      optional(field('arguments', choice($.arguments, alias($._parentheses, $.arguments)))),
    )),

    _effects: ($) => tail(repeat1(prec(PREC.statement, alias($.identifier, $.keyword)))),

    _constraints: ($) => prec.right(PREC.statement, seq(
      alias('where', $.keyword),
      $._type_operand,
      tail(repeat(prec(PREC.statement, seq(choice(',', alias(':', $.operator)), $._type_operand)))),
    )),

    _type_declaration: ($) => prec.right(PREC.statement, seq(
      alias($._type_word, $.keyword),
      optional(choice(
        alias($._type_declaration, $.declaration),
        alias($._type_definition, $.binding),
        alias($._type_with_members, $.expression),
        $._type,
      )),
    )),

    _type_definition: ($) => prec.right(PREC.statement, seq(
      field('name', $._type),
      field('operator', '='),
      field('value', choice($._defined_type, alias($._barred_type, $.expression))),
    )),

    _defined_type: ($) => prec.right(PREC.statement, choice(
      $._type_operand,
      alias($._type_with_members, $.expression),
    )),

    // A bar may stand before the first variant too.
    _barred_type: ($) => prefix(PREC.statement, alias('|', $.operator), $._defined_type),

    // A protocol, or a type that conforms to one.
    _type_with_members: ($) => prec.right(PREC.statement, seq(
      $._type,
      choice($._constraints, seq(optional($._constraints), body($, 'body', $.block))),
    )),

    // Types

    _type: ($) => prec(PREC.item, choice(
      $.identifier,
      alias(choice($._record_word, 'type'), $.identifier),
      $.verbatim_symbol,
      $._number,
      $.string,
      $.multiline_string,
      $.boolean,
      $.group,
      $.vector,
      $.generic_type,
      alias($._variant, $.call),
      alias($._type_expression, $.expression),
    )),

    _type_operand: ($) => choice($._type, $._nothing, $._operand_cut),

    _declared_type: ($) => choice($._type_operand, alias($._constrained_type, $.expression)),

    _constrained_type: ($) => prec(PREC.binding, seq($._type, $._constraints)),

    _type_expression: ($) => {
      /** @type {(operator: RuleOrLiteral, kind?: SymbolRule<string>) => Rule} */
      const rest = (operator, kind = $.operator) =>
        seq(field('operator', alias(operator, kind)), field('right', $._type_operand));
      return choice(
        prec.left(PREC.comparison, seq(field('left', $._type), rest('is', $.keyword))),
        prec.right(PREC.functionType, seq(field('left', $.group), choice(
          seq(optional($._effects), rest(PAIR)),
          $._effects,
        ))),
        prec.left(PREC.unionType, seq(field('left', $._type), rest('|'))),
        prec.left(PREC.intersectionType, seq(field('left', $._type), rest(choice('&', SUM)))),
        prec(PREC.negatedType, rest(PREFIX)),
        prec(PREC.negatedType, seq(
          field('operator', alias('type', $.keyword)), // refers to a type that is declared later
          field('right', choice($.identifier, $.generic_type)),
        )),
      );
    },

    generic_type: ($) => prec(PREC.postfix, choice(
      seq(
        field('name', $.identifier),
        optional($._type_arguments_ahead), // after `is`, where the expression could take them too
        field('arguments', alias($._type_arguments, $.arguments)),
      ),
      seq(field('name', alias($._record_word, $.identifier)), field('body', alias($._fields, $.block))),
    )),

    // Ranges, dimensions, bounds and variances are left side by side.
    _type_arguments: ($) => {
      const mark = choice(alias(choice(':', '?', RANGE, POWER), $.operator), alias($._variance, $.keyword));
      const argument = choice(repeat1(prec(PREC.item, choice($._type, mark))), $._nothing, $._operand_cut);
      return seq(
        alias(token.immediate('<'), $.operator),
        argument,
        repeat(seq(',', argument)),
        choice(alias('>', $.operator), $._nothing, $._line_cut),
      );
    },

    _record_word: (_) => oneOf('object record'),

    _fields: ($) => bracketed($, token.immediate('{'), $._statements, '}'),

    _variant: ($) => prec(PREC.postfix, seq(field('function', $.identifier), field('arguments', $.arguments))),

    // Control flow

    loop: ($) => prec.right(PREC.statement, choice(
      seq(alias('while', $.keyword), field('condition', $._operand), optional(body($, 'body', $.block))),
      seq(
        alias('for', $.keyword),
        optional(field('variable', choice($.identifier, $.verbatim_symbol, $.group))),
        optional(seq(alias('in', $.keyword), field('subject', $._operand), optional(body($, 'body', $.block)))),
      ),
    )),

    conditional: ($) => {
      const alternative = seq(alias('else', $.keyword), field('alternative', $._operand));
      return choice(
        prec.right(PREC.statement, seq(
          alias('if', $.keyword),
          field('condition', $._operand),
          optional(seq(
            body($, 'consequence', $.block),
            choice(end($), prec(PREC.primary, seq($._else_ahead, alternative))),
          )),
        )),
        prec.right(PREC.conditional, seq(
          field('consequence', $._expression),
          alias('if', $.keyword),
          field('condition', $._operand),
          optional(alternative),
        )),
      );
    },

    match: ($) => prec.right(PREC.statement, seq(
      alias('match', $.keyword),
      field('subject', $._operand),
      optional(body($, 'body', alias($._arms, $.block))),
    )),

    // An arm with no guard and no type is a lambda, as it is in an ast-grep pattern.
    _arms: ($) => bracketed($, '{', $._arm_list, '}'),

    _arm_list: ($) => statements($, [')', ']'], alias($._typed_branch, $.branch)),

    branch: ($) => prec.right(PREC.conditional, seq(field('pattern', $._expression), $._guard, outcome($))),

    _typed_branch: ($) => prec.right(PREC.conditional, seq(
      field('pattern', alias($._typed_name, $.expression)),
      optional($._guard),
      optional(outcome($)),
    )),

    _guard: ($) => prec.right(PREC.guard, seq(alias('if', $.keyword), field('guard', $._operand))),

    // Expressions

    _expression: ($) => choice(
      $.expression,
      $.binding,
      $.lambda,
      $.branch,
      $.conditional,
      $.match,
      $.call,
      $.index,
      $.member,
      $.group,
      $.vector,
      $.block,
      $.identifier,
      $.verbatim_symbol,
      $._number,
      $.string,
      $.raw_string,
      $.multiline_string,
      $.boolean,
      $.pragma,
      $.latex,
      $.keyword,
      alias($._generic_name, $.generic_type),
      alias($._loosely_signed, $.expression),
    ),

    _operand: ($) => choice($._expression, $._nothing, $._operand_cut),

    binding: ($) => prec.right(PREC.binding, seq(
      field('name', $._expression),
      field('operator', ':='),
      field('value', $._operand),
    )),

    lambda: ($) => prec.right(PREC.lambda, seq(field('parameters', $._expression), outcome($))),

    // A lambda straight after a pipe ends at the next pipe.
    _stage: ($) => prec.left(PREC.pipe, seq(
      field('parameters', choice($.identifier, $.group)),
      alias(ARROW, $.operator),
      field('body', choice($._operand, alias($._stage, $.lambda))),
    )),

    expression: ($) => choice(
      ...[...BINARY, ...AFTER_OPERAND].map((row) => binary($, ...row)),
      binary($, PREC.pipe, 'left', PIPE, choice($._operand, alias($._stage, $.lambda))),
      prec.left(PREC.comparison, seq(field('left', $._expression), choice(
        seq(field('operator', alias('in', $.keyword)), field('right', $._operand)),
        seq(field('operator', alias('is', $.keyword)), field('right', $._type_operand)),
      ))),
      prec.left(PREC.product, seq(
        field('left', $._number),
        alias($._factor_ahead, 'times'), // visible, or the ast-grep pattern 2$A would match the start of 2 + b
        field('right', $._operand),
      )),
      prec(PREC.factorial, seq(
        field('left', $._expression),
        field('operator', alias(token.immediate(/[!‼]/), $.operator)),
      )),
      prefix(PREC.prefix, alias(choice(PREFIX, $._outer_sign), $.operator), $._operand),
      prefix(PREC.comparison, alias('==', $.operator), $._operand), // in a pattern
      prefix(PREC.binding, alias('...', $.operator), $._operand),
      prefix(PREC.binding, alias('return', $.keyword), choice($._expression, $._nothing, $._line_cut)),
      prefix(PREC.primary, alias('do', $.keyword), $._operand),
    ),

    call: ($) => prec(PREC.postfix, seq(field('function', $._expression), field('arguments', $.arguments))),

    arguments: ($) => bracketed($, token.immediate('('), $._elements, ')'),

    index: ($) => prec(PREC.postfix, seq(
      field('object', $._expression),
      field('arguments', alias($._index_arguments, $.arguments)),
    )),

    _index_arguments: ($) => bracketed($, token.immediate('['), $._elements, ']'),

    member: ($) => prec(PREC.postfix, seq(
      field('object', $._expression),
      token.immediate('.'),
      choice(
        field('property', choice($.identifier, $.verbatim_symbol, $.group, $.boolean, $.float)),
        $._nothing,
        $._line_cut,
      ),
    )),

    _generic_name: ($) => prec(PREC.postfix, seq(
      field('name', $._expression),
      $._type_arguments_ahead,
      field('arguments', alias($._type_arguments, $.arguments)),
    )),

    group: ($) => bracketed($, '(', $._elements, ')'),

    _parentheses: ($) => prec(PREC.primary, bracketed($, '(', $._elements, ')')),

    vector: ($) => bracketed($, '[', $._elements, ']'),

    block: ($) => bracketed($, '{', $._statements, '}'),

    // Terms that fit no rule

    _flat: ($) => prec.right(seq($._term, $._more_terms)),

    _term: ($) => prec(PREC.term, choice($._declaration, $.loop, $._expression, $._misplaced)),

    _more_terms: ($) => prec.right(repeat1(choice(
      $._term,
      alias($._assignment, $.binding),
      alias($._annotated, $.expression),
    ))),

    // In `a -b` the expression ends at `a`, but the sign is no part of a number.
    _loosely_signed: ($) => prec.left(PREC.lambda, seq($._expression, alias($._loose_sign, $.operator), $._operand)),

    _misplaced: ($) => choice(
      alias(choice(...BINARY.map((row) => row[2]).filter((operator) => operator !== '=='), ARROW, PIPE), $.operator),
      alias(choice(':', ':=', '?', oneOf('. ~ ‼')), $.operator),
      alias(choice('in', 'else', oneOf('const function protocol')), $.keyword),
      $.invalid,
    ),

    // Literals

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
      alias($._interpolation_open, '\\('),
      statements($, [']', '}']),
      choice(alias($._interpolation_close, ')'), $._interpolation_cut),
    ),

    latex: ($) => prec.right(seq('$', optional($.latex_content), optional('$'))),

    // Other tokens

    shebang: (_) => token.immediate(seq('#!', repeat(anyBut(BREAKS)))),

    pragma: (_) => token(seq('#', name)),

    // The other reserved words of Cortex are plain names in Epsil.
    keyword: (_) => oneOf('break continue'),

    identifier: (_) => token(choice(name, /[∅⧝∫∑∏]/)),

    // The scanner would search ahead again from each hash of a run, and from each escaped dollar.
    invalid: (_) => token(choice(/#+/, '\\$', prec(LEXICAL.stray, anyOf('^,;)\\]}', BLANKS, BREAKS)))),

    ...emptyTokens,
  },
});

/**
 * The contents of a file or of braces.
 *
 * A closer that nothing opened is one more separator. With a repetition of its own
 * around the statements, a query on a block's children would take minutes to compile.
 *
 * @param {Symbols} $
 * @param {string[]} closers those that cannot end these contents
 * @param {Rule} annotated what a name and a colon start
 * @returns {Rule}
 */
function statements($, closers, annotated = alias($._annotated, $.expression)) {
  const statement = choice($._item, withExcess($, choice(alias($._assignment, $.binding), annotated)));
  return separated($, PREC.item, statement, choice(lineEnd($), ',', ';', unopened($, ...closers)));
}

/**
 * An item that cannot start a flat expression, and any terms that follow it with no separator.
 *
 * @param {Symbols} $
 * @param {Rule} item
 * @returns {Rule}
 */
function withExcess($, item) {
  return seq(item, optional($._more_terms));
}

/**
 * @param {Symbols} $
 * @returns {Rule}
 */
function lineEnd($) {
  return choice($._newline, $._newline_before_brace);
}

/**
 * The block of a function, a type or a statement. It may start a new line.
 *
 * @param {Symbols} $
 * @param {string} fieldName
 * @param {Rule} block
 * @returns {Rule}
 */
function body($, fieldName, block) {
  return seq(optional($._newline_before_brace), field(fieldName, block));
}

/**
 * What may stand between a function's parameters and its body.
 *
 * @param {Symbols} $
 * @returns {Rule}
 */
function signature($) {
  const result = seq(alias(PAIR, $.operator), field('type', $._type_operand));
  return seq(optional($._effects), optional(result), optional($._constraints));
}

/**
 * @param {Symbols} $
 * @returns {Rule}
 */
function typeAnnotation($) {
  return seq(alias(':', $.operator), field('type', $._declared_type));
}

/**
 * @param {Symbols} $
 * @returns {Rule}
 */
function value($) {
  return seq(field('operator', '='), field('value', $._operand));
}

/**
 * @param {Symbols} $
 * @returns {Rule}
 */
function outcome($) {
  return prec.right(PREC.lambda, seq(alias(ARROW, $.operator), field('body', $._operand)));
}

/**
 * @param {Symbols} $
 * @param {number} precedence
 * @param {'left' | 'right'} side the side that it groups to
 * @param {RuleOrLiteral} operator
 * @param {Rule} right
 * @returns {Rule}
 */
function binary($, precedence, side, operator, right = $._operand) {
  return prec[side](precedence, seq(
    field('left', $._expression),
    field('operator', alias(operator, $.operator)),
    field('right', right),
  ));
}

/**
 * @param {number} precedence
 * @param {Rule} operator
 * @param {Rule} operand
 * @returns {Rule}
 */
function prefix(precedence, operator, operand) {
  return prec.left(precedence, seq(field('operator', operator), field('right', operand)));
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
