// The pieces of Cortex's strings and LaTeX islands.

#ifndef TREE_SITTER_LITERALS_CORTEX_LITERALS_H_
#define TREE_SITTER_LITERALS_CORTEX_LITERALS_H_

#include "../common/multiline.h"
#include "../common/raw_hash.h"
#include "characters.h"
#include "tokens.h"

static inline bool scan_raw_piece(RawHash *raw, TSLexer *lexer) {
    static const TSSymbol symbols[] = {
        [RAW_HASH_CONTENT] = RAW_TEXT,
        [RAW_HASH_CLOSE] = RAW_CLOSE,
        [RAW_HASH_CUT] = STRING_CUT,
    };
    return emit_marked(lexer, symbols[raw_hash_next(raw, lexer, is_break)]);
}

static inline bool scan_multiline_piece(TSLexer *lexer) {
    static const TSSymbol symbols[] = {
        [MULTILINE_CONTENT] = TRIPLE_TEXT,
        [MULTILINE_LAST_CONTENT] = TRIPLE_LAST_TEXT,
        [MULTILINE_CUT] = TRIPLE_CUT,
    };
    MultilinePiece piece = multiline_next(lexer, is_break);
    return piece != MULTILINE_NONE && emit_marked(lexer, symbols[piece]);
}

// An island runs to the next dollar with no backslash before it. With no such
// dollar it ends with its line, so that a stray one costs no later literal.
static inline bool scan_latex(TSLexer *lexer, bool one_line) {
    bool marked = false;
    for (int32_t previous = 0; !at_eof(lexer); advance(lexer)) {
        if (lexer->lookahead == '$' && previous != '\\') return emit(lexer, LATEX_TEXT);
        previous = lexer->lookahead;
        if (marked || !is_break(previous)) continue;
        if (one_line) break;
        lexer->mark_end(lexer);
        marked = true;
    }
    return marked ? emit_marked(lexer, LATEX_TEXT) : emit(lexer, LATEX_TEXT);
}

#endif
