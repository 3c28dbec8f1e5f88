package search

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"
	"unicode/utf8"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/register"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// A Query is a tree-sitter query for any language that has its nodes. Beside
// tree-sitter's predicates on source text, it has three on values:
//
//	(#value-eq? @capture "255")          a number, a whole text, true, false or null; or another capture
//	(#value-match? @capture "regexp")    a text
//	(#value-in-range? @capture 0 255)    a number, both ends included
//
// Each has a negation, such as #not-value-eq?. The node `expression` also matches
// the particular kinds of expression, such as `conditional` and `lambda`.
//
// A Query is safe for concurrent use.
type Query struct {
	compiled map[decode.Language]func() (*compiled, error)

	mu     sync.Mutex
	open   []*syntax.Query
	closed bool
}

type compiled struct {
	*syntax.Query
	predicates [][]predicate // by pattern
}

// A QueryError says where a query does not compile, or does not fit a language.
type QueryError struct {
	Language     decode.Language
	Line, Column int // from 1, the column in code points
	Message      string

	inAnyLanguage bool // the nodes fit, so another language would not help
}

func (e *QueryError) Error() string {
	return fmt.Sprintf("query:%d:%d: %s", e.Line, e.Column, e.Message)
}

// NewQuery compiles source, which has to fit at least one language. If it fits
// none, the error is the [QueryError] that is furthest into it.
func NewQuery(source string) (*Query, error) { return NewQueryFor(source, decode.Languages()...) }

// NewQueryFor is [NewQuery] for a query that has to fit one of the given languages.
func NewQueryFor(source string, languages ...decode.Language) (*Query, error) {
	isUnknown := func(l decode.Language) bool { return l.Grammar() == nil }
	if len(languages) == 0 || slices.ContainsFunc(languages, isUnknown) {
		return nil, fmt.Errorf("a query needs known languages, not %q", languages)
	}
	q := &Query{compiled: map[decode.Language]func() (*compiled, error){}}
	for _, language := range decode.Languages() {
		q.compiled[language] = sync.OnceValues(func() (*compiled, error) { return q.compile(language, source) })
	}
	for _, language := range smallestGrammarFirst(languages) {
		if q.Fits(language) == nil {
			return q, nil
		}
	}
	var furthest *QueryError
	for _, language := range languages {
		var failed *QueryError
		if !errors.As(q.Fits(language), &failed) {
			continue
		}
		if failed.inAnyLanguage {
			furthest = failed
			break
		}
		if furthest == nil || cmp.Or(failed.Line-furthest.Line, failed.Column-furthest.Column) > 0 {
			furthest = failed
		}
	}
	q.Close()
	return nil, furthest
}

// smallestGrammarFirst orders the languages by how long a query takes to compile, which can be seconds.
func smallestGrammarFirst(languages []decode.Language) []decode.Language {
	return slices.SortedStableFunc(slices.Values(languages), func(a, b decode.Language) int {
		return cmp.Compare(a.Grammar().ParseStateCount(), b.Grammar().ParseStateCount())
	})
}

// Fits returns nil if the query can run on language, and else a [QueryError].
func (q *Query) Fits(language decode.Language) error {
	_, err := q.compiledFor(language)
	return err
}

func (q *Query) compiledFor(language decode.Language) (*compiled, error) {
	compile, known := q.compiled[language]
	if !known {
		return nil, fmt.Errorf("unknown language %q", language)
	}
	q.mu.Lock()
	closed := q.closed
	q.mu.Unlock()
	if closed {
		return nil, errors.New("the query is closed")
	}
	return compile()
}

// Close frees the query. Its other methods then return an error.
func (q *Query) Close() {
	q.mu.Lock()
	defer q.mu.Unlock()
	for _, query := range q.open {
		query.Close()
	}
	q.open, q.closed = nil, true
}

func (q *Query) compile(language decode.Language, source string) (*compiled, error) {
	query, given, failed := compileWidened(language, source)
	fail := func(offset int, message string) error {
		before := source[:min(offset, len(source))]
		column := utf8.RuneCountInString(before[strings.LastIndexByte(before, '\n')+1:])
		inAnyLanguage := failed == nil || failed.Kind == sitter.QueryErrorPredicate
		return &QueryError{language, strings.Count(before, "\n") + 1, column + 1, message, inAnyLanguage}
	}
	if failed != nil {
		offset := given.origin(int(failed.Offset))
		if failed.Kind == sitter.QueryErrorPredicate { // which has only a row
			rowStart := len(strings.Join(strings.SplitAfter(given.text, "\n")[:failed.Row], ""))
			offset = strings.LastIndexByte(source[:given.origin(rowStart)], '\n') + 1
		}
		return nil, fail(offset, describe(failed, language))
	}
	q.mu.Lock()
	q.open = append(q.open, query)
	q.mu.Unlock()

	if !slices.ContainsFunc(query.CaptureNames(), isShown) {
		return nil, fail(0, "the query captures nothing; write a name such as @x after a node")
	}
	c := &compiled{query, make([][]predicate, query.PatternCount())}
	for pattern := range query.PatternCount() {
		predicates, name, err := readPredicates(query.Query, pattern)
		if err != nil {
			start := given.origin(int(query.StartByteForPattern(pattern)))
			return nil, fail(start+max(0, strings.Index(source[start:], "#"+name)), err.Error())
		}
		c.predicates[pattern] = predicates
	}
	return c, nil
}

// compileWidened compiles source, with `expression` widened in our own grammars. It also returns
// the text that it gave to tree-sitter, to which the offsets of the query and of the fault refer.
func compileWidened(language decode.Language, source string) (*syntax.Query, queryText, *sitter.QueryError) {
	grammar := language.Grammar()
	query, failed := syntax.NewQuery(grammar, source)
	isOurs := register.Find(string(language)).OwnGrammar != ""
	isMiswritten := failed != nil && failed.Kind != sitter.QueryErrorStructure // widening may cure only a shape
	if isMiswritten || !isOurs || !namesExpression(source) {
		return query, queryText{text: source}, failed
	}
	if failed == nil {
		query.Close()
	}
	widened := widen(grammar, source)
	query, failed = syntax.NewQuery(grammar, widened.text)
	return query, widened, failed
}

func describe(failed *sitter.QueryError, language decode.Language) string {
	switch failed.Kind {
	case sitter.QueryErrorNodeType:
		return fmt.Sprintf("%s has no node %q", language, failed.Message)
	case sitter.QueryErrorField:
		return fmt.Sprintf("%s has no field %q", language, failed.Message)
	case sitter.QueryErrorStructure:
		return fmt.Sprintf("no tree of %s has this shape", language)
	case sitter.QueryErrorCapture:
		return "the pattern has no capture @" + failed.Message
	case sitter.QueryErrorSyntax:
		return "invalid syntax"
	default:
		return failed.Message
	}
}
