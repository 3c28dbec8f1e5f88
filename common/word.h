// Looking ahead at a word, to tell a keyword from a name.

#ifndef TREE_SITTER_LITERALS_WORD_H_
#define TREE_SITTER_LITERALS_WORD_H_

#include "lexer.h"

enum { LONGEST_KEYWORD = 9 };

// The start of a word. One that is too long or not ASCII equals no keyword.
typedef struct {
    char text[LONGEST_KEYWORD + 2];
} Word;

static inline bool is_word_part(int32_t c) { return is_letter(c) || is_digit(c) || c == '_'; }

// Consumes the characters of a class, but no more of them than it takes to rule out every keyword.
static inline Word take_word(TSLexer *lexer, CharacterClass is_part) {
    Word word = {{0}};
    for (int i = 0; i <= LONGEST_KEYWORD && is_part(lexer->lookahead); i++) {
        word.text[i] = lexer->lookahead < 0x80 ? (char)lexer->lookahead : '?';
        advance(lexer);
    }
    return word;
}

// Tells whether the word is in a list that has one space between its entries.
static inline bool is_one_of(const Word *word, const char *list) {
    for (;; list++) {
        const char *rest = word->text;
        while (*rest && *rest == *list) {
            rest++;
            list++;
        }
        if (!*rest && (*list == ' ' || !*list)) return true;
        while (*list && *list != ' ') list++;
        if (!*list) return false;
    }
}

#endif
