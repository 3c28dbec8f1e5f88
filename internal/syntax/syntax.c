#include "syntax.h"

#include <time.h>

typedef struct {
    const char *text;
    uint32_t length;
    double deadline;
} Parse;

static double now(void) {
    struct timespec time;
    timespec_get(&time, TIME_UTC);
    return (double)time.tv_sec + (double)time.tv_nsec / 1e9;
}

static const char *read_in_place(void *payload, uint32_t offset, TSPoint position, uint32_t *length) {
    (void)position;
    const Parse *parse = payload;
    *length = offset < parse->length ? parse->length - offset : 0;
    return *length > 0 ? parse->text + offset : "";
}

static bool should_stop(TSParseState *state) {
    const Parse *parse = state->payload;
    return now() > parse->deadline;
}

// Returns NULL if it is past the limit of time.
TSTree *literals_parse(LiteralsInput input, const TSTree *old) {
    Parse parse = {input.text, input.length, now() + input.seconds};
    TSInput source = {.payload = &parse, .read = read_in_place};
    TSParseOptions options = {&parse, input.seconds > 0 ? should_stop : NULL};
    TSParser *parser = ts_parser_new();
    ts_parser_set_language(parser, input.language);
    TSTree *tree = ts_parser_parse_with_options(parser, old, source, options);
    ts_parser_delete(parser);
    return tree;
}

// Writes `root` and its descendants from nodes[count] on, and returns the new
// count. While a node is open, its `next` holds the index of its parent.
uint32_t literals_flatten(TSNode root, LiteralsNode *nodes, uint32_t count) {
    const uint32_t first = count;
    TSTreeCursor cursor = ts_tree_cursor_new(root);
    for (uint32_t parent = first;;) {
        TSNode node = ts_tree_cursor_current_node(&cursor);
        uint32_t at = count++;
        nodes[at] = (LiteralsNode){ts_node_start_byte(node), ts_node_end_byte(node), parent, ts_node_symbol(node),
                                   ts_tree_cursor_current_field_id(&cursor)};
        if (ts_node_child_count(node) > 0 && ts_tree_cursor_goto_first_child(&cursor)) {
            parent = at;
            continue;
        }
        for (;; at = parent, ts_tree_cursor_goto_parent(&cursor)) {
            parent = nodes[at].next;
            nodes[at].next = count;
            if (at == first) {
                ts_tree_cursor_delete(&cursor);
                return count;
            }
            if (ts_tree_cursor_goto_next_sibling(&cursor)) break;
        }
    }
}
