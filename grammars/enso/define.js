/**
 * @file The grammar of Enso, today or as specified in 2020.
 * @license MIT
 *
 * The two differ in where some literals end, so each needs its own parser.
 */

/// <reference types="tree-sitter-cli/dsl" />
// @ts-check

const {bracketed, emptyTokens, end, skippingClosers} = require('../../common/recovery');
const {content, escape, hexDigits, oneLine} = require('../../common/strings');
const {LEXICAL, anyOf, oneOf, signed} = require('../../common/tokens');

/** @typedef {GrammarSymbols<string>} Symbols */

// Each level exists twice. Written tight, with no blanks, any operator outranks application.
const PREC = {
  item: -1,
  term: 0,
  statement: 1,
  binding: 2,
  arrow: 3, // and the colon
  parameterType: 4,
  typedPattern: 5,
  error: 6,
  logic: 7,
  equality: 8,
  pipe: 9,
  bang: 10,
  bar: 11,
  ampersand: 12,
  comparison: 13,
  sum: 14,
  product: 15,
  power: 16,
  other: 17,
  application: 18, // and the dot
  tight: 19, // added to the level of a tight operator
  prefix: 37,
  member: 38,
};

// An operator takes all of these that follow it, so `a*-7` applies `*-`. src/operators.h has the same rule.
const operatorPart = /[!$%&*+,\-./:;<=>?@\\^|~]/;
const operatorRest = repeat(operatorPart);

// Most operators rank by their first character. If more follows one of these, by the character after it.
const operatorLead = /<|-|<-/;

/** @type {(first: RuleOrLiteral) => Rule} */
const ledBy = (first) => seq(optional(operatorLead), first, operatorRest);

/** @type {(second: RuleOrLiteral) => Rule} */
const afterLead = (second) => seq(operatorLead, second, operatorRest);

// The one run that is split is `+-`, so that `a+-7` adds -7.
const ledByPlus = choice(
  '+',
  seq('+', choice(/[!$%&*+,./:;<=>?@\\^|~]/, seq('-', operatorPart)), operatorRest),
  afterLead('+'),
);

const ledByMinus = seq(/<?-/, optional(seq('-', operatorRest)));

/** @type {[number, 'left' | 'right', RuleOrLiteral][]} */
const BINARY = [
  [PREC.error, 'left', '!'],
  [PREC.logic, 'left', oneOf('&& ||')],
  [PREC.equality, 'left', oneOf('== != >> <<')],
  [PREC.pipe, 'left', oneOf('|> |>>')],
  [PREC.pipe, 'right', oneOf('<| <<|')],
  [PREC.bang, 'left', ledBy('!')],
  [PREC.bar, 'left', ledBy('|')],
  [PREC.ampersand, 'left', ledBy('&')],
  [PREC.comparison, 'left', choice(/<=?/, afterLead('<'), ledBy('>'))],
  [PREC.sum, 'left', choice(ledByPlus, ledByMinus)],
  [PREC.product, 'left', ledBy(/[*/%]/)],
  [PREC.power, 'left', ledBy('^')],
  [PREC.other, 'left', choice(ledBy(/[$;?@~]/), afterLead(/[,.:=\\]/), '\\', /\.\.+/, /===+/)],
];

// src/layout.h has these two sets as well.
const BREAKS = '\\n\\r';
const BLANKS = ' \\t\\xa0\\u1680\\u2000-\\u200a\\u202f\\u205f\\u3000';
const CLOSERS = [')', ']', '}', '`'];
const PUNCTUATION = '\\x00!-/:-@\\[-\\^`{-~';

// A number takes every letter that touches it, so that 12ab is one bad number.
const wordPart = anyOf('^', BREAKS, BLANKS, PUNCTUATION);
const numeral = seq(/[0-9]/, repeat(wordPart));

/**
 * @param {'enso' | 'enso_2020'} name
 */
module.exports = function define(name) {
  const rawDoubleQuotes = name === 'enso';

  /** @type {RuleBuilders<string, never>} */
  const rawString = rawDoubleQuotes ? {raw_string: ($) => oneLine($, '"', content($, '"', BREAKS))} : {};

  return grammar({
    name,

    // src/state.h says what each is.
    externals: ($) => [
      $.comment,
      $.metadata,
      $.invalid,
      $._start,
      $._newline,
      $._indent,
      $._trailing_indent,
      $._dedent,
      $._line_gap,
      $._end,
      $._declarator,
      $._importer,
      $._foreign,
      $._case,
      $._of,
      $._wildcard,
      $._prefix,
      $._prefix_dots,
      $._section,
      $._operator_name,
      $._annotator,
      $._open_arrow,
      $._vector_open,
      $._vector_close,
      $._vector_cut,
      $._string_cut,
      $._splice_open,
      $._splice_close,
      $._splice_cut,
      $._double_block_open,
      $._single_block_open,
      $._double_block_content,
      $._single_block_content,
      $._block_end,
      $._error_sentinel,
    ],

    extras: ($) => [anyOf(BLANKS), $._line_gap, $.comment, $.metadata],

    inline: ($) => [$._line, $._operand, $._tight_operand, $._callee, $._argument, $._expression],

    rules: {
      source_file: ($) => seq(optional($._start), skippingClosers($, $._lines, ...CLOSERS)),

      block: ($) => indented($, $._indent, $._lines),

      _lines: ($) => lines($, $._line),

      _line: ($) => choice($.declaration, $._import, $.binding, $._expression, $._lone_arm),

      // Declarations

      declaration: ($) => prec.right(PREC.statement, seq(
        choice(alias($._declarator, $.keyword), seq(alias($._foreign, $.keyword), field('language', $.identifier))),
        optional($._line),
      )),

      // What is left of its line stays apart.
      _import: ($) => prec.right(PREC.statement, seq(
        alias($._import_declaration, $.declaration),
        $._nothing,
        optional(choice($.binding, $._expression)),
      )),

      _import_declaration: ($) => prec.right(PREC.application, seq(
        alias($._importer, $.keyword),
        choice($._path, alias($._import_clauses, $.expression)),
      )),

      _import_clauses: ($) => {
        const keyword = alias(oneOf('as export hiding import'), $.keyword);
        const more = repeat(prec(PREC.application, choice(keyword, ',', $._path)));
        return prec(PREC.application, seq($._path, keyword, more, alias($._nothing, 'end')));
      },

      _path: ($) => choice($.identifier, $.boolean, alias($._path_member, $.member)),

      _path_member: ($) => tightMember($, $._path),

      binding: ($) => {
        const value = seq(
          field('operator', choice('=', alias(tight('='), '='))),
          prec.right(PREC.binding, field('value', choice($._operand, $.binding))),
        );
        /** @type {(annotator: RuleOrLiteral, type: Rule) => Rule} */
        const typed = (annotator, type) => seq(alias(annotator, $.operator), field('type', type));
        return choice(
          prec.right(PREC.binding, seq(field('name', $._expression), value)),
          prec.right(PREC.arrow, seq(
            field('name', $._expression),
            choice(typed(':', type($)), typed('->', $._operand)),
            value,
          )),
          prec.right(PREC.tight + PREC.arrow, seq(field('name', $._tight), typed(tight(':'), $._tight_operand), value)),
        );
      },

      // Spaced expressions

      _expression: ($) => choice($._callee, $.call, $.expression, $.lambda, $._open_ended),

      _operand: ($) => choice($._expression, $.block, $._nothing),

      expression: ($) => choice(
        ...BINARY.map(([precedence, side, operator]) => prec[side](precedence, seq(
          field('left', $._expression),
          field('operator', alias(token(operator), $.operator)),
          rightOrEnd($),
        ))),
        binary($, PREC.arrow, 'right', $._expression, ':', type($)),
        prec.right(PREC.arrow, seq(field('operator', alias($._section, $.operator)), rightOrEnd($))),
        // A line, and the lines of operators or the members that are indented under it.
        prec(PREC.application, seq(choice($._callee, $.call), alias($._trailing_block, $.block))),
      ),

      _function_type: ($) => binary($, PREC.arrow, 'right', $._parameter_type, '->', type($)),

      _parameter_type: ($) => prec(PREC.parameterType, $._expression),

      lambda: ($) => lambda($, PREC.arrow, $._expression, '->', $._operand),

      call: ($) => {
        const argument = field('arguments', $._argument);
        const last = field('arguments', choice($._argument, $._last_argument, $.block));
        return prec(PREC.application, seq(
          field('function', $._callee),
          repeat(prec(PREC.application, argument)),
          last,
          end($),
        ));
      },

      _callee: ($) => choice($._tight, $._selection),

      // An alias in an inlined rule would double the parse states of all that use it.
      _selection: ($) => alias($._spaced_member, $.member),

      _argument: ($) => choice($._tight, alias($._named_argument, $.binding)),

      _named_argument: ($) => named($, $._tight_operand),

      _last_argument: ($) => choice($._open_ended, alias($._named_last_argument, $.binding)),

      _named_last_argument: ($) => named($, $._open_ended),

      _spaced_member: ($) => prec.left(PREC.application, seq(
        field('object', choice($._callee, $.call)),
        '.',
        choice(field('property', choice($._tight, prec(PREC.member, alias($.boolean, $.identifier)))), $._nothing),
      )),

      _trailing_block: ($) => indented($, $._trailing_indent, $._lines),

      // These are operands to their left, and take all that is to their right.
      _open_ended: ($) => choice(
        $.conditional,
        $.match,
        alias($._open_lambda, $.lambda),
        alias($._annotation, $.expression),
      ),

      conditional: ($) => {
        const alternative = seq(alias('else', $.keyword), field('alternative', $._operand));
        const consequence = seq(alias('then', $.keyword), field('consequence', $._operand), $._end);
        return prec.right(PREC.statement, seq(
          alias('if', $.keyword),
          field('condition', $._operand),
          $._end,
          choice(seq(consequence, choice(alternative, alias($._nothing, 'end'))), $._nothing),
        ));
      },

      match: ($) => prec.right(PREC.statement, seq(
        alias($._case, $.keyword),
        field('subject', $._operand),
        $._end,
        choice($._nothing, seq(
          alias($._of, $.keyword),
          choice($._nothing, field('body', choice(alias($._arms, $.block), $._expression))),
        )),
      )),

      // An arm whose pattern has no type is a lambda, as it is in an ast-grep pattern.
      _arms: ($) => indented($, $._indent, $._arm_lines),

      _arm_lines: ($) => lines($, choice($.binding, $._expression, $.branch)),

      branch: ($) => prec.right(PREC.arrow, seq(field('pattern', alias($._typed_pattern, $.expression)), outcome($))),

      _typed_pattern: ($) => typedPattern($, $._expression, $._expression),

      // No signature has the name _, so this is an arm even with no `case` above it.
      _lone_arm: ($) => alias($._wildcard_branch, $.branch),

      _wildcard_branch: ($) => prec.right(PREC.arrow, seq(
        field('pattern', alias($._wildcard_pattern, $.expression)),
        optional(outcome($, choice('->', '='))),
      )),

      _wildcard_pattern: ($) => typedPattern($, alias($._wildcard, $.identifier), $._operand),

      _open_lambda: ($) => choice(
        lambda($, PREC.tight + PREC.arrow, $._tight, $._open_arrow, prec.right(PREC.statement, $._operand)),
        lambda($, PREC.tight + PREC.arrow, $._tight, tight('->'), $._open_ended),
      ),

      _annotation: ($) => prec.right(PREC.statement, seq(
        field('operator', alias($._annotator, $.operator)),
        field('name', $.identifier),
        choice(field('right', $._expression), alias($._nothing, 'end')),
      )),

      // Tight expressions

      _tight: ($) => choice(
        $.identifier,
        $.integer,
        $.float,
        $.boolean,
        $.string,
        ...(rawDoubleQuotes ? [$.raw_string] : []),
        $.block_string,
        $.vector,
        $.group,
        $.invalid,
        alias($._operator_name, $.operator),
        $.member,
        alias($._tight_expression, $.expression),
        alias($._tight_lambda, $.lambda),
      ),

      _tight_operand: ($) => choice($._tight, $._nothing),

      _tight_expression: ($) => choice(
        ...BINARY.map(([precedence, side, operator]) =>
          binary($, PREC.tight + precedence, side, $._tight, tight(operator), $._tight_operand)),
        binary($, PREC.tight + PREC.arrow, 'right', $._tight, tight(':'), $._tight_operand),
        prec(PREC.prefix, seq(field('operator', alias($._prefix, $.operator)), field('right', $._tight_operand))),
        seq(field('operator', alias($._prefix_dots, $.operator)), property($, 'right')),
      ),

      _tight_lambda: ($) => lambda($, PREC.tight + PREC.arrow, $._tight, tight('->'), $._tight_operand),

      member: ($) => tightMember($, $._tight),

      vector: ($) => seq(
        alias($._vector_open, '['),
        $._lines,
        choice(alias($._vector_close, ']'), $._vector_cut),
      ),

      group: ($) => choice(bracketed($, '(', $._elements, ')'), bracketed($, '{', $._elements, '}')),

      _elements: ($) => seq(list($, choice($.binding, $._expression, $.block), ','), $._list_end),

      // Tokens

      integer: (_) => signed(numeral),

      // A decimal digit has to follow the dot: `16_ff.abs` calls a method.
      float: (_) => signed(seq(/[0-9]+/, optional(seq('_', repeat(wordPart))), '.', numeral)),

      boolean: (_) => oneOf('True False'),

      string: ($) => {
        const spliced = oneLine($, '\'', content($, '\'`\\\\', BREAKS), $.escape_sequence, $.interpolation);
        if (rawDoubleQuotes) return spliced;
        return choice(spliced, oneLine($, '"', content($, '"\\\\', BREAKS), $.escape_sequence));
      },

      ...rawString,

      block_string: ($) => {
        const doubleContent = alias($._double_block_content, $.string_content);
        const singleContent = alias($._single_block_content, $.string_content);
        return seq(
          choice(
            seq(
              alias($._double_block_open, '"""'),
              repeat(rawDoubleQuotes ? doubleContent : choice(doubleContent, $.escape_sequence)),
            ),
            seq(
              alias($._single_block_open, '\'\'\''),
              repeat(choice(singleContent, $.escape_sequence, $.interpolation)),
            ),
          ),
          $._block_end,
        );
      },

      escape_sequence: (_) => escape(
        anyOf('^', BREAKS),
        seq('x', hexDigits(2)),
        seq('u', hexDigits(4)),
        seq('U', hexDigits(8)),
        seq('u{', hexDigits(6), optional('}')),
      ),

      interpolation: ($) => seq(
        alias($._splice_open, '`'),
        skippingClosers($, $._elements, ')', ']', '}'),
        choice(alias($._splice_close, '`'), $._splice_cut),
      ),

      identifier: (_) => token(seq(anyOf('^0-9', BREAKS, BLANKS, PUNCTUATION), repeat(choice(wordPart, '\'')))),

      // As `_nothing`, but the scanner gives it too.
      _end: (_) => token.immediate(prec(LEXICAL.end, blank())),

      ...emptyTokens,
    },
  });
};

/**
 * An operator that touches the operand before it. It outranks a signed number,
 * so `a-1` subtracts and `g -1` does not.
 *
 * @param {RuleOrLiteral} operator
 * @returns {Rule}
 */
function tight(operator) {
  return token.immediate(prec(LEXICAL.infix, operator));
}

/**
 * Items between separators. A keyword that has lost its `if` or `case` separates too.
 *
 * @param {Symbols} $
 * @param {Rule} item
 * @param {...RuleOrLiteral} separators
 * @returns {Rule}
 */
function list($, item, ...separators) {
  const separator = choice(...separators, alias(choice('then', 'else', $._of), $.keyword));
  return seq(optional(item), repeat(prec.right(PREC.item, seq(separator, optional(item)))));
}

/**
 * The lines of a file, a block or a vector. Only a block's end on a dedent, but
 * allowing that lets all three share their parse states.
 *
 * @param {Symbols} $
 * @param {Rule} line
 * @returns {Rule}
 */
function lines($, line) {
  return seq(list($, line, $._newline, ','), choice($._list_end, $._dedent));
}

/**
 * A block. Its `end` keeps an ast-grep pattern from matching the first lines of a longer block.
 *
 * @param {Symbols} $
 * @param {Rule} indent
 * @param {Rule} contents
 * @returns {Rule}
 */
function indented($, indent, contents) {
  return seq(indent, skippingClosers($, contents, ...CLOSERS), alias($._nothing, 'end'));
}

/**
 * The right operand, which a section such as `(a +)` lacks.
 *
 * @param {Symbols} $
 * @returns {Rule}
 */
function rightOrEnd($) {
  return choice(field('right', choice($._expression, $.block)), alias($._nothing, 'end'));
}

/**
 * What follows a colon. An arrow in it makes no lambda.
 *
 * @param {Symbols} $
 * @returns {Rule}
 */
function type($) {
  return choice($._operand, alias($._function_type, $.expression));
}

/**
 * An argument such as `a=1`. With a blank before it, `=` makes a binding of the whole line.
 *
 * @param {Symbols} $
 * @param {Rule} value
 * @returns {Rule}
 */
function named($, value) {
  return prec.right(PREC.tight + PREC.binding, seq(
    field('name', $._tight),
    field('operator', alias(tight('='), '=')),
    field('value', value),
  ));
}

/**
 * @param {Symbols} $
 * @param {number} precedence
 * @param {'left' | 'right'} side the side that it groups to
 * @param {Rule} left
 * @param {RuleOrLiteral} operator
 * @param {Rule} right
 * @returns {Rule}
 */
function binary($, precedence, side, left, operator, right) {
  return prec[side](precedence, seq(
    field('left', left),
    field('operator', alias(operator, $.operator)),
    field('right', right),
  ));
}

/**
 * @param {Symbols} $
 * @param {number} precedence
 * @param {Rule} parameters
 * @param {RuleOrLiteral} arrow
 * @param {Rule} body
 * @returns {Rule}
 */
function lambda($, precedence, parameters, arrow, body) {
  return prec.right(precedence, seq(field('parameters', parameters), alias(arrow, $.operator), field('body', body)));
}

/**
 * The arrow of an arm, and its body.
 *
 * @param {Symbols} $
 * @param {RuleOrLiteral} arrow
 * @returns {Rule}
 */
function outcome($, arrow = '->') {
  return seq(alias(arrow, $.operator), field('body', choice($._operand, $.binding)));
}

/**
 * A pattern such as `n : Integer`. Unlike a signature, it ends at the first arrow.
 *
 * @param {Symbols} $
 * @param {Rule} left
 * @param {Rule} type
 * @returns {Rule}
 */
function typedPattern($, left, type) {
  return binary($, PREC.arrow, 'right', left, ':', prec(PREC.typedPattern, type));
}

/**
 * @param {Symbols} $
 * @param {Rule} object
 * @returns {Rule}
 */
function tightMember($, object) {
  return prec(PREC.member, seq(field('object', object), alias(tight('.'), '.'), property($, 'property')));
}

/**
 * What follows a dot. There, True and every keyword is a name.
 *
 * @param {Symbols} $
 * @param {string} name of the field
 * @returns {Rule}
 */
function property($, name) {
  return choice($._nothing, field(name, choice(
    $.identifier,
    $.integer,
    $.float,
    $.group,
    alias($._operator_name, $.operator),
  )));
}
