package main

import (
	"errors"
	"io"
	"slices"
	"syscall"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/batch"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/diff"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/input"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/report"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/substitute"
	"github.com/treesitterliterals/tree-sitter-literals/encode"
	"github.com/treesitterliterals/tree-sitter-literals/search"
)

const usualDiffContext = 3

func (s *searcher) runReplace(wanted target, paths []string) error {
	rule, err := s.rule(wanted)
	if err != nil {
		return err
	}
	if s.write && slices.Contains(paths, input.Stdin) {
		return errors.New("--write cannot change standard input")
	}
	if !s.flags.Changed("context") {
		s.context = usualDiffContext
	}
	isForPerson := s.colour || isTerminal(s.stdout)
	if s.write {
		s.stdout = closablePipe{s.stdout}
	}
	s.config.OnceEach = true

	return s.eachFile(paths, func(t *task) error {
		rewrite, err := s.rewrite(t, wanted.matcher, rule)
		var refused *encode.ReplaceError
		if errors.As(err, &refused) {
			s.printRefusal(t, refused)
			return nil
		}
		if err != nil || len(rewrite.Edits) == 0 {
			return unlessDiagnostic(err)
		}
		if s.write {
			if err := rewrite.Write(); err != nil {
				return err
			}
		}
		if !s.quiet {
			s.printDiff(t, rewrite.Edits, isForPerson)
		}
		return nil
	})
}

// rewrite replaces the matches in all the units of a file, or in none.
func (s *searcher) rewrite(t *task, matcher search.Matcher, rule substitute.Rule) (*input.Rewrite, error) {
	var editsByUnit [][]encode.Edit
	err := t.eachUnit(func(t *task) error {
		edits, err := s.editsOfUnit(t, matcher, rule)
		editsByUnit = append(editsByUnit, edits)
		var refused *encode.ReplaceError
		if errors.As(err, &refused) {
			refused.Range = t.Locate(refused.Range)
		}
		return err
	})
	if err != nil {
		return nil, err
	}
	return s.config.Rewrite(t.file, editsByUnit)
}

func (s *searcher) printRefusal(t *task, refused *encode.ReplaceError) {
	s.raise(statusFault)
	t.output.Append(batch.Stderr, func(dst []byte) []byte {
		return t.printer.AppendRefusal(dst, refused.Range, refused.Reason, s.errorColour)
	})
}

// printDiff keeps every byte of the text unless it is for a person, so that the diff can be applied.
func (s *searcher) printDiff(t *task, edits []encode.Edit, isForPerson bool) {
	path, _ := input.Clean(t.file.Name)
	for _, line := range diff.Lines(path, t.file.Text, edits, min(s.context, len(t.file.Text))) {
		t.output.Append(batch.Stdout, func(dst []byte) []byte {
			if isForPerson {
				return report.AppendDiffLine(dst, line, s.colour)
			}
			return append(dst, line...)
		})
	}
}

// A closablePipe lets its reader go, as `head` does, without stopping a run that has changed only some files.
type closablePipe struct{ io.Writer }

func (p closablePipe) Write(data []byte) (int, error) {
	count, err := p.Writer.Write(data)
	if errors.Is(err, syscall.EPIPE) {
		return len(data), nil
	}
	return count, err
}
