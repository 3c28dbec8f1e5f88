// The tokens of Cortex that a regular expression cannot describe. tokens.h lists them.
//
// The state is a flag and two counts, which cannot wrap. All other context comes
// from which tokens are valid.

#include "tree_sitter/alloc.h"
#include "tree_sitter/parser.h"

#include "literals.h"
#include "lookahead.h"

#include <string.h>

typedef struct {
    RawHash raw;
    uint32_t interpolations; // how many are open; in one, nothing may cross a line end
    uint32_t gap_is_next;    // the next line break has been found to be a blank
} Cortex;

// The token that a word is if a name follows it, or -1.
static int declaration_token(const Word *word) {
    if (is_one_of(word, "let const hold bind readonly readwrite")) return DECLARATOR;
    if (is_one_of(word, "function get set")) return FUNCTION_WORD;
    return is_one_of(word, "type alias protocol") ? TYPE_WORD : -1;
}

// Tells whether what follows a word makes it a keyword: it is one in `let x`, and a name in `let = 1` or `set in a`.
static bool finds_declared_name(TSLexer *lexer, const Word *word) {
    if (!is_space_or_tab(lexer->lookahead)) return false;
    while (is_space_or_tab(lexer->lookahead)) advance(lexer);
    if (is_in(lexer->lookahead, "([")) return is_one_of(word, "let const");
    if (!starts_name(lexer->lookahead)) return lexer->lookahead == '`';
    Word next = take_word(lexer, is_name_part);
    if (is_one_of(&next, "is where")) return is_one_of(word, "let const");
    return !is_one_of(&next, "else if in");
}

// Tells whether a word that has been read starts no operand.
static bool starts_statement(TSLexer *lexer, const Word *word) {
    return is_one_of(word, "else for in while") || (declaration_token(word) >= 0 && finds_declared_name(lexer, word));
}

static bool scan_signature(TSLexer *lexer, const bool *valid) {
    return valid[SIGNATURE_AHEAD] && finds_definition(lexer) && emit_marked(lexer, SIGNATURE_AHEAD);
}

static bool scan_word(TSLexer *lexer, const bool *valid, bool after_blank) {
    Word word = take_word(lexer, is_name_part);
    if (!word.text[1]) return false; // no keyword and no effect has one letter
    if (valid[VARIANCE] && is_one_of(&word, "in")) return emit(lexer, VARIANCE);
    if (valid[OPERAND_CUT]) { // within a line, `type T` refers to a type
        return !is_one_of(&word, "type") && starts_statement(lexer, &word) && emit_marked(lexer, OPERAND_CUT);
    }
    if (!at_blank(lexer) && !valid[SIGNATURE_AHEAD]) return false;
    int token = declaration_token(&word);
    if (token >= 0) return valid[token] && emit(lexer, (TSSymbol)token) && finds_declared_name(lexer, &word);

    bool may_be_effect = valid[SIGNATURE_AHEAD] && after_blank && !is_one_of(&word, "else if in is");
    return may_be_effect && finds_arrow_after_effects(lexer) && scan_signature(lexer, valid);
}

static bool finds_continuation(TSLexer *lexer) {
    if (is_operator_part(lexer->lookahead)) return finds_infix(lexer);
    Word word = take_word(lexer, is_name_part);
    return is_one_of(&word, "else in") || (is_one_of(&word, "where") && finds_declared_name(lexer, &word));
}

static void take_blank_lines(TSLexer *lexer) {
    while (at_blank(lexer) || is_break(lexer->lookahead)) advance(lexer);
}

// A line break where a part is due. It is a blank, unless the next line cannot hold that part.
static bool scan_break_before_part(Cortex *cortex, TSLexer *lexer, const bool *valid) {
    bool is_known_gap = cortex->gap_is_next;
    cortex->gap_is_next = false;
    take_blank_lines(lexer);
    if (valid[LINE_CUT] && lexer->lookahead != '>') return emit_marked(lexer, LINE_CUT);
    if (is_known_gap || !valid[OPERAND_CUT]) return emit(lexer, LINE_GAP);
    if (at_eof(lexer) || is_closer(lexer->lookahead)) return emit_marked(lexer, OPERAND_CUT);
    if (!is_letter(lexer->lookahead)) return emit(lexer, LINE_GAP);

    Word word = take_word(lexer, is_name_part);
    if (starts_statement(lexer, &word)) return emit_marked(lexer, OPERAND_CUT);
    // The lexer has passed the end of the gap. This one is empty, and the next scan takes the rest.
    cortex->gap_is_next = true;
    return emit_marked(lexer, LINE_GAP);
}

// A line break where a statement may end.
static bool scan_break(TSLexer *lexer, const bool *valid) {
    take_blank_lines(lexer);
    int32_t first = lexer->lookahead;
    if (valid[END] && !is_operator_part(first) && !is_in(first, "{eiw")) return emit_marked(lexer, END);
    lexer->mark_end(lexer);

    if (first == '/') {
        if (!take_trivia(lexer, true)) return emit_marked(lexer, at_blank(lexer) ? LINE_GAP : NEWLINE);
        if (is_break(lexer->lookahead)) return emit_marked(lexer, LINE_GAP); // the break after the comment will tell
    }
    if (lexer->lookahead == '{') return emit_marked(lexer, NEWLINE_BEFORE_BRACE);
    return emit_marked(lexer, finds_continuation(lexer) ? LINE_GAP : NEWLINE);
}

static bool scan_comment(TSLexer *lexer, bool one_line) {
    advance(lexer);
    if (take(lexer, '/')) {
        take_line(lexer, is_break);
        return emit(lexer, COMMENT);
    }
    return take(lexer, '*') && emit(lexer, take_block_comment(lexer, one_line) ? COMMENT : UNCLOSED_COMMENT);
}

static bool scan_sign(TSLexer *lexer, const bool *valid, bool after_blank, bool one_line) {
    advance(lexer);
    if (take(lexer, '>')) return scan_signature(lexer, valid);
    lexer->mark_end(lexer);
    if (!valid[LOOSE_SIGN]) {
        return valid[OUTER_SIGN] && finds_tighter_operator(lexer, one_line) && emit_marked(lexer, OUTER_SIGN);
    }
    bool before_blank = is_blank(lexer->lookahead) || is_break(lexer->lookahead);
    return after_blank && !before_blank && !is_operator_part(lexer->lookahead) && emit_marked(lexer, LOOSE_SIGN);
}

static bool scan_factor(TSLexer *lexer) {
    Word word = take_word(lexer, is_name_part);
    return !is_one_of(&word, "else if in is") && emit_marked(lexer, FACTOR_AHEAD);
}

static bool scan_code(Cortex *cortex, TSLexer *lexer, const bool *valid) {
    bool one_line = cortex->interpolations > 0;
    lexer->mark_end(lexer); // an empty token lies before any blanks

    int32_t c = lexer->lookahead;
    if (valid[ELSE_AHEAD]) return emit_marked(lexer, finds_else(lexer, one_line) ? ELSE_AHEAD : END);
    if (valid[TRAILING_DOT] && take(lexer, '.')) return lexer->lookahead != '.' && emit(lexer, TRAILING_DOT);
    if (valid[FACTOR_AHEAD] && (is_name_part(c) || is_in(c, "(`"))) return scan_factor(lexer);
    if (valid[TYPE_ARGUMENTS_AHEAD] && c == '<') {
        return finds_type_arguments(lexer) && emit_marked(lexer, TYPE_ARGUMENTS_AHEAD);
    }

    bool after_blank = at_blank(lexer);
    while (at_blank(lexer)) skip(lexer);
    c = lexer->lookahead;
    if (valid[INTERPOLATION_CUT]) {
        if (c == ']' || c == '}') return false;
        cortex->interpolations--;
        return take(lexer, ')') ? emit(lexer, INTERPOLATION_CLOSE) : emit(lexer, INTERPOLATION_CUT);
    }
    if (valid[END] && (c == ';' || is_closer(c) || at_eof(lexer))) return emit_marked(lexer, END);
    if (is_break(c) && one_line) return false;
    if (is_break(c)) return valid[NEWLINE] ? scan_break(lexer, valid) : scan_break_before_part(cortex, lexer, valid);
    if (is_letter(c)) return scan_word(lexer, valid, after_blank);

    switch (c) {
        case '/':
            return scan_comment(lexer, one_line);
        case '#':
            return valid[RAW_OPEN] && raw_hash_open(&cortex->raw, lexer) && emit(lexer, RAW_OPEN);
        case '"':
            return valid[TRIPLE_OPEN] && !one_line && take_text(lexer, "\"\"\"") && emit(lexer, TRIPLE_OPEN);
        case ':':
        case RIGHT_ARROW:
            return scan_signature(lexer, valid);
        case '+':
        case '-':
            return scan_sign(lexer, valid, after_blank, one_line);
        default:
            return false;
    }
}

bool tree_sitter_cortex_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
    Cortex *cortex = payload;
    if (valid[ERROR_SENTINEL] && take(lexer, '\n')) return emit(lexer, NEWLINE);
    if (valid[ERROR_SENTINEL]) return skip_in_recovery(lexer, ERROR_SENTINEL);
    if (valid[RAW_CLOSE]) return scan_raw_piece(&cortex->raw, lexer);
    if (valid[STRING_HEADER] && !at_line_end(lexer, is_break)) {
        take_line(lexer, is_break);
        return emit(lexer, STRING_HEADER);
    }
    if (valid[INTERPOLATION_OPEN] && lexer->lookahead == '\\') {
        return take_text(lexer, "\\(") && ++cortex->interpolations && emit(lexer, INTERPOLATION_OPEN);
    }
    if (valid[STRING_CUT]) return at_line_end(lexer, is_break) && emit(lexer, STRING_CUT);
    if (valid[TRIPLE_TEXT]) return scan_multiline_piece(lexer);
    if (valid[LATEX_TEXT]) return lexer->lookahead != '$' && scan_latex(lexer, cortex->interpolations > 0);
    return scan_code(cortex, lexer, valid);
}

void *tree_sitter_cortex_external_scanner_create(void) { return ts_calloc(1, sizeof(Cortex)); }

void tree_sitter_cortex_external_scanner_destroy(void *payload) { ts_free(payload); }

unsigned tree_sitter_cortex_external_scanner_serialize(void *payload, char *buffer) {
    const Cortex *cortex = payload;
    if (cortex->raw.hashes == 0 && cortex->interpolations == 0 && !cortex->gap_is_next) return 0;
    memcpy(buffer, cortex, sizeof *cortex);
    return sizeof *cortex;
}

void tree_sitter_cortex_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {
    Cortex *cortex = payload;
    *cortex = (Cortex){{0}, 0, false};
    if (length == sizeof *cortex) memcpy(cortex, buffer, sizeof *cortex);
}
