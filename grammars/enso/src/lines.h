// What lies between two lines of Enso's code: line breaks, comments and the trailer.
//
// A plain comment takes no part in the layout, and no node ends on one. So the
// layout tokens come straight after the last code, before any comment, and the
// scanner reads ahead to the next line of code. A doc block counts as such a
// line: it is indented as what it documents, and too long to read twice.

#ifndef TREE_SITTER_LITERALS_ENSO_LINES_H_
#define TREE_SITTER_LITERALS_ENSO_LINES_H_

#include "operators.h"

enum {
    TRAILER_BREAKS = 3, // the trailer's heading follows two empty lines
    SHORT_GAP = 64,     // a gap of more characters is measured only once, however many nodes end before it
};

static inline void begin_line(Enso *enso, uint32_t indent) {
    enso->block.base = indent;
    enso->next_indent = 0;
    enso->gap = GAP_NONE;
    enso->next_is_operator = false;
    enso->in_type_head = false;
    enso->cases = 0;
}

// Consumes the rest of the trailer's heading, after its first two hashes.
static inline bool take_heading(TSLexer *lexer) {
    return take_text(lexer, "## METADATA ####") && is_lf_or_cr(lexer->lookahead);
}

// Reads ahead for another heading, since only the last one starts the trailer.
static inline bool finds_heading(TSLexer *lexer, uint32_t breaks) {
    while (!at_eof(lexer)) {
        if (breaks >= TRAILER_BREAKS && take_text(lexer, "##") && take_heading(lexer)) return true;
        take_line(lexer, is_lf_or_cr);
        breaks = take_blank_lines(lexer).adjacent_breaks;
    }
    return false;
}

// A hash comments out its line. Two that start a line take the deeper lines after it too.
// `line` is NULL for a comment that follows code.
static inline bool scan_comment(Enso *enso, TSLexer *lexer, const LineStart *line) {
    advance(lexer);
    bool is_doc = line && take(lexer, '#');
    bool is_heading = is_doc && line->adjacent_breaks >= TRAILER_BREAKS && take_heading(lexer);
    if (is_doc) begin_line(enso, line->indent);

    LineStart next = {0, 0, 0};
    do {
        take_line(lexer, is_lf_or_cr);
        lexer->mark_end(lexer);
        if (is_doc) next = take_blank_lines(lexer);
    } while (is_doc && next.indent > line->indent);

    if (is_heading && !finds_heading(lexer, next.adjacent_breaks)) return emit(lexer, METADATA);
    return emit_marked(lexer, COMMENT);
}

// Consumes the lines that are plain comments, and returns the indent of the code or the doc block after them.
static inline uint32_t take_comment_lines(TSLexer *lexer, uint32_t indent) {
    while (take(lexer, '#') && lexer->lookahead != '#') {
        take_line(lexer, is_lf_or_cr);
        indent = take_blank_lines(lexer).indent;
    }
    return indent;
}

static inline bool finds_operator_line(TSLexer *lexer) {
    int32_t first = lexer->lookahead;
    if (!is_operator_start(first)) return false;
    advance(lexer);
    take_operator(lexer, first);
    return blank_width(lexer->lookahead) > 0;
}

// The first line's indent is the file's, so that an indented excerpt parses as it would in place.
static inline bool scan_start(Enso *enso, TSLexer *lexer) {
    uint32_t indent = take_indent(lexer);
    if (indent <= UINT16_MAX && !at_line_end(lexer, is_lf_or_cr)) enso->layout.levels[0] = (uint16_t)indent;
    begin_line(enso, indent);
    if (lexer->lookahead == '#') enso->gap = GAP_AT_START;
    return emit(lexer, START);
}

// Scans the next comment of a gap, or else the line breaks that end the gap.
static inline bool scan_in_gap(Enso *enso, TSLexer *lexer) {
    LineStart line = {enso->block.base, 0, 0};
    bool starts_line = enso->gap == GAP_AT_START || is_lf_or_cr(lexer->lookahead);
    enso->gap = GAP_ENTERED;
    if (is_lf_or_cr(lexer->lookahead)) line = skip_blank_lines(lexer);
    if (lexer->lookahead == '#') return scan_comment(enso, lexer, starts_line ? &line : NULL);
    if (line.indent < enso->layout.levels[0]) enso->layout.levels[0] = (uint16_t)line.indent;
    begin_line(enso, line.indent);
    return emit(lexer, LINE_GAP);
}

// Returns the token that a next line with this indent calls for, or -1, and opens or closes the block.
static inline int layout_token(Enso *enso, const bool *valid, uint32_t indent) {
    if (enso->vectors > 0) return valid[NEWLINE] ? NEWLINE : -1;
    Layout *layout = &enso->layout;
    if (valid[DEDENT] && layout_dedent(layout, indent)) return DEDENT;

    bool may_open = indent > enso->block.base && (valid[INDENT] || valid[TRAILING_INDENT]);
    if (may_open && layout_indent(layout, indent)) return valid[INDENT] ? INDENT : TRAILING_INDENT;
    return valid[NEWLINE] ? NEWLINE : -1;
}

// After an operand, a block is its argument unless it holds lines of operators or a type's members.
static inline int refine_indent(Enso *enso, const bool *valid, int token, bool is_operator_line) {
    bool is_body = valid[SECTION]; // an operand is due
    if (token != INDENT || is_body || !(is_operator_line || enso->in_type_head)) return token;
    return valid[TRAILING_INDENT] ? TRAILING_INDENT : -1; // first a call has to end
}

static inline bool scan_after_measuring(Enso *enso, TSLexer *lexer, const bool *valid) {
    int token = refine_indent(enso, valid, layout_token(enso, valid, enso->next_indent), enso->next_is_operator);
    if (token != DEDENT) enso->gap = GAP_ENTERED;
    return token >= 0 && emit_marked(lexer, (TSSymbol)token);
}

// Scans where a line's code has ended. The token is marked as empty.
static inline bool scan_line_end(Enso *enso, TSLexer *lexer, const bool *valid) {
    if (enso->gap == GAP_MEASURED) return scan_after_measuring(enso, lexer, valid);
    bool has_comment = lexer->lookahead == '#';
    if (at_eof(lexer)) {
        return valid[DEDENT] && enso->vectors == 0 && layout_dedent(&enso->layout, 0) && emit_marked(lexer, DEDENT);
    }
    take_line(lexer, is_lf_or_cr);
    LineStart line = take_blank_lines(lexer);
    if (has_comment || lexer->lookahead == '#' || line.length > SHORT_GAP) {
        enso->next_indent = take_comment_lines(lexer, line.indent);
        enso->next_is_operator = finds_operator_line(lexer);
        enso->gap = GAP_MEASURED;
        return emit_marked(lexer, LINE_GAP);
    }

    int token = layout_token(enso, valid, line.indent);
    if (token < 0) return false;
    if (token == DEDENT) return emit_marked(lexer, DEDENT);
    lexer->mark_end(lexer);
    token = refine_indent(enso, valid, token, token == INDENT && finds_operator_line(lexer));
    if (line.indent < enso->layout.levels[0]) enso->layout.levels[0] = (uint16_t)line.indent;
    begin_line(enso, line.indent);
    return token >= 0 && emit_marked(lexer, (TSSymbol)token);
}

#endif
