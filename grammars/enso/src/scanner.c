#include "tree_sitter/alloc.h"
#include "tree_sitter/parser.h"

#include "scanner.h"

bool tree_sitter_enso_external_scanner_scan(void *payload, TSLexer *lexer, const bool *valid) {
    return enso_scan(payload, lexer, valid, ENSO_TODAY);
}

void *tree_sitter_enso_external_scanner_create(void) { return ts_calloc(1, sizeof(Enso)); }

void tree_sitter_enso_external_scanner_destroy(void *payload) { ts_free(payload); }

unsigned tree_sitter_enso_external_scanner_serialize(void *payload, char *buffer) {
    return enso_serialize(payload, buffer);
}

void tree_sitter_enso_external_scanner_deserialize(void *payload, const char *buffer, unsigned length) {
    enso_deserialize(payload, buffer, length);
}
