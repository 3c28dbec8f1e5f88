// A walk that reads tree-sitter's subtrees in place, at a fraction of a cursor's cost.
//
// Their layout is not public. What follows describes the fields that we read in
// tree-sitter 0.25 on a little-endian machine, and syntax.go uses this walk only
// after it has agreed with the cursor on a sample.

#include "../../src/tree_sitter/parser.h"

#include "syntax.h"

typedef struct {
    uint32_t bytes, row, column;
} Extent;

enum { BRANCH_VISIBLE = 1, BRANCH_EXTRA = 4 };

// A subtree on the heap. Its children lie right before it.
typedef struct {
    uint32_t references;
    Extent padding, size;
    uint32_t unread[2];
    uint32_t child_count;
    uint16_t symbol, state;
    uint8_t flags;
    uint32_t visible_child_count; // this and the rest only with children
    uint32_t unread_counts[3];
    uint16_t repeat_depth, production;
} Branch;

enum { LEAF_TAG = 1, LEAF_VISIBLE = 2, LEAF_EXTRA = 8 };

// A small token is packed into the place of the pointer.
typedef union {
    const Branch *branch;
    struct {
        uint8_t flags, symbol, unread[4], padding, size;
    } leaf;
} Subtree;

_Static_assert(sizeof(Extent) == 12, "an Extent is tree-sitter's Length");
_Static_assert(sizeof(Subtree) == 8, "a Subtree is tree-sitter's, which holds a token in 8 bytes");

typedef struct {
    const Subtree *next, *end;
    LiteralsNode *node;  // NULL if the subtree is hidden
    uint16_t production; // 0 if its children have no aliases and no fields
    uint16_t field;      // that a hidden subtree hands down to its children
    uint32_t index;      // of the next child, among those that are not extras
} Frame;

static TSSymbol next_alias(const TSLanguage *language, const Frame *frame) {
    if (!frame->production) return 0;
    return language->alias_sequences[frame->production * language->max_alias_sequence_length + frame->index];
}

static uint16_t next_field(const TSLanguage *language, const Frame *frame) {
    if (!frame->production || !language->field_count) return frame->field;
    TSMapSlice slice = language->field_map_slices[frame->production];
    const TSFieldMapEntry *entry = language->field_map_entries + slice.index;
    for (const TSFieldMapEntry *end = entry + slice.length; entry < end; entry++) {
        if (entry->child_index == frame->index && !entry->inherited) return entry->field_id;
    }
    return frame->field;
}

static Frame enter(const Branch *branch, LiteralsNode *node, uint16_t field) {
    const Subtree *end = (const Subtree *)branch;
    // The walk waits on memory, so ask for all the children at once, and for their lists of children.
    for (const Subtree *child = end - branch->child_count; child < end; child++) {
        if (child->leaf.flags & LEAF_TAG) continue;
        __builtin_prefetch((const void *)((uintptr_t)child->branch - 2 * sizeof(Subtree)));
        __builtin_prefetch(&child->branch->child_count);
        __builtin_prefetch(&child->branch->production);
    }
    return (Frame){end - branch->child_count, end, node, branch->production, node ? 0 : field, 0};
}

bool literals_layout_fits(TSNode root) {
    const Subtree *subtree = root.id;
    const Branch *branch = subtree->branch;
    return !(subtree->leaf.flags & LEAF_TAG) && branch->symbol == ts_node_symbol(root) &&
           branch->padding.bytes + branch->size.bytes == ts_node_end_byte(root) &&
           branch->visible_child_count == ts_node_child_count(root) && branch->child_count > 0;
}

// As literals_flatten, for a root that has children. Returns 0 if memory runs out.
uint32_t literals_flatten_directly(TSNode root, LiteralsNode *nodes, uint32_t count) {
    const TSLanguage *language = ts_node_language(root);
    const Branch *top = ((const Subtree *)root.id)->branch;
    uint32_t offset = ts_node_start_byte(root) - top->padding.bytes;
    nodes[count] = (LiteralsNode){ts_node_start_byte(root), ts_node_end_byte(root), 0, ts_node_symbol(root), 0};

    Frame *stack = NULL, frame = enter(top, &nodes[count++], 0);
    for (size_t depth = 0, capacity = 0;;) {
        if (frame.next == frame.end) {
            if (frame.node) frame.node->next = count;
            if (depth == 0) break;
            frame = stack[--depth];
            continue;
        }

        Subtree child = *frame.next++;
        const Branch *branch = child.leaf.flags & LEAF_TAG ? NULL : child.branch;
        uint32_t start = offset + (branch ? branch->padding.bytes : child.leaf.padding);
        uint32_t end = start + (branch ? branch->size.bytes : child.leaf.size);
        bool is_extra = branch ? branch->flags & BRANCH_EXTRA : child.leaf.flags & LEAF_EXTRA;
        TSSymbol alias = is_extra ? 0 : next_alias(language, &frame);
        uint16_t field = is_extra ? 0 : next_field(language, &frame);
        if (!is_extra) frame.index++;

        LiteralsNode *node = NULL;
        if (alias || (branch ? branch->flags & BRANCH_VISIBLE : child.leaf.flags & LEAF_VISIBLE)) {
            TSSymbol symbol = alias ? alias : branch ? branch->symbol : child.leaf.symbol;
            node = &nodes[count++];
            if (symbol != ts_builtin_sym_error) symbol = language->public_symbol_map[symbol];
            *node = (LiteralsNode){start, end, count, symbol, field};
        }
        if (!branch || branch->child_count == 0 || branch->visible_child_count == 0) {
            offset = end;
            continue;
        }

        if (depth == capacity) {
            Frame *larger = realloc(stack, (capacity = 2 * capacity + 64) * sizeof *stack);
            if (!larger) {
                count = 0;
                break;
            }
            stack = larger;
        }
        stack[depth++] = frame;
        frame = enter(branch, node, field);
    }
    free(stack);
    return count;
}
