// The classes of Cortex's characters, as far as its scanner has to tell them apart.

#ifndef TREE_SITTER_LITERALS_CORTEX_CHARACTERS_H_
#define TREE_SITTER_LITERALS_CORTEX_CHARACTERS_H_

#include "../common/word.h"

enum {
    DOUBLE_EXCLAMATION = 0x203C, // ‼
    TWO_ASTERISKS = 0x2051,      // ⁑
    RIGHT_ARROW = 0x2192,        // →
    EMPTY_SET = 0x2205,          // ∅
    INFINITY_SIGN = 0x221E,      // ∞
};

static inline bool is_break(int32_t c) { return is_lf_or_cr(c) || c == 0x2028 || c == 0x2029; }

static inline bool is_blank(int32_t c) {
    if (c < 0x80) return is_space_or_tab(c) || c == 0 || c == '\v' || c == '\f';
    return c == 0x85 || c == 0xA0 || c == 0x1680 || c == 0x180E || (c >= 0x2000 && c <= 0x200A) || c == 0x200E ||
           c == 0x200F || c == 0x202F || c == 0x205F || c == 0x3000;
}

static inline bool at_blank(TSLexer *lexer) { return is_blank(lexer->lookahead) && !at_eof(lexer); }

static inline bool is_superscript(int32_t c) {
    return c == 0xB2 || c == 0xB3 || c == 0xB9 || (c >= 0x2070 && c <= 0x207F);
}

// Letters beyond ASCII count, but not the block of operators and arrows.
static inline bool starts_name(int32_t c) {
    if (c <= 0xFF) return is_letter(c) || c == '_' || c == 0xB5 || (c >= 0xC0 && c != 0xD7 && c != 0xF7);
    return (c < 0x2000 || c > 0x2E7F) && !is_blank(c);
}

static inline bool is_name_part(int32_t c) {
    return starts_name(c) || is_digit(c) || is_superscript(c) || (c >= 0x2080 && c <= 0x214F);
}

// The fullwidth forms count too.
static inline bool is_any_digit(int32_t c) { return is_digit(c) || (c >= 0xFF10 && c <= 0xFF19); }

static inline bool is_any_hex_digit(int32_t c) {
    if (c >= 0xFF10) c -= 0xFF10 - '0';
    return is_digit(c) || (c >= 'a' && c <= 'f') || (c >= 'A' && c <= 'F');
}

// What an infix operator is made of: ASCII marks, × and ÷, and the blocks of arrows and mathematical signs.
static inline bool is_operator_part(int32_t c) {
    if (c < 0x80) return is_in(c, "+-*/^=<>!&|~:?%.");
    return c == 0xD7 || c == 0xF7 || (c >= 0x2190 && c <= 0x22FF && c != EMPTY_SET && c != INFINITY_SIGN) ||
           c == 0x25B7;
}

#endif
