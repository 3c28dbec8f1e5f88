// Indentation: measuring it, and the stack of indented blocks that are open.

#ifndef TREE_SITTER_LITERALS_ENSO_LAYOUT_H_
#define TREE_SITTER_LITERALS_ENSO_LAYOUT_H_

#include "../../../common/lexer.h"

// A line nested deeper than this, or indented beyond 16 bits, opens no block
// and joins the one it is in. No literal depends on those blocks.
enum { LAYOUT_MAX_DEPTH = 63, TAB_WIDTH = 4 };

typedef struct {
    uint16_t depth;
    uint16_t levels[LAYOUT_MAX_DEPTH + 1]; // the indent of the file, then of each open block
} Layout;

// The start of the next line that is not blank.
typedef struct {
    uint32_t indent;
    uint32_t adjacent_breaks; // how many line breaks are right before it, with nothing between
    uint32_t length;          // of the breaks and blanks before it
} LineStart;

// The columns that a blank takes, or 0 for any other character.
static inline uint32_t blank_width(int32_t c) {
    if (c < 0x80) return c == ' ' ? 1 : c == '\t' ? TAB_WIDTH : 0;
    return c == 0xA0 || c == 0x1680 || (c >= 0x2000 && c <= 0x200A) || c == 0x202F || c == 0x205F || c == 0x3000;
}

static inline uint32_t take_indent(TSLexer *lexer) {
    uint32_t indent = 0;
    for (uint32_t width; (width = blank_width(lexer->lookahead)) > 0; advance(lexer)) {
        if (indent < UINT32_MAX / 2) indent += width;
    }
    return indent;
}

static inline bool take_line_break(TSLexer *lexer) {
    bool carriage_return = take(lexer, '\r');
    return take(lexer, '\n') || carriage_return;
}

// Passes line breaks and the blanks after them. If they are padding, they are left out of the token.
static inline LineStart pass_blank_lines(TSLexer *lexer, bool is_padding) {
    LineStart line = {0, 0, 0};
    for (int32_t previous = 0;; lexer->advance(lexer, is_padding), line.length++) {
        int32_t c = lexer->lookahead;
        if (is_lf_or_cr(c)) {
            if (previous != '\r' || c != '\n') line.adjacent_breaks++;
            line.indent = 0;
        } else if (blank_width(c) > 0) {
            line.adjacent_breaks = 0;
            if (line.indent < UINT32_MAX / 2) line.indent += blank_width(c);
        } else {
            break;
        }
        previous = c;
    }
    if (at_eof(lexer)) line.indent = 0;
    return line;
}

static inline LineStart take_blank_lines(TSLexer *lexer) { return pass_blank_lines(lexer, false); }

static inline LineStart skip_blank_lines(TSLexer *lexer) { return pass_blank_lines(lexer, true); }

// Closes a block if a line with this indent is outside it. One between two levels stays in the inner block.
static inline bool layout_dedent(Layout *layout, uint32_t indent) {
    if (layout->depth == 0 || indent > layout->levels[layout->depth - 1]) return false;
    layout->depth--;
    return true;
}

// Opens a block if a line with this indent starts one.
static inline bool layout_indent(Layout *layout, uint32_t indent) {
    if (indent <= layout->levels[layout->depth]) return false;
    if (indent > UINT16_MAX || layout->depth == LAYOUT_MAX_DEPTH) return false;
    layout->levels[++layout->depth] = (uint16_t)indent;
    return true;
}

#endif
