// The tokens of BQN that depend on what follows them. All are empty, and there is no state.
//
// A block's role decides the tree around it, but comes from the special names
// and the headers inside it. So after each `{` the scanner reads ahead to the
// matching `}`, and gives the parser the role that it found.

#include "tree_sitter/parser.h"

#include "../../../common/lexer.h"
#include "../../../common/stateless.h"

// The first four are in order: a block has the highest role that anything in it calls for.
typedef enum {
    SUBJECT_AHEAD,
    FUNCTION_AHEAD,
    MODIFIER1_AHEAD,
    MODIFIER2_AHEAD,
    STRAND_END,
    END, // ends a node that nothing more can join
    ERROR_SENTINEL,
} TokenType;

// Reading ahead stops at a block nested deeper than this, so no byte is read more often than that.
enum { MAX_LOOKAHEAD_DEPTH = 64 };

enum {
    HIGH_MINUS = 0xAF,     // ¯
    TIMES = 0xD7,          // ×
    DIVIDE = 0xF7,         // ÷
    PI = 0x3C0,            // π
    LIGATURE = 0x203F,     // ‿
    INFINITE = 0x221E,     // ∞
    DIAMOND = 0x22C4,      // ⋄
    LIST_OPENER = 0x27E8,  // ⟨
    LIST_CLOSER = 0x27E9,  // ⟩
    SPECIAL_R = 0x1D563,   // 𝕣
};

// What the statement being read would say of its block, if a colon made it a header.
typedef struct {
    uint32_t terms;       // how many it has; a bracket counts as one
    uint32_t brackets;    // how many of them are open
    TokenType last_role;  // of the last term, if that is a name outside a strand; else FUNCTION_AHEAD
    TokenType role;       // the highest role of the terms before the last
    bool after_ligature;
} Header;

static TokenType higher(TokenType a, TokenType b) { return a > b ? a : b; }

static bool is_lower(int32_t c) { return (c >= 'a' && c <= 'z') || (c >= 0xE0 && c <= 0xFE && c != DIVIDE); }

static bool is_word_part(int32_t c) {
    if (c < 0x80) return is_letter(c) || is_digit(c) || c == '_';
    if (c >= 0xC0 && c <= 0xFE) return c != TIMES && c != DIVIDE && c != 0xDF;
    return c == HIGH_MINUS || c == PI || c == INFINITE || c == SPECIAL_R;
}

static bool is_separator(int32_t c) {
    return is_lf_or_cr(c) || c == ',' || c == DIAMOND || c == ';' || c == ':' || c == '?';
}

// The role that a special name of one character calls for.
static TokenType special_role(int32_t c) {
    switch (c) {
        case 0x1D558: // 𝕘
        case 0x1D53E: // 𝔾
            return MODIFIER2_AHEAD;
        case 0x1D557: // 𝕗
        case 0x1D53D: // 𝔽
            return MODIFIER1_AHEAD;
        case 0x1D568: // 𝕨
        case 0x1D569: // 𝕩
        case 0x1D564: // 𝕤
        case 0x1D54E: // 𝕎
        case 0x1D54F: // 𝕏
        case 0x1D54A: // 𝕊
            return FUNCTION_AHEAD;
        default:
            return SUBJECT_AHEAD;
    }
}

// Consumes the rest of a character, after its opening quote, as the grammar's token does.
static void take_character(TSLexer *lexer) {
    if (take(lexer, '\'')) {
        take(lexer, '\'');
    } else if (is_lf_or_cr(lexer->lookahead)) {
        take(lexer, '\r');
        take(lexer, '\n');
        take(lexer, '\'');
    } else {
        while (!at_line_end(lexer, is_lf_or_cr) && !take(lexer, '\'')) advance(lexer);
    }
}

// Consumes one character, or all of the comment or text that it opens.
static void take_character_or_text(TSLexer *lexer) {
    int32_t first = lexer->lookahead;
    advance(lexer);
    if (first == '#') take_line(lexer, is_lf_or_cr);
    if (first == '\'') take_character(lexer);
    if (first != '"') return;
    while (!at_eof(lexer) && !take(lexer, '"')) advance(lexer);
}

// Consumes the rest of an inner block. Returns false if it is nested too deep.
static bool take_inner_block(TSLexer *lexer) {
    for (int depth = 1; depth > 0 && !at_eof(lexer); take_character_or_text(lexer)) {
        if (lexer->lookahead == '}') depth--;
        if (lexer->lookahead == '{' && ++depth > MAX_LOOKAHEAD_DEPTH) return false;
    }
    return true;
}

// Consumes a word, and returns the role that it would give as a header. With 𝕣 in it, it raises *block_role.
static TokenType take_word(TSLexer *lexer, TokenType *block_role) {
    int32_t first = lexer->lookahead, last = first;
    bool is_special = false;
    for (; is_word_part(lexer->lookahead); advance(lexer)) {
        last = lexer->lookahead;
        is_special |= last == SPECIAL_R;
    }
    TokenType modifier = first == '_' && last == '_' ? MODIFIER2_AHEAD : MODIFIER1_AHEAD;
    if (is_special) *block_role = higher(*block_role, modifier);
    if (first == '_') return modifier;
    return is_lower(first) ? SUBJECT_AHEAD : FUNCTION_AHEAD;
}

static void add_term(Header *header, TokenType role) {
    if (header->brackets > 0) return;
    header->role = higher(header->role, header->last_role);
    header->last_role = header->after_ligature ? FUNCTION_AHEAD : role;
    header->after_ligature = false;
    header->terms++;
}

// One subject's name is a label. Any other header makes a function, unless it names a modifier.
static TokenType header_role(const Header *header) {
    return higher(header->terms > 1 ? FUNCTION_AHEAD : SUBJECT_AHEAD, higher(header->role, header->last_role));
}

// Notes a character that is no blank, no separator and no part of a word.
static void add_mark(Header *header, int32_t c) {
    if (c == ')' || c == ']' || c == LIST_CLOSER) {
        if (header->brackets > 0) header->brackets--;
    } else if (c == LIGATURE && header->brackets == 0) {
        header->last_role = FUNCTION_AHEAD;
        header->after_ligature = true;
    } else {
        add_term(header, FUNCTION_AHEAD);
        if (c == '(' || c == '[' || c == LIST_OPENER) header->brackets++;
    }
}

// Reads to the end of a block whose opener is behind, and returns its role.
static TokenType read_role(TSLexer *lexer) {
    TokenType role = SUBJECT_AHEAD;
    Header header = {0};
    while (lexer->lookahead != '}' && role != MODIFIER2_AHEAD && !at_eof(lexer)) {
        int32_t c = lexer->lookahead;
        if (is_word_part(c)) {
            add_term(&header, take_word(lexer, &role));
            continue;
        }
        take_character_or_text(lexer);
        if (c == '{' && !take_inner_block(lexer)) return higher(role, FUNCTION_AHEAD); // as most blocks are

        if (is_separator(c) && header.brackets == 0) {
            if (c == ':') role = higher(role, header_role(&header));
            header = (Header){0};
        } else if (!is_space_or_tab(c) && c != '#') {
            role = higher(role, special_role(c));
            add_mark(&header, c);
        }
    }
    return role;
}

bool tree_sitter_bqn_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
    (void)payload;
    if (valid[ERROR_SENTINEL]) return skip_in_recovery(lexer, ERROR_SENTINEL);
    lexer->mark_end(lexer);
    if (valid[SUBJECT_AHEAD]) return emit_marked(lexer, read_role(lexer));

    while (is_space_or_tab(lexer->lookahead)) advance(lexer);
    int32_t next = lexer->lookahead;
    if (valid[STRAND_END]) return next != LIGATURE && next != '.' && emit_marked(lexer, STRAND_END);
    bool ends_item = is_separator(next) || is_closer(next) || next == LIST_CLOSER || next == '#' || at_eof(lexer);
    return ends_item && emit_marked(lexer, END);
}

STATELESS_SCANNER(bqn)
