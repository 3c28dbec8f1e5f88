// The one token of Blackboard that is empty: the end of a string that its line left open.

#include "tree_sitter/parser.h"

#include "../../../common/lexer.h"
#include "../../../common/stateless.h"

enum TokenType { STRING_CUT, ERROR_SENTINEL };

bool tree_sitter_blackboard_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
    (void)payload;
    return !valid[ERROR_SENTINEL] && at_line_end(lexer, is_lf_or_cr) && emit(lexer, STRING_CUT);
}

STATELESS_SCANNER(blackboard)
