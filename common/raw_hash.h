// Raw-hash strings: n hashes and a quote, text on one line, a quote and n hashes.
//
// The state is n. It cannot wrap: tree-sitter's own offsets have 32 bits.

#ifndef TREE_SITTER_LITERALS_RAW_HASH_H_
#define TREE_SITTER_LITERALS_RAW_HASH_H_

#include "lexer.h"

typedef struct {
    uint32_t hashes; // 0 outside a string
} RawHash;

typedef enum { RAW_HASH_CONTENT, RAW_HASH_CLOSE, RAW_HASH_CUT } RawHashPiece;

static inline uint32_t take_hashes(TSLexer *lexer, uint32_t most) {
    uint32_t count = 0;
    while (count < most && take(lexer, '#')) count++;
    return count;
}

// Consumes an opener. The lookahead is a hash.
static inline bool raw_hash_open(RawHash *raw, TSLexer *lexer) {
    uint32_t hashes = take_hashes(lexer, UINT32_MAX);
    if (!take(lexer, '"')) return false;
    raw->hashes = hashes;
    return true;
}

// Marks the next piece of an open string: text, the closer, or nothing at the end of the line.
static inline RawHashPiece raw_hash_next(RawHash *raw, TSLexer *lexer, CharacterClass ends_line) {
    bool has_content = false;
    for (; !at_line_end(lexer, ends_line); has_content = true) {
        if (lexer->lookahead != '"') {
            advance(lexer);
            continue;
        }
        lexer->mark_end(lexer);
        advance(lexer);
        if (take_hashes(lexer, raw->hashes) < raw->hashes) continue;
        if (has_content) return RAW_HASH_CONTENT;
        lexer->mark_end(lexer);
        raw->hashes = 0;
        return RAW_HASH_CLOSE;
    }
    lexer->mark_end(lexer);
    if (has_content) return RAW_HASH_CONTENT;
    raw->hashes = 0;
    return RAW_HASH_CUT;
}

#endif
