// The tokens of FOL that depend on what follows them. There is no state.

#include "tree_sitter/parser.h"

#include "../../../common/stateless.h"
#include "../../../common/word.h"

enum TokenType {
    TRAILING_DOT,  // ends a float such as `7.`
    OPERAND_CUT,   // empty; a line starts a statement where an operand should be
    END,           // empty; ends a node that nothing more can join
    BLOCK_END,     // empty; ends a statement after its block, since no `else` or `where` follows
    JOINING_COMMA, // continues a declaration, and does not end it
    OUTER_SIGN,    // applies to more than the number after it, as in -1.abs()
    COLON_BEFORE_INDEX,
    SUM,           // never returned: that it is valid says that an operand has just ended
    ERROR_SENTINEL,
};

static const char DECLARATORS[] = "ali con def imp lab let seg std typ use var fun log pro";
static const char STATEMENT_WORDS[] = "case each else for loop return select while yield";

static bool is_blank(int32_t c) { return is_space_or_tab(c) || is_lf_or_cr(c); }

// Consumes blanks and comments. Returns false if it has consumed a slash that opens no comment.
static bool take_trivia(TSLexer *lexer) {
    for (;;) {
        while (is_blank(lexer->lookahead)) advance(lexer);
        if (take(lexer, '`')) {
            while (!at_eof(lexer) && !take(lexer, '`')) advance(lexer);
        } else if (!take(lexer, '/')) {
            return true;
        } else if (take(lexer, '/')) {
            take_line(lexer, is_lf_or_cr);
        } else if (take(lexer, '*')) {
            for (bool after_star = false; !at_eof(lexer) && !(after_star && take(lexer, '/')); advance(lexer)) {
                after_star = lexer->lookahead == '*';
            }
        } else {
            return false;
        }
    }
}

// A blank, a separator, a closer or an operator of two characters ends a float.
static bool ends_float(TSLexer *lexer) {
    int32_t c = lexer->lookahead;
    if (at_line_end(lexer, is_lf_or_cr) || is_space_or_tab(c)) return true;
    advance(lexer);
    switch (c) {
        case ';':
        case ',':
        case ')':
        case ']':
        case '}':
            return true;
        case ':':
        case '<':
        case '>':
            return lexer->lookahead == '=' || lexer->lookahead == c;
        case '=':
        case '-':
            return lexer->lookahead == '=' || lexer->lookahead == '>';
        case '!':
        case '+':
        case '*':
        case '/':
            return lexer->lookahead == '=';
        default:
            return false;
    }
}

// A declarator is one only before a name or options. Anywhere else it is a name itself.
static bool starts_statement(TSLexer *lexer, const Word *word) {
    if (!is_one_of(word, DECLARATORS)) return is_one_of(word, STATEMENT_WORDS);
    if (take(lexer, '[')) {
        while (is_word_part(lexer->lookahead) || is_in(lexer->lookahead, ", +-")) advance(lexer);
        take(lexer, ']');
    }
    while (is_space_or_tab(lexer->lookahead)) advance(lexer);
    return is_word_part(lexer->lookahead) || is_in(lexer->lookahead, "\"'");
}

// Tells whether a number is next, and after it a suffix.
static bool finds_suffix(TSLexer *lexer) {
    if (!is_digit(lexer->lookahead)) return false;
    do {
        while (is_word_part(lexer->lookahead)) advance(lexer);
        if (!take(lexer, '.')) return lexer->lookahead == '[' || (take(lexer, '!') && lexer->lookahead != '=');
    } while (is_digit(lexer->lookahead));
    return is_word_part(lexer->lookahead);
}

static bool scan_block_end(TSLexer *lexer) {
    if (!take_trivia(lexer)) return emit_marked(lexer, BLOCK_END);
    Word word = take_word(lexer, is_word_part);
    return !is_one_of(&word, "else where") && emit_marked(lexer, BLOCK_END);
}

// The members of a type may be declarations with commas between them.
static bool scan_comma(TSLexer *lexer) {
    advance(lexer);
    lexer->mark_end(lexer);
    if (!take_trivia(lexer)) return emit_marked(lexer, JOINING_COMMA);
    if (is_in(lexer->lookahead, "+-~")) advance(lexer);
    if (is_closer(lexer->lookahead)) return false;
    Word word = take_word(lexer, is_word_part);
    return !starts_statement(lexer, &word) && emit_marked(lexer, JOINING_COMMA);
}

// A statement at the start of a line ends the one before it, finished or not.
static bool scan_line_start(TSLexer *lexer, const bool *valid) {
    Word word = take_word(lexer, is_word_part);
    if (!starts_statement(lexer, &word)) return false;
    if (valid[OPERAND_CUT]) return emit_marked(lexer, OPERAND_CUT);
    return valid[END] && is_one_of(&word, DECLARATORS) && emit_marked(lexer, END);
}

// At the start of a line, the sign of `+var a` or `+fun (T) f` is no sum. That of `+log(x)` is.
static bool scan_signed_declaration(TSLexer *lexer) {
    Word word = take_word(lexer, is_word_part);
    return is_one_of(&word, "fun pro typ var") && emit_marked(lexer, END);
}

bool tree_sitter_fol_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
    (void)payload;
    if (valid[ERROR_SENTINEL]) return skip_in_recovery(lexer, ERROR_SENTINEL);
    if (valid[TRAILING_DOT] && take(lexer, '.')) return emit(lexer, TRAILING_DOT) && ends_float(lexer);

    lexer->mark_end(lexer); // an empty token lies before any blanks
    if (valid[BLOCK_END]) return scan_block_end(lexer);
    bool starts_line = false;
    for (; is_blank(lexer->lookahead); skip(lexer)) starts_line |= is_lf_or_cr(lexer->lookahead);

    int32_t c = lexer->lookahead;
    if (valid[END] && (c == ';' || is_closer(c) || at_eof(lexer))) return emit_marked(lexer, END);
    if (valid[JOINING_COMMA] && c == ',') return scan_comma(lexer);
    if (valid[COLON_BEFORE_INDEX] && take(lexer, ':')) {
        return lexer->lookahead == '[' && emit(lexer, COLON_BEFORE_INDEX);
    }
    if (valid[OUTER_SIGN] && !valid[SUM] && (take(lexer, '-') || take(lexer, '+'))) {
        return emit(lexer, OUTER_SIGN) && finds_suffix(lexer);
    }
    if (!starts_line) return false;
    if (valid[END] && (take(lexer, '+') || take(lexer, '-'))) return scan_signed_declaration(lexer);
    return scan_line_start(lexer, valid);
}

STATELESS_SCANNER(fol)
