#ifndef TREE_SITTER_LITERALS_SYNTAX_H_
#define TREE_SITTER_LITERALS_SYNTAX_H_

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

// The part of tree-sitter's public API that this package calls. go-tree-sitter
// links the library, but one Go module cannot include another's headers.

typedef struct TSLanguage TSLanguage;
typedef struct TSParser TSParser;
typedef struct TSTree TSTree;

typedef struct {
    uint32_t context[4];
    const void *id;
    const TSTree *tree;
} TSNode;

typedef struct {
    const void *tree;
    const void *id;
    uint32_t context[3];
} TSTreeCursor;

typedef struct {
    uint32_t row, column;
} TSPoint;

typedef struct {
    void *payload;
    const char *(*read)(void *payload, uint32_t offset, TSPoint position, uint32_t *length);
    int encoding; // 0 is UTF-8
    void *decode;
} TSInput;

typedef struct {
    void *payload;
    uint32_t offset;
    bool has_error;
} TSParseState;

typedef struct {
    void *payload;
    bool (*should_stop)(TSParseState *);
} TSParseOptions;

TSParser *ts_parser_new(void);
void ts_parser_delete(TSParser *);
bool ts_parser_set_language(TSParser *, const TSLanguage *);
TSTree *ts_parser_parse_with_options(TSParser *, const TSTree *old, TSInput, TSParseOptions);

TSNode ts_tree_root_node(const TSTree *);
const TSLanguage *ts_node_language(TSNode);
uint16_t ts_node_symbol(TSNode);
uint32_t ts_node_start_byte(TSNode);
uint32_t ts_node_end_byte(TSNode);
uint32_t ts_node_child_count(TSNode);

TSTreeCursor ts_tree_cursor_new(TSNode);
void ts_tree_cursor_delete(TSTreeCursor *);
TSNode ts_tree_cursor_current_node(const TSTreeCursor *);
uint16_t ts_tree_cursor_current_field_id(const TSTreeCursor *);
bool ts_tree_cursor_goto_first_child(TSTreeCursor *);
bool ts_tree_cursor_goto_next_sibling(TSTreeCursor *);
bool ts_tree_cursor_goto_parent(TSTreeCursor *);

void ts_set_allocator(void *(*)(size_t), void *(*)(size_t, size_t), void *(*)(void *, size_t), void (*)(void *));

// Go's syntax.Node.
typedef struct {
    uint32_t start, end, next;
    uint16_t kind, field;
} LiteralsNode;

// A text to parse, and its limits. A limit of 0 is none.
typedef struct {
    const TSLanguage *language;
    const char *text;
    uint32_t length;
    double seconds;
    size_t bytes;
} LiteralsInput;

TSTree *literals_parse(LiteralsInput input, const TSTree *old);
uint32_t literals_flatten(TSNode root, LiteralsNode *nodes, uint32_t count);
uint32_t literals_flatten_directly(TSNode root, LiteralsNode *nodes, uint32_t count);
bool literals_layout_fits(TSNode root);

typedef struct LiteralsArena LiteralsArena;

typedef struct {
    TSTree *tree;
    LiteralsArena *arena;
} LiteralsArenaTree;

void literals_use_arenas(void);
TSTree *literals_parse_watched(LiteralsInput input, const TSTree *old);
LiteralsArenaTree literals_parse_in_arena(LiteralsInput input);
void literals_free_arena(LiteralsArena *arena);

#endif
