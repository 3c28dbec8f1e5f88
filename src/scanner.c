// The tokens of Cortex that a regular expression cannot describe.
//
// The only state is the hash count of an open raw string. All other context
// comes from the valid symbols: INTERPOLATION_CUT is valid exactly in the code
// of an interpolation, where nothing may cross a line end.

#include "tree_sitter/alloc.h"
#include "tree_sitter/parser.h"

#include "../common/declarator.h"
#include "../common/multiline.h"
#include "../common/raw_hash.h"

#include <string.h>

enum TokenType {
    COMMENT,
    UNCLOSED_COMMENT,
    DECLARATOR,
    TRAILING_DOT,
    STRING_CUT,        // empty; ends a string that its line left open
    INTERPOLATION_CUT, // empty; ends an interpolation likewise
    RAW_OPEN,
    RAW_TEXT,
    RAW_CLOSE,
    TRIPLE_OPEN,
    TRIPLE_TEXT,
    TRIPLE_LAST_TEXT,
    TRIPLE_CUT, // empty; ends a multiline string that the file left open
    LATEX_TEXT,
    STRING_HEADER,
    ERROR_SENTINEL,
};

static bool is_break(int32_t c) { return is_lf_or_cr(c) || c == 0x2028 || c == 0x2029; }

static bool is_blank(int32_t c) {
    if (c < 0x80) return is_space_or_tab(c) || c == 0 || c == '\v' || c == '\f';
    return c == 0x85 || c == 0xA0 || c == 0x1680 || c == 0x180E || (c >= 0x2000 && c <= 0x200A) || c == 0x200E ||
           c == 0x200F || c == 0x202F || c == 0x205F || c == 0x3000;
}

// Letters beyond ASCII count, but not the block of operators and arrows.
static bool starts_declared_name(int32_t c) {
    return is_letter(c) || c == '_' || c == '`' || c == '(' || c == '[' || (c > 0xFF && (c < 0x2000 || c > 0x2E7F)) ||
           c == 0xB5 || (c >= 0xC0 && c <= 0xFF && c != 0xD7 && c != 0xF7);
}

static bool scan_raw_piece(RawHash *raw, TSLexer *lexer) {
    static const TSSymbol symbols[] = {
        [RAW_HASH_CONTENT] = RAW_TEXT,
        [RAW_HASH_CLOSE] = RAW_CLOSE,
        [RAW_HASH_CUT] = STRING_CUT,
    };
    return emit_marked(lexer, symbols[raw_hash_next(raw, lexer, is_break)]);
}

static bool scan_multiline_piece(TSLexer *lexer, const bool *valid) {
    static const TSSymbol symbols[] = {
        [MULTILINE_CONTENT] = TRIPLE_TEXT,
        [MULTILINE_LAST_CONTENT] = TRIPLE_LAST_TEXT,
        [MULTILINE_CUT] = TRIPLE_CUT,
    };
    if (valid[STRING_HEADER] && !at_line_end(lexer, is_break)) {
        take_line(lexer, is_break);
        return emit(lexer, STRING_HEADER);
    }
    MultilinePiece piece = multiline_next(lexer, is_break);
    return piece != MULTILINE_NONE && emit_marked(lexer, symbols[piece]);
}

// An island runs to the next dollar with no backslash before it. With no such
// dollar it ends with its line, so that a stray one costs no later literal.
static bool scan_latex(TSLexer *lexer, bool one_line) {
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

static bool scan_comment(TSLexer *lexer, bool one_line) {
    advance(lexer);
    if (take(lexer, '/')) {
        take_line(lexer, is_break);
        return emit(lexer, COMMENT);
    }
    if (!take(lexer, '*')) return false;

    for (uint32_t depth = 1; depth > 0;) {
        if (one_line ? at_line_end(lexer, is_break) : at_eof(lexer)) return emit(lexer, UNCLOSED_COMMENT);
        int32_t c = lexer->lookahead;
        advance(lexer);
        if (c == '/' && take(lexer, '*')) depth++;
        if (c == '*' && take(lexer, '/')) depth--;
    }
    return emit(lexer, COMMENT);
}

static bool scan_code(RawHash *raw, TSLexer *lexer, const bool *valid) {
    static const char *const declarators[] = {"let", "const", "type", "alias", "function", "protocol", NULL};
    bool one_line = valid[INTERPOLATION_CUT];

    if (valid[TRAILING_DOT] && take(lexer, '.')) return lexer->lookahead != '.' && emit(lexer, TRAILING_DOT);

    while (is_blank(lexer->lookahead) && !at_eof(lexer)) skip(lexer);
    if (one_line && at_line_end(lexer, is_break)) return emit(lexer, INTERPOLATION_CUT);

    switch (lexer->lookahead) {
        case '/':
            return scan_comment(lexer, one_line);
        case '#':
            return valid[RAW_OPEN] && raw_hash_open(raw, lexer) && emit(lexer, RAW_OPEN);
        case '"':
            return valid[TRIPLE_OPEN] && !one_line && take_text(lexer, "\"\"\"") && emit(lexer, TRIPLE_OPEN);
        default:
            return valid[DECLARATOR] && declarator_scan(lexer, declarators, starts_declared_name) >= 0 &&
                   emit_marked(lexer, DECLARATOR);
    }
}

bool tree_sitter_cortex_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
    RawHash *raw = payload;
    if (valid[ERROR_SENTINEL]) return false;
    if (valid[RAW_CLOSE]) return scan_raw_piece(raw, lexer);
    if (valid[STRING_CUT]) return at_line_end(lexer, is_break) && emit(lexer, STRING_CUT);
    if (valid[TRIPLE_TEXT]) return scan_multiline_piece(lexer, valid);
    if (valid[LATEX_TEXT]) return lexer->lookahead != '$' && scan_latex(lexer, valid[INTERPOLATION_CUT]);
    return scan_code(raw, lexer, valid);
}

void *tree_sitter_cortex_external_scanner_create(void) { return ts_calloc(1, sizeof(RawHash)); }

void tree_sitter_cortex_external_scanner_destroy(void *payload) { ts_free(payload); }

unsigned tree_sitter_cortex_external_scanner_serialize(void *payload, char *buffer) {
    const RawHash *raw = payload;
    if (raw->hashes == 0) return 0;
    memcpy(buffer, raw, sizeof *raw);
    return sizeof *raw;
}

void tree_sitter_cortex_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {
    RawHash *raw = payload;
    raw->hashes = 0;
    if (length == sizeof *raw) memcpy(raw, buffer, sizeof *raw);
}
