package main

import (
	"errors"
	"slices"
	"sync/atomic"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/batch"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/diff"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/input"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/report"
	"github.com/treesitterliterals/tree-sitter-literals/encode"
)

const usualDiffContext = 3

func (s *searcher) runReplace(wanted target, paths []string) error {
	rule, err := s.rule(wanted)
	if err != nil {
		return err
	}
	return s.replaceAll(paths, func(t *task) ([]encode.Edit, error) {
		return s.editsOfUnit(t, wanted, rule)
	})
}

// A replacer is a search that edits what it finds.
type replacer struct {
	*searcher
	edit        func(*task) ([]encode.Edit, error)
	isForPerson bool // the diff is to be read, and not applied

	written   atomic.Int64
	generated fileTally // the edited files that a tool makes or copies
	outside   fileTally // the files whose diff does not apply in the current folder
}

// replaceAll prints the diff of each file under paths, and with --write changes the file.
// edit gives the edits of one unit. If it returns an [*encode.ReplaceError], the whole file is left alone.
func (s *searcher) replaceAll(paths []string, edit func(*task) ([]encode.Edit, error)) error {
	if s.write && slices.Contains(paths, input.Stdin) {
		return errors.New("--write cannot change standard input")
	}
	if !s.flags.Changed("context") {
		s.context = usualDiffContext
	}
	s.config.OnceEach = true

	r := &replacer{searcher: s, edit: edit, isForPerson: s.colour || isTerminal(s.stdout)}
	eachFile := r.eachFile
	if s.write {
		eachFile = r.writeAll
	}
	if err := eachFile(paths, r.replaceFile); err != nil {
		return err
	}
	r.printWarnings()
	return nil
}

func (r *replacer) replaceFile(t *task) error {
	rewrite, err := r.rewrite(t)
	var refused *encode.ReplaceError
	if errors.As(err, &refused) {
		r.printRefusal(t, refused)
		return nil
	}
	if err != nil || len(rewrite.Edits) == 0 {
		return unlessDiagnostic(err)
	}
	r.found.Store(true)
	if r.write {
		if !t.output.Commit() {
			return nil
		}
		if err := rewrite.Write(); err != nil {
			return err
		}
		r.written.Add(1)
	}
	if t.file.IsGenerated() {
		r.generated.add(t)
	}
	if !r.quiet {
		r.printDiff(t, rewrite.Edits)
	}
	return nil
}

// rewrite edits all the units of a file, or none.
func (r *replacer) rewrite(t *task) (*input.Rewrite, error) {
	var editsByUnit [][]encode.Edit
	err := t.eachUnit(func(t *task) error {
		edits, err := r.edit(t)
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
	return r.config.Rewrite(t.file, editsByUnit)
}

func (r *replacer) printRefusal(t *task, refused *encode.ReplaceError) {
	r.raise(statusFault)
	t.output.Append(batch.Stderr, func(dst []byte) []byte {
		return t.printer.AppendRefusal(dst, refused.Range, refused.Reason, r.errorColour)
	})
}

// printDiff keeps every byte of the text unless it is for a person, so that the diff can be applied.
func (r *replacer) printDiff(t *task, edits []encode.Edit) {
	path, applies := diff.Path(t.file.Name)
	if !applies {
		r.outside.add(t)
	}
	for _, line := range diff.Lines(path, t.file.Text, edits, min(r.context, len(t.file.Text))) {
		t.output.Append(batch.Stdout, func(dst []byte) []byte {
			if r.isForPerson {
				return report.AppendDiffLine(dst, line, r.colour)
			}
			return append(dst, line...)
		})
	}
}

func (r *replacer) printWarnings() {
	verb := "the diff changes"
	if r.write {
		verb = "changed"
	}
	r.generated.warn(r.stderr, "generated or vendored file", verb+" %s; --skip-generated leaves such files out")
	r.outside.warn(r.stderr, "file", "the diff names %s outside the current folder, so it will not apply here")
}
