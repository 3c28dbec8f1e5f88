package search

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/nfc"
)

// A predicate tests the value of each node of a capture.
type predicate struct {
	capture uint
	negated bool
	matcher Matcher
	other   *uint // with no matcher, the capture to be equal to
}

// readPredicates returns the value predicates of a pattern, or the name of a bad one and its fault.
func readPredicates(query *sitter.Query, pattern uint) (predicates []predicate, name string, err error) {
	for _, p := range query.TextPredicates[pattern] {
		if !p.MatchAllNodes && p.Type != sitter.TextPredicateTypeAnyString { // go-tree-sitter lets these pass anything
			return nil, "any-", errors.New("#any-eq?, #any-match? and their negations are not supported")
		}
	}
	for _, written := range query.GeneralPredicates(pattern) {
		if strings.HasSuffix(written.Operator, "!") {
			continue // a directive, for an editor
		}
		p, err := readPredicate(written)
		if err != nil {
			return nil, written.Operator, fmt.Errorf("#%s %w", written.Operator, err)
		}
		predicates = append(predicates, p)
	}
	return predicates, "", nil
}

var argumentsOf = map[string]struct {
	count int
	what  string
}{
	"value-eq?":       {1, "a value or a second capture"},
	"value-match?":    {1, "a regular expression"},
	"value-in-range?": {2, "two numbers"},
}

func readPredicate(written sitter.QueryPredicate) (predicate, error) {
	name, negated := strings.CutPrefix(written.Operator, "not-")
	wanted, known := argumentsOf[name]
	if !known {
		const names = "#value-eq?, #value-match? and #value-in-range?"
		return predicate{}, errors.New("is no predicate; those on values are " + names)
	}
	misuse := errors.New("takes a capture and " + wanted.what)
	if len(written.Args) != 1+wanted.count || written.Args[0].CaptureId == nil {
		return predicate{}, misuse
	}
	p := predicate{capture: *written.Args[0].CaptureId, other: written.Args[1].CaptureId, negated: negated}
	if p.other != nil && name == "value-eq?" {
		return p, nil
	}
	var texts []string
	for _, arg := range written.Args[1:] {
		if arg.String == nil {
			return predicate{}, misuse
		}
		texts = append(texts, *arg.String)
	}

	switch name {
	case "value-eq?":
		p.matcher = equalTo(texts[0])
	case "value-match?":
		re, err := regexp.Compile(texts[0])
		if err != nil {
			return predicate{}, fmt.Errorf("%w: %w", misuse, err)
		}
		p.matcher = Regexp(re)
	default:
		low, lowErr := ParseNumber(texts[0])
		high, highErr := ParseNumber(texts[1])
		if err := cmp.Or(lowErr, highErr); err != nil {
			return predicate{}, fmt.Errorf("%w: %w", misuse, err)
		}
		p.matcher = Between(low, high)
	}
	return p, nil
}

// equalTo reads want as whichever kind of value it is compared with.
func equalTo(want string) Matcher {
	number, notNumber := ParseNumber(want)
	return func(l decode.Literal) (decode.Range, bool) {
		if n, ok := realValue(l); ok {
			return l.Range, notNumber == nil && n.Cmp(number) == 0
		}
		if text, ok := l.Text(); ok {
			return l.Range, text == want || l.Kind == decode.Symbol && text == nfc.String(want)
		}
		return l.Range, (l.Kind == decode.Boolean || l.Kind == decode.Null) && l.String() == want
	}
}

// holds reports whether every node of the capture passes. As in tree-sitter, a capture with none does.
func (p predicate) holds(match *sitter.QueryMatch, values *valueFinder) bool {
	for _, node := range match.NodesForCaptureIndex(p.capture) {
		l, passes := values.of(&node), true
		if p.matcher != nil {
			_, passes = p.matcher(l)
		} else {
			for _, other := range match.NodesForCaptureIndex(*p.other) {
				passes = passes && isKnown(l) && l.Equal(values.of(&other))
			}
		}
		if passes == p.negated {
			return false
		}
	}
	return true
}

// isKnown reports whether l has a value to compare: it is a literal, and so is each of its elements.
func isKnown(l decode.Literal) bool {
	isUnknown := func(element decode.Literal) bool { return !isKnown(element) }
	return l.Kind != decode.Expression && !slices.ContainsFunc(l.Elements(), isUnknown)
}
