// The external tokens of Cortex, in the order of grammar.js.

#ifndef TREE_SITTER_LITERALS_CORTEX_TOKENS_H_
#define TREE_SITTER_LITERALS_CORTEX_TOKENS_H_

enum TokenType {
    COMMENT,
    UNCLOSED_COMMENT,

    // Line breaks
    NEWLINE,              // one that ends a statement
    NEWLINE_BEFORE_BRACE, // one that does so unless the statement waits for its body
    LINE_GAP,             // one that is only a blank

    // Tokens with no text of their own, which stand for a missing part, or end a node
    OPERAND_CUT, // a statement starts where an operand should
    LINE_CUT,    // the line ends where the rest of a construct should be
    END,         // nothing more can join the node

    // Empty tokens that tell the parser what lies ahead
    ELSE_AHEAD,
    SIGNATURE_AHEAD,      // a type, and then the = of a definition
    TYPE_ARGUMENTS_AHEAD, // <…> that cannot be two comparisons
    FACTOR_AHEAD,         // an operand that touches a number, as in 2x

    // Signs that are no part of a number
    LOOSE_SIGN, // has a blank before it and none after, as in `a -b`
    OUTER_SIGN, // applies to more than the number after it, as in -2^2

    // Words that are keywords only where they start a declaration
    DECLARATOR,
    FUNCTION_WORD,
    TYPE_WORD,
    VARIANCE, // the `in` of a type parameter

    // Literals
    TRAILING_DOT,
    STRING_CUT, // empty; ends a string that its line left open
    INTERPOLATION_OPEN,
    INTERPOLATION_CLOSE,
    INTERPOLATION_CUT, // empty; ends an interpolation likewise
    RAW_OPEN,
    RAW_TEXT,
    RAW_CLOSE,
    TRIPLE_OPEN,
    TRIPLE_TEXT,
    TRIPLE_LAST_TEXT,
    TRIPLE_CUT, // empty; ends a multiline string that the file left open
    LATEX_TEXT,
    STRING_HEADER,

    ERROR_SENTINEL,
};

#endif
