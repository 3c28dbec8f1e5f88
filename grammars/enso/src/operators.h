// Enso's operators, as far as blanks decide what they mean. The grammar lexes those that stand between two operands.

#ifndef TREE_SITTER_LITERALS_ENSO_OPERATORS_H_
#define TREE_SITTER_LITERALS_ENSO_OPERATORS_H_

#include "state.h"

// How much of a line is searched for the = of a definition.
enum { LONGEST_HEAD = 512 };

static inline bool starts_name(int32_t c) { return is_letter(c) || c == '_' || (c >= 0x80 && blank_width(c) == 0); }

static inline bool is_operator_start(int32_t c) {
    return c > ' ' && c < 0x7F && !is_letter(c) && is_in(c, ".=+-:|<>*/!&%^~@\\$?;");
}

// Tells whether an operator that ends here touches nothing that could be its operand.
static inline bool at_operand_gap(TSLexer *lexer) {
    return blank_width(lexer->lookahead) > 0 || at_line_end(lexer, is_lf_or_cr) || is_in(lexer->lookahead, ")]},`#");
}

static inline bool is_operator_part(int32_t c) { return c == ',' || is_operator_start(c); }

// Consumes the rest of a run of operator characters, and returns its length. define.js has the same rule.
static inline uint32_t take_operator(TSLexer *lexer, int32_t first) {
    uint32_t length = 1;
    if (first == '.' || first == '=') {
        while (take(lexer, first)) length++;
    } else if (first != ':' && first != '\\') {
        for (; is_operator_part(lexer->lookahead); advance(lexer)) length++;
    }
    return length;
}

// Tells whether the line goes on to an = that has a blank before it and is in no bracket or string.
static inline bool finds_definition(TSLexer *lexer) {
    int depth = 0;
    int32_t previous = 0;
    for (int read = 0; read < LONGEST_HEAD && !at_line_end(lexer, is_lf_or_cr); read++) {
        int32_t c = lexer->lookahead;
        advance(lexer);
        if (c == '(' || c == '[') depth++;
        if (c == '#' || (is_closer(c) && --depth < 0)) return false;
        if (depth == 0 && (c == '"' || c == '\'')) return false;
        if (depth == 0 && c == '=' && previous == ' ' && at_operand_gap(lexer)) return true;
        previous = c;
    }
    return false;
}

// Scans an operator that is no infix. OPEN_ARROW is valid exactly after an operand.
static inline bool scan_operator(TSLexer *lexer, const bool *valid, bool after_blank) {
    int32_t first = lexer->lookahead;
    advance(lexer);
    bool touches_operand = valid[OPEN_ARROW] && !after_blank;
    if (touches_operand) {
        bool is_arrow = first == '-' && take(lexer, '>') && !is_operator_part(lexer->lookahead);
        return is_arrow && at_operand_gap(lexer) && emit(lexer, OPEN_ARROW);
    }
    if (valid[PREFIX] && (first == '-' || first == '+') && is_digit(lexer->lookahead)) return false; // a number's sign

    int32_t second = lexer->lookahead;
    lexer->mark_end(lexer);
    uint32_t length = take_operator(lexer, first);
    bool is_plus_minus = length == 2 && first == '+' && second == '-'; // the one run that is two operators
    if (is_plus_minus && valid[PREFIX]) return emit_marked(lexer, PREFIX);
    lexer->mark_end(lexer);
    if (!valid[PREFIX]) return valid[OPERATOR_NAME] && !after_blank && first != '.' && emit(lexer, OPERATOR_NAME);
    if (first == '.' && length == 3) return emit(lexer, OPERATOR_NAME);

    bool is_arrow = length == 2 && first == '-' && second == '>';
    bool is_only_infix = is_arrow || (length == 1 && (first == '=' || first == ':'));
    if (is_only_infix || at_operand_gap(lexer)) {
        if (!valid[SECTION]) return false;
        bool is_defined = valid[DECLARATOR] && !is_only_infix && finds_definition(lexer);
        return emit_marked(lexer, is_defined ? OPERATOR_NAME : SECTION);
    }
    bool is_annotator = first == '@' && length == 1 && starts_name(lexer->lookahead);
    if (is_annotator && valid[ANNOTATOR]) return emit(lexer, ANNOTATOR);
    return emit(lexer, first == '.' ? PREFIX_DOTS : PREFIX);
}

#endif
