// Multiline strings, which end at three quotes that are first on their line.
//
// There is no state. Content includes its line breaks and margins, so a run
// always sees the start of the line that holds the closer.

#ifndef TREE_SITTER_LITERALS_MULTILINE_H_
#define TREE_SITTER_LITERALS_MULTILINE_H_

#include "lexer.h"

typedef enum {
    MULTILINE_NONE,         // a backslash is next
    MULTILINE_CONTENT,      // text up to a backslash or the end of the file
    MULTILINE_LAST_CONTENT, // text up to the closer
    MULTILINE_CUT,          // the end of the file
} MultilinePiece;

// Marks the next piece of an open string.
static inline MultilinePiece multiline_next(TSLexer *lexer, CharacterClass ends_line) {
    if (lexer->lookahead == '\\') return MULTILINE_NONE;
    lexer->mark_end(lexer);
    if (at_eof(lexer)) return MULTILINE_CUT;

    while (lexer->lookahead != '\\' && !at_eof(lexer)) {
        bool at_break = ends_line(lexer->lookahead);
        advance(lexer);
        if (!at_break) continue;
        while (is_space_or_tab(lexer->lookahead)) advance(lexer);
        lexer->mark_end(lexer);
        if (take_text(lexer, "\"\"\"")) return MULTILINE_LAST_CONTENT;
    }
    lexer->mark_end(lexer);
    return MULTILINE_CONTENT;
}

#endif
