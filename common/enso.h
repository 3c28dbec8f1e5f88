// The scanner of both Enso grammars: layout, comments, text blocks and the trailer.
//
// The state has a fixed size, at most 140 bytes. Splices add nothing to it
// however deep they nest: INTERPOLATION_CUT is valid exactly inside one, and no
// text block opens there.

#ifndef TREE_SITTER_LITERALS_ENSO_H_
#define TREE_SITTER_LITERALS_ENSO_H_

#include "block.h"
#include "declarator.h"

#include <stddef.h>
#include <string.h>

enum TokenType {
    COMMENT,
    METADATA,
    START, // the indent of the first line
    NEWLINE,
    INDENT,
    DEDENT, // empty
    VECTOR_BREAK,
    DECLARATOR,
    FOREIGN,
    STRING_CUT,        // empty; ends a string that its line left open
    INTERPOLATION_CUT, // empty; ends a splice likewise
    DOUBLE_BLOCK_OPEN,
    SINGLE_BLOCK_OPEN,
    DOUBLE_BLOCK_TEXT,
    SINGLE_BLOCK_TEXT,
    TEXT_BLOCK_END, // empty
    ERROR_SENTINEL,
};

typedef enum { ENSO_TODAY, ENSO_2020 } EnsoDialect;

// Where the hash that is the next character stands.
enum { HASH_AFTER_CODE, HASH_STARTS_LINE, HASH_AFTER_GAP };

// The trailer's heading follows two empty lines.
enum { TRAILER_BREAKS = 3 };

typedef struct {
    Block block; // its base is the indent of the current line, in a block or not
    uint16_t hash;
    Layout layout; // last, so that its unused levels need not be saved
} Enso;

static inline unsigned enso_serialize(const Enso *enso, char *buffer) {
    unsigned length = offsetof(Enso, layout.levels) + (enso->layout.depth + 1u) * sizeof enso->layout.levels[0];
    memcpy(buffer, enso, length);
    return length;
}

static inline void enso_deserialize(Enso *enso, const char *buffer, unsigned length) {
    memset(enso, 0, offsetof(Enso, layout.levels) + sizeof enso->layout.levels[0]);
    if (length > 0) memcpy(enso, buffer, length);
}

static inline bool starts_name(int32_t c) { return is_letter(c) || c == '_' || (c >= 0x80 && blank_width(c) == 0); }

static inline bool begin_line(Enso *enso, TSLexer *lexer, LineStart line, TSSymbol symbol) {
    enso->block.base = line.indent;
    if (lexer->lookahead == '#') enso->hash = line.adjacent_breaks >= TRAILER_BREAKS ? HASH_AFTER_GAP : HASH_STARTS_LINE;
    return emit(lexer, symbol);
}

// The first line's indent is the file's, so that an indented excerpt parses as it would in place.
static inline bool scan_start(Enso *enso, TSLexer *lexer) {
    LineStart line = {take_indent(lexer), 0};
    if (line.indent <= UINT16_MAX && !at_line_end(lexer, is_lf_or_cr)) enso->layout.levels[0] = (uint16_t)line.indent;
    return begin_line(enso, lexer, line, START);
}

static inline bool scan_line_end(Enso *enso, TSLexer *lexer, const bool *valid) {
    if (valid[INTERPOLATION_CUT]) return emit(lexer, INTERPOLATION_CUT);
    bool has_break = !at_eof(lexer);
    lexer->mark_end(lexer);
    LineStart line = take_blank_lines(lexer);
    Layout *layout = &enso->layout;

    if (has_break && valid[VECTOR_BREAK]) return begin_line(enso, lexer, line, VECTOR_BREAK);
    if (valid[DEDENT] && layout_dedent(layout, line.indent)) return emit_marked(lexer, DEDENT);
    if (valid[INDENT] && layout_indent(layout, line.indent)) return begin_line(enso, lexer, line, INDENT);
    if (line.indent < layout->levels[0]) layout->levels[0] = (uint16_t)line.indent;
    return has_break && valid[NEWLINE] && begin_line(enso, lexer, line, NEWLINE);
}

// Consumes the rest of the trailer's heading, after its first two hashes.
static inline bool take_heading(TSLexer *lexer) {
    return take_text(lexer, "## METADATA ####") && is_lf_or_cr(lexer->lookahead);
}

// Looks ahead for another heading, since only the last one starts the trailer.
static inline bool finds_heading(TSLexer *lexer, uint32_t breaks) {
    while (!at_eof(lexer)) {
        if (breaks >= TRAILER_BREAKS && take_text(lexer, "##") && take_heading(lexer)) return true;
        take_line(lexer, is_lf_or_cr);
        breaks = take_blank_lines(lexer).adjacent_breaks;
    }
    return false;
}

// A hash comments out its line. Two that start a line take the deeper lines after it too.
static inline bool scan_comment(Enso *enso, TSLexer *lexer) {
    uint16_t place = enso->hash;
    enso->hash = HASH_AFTER_CODE;
    advance(lexer);
    bool is_doc = place != HASH_AFTER_CODE && take(lexer, '#');
    bool is_heading = is_doc && place == HASH_AFTER_GAP && take_heading(lexer);

    LineStart next = {0, 0};
    do {
        take_line(lexer, is_lf_or_cr);
        lexer->mark_end(lexer);
        if (is_doc) next = take_blank_lines(lexer);
    } while (next.indent > enso->block.base);

    if (is_heading && !finds_heading(lexer, next.adjacent_breaks)) return emit(lexer, METADATA);
    return emit_marked(lexer, COMMENT);
}

static inline bool scan_block_piece(Enso *enso, TSLexer *lexer, bool single_quotes, EnsoDialect dialect) {
    BlockRules rules = {single_quotes || dialect == ENSO_2020, single_quotes, dialect == ENSO_2020};
    switch (block_next(&enso->block, lexer, rules)) {
        case BLOCK_CONTENT:
            return emit_marked(lexer, single_quotes ? SINGLE_BLOCK_TEXT : DOUBLE_BLOCK_TEXT);
        case BLOCK_END:
            enso->block.margin = 0;
            return emit_marked(lexer, TEXT_BLOCK_END);
        default:
            return false;
    }
}

static inline bool scan_declarator(TSLexer *lexer) {
    enum { NAMING_A_LANGUAGE = 2 };
    static const char *const words[] = {"foreign", "polyglot", "type", "import", "export", "from", "private", NULL};
    int word = declarator_scan(lexer, words, starts_name);
    return word >= 0 && emit_marked(lexer, word < NAMING_A_LANGUAGE ? FOREIGN : DECLARATOR);
}

static inline bool enso_scan(Enso *enso, TSLexer *lexer, const bool *valid, EnsoDialect dialect) {
    if (valid[ERROR_SENTINEL]) return false;
    if (valid[STRING_CUT]) return at_line_end(lexer, is_lf_or_cr) && emit(lexer, STRING_CUT);
    if (valid[TEXT_BLOCK_END]) return scan_block_piece(enso, lexer, valid[SINGLE_BLOCK_TEXT], dialect);
    if (valid[START] && (lexer->lookahead == '#' || blank_width(lexer->lookahead) > 0)) return scan_start(enso, lexer);

    while (blank_width(lexer->lookahead) > 0) skip(lexer);
    if (at_line_end(lexer, is_lf_or_cr)) return scan_line_end(enso, lexer, valid);

    bool opens_block = valid[DOUBLE_BLOCK_OPEN] && !valid[INTERPOLATION_CUT];
    switch (lexer->lookahead) {
        case '#':
            return scan_comment(enso, lexer);
        case '"':
            return opens_block && take_text(lexer, "\"\"\"") && emit(lexer, DOUBLE_BLOCK_OPEN);
        case '\'':
            return opens_block && take_text(lexer, "'''") && emit(lexer, SINGLE_BLOCK_OPEN);
        default:
            return valid[DECLARATOR] && scan_declarator(lexer);
    }
}

#endif
