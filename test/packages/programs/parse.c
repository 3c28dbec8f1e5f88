// Usage: parse QUERY_FOLDER GRAMMAR SOURCE

#include <assert.h>
#include <stdio.h>
#include <string.h>

#include <tree_sitter/api.h>
#include <tree_sitter/tree-sitter-literals.h>

static const TSLanguage *language_called(const char *name) {
    if (strcmp(name, "cortex") == 0) return tree_sitter_cortex();
    if (strcmp(name, "enso") == 0) return tree_sitter_enso();
    if (strcmp(name, "enso_2020") == 0) return tree_sitter_enso_2020();
    if (strcmp(name, "fol") == 0) return tree_sitter_fol();
    if (strcmp(name, "blackboard") == 0) return tree_sitter_blackboard();
    if (strcmp(name, "bqn") == 0) return tree_sitter_bqn();
    return NULL;
}

static void print_query(const char *folder, const char *grammar, const char *kind) {
    static char path[4096], text[100000];
    snprintf(path, sizeof path, "%s/%s/%s.scm", folder, grammar, kind);
    FILE *file = fopen(path, "rb");
    assert(file != NULL);
    size_t length = fread(text, 1, sizeof text, file);
    fclose(file);

    uint32_t error_offset;
    TSQueryError error;
    TSQuery *query = ts_query_new(language_called(grammar), text, length, &error_offset, &error);
    assert(query != NULL);
    fwrite(text, 1, length, stdout);
}

int main(int count, char **arguments) {
    assert(count == 4);
    const char *folder = arguments[1], *grammar = arguments[2], *source = arguments[3];

    TSParser *parser = ts_parser_new();
    ts_parser_set_language(parser, language_called(grammar));
    TSTree *tree = ts_parser_parse_string(parser, NULL, source, strlen(source));
    puts(ts_node_string(ts_tree_root_node(tree)));

    print_query(folder, grammar, "highlights");
    print_query(folder, grammar, "injections");
    print_query(folder, grammar, "locals");
    print_query(folder, grammar, "tags");
}
