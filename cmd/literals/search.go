package main

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/batch"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/report"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/search"
)

// A searcher is one run of the search command.
type searcher struct {
	*sources
	number, low, high, text, regex, query string
	asJSON                                bool

	colour, errorColour bool
	found               atomic.Bool
}

func (a *app) searchCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "search [flags] (--number N | --min N --max N | --string S | --regex RE | --query Q) PATH...",
		Short: "Find literals by value, or nodes by a query",
		Long: `Find a value however it is spelled, in all the languages at once.

Numbers are compared exactly. --string and --regex look inside the decoded text
of strings, characters, symbols and folded templates. --query runs a tree-sitter
query, with the added predicates #value-eq?, #value-match? and #value-in-range?,
on the languages that have its nodes.

The exit status is 1 if nothing matches.`,
		Example: `  literals search --number 255 examples
  literals search --min 1e6 examples
  literals search --string café examples
  literals search --query '(binding name: (_) @name value: (_) @_v (#value-eq? @_v 255))' examples`,
	}
	s := &searcher{sources: a.newSources(command)}
	flags := command.Flags()
	flags.StringVar(&s.number, "number", "", "find the numbers equal to `N`")
	flags.StringVar(&s.low, "min", "", "find the numbers from `N` up")
	flags.StringVar(&s.high, "max", "", "find the numbers up to `N`")
	flags.StringVar(&s.text, "string", "", "find the texts that contain `S`")
	flags.StringVar(&s.regex, "regex", "", "find the texts that match `RE`, in Go's syntax")
	flags.StringVar(&s.query, "query", "", "print the captures of the tree-sitter query `Q`")
	flags.BoolVar(&s.asJSON, "json", false, "print a JSON record per line")
	flags.BoolVar(&s.symbols, "symbols", false, "search plain Cortex and Epsil names too")

	command.RunE = func(_ *cobra.Command, paths []string) error {
		s.colour, s.errorColour = a.colours(a.stdout), a.colours(a.stderr)
		err := s.run(flags, paths)
		if !s.found.Load() {
			a.raise(statusFault)
		}
		return err
	}
	return command
}

func (s *searcher) run(flags *pflag.FlagSet, paths []string) error {
	var modes []string
	for _, name := range []string{"number", "min", "string", "regex", "query"} {
		if flags.Changed(name) || name == "min" && flags.Changed("max") {
			modes = append(modes, name)
		}
	}
	if len(modes) != 1 {
		return errors.New("give exactly one of --number, --min and --max, --string, --regex or --query")
	}
	if modes[0] == "query" {
		return s.runQuery(paths)
	}
	matcher, err := s.matcher(modes[0])
	if err != nil {
		return err
	}
	return s.each(paths, func(t *task) error {
		file, err := decode.Source(t.Language, t.Source, t.options...)
		if file == nil {
			return err
		}
		for _, match := range matcher.Find(file) {
			s.print(t, &match.Literal, match.Part, nil)
		}
		s.printErrors(t, file)
		return nil
	})
}

func (s *searcher) matcher(mode string) (search.Matcher, error) {
	switch mode {
	case "string":
		return search.String(s.text), nil
	case "regex":
		re, err := regexp.Compile(s.regex)
		if err != nil {
			return nil, err
		}
		return search.Regexp(re), nil
	case "number":
		n, err := search.ParseNumber(s.number)
		return search.Number(n), err
	}
	low, lowErr := search.ParseNumber(cmp.Or(s.low, "-Infinity"))
	high, highErr := search.ParseNumber(cmp.Or(s.high, "Infinity"))
	if err := cmp.Or(lowErr, highErr); err != nil {
		return nil, err
	}
	if low.Cmp(high) > 0 {
		return nil, fmt.Errorf("--min %s is above --max %s", low, high)
	}
	return search.Between(low, high), nil
}

func (s *searcher) runQuery(paths []string) error {
	query, err := search.NewQueryFor(s.query, s.config.LanguagesOf(paths, s.list)...)
	if err != nil {
		return s.explain(err)
	}
	defer query.Close()

	var ran atomic.Bool
	var misfit atomic.Pointer[error]
	err = s.each(paths, func(t *task) error {
		if err := query.Fits(t.Language); err != nil {
			misfit.CompareAndSwap(nil, &err)
			return nil //nolint:nilerr // it is an error only if no language fits
		}
		ran.Store(true)
		captures, file, err := query.Find(t.Language, t.Source, t.options...)
		for _, capture := range captures {
			s.print(t, &capture.Literal, capture.Range, &report.Capture{Name: capture.Name, Node: capture.Node})
		}
		if file != nil {
			s.printErrors(t, file)
		}
		return unlessDiagnostic(err)
	})
	if err == nil && !ran.Load() && misfit.Load() != nil {
		return s.explain(*misfit.Load())
	}
	return err
}

// explain adds the line of the query that an error is about.
func (s *searcher) explain(err error) error {
	var placed *search.QueryError
	if errors.As(err, &placed) {
		line := strings.Split(s.query, "\n")[placed.Line-1]
		err = fmt.Errorf("%w\n%s", err, report.Point(line, len(string([]rune(line)[:placed.Column-1]))))
	}
	return trouble(err)
}

func (s *searcher) print(t *task, l *decode.Literal, part decode.Range, capture *report.Capture) {
	s.found.Store(true)
	t.output.Append(batch.Stdout, func(dst []byte) []byte {
		if s.asJSON {
			return t.printer.AppendLiteralJSON(dst, l, capture)
		}
		return t.printer.AppendMatch(dst, part, capture, s.colour)
	})
}

// printErrors shows the literals that could not be searched. Only a limit changes the exit status.
func (s *searcher) printErrors(t *task, file *decode.File) {
	errs := slices.DeleteFunc(file.Diagnostics, func(d decode.Diagnostic) bool {
		return d.Severity != decode.Error && d.Code != decode.CodeSyntax
	})
	t.printDiagnostics(errs, s.errorColour)
	if slices.ContainsFunc(errs, func(d decode.Diagnostic) bool { return d.Code == decode.CodeLimit }) {
		s.raise(statusTrouble)
	}
}
