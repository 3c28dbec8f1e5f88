package main

import (
	"bytes"
	"errors"
	"io"
	"strconv"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/batch"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/input"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/report"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/search"
)

// A match is a literal, or a node that a query has captured or a pattern has matched.
type match struct {
	literal *decode.Literal
	part    decode.Range
	capture *report.Capture

	ofPattern *search.PatternMatch // in place of the literal
}

// printMatches prints what find returns for each unit, in the form that the flags ask for.
func (s *searcher) printMatches(paths []string, find func(*task) ([]match, error)) error {
	showsLines := !s.asJSON && !s.listFiles && !s.count && !s.quiet
	showsContext := showsLines && s.context > 0
	switch {
	case s.quiet:
		s.stdout = stopper{}
	case showsContext:
		s.stdout = &prefixDropper{s.stdout, []byte(report.Separator)}
	}
	isOneFile := len(paths) == 1 && s.list == "" && (paths[0] == input.Stdin || input.IsRegular(paths[0]))

	return s.eachFile(paths, func(t *task) error {
		if showsContext {
			t.printer.ShowContext(s.context)
		}
		lines, lastLine := 0, 0
		err := t.eachUnit(func(t *task) error {
			matches, err := find(t)
			for _, m := range matches {
				line := t.printer.LineOf(m.part)
				if line > lastLine {
					lines, lastLine = lines+1, line
				}
				s.printMatch(t, m, line)
			}
			return err
		})
		if lines > 0 {
			s.found.Store(true)
			t.output.Append(batch.Stdout, func(dst []byte) []byte { return s.appendEnding(dst, t, lines, isOneFile) })
		}
		return err
	})
}

func (s *searcher) printMatch(t *task, m match, line int) {
	if s.listFiles || s.count || s.quiet {
		return
	}
	t.output.Append(batch.Stdout, func(dst []byte) []byte {
		if s.asJSON && m.ofPattern != nil {
			return t.printer.AppendPatternJSON(dst, m.ofPattern)
		}
		if s.asJSON {
			return t.printer.AppendLiteralJSON(dst, m.literal, m.capture)
		}
		dst = t.printer.AppendContext(dst, line, s.colour)
		return t.printer.AppendMatch(dst, m.part, m.capture, s.colour)
	})
}

// appendEnding appends what follows the matches of a file, which are on that many lines.
func (s *searcher) appendEnding(dst []byte, t *task, lines int, isOneFile bool) []byte {
	name := display.Escape(t.file.Name)
	switch {
	case s.listFiles || s.quiet:
		return append(dst, name+"\n"...)
	case s.count && isOneFile:
		return append(dst, strconv.Itoa(lines)+"\n"...)
	case s.count:
		return append(dst, name+":"+strconv.Itoa(lines)+"\n"...)
	}
	return t.printer.AppendLastContext(dst, s.colour)
}

// errFound ends a quiet search.
var errFound = errors.New("found")

// A stopper is the output of a quiet search. It ends the run when there is something to print.
type stopper struct{}

func (stopper) Write([]byte) (int, error) { return 0, errFound }

// A prefixDropper leaves out what the first write starts with.
type prefixDropper struct {
	io.Writer
	prefix []byte
}

func (d *prefixDropper) Write(data []byte) (int, error) {
	_, err := d.Writer.Write(bytes.TrimPrefix(data, d.prefix))
	d.prefix = nil
	return len(data), err
}
