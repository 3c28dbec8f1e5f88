// Text blocks, which have no closer: the layout ends them.
//
// Content includes its line breaks and margins, but not the empty lines after
// the last one that has text.

#ifndef TREE_SITTER_LITERALS_ENSO_BLOCK_H_
#define TREE_SITTER_LITERALS_ENSO_BLOCK_H_

#include "layout.h"

typedef struct {
    uint32_t base;   // the indent of the opener's line
    uint32_t margin; // the indent of the first line deeper than that, or 0 before it
} Block;

typedef struct {
    bool escapes;     // a backslash ends the content
    bool splices;     // and so does a backtick
    bool margin_ends; // a line short of the margin is outside, though deeper than the opener's
} BlockRules;

typedef enum {
    BLOCK_NONE, // an escape or a splice is next
    BLOCK_CONTENT,
    BLOCK_END,
} BlockPiece;

static inline bool block_stops_at(int32_t c, BlockRules rules) {
    return (c == '\\' && rules.escapes) || (c == '`' && rules.splices);
}

// Consumes line breaks and indents up to the block's next text, and tells whether it has any.
static inline bool block_next_line(Block *block, TSLexer *lexer, BlockRules rules) {
    while (take_line_break(lexer)) {
        uint32_t indent = take_indent(lexer);
        bool blank = at_line_end(lexer, is_lf_or_cr);
        if (block->margin == 0 && indent > block->base && !(blank && rules.margin_ends)) block->margin = indent;

        if (!blank) return indent > block->base && !(rules.margin_ends && indent < block->margin);
        // Blanks that the margin does not remove are text.
        if (!rules.margin_ends && indent > block->margin && indent > block->base + TAB_WIDTH) return true;
    }
    return false;
}

// Marks the next piece of an open block.
static inline BlockPiece block_next(Block *block, TSLexer *lexer, BlockRules rules) {
    if (block_stops_at(lexer->lookahead, rules)) return BLOCK_NONE;
    for (bool has_content = false;; has_content = true) {
        for (; !at_line_end(lexer, is_lf_or_cr) && !block_stops_at(lexer->lookahead, rules); has_content = true) {
            advance(lexer);
        }
        lexer->mark_end(lexer);
        if (!block_next_line(block, lexer, rules)) return has_content ? BLOCK_CONTENT : BLOCK_END;
    }
}

#endif
