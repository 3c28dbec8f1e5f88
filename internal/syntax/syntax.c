#include "syntax.h"

TSTree *literals_parse(const TSLanguage *language, const TSTree *old, const char *text, uint32_t length) {
    TSParser *parser = ts_parser_new();
    ts_parser_set_language(parser, language);
    TSTree *tree = ts_parser_parse_string(parser, old, text, length);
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
        nodes[at] = (LiteralsNode){ts_node_start_byte(node), ts_node_end_byte(node), parent, ts_node_symbol(node)};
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
