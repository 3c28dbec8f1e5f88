// The tokens of Blackboard that depend on what follows them. All are empty, and there is no state.

#include "tree_sitter/parser.h"

#include "../../../common/stateless.h"
#include "../../../common/word.h"

enum TokenType {
    STRING_CUT,  // ends a string that its line left open
    OPERAND_CUT, // stands for an operand that is missing before a declaration
    END,         // ends a node that nothing more can join
    ERROR_SENTINEL,
};

static const char DECLARATORS[] =
    "define extern get in temp namespace bool double float int object string trigger uint var";

bool tree_sitter_blackboard_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
    (void)payload;
    if (valid[ERROR_SENTINEL]) return skip_in_recovery(lexer, ERROR_SENTINEL);
    if (valid[STRING_CUT]) return at_line_end(lexer, is_lf_or_cr) && emit(lexer, STRING_CUT);

    lexer->mark_end(lexer);
    while (is_space_or_tab(lexer->lookahead) || is_lf_or_cr(lexer->lookahead)) advance(lexer);
    if (valid[END]) {
        return (lexer->lookahead == ';' || is_closer(lexer->lookahead) || at_eof(lexer)) && emit_marked(lexer, END);
    }
    Word word = take_word(lexer, is_word_part);
    return is_one_of(&word, DECLARATORS) && emit_marked(lexer, OPERAND_CUT);
}

STATELESS_SCANNER(blackboard)
