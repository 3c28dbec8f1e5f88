// The one token of FOL that needs lookahead: the dot that ends a float such as `7.`.

#include "tree_sitter/parser.h"

#include "../../../common/lexer.h"
#include "../../../common/stateless.h"

enum TokenType { TRAILING_DOT, ERROR_SENTINEL };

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

bool tree_sitter_fol_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
    (void)payload;
    return !valid[ERROR_SENTINEL] && take(lexer, '.') && emit(lexer, TRAILING_DOT) && ends_float(lexer);
}

STATELESS_SCANNER(fol)
