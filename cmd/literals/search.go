package main

import (
	"errors"
	"fmt"
	"sync/atomic"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/heap"
)

// A searcher is one run of the search command.
type searcher struct {
	*sources
	flags *pflag.FlagSet

	// What to find.
	number, low, high string
	text, regex       string
	pattern           string
	query, queryFile  string
	ignoreCase        bool

	// What to do with it.
	asJSON, listFiles, count, quiet bool
	context                         int
	repeated                        int
	replacement                     string
	write                           bool

	colour, errorColour bool
	found               atomic.Bool
	faults, faultyFiles atomic.Int64 // the errors that may have hidden a match
	hasSkipped          atomic.Bool  // a file could not match, and so its errors are not among those
	faultsAreOfSyntax   bool         // each is a match of a pattern that holds an error
}

func (a *app) searchCommand() *cobra.Command {
	command := &cobra.Command{
		Use: "search [flags] (--number N | --min N --max N | --string S | --regex RE | --query Q | --pattern P" +
			" | --repeated N) [PATH...]",
		Short: "Find, count and replace literals by value, or code by a pattern",
		Long: `Find a value however it is spelled, in all the languages at once. With no path,
the current folder is read.

Numbers are compared exactly. --string and --regex look inside the decoded text
of strings, characters, symbols and constant templates. --query runs a tree-sitter
query, with the added predicates #value-eq?, #value-match? and #value-in-range?,
on the languages that have its nodes.

--pattern finds code by its shape and meaning: f(255) finds f(0xFF), $A is any one
node, and $$$A any run of siblings. With --replace it adds the brackets that the
new code needs, and keeps comments and layout.

--replace prints a diff, and --write applies it. A file is left alone unless it
then decodes with the new values and all else as it was.

The exit status is 1 if nothing matches, or if a replacement is refused.`,
		Example: `  literals search --number 255 examples
  literals search -l --min 1e6 --glob '!*_test.go'
  literals search -i -C 1 --string café examples
  literals search --repeated 3 examples
  literals search --number 255 --replace 4096 examples
  literals search --pattern 'max($A, $B)' --replace 'min($B, $A)' examples
  literals search --query '(binding name: (_) @name value: (_) @_v (#value-eq? @_v 255))' examples`,
	}
	s := &searcher{sources: a.newSources(command), flags: command.Flags()}
	s.addFlags()
	command.MarkFlagsMutuallyExclusive("json", "files-with-matches", "count", "replace")
	command.MarkFlagsMutuallyExclusive("repeated", "files-with-matches", "count", "replace")
	command.MarkFlagsMutuallyExclusive("query", "query-file", "repeated", "replace")
	command.MarkFlagsMutuallyExclusive("query", "query-file", "ignore-case")
	command.MarkFlagsMutuallyExclusive("pattern", "repeated")
	command.MarkFlagsMutuallyExclusive("pattern", "ignore-case")

	command.RunE = func(_ *cobra.Command, paths []string) error {
		s.colour, s.errorColour = a.colours(a.stdout), a.colours(a.stderr)
		err := s.run(s.orCurrentFolder(paths))
		if errors.Is(err, errFound) {
			a.status.Store(statusOK) // as in grep, whatever else went wrong
			return nil
		}
		if !s.found.Load() {
			a.raise(statusFault)
		}
		if err == nil {
			s.summariseFaults()
		}
		return err
	}
	return command
}

func (s *searcher) addFlags() {
	flags := s.flags
	flags.StringVar(&s.number, "number", "", "find the numbers equal to `N`")
	flags.StringVar(&s.low, "min", "", "find the numbers from `N` up")
	flags.StringVar(&s.high, "max", "", "find the numbers up to `N`")
	flags.StringVar(&s.text, "string", "", "find the texts that contain `S`")
	flags.StringVar(&s.regex, "regex", "", "find the texts that match `RE`, in Go's syntax")
	flags.StringVar(&s.query, "query", "", "print the captures of the tree-sitter query `Q`")
	flags.StringVar(&s.queryFile, "query-file", "", "read that query from `file`")
	flags.StringVar(&s.pattern, "pattern", "", "find the code that matches `P`, in which $A is a node and $$$A several")
	flags.BoolVarP(&s.ignoreCase, "ignore-case", "i", false, "let --string and --regex match in either case")
	flags.BoolVar(&s.symbols, "symbols", false, "search plain Cortex and Epsil names too")
	flags.BoolVar(&s.skipGenerated, "skip-generated", false, "leave out generated and vendored Go files")

	flags.BoolVar(&s.asJSON, "json", false, "print a JSON record per line")
	flags.BoolVarP(&s.listFiles, "files-with-matches", "l", false, "print only the paths of the files that match")
	flags.BoolVarP(&s.count, "count", "c", false, "print only how many lines of each file match")
	flags.BoolVarP(&s.quiet, "quiet", "q", false, "print nothing, and stop at the first match")
	flags.IntVarP(&s.context, "context", "C", 0, "print `N` lines before and after each match")
	flags.IntVar(&s.repeated, "repeated", 0, "list each value that occurs `N` times or more, with its places")
	flags.StringVar(&s.replacement, "replace", "", "put `VALUE` in place of each match; with --regex, $1 is a group")
	flags.BoolVar(&s.write, "write", false, "with --replace, change the files")
}

func (s *searcher) run(paths []string) error {
	wanted, err := s.wanted()
	switch {
	case err != nil:
		return err
	case s.context < 0:
		return errors.New("--context cannot be negative")
	case s.write && !s.flags.Changed("replace"):
		return errors.New("--write needs --replace")
	case wanted.isPattern:
		defer heap.KeepFloor()()
		return s.runPattern(paths)
	case s.flags.Changed("replace"):
		return s.runReplace(wanted, paths)
	case s.flags.Changed("repeated"):
		return s.runRepeated(wanted, paths)
	case wanted.isQuery:
		return s.runQuery(paths)
	}
	return s.printMatches(paths, func(t *task) ([]match, error) {
		literals, err := s.literals(t, wanted)
		found := wanted.matcher.Find(&decode.File{Literals: literals})
		matches := make([]match, len(found))
		for i := range found {
			matches[i] = match{literal: &found[i].Literal, part: found[i].Part}
		}
		return matches, err
	})
}

// literals returns those of a unit, or none if it cannot match. It takes note of what could not be searched.
func (s *searcher) literals(t *task, wanted target) ([]decode.Literal, error) {
	if !wanted.sieve(t.Language, t.Source) {
		s.hasSkipped.Store(true)
		return nil, nil
	}
	file, err := decode.Source(t.Language, t.Source, t.options...)
	if file == nil {
		return nil, err
	}
	s.noteFaults(t, file)
	return file.Literals, nil
}

// noteFaults counts the errors of a unit. It shows only those that may hide much: a limit, or a tree with errors.
func (s *searcher) noteFaults(t *task, file *decode.File) {
	for _, d := range file.Diagnostics {
		switch {
		case d.Code == decode.CodeLimit:
			s.raise(statusTrouble)
			t.printDiagnostics([]decode.Diagnostic{d}, s.errorColour)
		case d.Code == decode.CodeSyntax:
			t.printDiagnostics([]decode.Diagnostic{d}, s.errorColour)
		case d.Severity == decode.Error:
			s.countFault(t)
		}
	}
}

func (s *searcher) countFault(t *task) {
	s.faults.Add(1)
	if !t.hasFault {
		s.faultyFiles.Add(1)
	}
	t.hasFault = true
}

func (s *searcher) summariseFaults() {
	if s.faults.Load() > 0 && !s.quiet {
		faults := display.Plural(int(s.faults.Load()), "error")
		files := display.Plural(int(s.faultyFiles.Load()), "file")
		message := "literals: %s in %s may hide matches; see 'literals check'\n"
		if s.hasSkipped.Load() {
			message = "literals: %s in %s may hide matches, not counting files that were skipped because they " +
				"cannot match; see 'literals check'\n"
		}
		if s.faultsAreOfSyntax {
			faults = display.Plural(int(s.faults.Load()), "place")
			message = "literals: left out %s in %s where a match holds an error; see 'literals check --syntax'\n"
		}
		fmt.Fprintf(s.stderr, message, faults, files)
	}
}
