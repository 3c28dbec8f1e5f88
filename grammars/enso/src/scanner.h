// The scanner of both Enso grammars. state.h lists its tokens.

#ifndef TREE_SITTER_LITERALS_ENSO_SCANNER_H_
#define TREE_SITTER_LITERALS_ENSO_SCANNER_H_

#include "../../../common/word.h"
#include "lines.h"

typedef enum { ENSO_TODAY, ENSO_2020 } EnsoDialect;

static inline bool is_name_part(int32_t c) { return starts_name(c) || is_digit(c) || c == '\''; }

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

// A word declares if a name follows it: `type` does in `type Point`, but not in `type = 1` or `type x = 1`.
static inline bool scan_declarator(Enso *enso, TSLexer *lexer, const Word *word) {
    if (!is_one_of(word, "foreign private polyglot type import export from")) return false;
    lexer->mark_end(lexer);
    bool has_blank = take_indent(lexer) > 0;
    if (is_one_of(word, "private")) {
        bool is_alone = lexer->lookahead == '#' || at_line_end(lexer, is_lf_or_cr);
        return (is_alone || starts_name(lexer->lookahead)) && emit_marked(lexer, DECLARATOR);
    }
    if (!has_blank || !starts_name(lexer->lookahead)) return false;
    if (is_one_of(word, "foreign")) return emit_marked(lexer, FOREIGN);
    if (finds_definition(lexer)) return false;
    if (is_one_of(word, "polyglot")) return emit_marked(lexer, FOREIGN);
    enso->in_type_head = is_one_of(word, "type");
    return emit_marked(lexer, enso->in_type_head ? DECLARATOR : IMPORTER);
}

static inline bool scan_word(Enso *enso, TSLexer *lexer, const bool *valid) {
    if (!is_in(lexer->lookahead, valid[DECLARATOR] ? "cefiopt" : "ceot")) return false; // most words stop here
    Word word = take_word(lexer, is_name_part);
    bool is_of = enso->cases > 0 && is_one_of(&word, "of");
    if (valid[END] && (is_of || is_one_of(&word, "then else"))) return emit_marked(lexer, END);
    if (is_of && valid[OF]) {
        enso->cases--;
        return emit(lexer, OF);
    }
    if (valid[CASE] && is_one_of(&word, "case")) {
        if (enso->cases < UINT8_MAX) enso->cases++;
        return emit(lexer, CASE);
    }
    return valid[DECLARATOR] && scan_declarator(enso, lexer, &word);
}

// Scans a closer, or the empty token that stands for it, and counts one fewer open.
static inline bool scan_closer(TSLexer *lexer, int32_t closer, uint32_t *open, TSSymbol closed, TSSymbol cut) {
    --*open;
    return take(lexer, closer) ? emit(lexer, closed) : emit_marked(lexer, cut);
}

static inline bool scan_opener(TSLexer *lexer, uint32_t *open, TSSymbol symbol) {
    ++*open;
    advance(lexer);
    return emit(lexer, symbol);
}

static inline bool scan_code(Enso *enso, TSLexer *lexer, const bool *valid) {
    lexer->mark_end(lexer); // an empty token lies before any blanks
    bool after_blank = blank_width(lexer->lookahead) > 0;
    while (blank_width(lexer->lookahead) > 0) skip(lexer);
    int32_t c = lexer->lookahead;

    if (enso->gap == GAP_ENTERED || enso->gap == GAP_AT_START) return scan_in_gap(enso, lexer);
    if (c == '#' && enso->splices > 0) return scan_comment(enso, lexer, NULL);
    if (valid[VECTOR_CUT]) return scan_closer(lexer, ']', &enso->vectors, VECTOR_CLOSE, VECTOR_CUT);
    if (valid[SPLICE_CUT]) {
        lexer->mark_end(lexer); // the blanks are not the string's
        return !is_closer(c) && scan_closer(lexer, '`', &enso->splices, SPLICE_CLOSE, SPLICE_CUT);
    }
    if (is_letter(c)) return scan_word(enso, lexer, valid);
    if (c == '#' || at_line_end(lexer, is_lf_or_cr)) return enso->splices == 0 && scan_line_end(enso, lexer, valid);

    bool opens_block = valid[DOUBLE_BLOCK_OPEN] && enso->splices == 0;
    switch (c) {
        case '\0':
            advance(lexer);
            return valid[INVALID] && emit(lexer, INVALID);
        case '_':
            return valid[WILDCARD] && take(lexer, '_') && emit(lexer, WILDCARD) && take_text(lexer, " : ");
        case '[':
            return valid[VECTOR_OPEN] && scan_opener(lexer, &enso->vectors, VECTOR_OPEN);
        case '"':
            return opens_block && take_text(lexer, "\"\"\"") && emit(lexer, DOUBLE_BLOCK_OPEN);
        case '\'':
            return opens_block && take_text(lexer, "'''") && emit(lexer, SINGLE_BLOCK_OPEN);
        default:
            return is_operator_start(c) && scan_operator(lexer, valid, after_blank);
    }
}

static inline bool enso_scan(Enso *enso, TSLexer *lexer, const bool *valid, EnsoDialect dialect) {
    if (valid[ERROR_SENTINEL] && take(lexer, '\n')) return emit(lexer, NEWLINE);
    if (valid[ERROR_SENTINEL]) return skip_in_recovery(lexer, ERROR_SENTINEL);
    if (valid[SPLICE_OPEN] && lexer->lookahead == '`') return scan_opener(lexer, &enso->splices, SPLICE_OPEN);
    if (valid[STRING_CUT]) return at_line_end(lexer, is_lf_or_cr) && emit(lexer, STRING_CUT);
    if (valid[TEXT_BLOCK_END]) return scan_block_piece(enso, lexer, valid[SINGLE_BLOCK_TEXT], dialect);
    bool may_start = valid[START] && enso->gap == GAP_NONE;
    if (may_start && (lexer->lookahead == '#' || blank_width(lexer->lookahead) > 0)) return scan_start(enso, lexer);
    return scan_code(enso, lexer, valid);
}

#endif
