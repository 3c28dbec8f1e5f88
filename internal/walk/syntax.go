package walk

import (
	"cmp"
	"maps"
	"slices"
	"sort"

	"github.com/treesitterliterals/tree-sitter-literals/internal/check"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file runs the syntax check, and keeps one slip from giving a cascade of errors.

// A SyntaxLevel says how much of the syntax check is asked for.
type SyntaxLevel uint8

// The levels.
const (
	NoSyntax    SyntaxLevel = iota
	LocalSyntax             // what each top-level statement shows by itself
	AllSyntax
)

// SyntaxRules are a language's part of the syntax check. Any of them may be left out.
type SyntaxRules struct {
	// CheckStatements judges each top-level statement by itself.
	CheckStatements func(c *check.Checker)
	// CheckNames judges what takes the whole tree to know. It is run only if all brackets and quotes pair up.
	CheckNames func(c *check.Checker)
	// CheckSource judges all of a source by a parser of its own. It leaves out what follows from the
	// known diagnostics, which are in order.
	CheckSource func(src []byte, known []fault.Diagnostic) []fault.Diagnostic
	// StatementMark parts the statements on one line, in a language where no semicolon does.
	StatementMark string
}

// ChecksWholeFile reports whether an edit may change the verdict on any other part of the source.
func (s *Settings) ChecksWholeFile() bool { return s.Syntax == AllSyntax && s.HasWholeFileCheck() }

// HasWholeFileCheck reports whether AllSyntax finds more than LocalSyntax.
func (r *SyntaxRules) HasWholeFileCheck() bool { return r.CheckNames != nil || r.CheckSource != nil }

// checkSyntax adds the faults of syntax to the sorted diagnostics. It returns the statements that are no cuts.
func (d *Decoder) checkSyntax() (joined []int) {
	if d.Syntax == NoSyntax || d.IsTooDeep() {
		return nil
	}
	if d.Syntax == AllSyntax && d.CheckSource != nil {
		d.diagnostics = append(d.diagnostics, d.CheckSource(d.Src, d.diagnostics)...)
		slices.SortStableFunc(d.diagnostics, byStart)
	}
	if d.CheckStatements == nil || len(d.Nodes) == 0 || d.Role(0) == flat.Error {
		return nil
	}
	c := &check.Checker{Tree: tree.New(&d.Tree)}
	defer c.Release()
	if d.ChecksWholeFile() {
		c.Known = d.diagnostics
	}
	d.CheckStatements(c)
	d.addCalmly(c.Diagnostics)
	if d.Syntax == AllSyntax && d.CheckNames != nil && !slices.ContainsFunc(d.diagnostics, upsetsBrackets) {
		names := &check.Checker{Tree: c.Tree, Known: d.diagnostics}
		d.CheckNames(names)
		d.addCalmly(names.Diagnostics)
	}
	for statement := range c.Root().Children() {
		if !statement.IsNamed() { // a separator, which belongs to the statement before it
			c.Joined = append(c.Joined, statement.Start())
		}
	}
	slices.Sort(c.Joined)
	return c.Joined
}

// upsetsBrackets reports whether d may have changed which brackets pair up.
func upsetsBrackets(d fault.Diagnostic) bool {
	switch d.Code {
	case fault.UnclosedBracket, fault.UnopenedBracket, fault.UnclosedString, fault.UnclosedInterpolation,
		fault.UnclosedComment:
		return true
	}
	return false
}

// upsetsStatement reports whether d is an error that may have changed the tree of its statement.
func upsetsStatement(d fault.Diagnostic) bool {
	switch d.Code {
	case fault.MalformedNumber, fault.OutOfRange, fault.UnknownEscape, fault.InvalidEscape, fault.ShortMargin,
		fault.InvalidSymbol, fault.OtherDialect:
		return false
	}
	return d.Severity == fault.Error
}

// addCalmly adds those of found that do not follow from another error. It leaves out a fault inside
// a bracket that is never closed, and one that shares its stretch of a line with an error.
func (d *Decoder) addCalmly(found []fault.Diagnostic) {
	if len(found) == 0 {
		return
	}
	ends := stretchEnds(d.Src, d.StatementMark)
	stretchOf := func(f fault.Diagnostic) int { return sort.SearchInts(ends, f.Start) }
	hasError := map[int]bool{}
	for _, known := range d.diagnostics {
		hasError[stretchOf(known)] = hasError[stretchOf(known)] || upsetsStatement(known)
	}
	unclosed := d.unclosedRanges()

	slices.SortStableFunc(found, byStart)
	for _, f := range found {
		for len(unclosed) > 0 && unclosed[0].End <= f.Start {
			unclosed = unclosed[1:]
		}
		isInUnclosed := len(unclosed) > 0 && unclosed[0].Start <= f.Start
		if !isInUnclosed && !hasError[stretchOf(f)] && f.Start < f.End {
			d.diagnostics = append(d.diagnostics, f)
			hasError[stretchOf(f)] = f.Severity == fault.Error
		}
	}
	slices.SortStableFunc(d.diagnostics, byStart)
}

func byStart(a, b fault.Diagnostic) int { return cmp.Compare(a.Start, b.Start) }

// stretchEnds returns the offset of each line end and semicolon, and of each mark if there is one.
func stretchEnds(src []byte, mark string) (ends []int) {
	for at, c := range src {
		isMark := mark != "" && string(src[at:min(at+len(mark), len(src))]) == mark
		if c == '\n' || c == '\r' || c == ';' || isMark {
			ends = append(ends, at)
		}
	}
	return ends
}

// unclosedRanges returns the code that each unclosed bracket has taken, in the order of their starts.
func (d *Decoder) unclosedRanges() (ranges []position.Range) {
	for _, start := range slices.Sorted(maps.Keys(d.unclosedEnds)) {
		ranges = append(ranges, position.Range{Start: start, End: d.unclosedEnds[start]})
	}
	return ranges
}
