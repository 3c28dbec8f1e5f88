// Words that are keywords only where they start a declaration: `type` is one
// in `type Point`, and a name in `type = 1` or `type(x)`.

#ifndef TREE_SITTER_LITERALS_DECLARATOR_H_
#define TREE_SITTER_LITERALS_DECLARATOR_H_

#include "lexer.h"

enum { DECLARATOR_MAX_LENGTH = 8 };

static inline bool same_word(const char *a, const char *b) {
    while (*a && *a == *b) a++, b++;
    return *a == *b;
}

// Marks the next word as the token if it is in `words`, which ends with a null
// pointer, and blanks and the start of a name follow. Returns its index, or -1.
static inline int declarator_scan(TSLexer *lexer, const char *const *words, CharacterClass starts_name) {
    char word[DECLARATOR_MAX_LENGTH + 1] = {0};
    for (int i = 0; i < DECLARATOR_MAX_LENGTH && is_letter(lexer->lookahead); i++) {
        word[i] = (char)lexer->lookahead;
        advance(lexer);
    }
    if (!is_space_or_tab(lexer->lookahead)) return -1;

    for (int i = 0; words[i]; i++) {
        if (!same_word(word, words[i])) continue;
        lexer->mark_end(lexer);
        while (is_space_or_tab(lexer->lookahead)) advance(lexer);
        return starts_name(lexer->lookahead) ? i : -1;
    }
    return -1;
}

#endif
