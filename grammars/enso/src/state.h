// The external tokens of Enso, in the order of define.js, and the scanner's state.

#ifndef TREE_SITTER_LITERALS_ENSO_STATE_H_
#define TREE_SITTER_LITERALS_ENSO_STATE_H_

#include "block.h"

#include <stddef.h>
#include <string.h>

enum TokenType {
    COMMENT,
    METADATA,
    INVALID, // NUL, the one character that starts no token

    // Layout
    START, // the indent of the first line
    NEWLINE,
    INDENT,
    TRAILING_INDENT, // opens a block that is no argument of the line above: lines of operators, or a type's members
    DEDENT,          // empty
    LINE_GAP,        // line breaks that the parser has been told of already
    END,             // empty; ends an expression before `then`, `else` or `of`

    // Words that are keywords only where they start a declaration
    DECLARATOR,
    IMPORTER,
    FOREIGN,

    CASE,
    OF, // a keyword only after a `case` on its line
    WILDCARD, // the _ of `_ : Type` at a line's start

    // Operators whose meaning depends on the blanks around them
    PREFIX,        // touches only the operand after it
    PREFIX_DOTS,   // likewise, as in `.name` and `..Name`
    SECTION,       // has no operand before it, and touches none
    OPERATOR_NAME, // stands for itself: `...`, or an operator that is being defined
    ANNOTATOR,     // the @ of `@name`
    OPEN_ARROW,    // touches only the parameter before it

    VECTOR_OPEN,
    VECTOR_CLOSE,
    VECTOR_CUT, // empty; ends a vector that was left open

    // Text
    STRING_CUT, // empty; ends a string that its line left open
    SPLICE_OPEN,
    SPLICE_CLOSE,
    SPLICE_CUT, // empty; ends a splice likewise
    DOUBLE_BLOCK_OPEN,
    SINGLE_BLOCK_OPEN,
    DOUBLE_BLOCK_TEXT,
    SINGLE_BLOCK_TEXT,
    TEXT_BLOCK_END, // empty

    ERROR_SENTINEL,
};

// How far the scanner has come between two lines of code that have comments between them.
typedef enum {
    GAP_NONE,
    GAP_MEASURED, // next_indent is known
    GAP_ENTERED,  // the parser has had its layout tokens, and only comments and blanks remain
    GAP_AT_START, // likewise, and a comment starts the file
} Gap;

// It has a fixed size, at most 155 bytes. No count can wrap, as tree-sitter's offsets have 32 bits.
typedef struct {
    Block block;      // its base is the indent of the current line, in a text block or not
    uint32_t vectors; // how many are open; in one, indents mean nothing
    uint32_t splices; // likewise; in one, nothing may cross a line end
    uint32_t next_indent;
    uint8_t gap;
    uint8_t cases;         // how many on this line await their `of`, up to 255
    bool next_is_operator; // the next line of code starts with an operator and a blank
    bool in_type_head;     // the line declares a type
    Layout layout;         // last, so that its unused levels need not be saved
} Enso;

// The state is saved with every external token, and tree-sitter allocates for one of over 24 bytes.
// So the rare fields are saved only when one is set, which the first byte says.
enum { RARE_SIZE = offsetof(Enso, gap) - offsetof(Enso, block.margin) };

static inline unsigned enso_serialize(const Enso *enso, char *buffer) {
    bool has_rare = enso->block.margin || enso->vectors || enso->splices || enso->next_indent;
    unsigned length = 0;
    buffer[length++] = has_rare;
    memcpy(buffer + length, &enso->block.base, sizeof enso->block.base);
    length += sizeof enso->block.base;
    if (has_rare) {
        memcpy(buffer + length, (const char *)enso + offsetof(Enso, block.margin), RARE_SIZE);
        length += RARE_SIZE;
    }
    size_t rest = offsetof(Enso, layout.levels) - offsetof(Enso, gap) + (enso->layout.depth + 1u) * sizeof(uint16_t);
    memcpy(buffer + length, (const char *)enso + offsetof(Enso, gap), rest);
    return length + (unsigned)rest;
}

static inline void enso_deserialize(Enso *enso, const char *buffer, unsigned length) {
    memset(enso, 0, offsetof(Enso, layout.levels) + sizeof(uint16_t));
    if (length == 0) return;
    const char *end = buffer + length;
    bool has_rare = *buffer++;
    memcpy(&enso->block.base, buffer, sizeof enso->block.base);
    buffer += sizeof enso->block.base;
    if (has_rare) {
        memcpy((char *)enso + offsetof(Enso, block.margin), buffer, RARE_SIZE);
        buffer += RARE_SIZE;
    }
    memcpy((char *)enso + offsetof(Enso, gap), buffer, (size_t)(end - buffer));
}

#endif
