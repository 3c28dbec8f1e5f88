// Small steps that every scanner takes.
//
// The headers in this folder expect "tree_sitter/parser.h" to be included
// first: it lies beside each scanner, not beside them.

#ifndef TREE_SITTER_LITERALS_LEXER_H_
#define TREE_SITTER_LITERALS_LEXER_H_

#include <stdbool.h>
#include <stdint.h>

// A class of characters. The scanners use no <ctype.h>, which is unsafe beyond
// ASCII, and no <wctype.h>, which depends on the locale.
typedef bool (*CharacterClass)(int32_t character);

static inline void advance(TSLexer *lexer) { lexer->advance(lexer, false); }

static inline void skip(TSLexer *lexer) { lexer->advance(lexer, true); }

static inline bool is_space_or_tab(int32_t c) { return c == ' ' || c == '\t'; }

static inline bool is_lf_or_cr(int32_t c) { return c == '\n' || c == '\r'; }

static inline bool is_letter(int32_t c) { return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z'); }

static inline bool is_digit(int32_t c) { return c >= '0' && c <= '9'; }

static inline bool is_closer(int32_t c) { return c == ')' || c == ']' || c == '}'; }

// Tells whether c is one of the ASCII characters in `set`.
static inline bool is_in(int32_t c, const char *set) {
    while (*set && *set != c) set++;
    return *set;
}

// A lookahead of 0 may be a real NUL.
static inline bool at_eof(TSLexer *lexer) { return lexer->lookahead == 0 && lexer->eof(lexer); }

static inline bool at_line_end(TSLexer *lexer, CharacterClass ends_line) {
    return ends_line(lexer->lookahead) || at_eof(lexer);
}

// Consumes the next character if it is `c`, which is not NUL.
static inline bool take(TSLexer *lexer, int32_t c) {
    if (lexer->lookahead != c) return false;
    advance(lexer);
    return true;
}

// Consumes as much of the ASCII `text` as is there, and tells whether that was all of it.
static inline bool take_text(TSLexer *lexer, const char *text) {
    while (*text && take(lexer, *text)) text++;
    return !*text;
}

static inline void take_line(TSLexer *lexer, CharacterClass ends_line) {
    while (!at_line_end(lexer, ends_line)) advance(lexer);
}

// Returns a token that ends at the last mark.
static inline bool emit_marked(TSLexer *lexer, TSSymbol symbol) {
    lexer->result_symbol = symbol;
    return true;
}

// Returns a token that ends here.
static inline bool emit(TSLexer *lexer, TSSymbol symbol) {
    lexer->mark_end(lexer);
    return emit_marked(lexer, symbol);
}

// Skips the rest of a line while tree-sitter recovers from an error, which only a byte that is not UTF-8 can cause.
// The generated lexer would give it an empty token again and again.
static inline bool skip_in_recovery(TSLexer *lexer, TSSymbol sentinel) {
    if (at_eof(lexer)) return false;
    advance(lexer);
    take_line(lexer, is_lf_or_cr);
    return emit(lexer, sentinel);
}

#endif
