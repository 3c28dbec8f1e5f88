// What Cortex's parser cannot see with one token of lookahead.
//
// Each function reads on from where the lexer stands and leaves the token's
// end alone. None reads the same text again and again, so parsing stays linear.

#ifndef TREE_SITTER_LITERALS_CORTEX_LOOKAHEAD_H_
#define TREE_SITTER_LITERALS_CORTEX_LOOKAHEAD_H_

#include "characters.h"

// The most characters in a type that only lookahead can tell from an expression.
enum { LONGEST_TYPE = 512 };

// Consumes a block comment after its opener, and tells whether it is closed.
static inline bool take_block_comment(TSLexer *lexer, bool one_line) {
    for (uint32_t depth = 1; depth > 0;) {
        if (one_line ? at_line_end(lexer, is_break) : at_eof(lexer)) return false;
        int32_t c = lexer->lookahead;
        advance(lexer);
        if (c == '/' && take(lexer, '*')) depth++;
        if (c == '*' && take(lexer, '/')) depth--;
    }
    return true;
}

static inline void take_blanks(TSLexer *lexer) {
    while (at_blank(lexer)) advance(lexer);
}

// Consumes blanks and comments, and line breaks too unless one_line is set.
// Returns false if it has consumed a slash that opens no comment.
static inline bool take_trivia(TSLexer *lexer, bool one_line) {
    for (;;) {
        while (at_blank(lexer) || (!one_line && is_break(lexer->lookahead))) advance(lexer);
        if (!take(lexer, '/')) return true;
        if (take(lexer, '/')) {
            take_line(lexer, is_break);
        } else if (take(lexer, '*')) {
            take_block_comment(lexer, one_line);
        } else {
            return false;
        }
    }
}

static inline bool finds_else(TSLexer *lexer, bool one_line) {
    if (!take_trivia(lexer, one_line)) return false;
    Word word = take_word(lexer, is_name_part);
    return is_one_of(&word, "else");
}

// Tells whether the rest of the line has the arrow of a match's arm.
static inline bool finds_arrow(TSLexer *lexer) {
    while (!at_line_end(lexer, is_break)) {
        bool is_equals = lexer->lookahead == '=';
        advance(lexer);
        if (is_equals && lexer->lookahead == '>') return true;
    }
    return false;
}

// Tells whether a line starts with an infix operator and a blank, and so continues the line before.
static inline bool finds_infix(TSLexer *lexer) {
    Word sign = take_word(lexer, is_operator_part);
    if (is_one_of(&sign, "!")) return take_text(lexer, "in") && at_blank(lexer);
    if (!at_blank(lexer) && !is_break(lexer->lookahead)) return false;
    if (sign.text[0] == '.') return is_one_of(&sign, "..");
    return !is_one_of(&sign, "==") || !finds_arrow(lexer); // else it starts the pattern of an arm
}

// Consumes the words of effects, and tells whether the arrow of a result follows.
static inline bool finds_arrow_after_effects(TSLexer *lexer) {
    for (int read = 0; read < LONGEST_TYPE && (is_name_part(lexer->lookahead) || at_blank(lexer)); read++) {
        advance(lexer);
    }
    return take(lexer, RIGHT_ARROW) || take_text(lexer, "->");
}

// Tells whether an = comes before the statement ends. The lookahead starts a type or what precedes one.
static inline bool finds_definition(TSLexer *lexer) {
    int depth = 0;
    bool has_constraints = false; // their commas end nothing
    for (int read = 0; read < LONGEST_TYPE && !at_eof(lexer); read++) {
        int32_t c = lexer->lookahead;
        if (starts_name(c)) {
            Word word = take_word(lexer, is_name_part);
            if (is_one_of(&word, "if in")) return false;
            has_constraints |= is_one_of(&word, "where");
            continue;
        }
        advance(lexer);
        if (c == '-') take(lexer, '>');
        if (c == '"') {
            while (!at_line_end(lexer, is_break) && !take(lexer, '"') && read++ < LONGEST_TYPE) advance(lexer);
        }
        if (is_in(c, "([{<")) depth++;
        if (is_in(c, ")]}>") && --depth < 0) return false;
        if (is_in(c, ":!<") && lexer->lookahead == '=') return false;
        if (c == '=') return depth == 0 && !is_in(lexer->lookahead, "=>");
        if (c == '/' || c == ';') return false;
        if (depth > 0) continue;
        if (is_in(c, "+*%^")) return false;
        if (c == ',' && !has_constraints) return false;
        if (is_break(c)) {
            take_blanks(lexer);
            if (!is_in(lexer->lookahead, "\n=|-")) return false;
        }
    }
    return false;
}

// Tells whether the < that is next opens type arguments. Two comparisons would need an operand after the >.
static inline bool finds_type_arguments(TSLexer *lexer) {
    int depth = 0;
    for (int read = 0; read < LONGEST_TYPE; read++) {
        int32_t c = lexer->lookahead;
        if (!is_name_part(c) && !is_space_or_tab(c) && !is_in(c, "<>,:|&!?.^-(){}\"")) return false;
        advance(lexer);
        if (c == '-') take(lexer, '>');
        if (c == '<') depth++;
        if (c != '>' || --depth > 0) continue;
        while (is_space_or_tab(lexer->lookahead)) advance(lexer);
        return is_in(lexer->lookahead, ",;)]}|&?") || at_line_end(lexer, is_break);
    }
    return false;
}

static inline void take_digits(TSLexer *lexer, CharacterClass is_a_digit) {
    while (is_a_digit(lexer->lookahead) || lexer->lookahead == '_') advance(lexer);
}

// Consumes a number as the grammar's tokens do. Returns false if it has consumed more than that.
static inline bool take_number(TSLexer *lexer) {
    bool is_hex = take(lexer, '0') && is_in(lexer->lookahead, "xX");
    if (is_hex || is_in(lexer->lookahead, "bB")) advance(lexer);
    CharacterClass is_a_digit = is_hex ? is_any_hex_digit : is_any_digit;
    take_digits(lexer, is_a_digit);
    if (take(lexer, '.')) take_digits(lexer, is_a_digit);
    if (!is_in(lexer->lookahead, "eEpP")) return true;

    advance(lexer);
    if (is_in(lexer->lookahead, "+-")) advance(lexer);
    if (!is_any_digit(lexer->lookahead)) return false;
    while (is_any_digit(lexer->lookahead)) advance(lexer);
    return true;
}

// Tells whether a number is next, and after it a power or a factorial.
static inline bool finds_tighter_operator(TSLexer *lexer, bool one_line) {
    if (!take(lexer, INFINITY_SIGN) && !(is_any_digit(lexer->lookahead) && take_number(lexer))) return false;
    if (is_superscript(lexer->lookahead) || lexer->lookahead == DOUBLE_EXCLAMATION) return true;
    if (take(lexer, '!')) return lexer->lookahead != '=' && !take_text(lexer, "in");
    return take_trivia(lexer, one_line) && (take(lexer, '^') || take(lexer, TWO_ASTERISKS) || take_text(lexer, "**"));
}

#endif
