package main

import (
	"bufio"
	"errors"
	"iter"
	"os"
	"runtime/debug"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/repeats"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/report"
)

// The tally lives to the end, so the usual room for garbage, as much again, would double a large heap.
const repeatedGCPercent = 50

func (s *searcher) runRepeated(wanted target, paths []string) error {
	if s.repeated < 1 {
		return errors.New("--repeated must be 1 or more")
	}
	if os.Getenv("GOGC") == "" {
		defer debug.SetGCPercent(debug.SetGCPercent(repeatedGCPercent))
	}
	s.config.OnceEach = true
	var tally repeats.Tally
	err := s.each(paths, func(t *task) error {
		literals, err := s.literals(t, wanted)
		source := tally.NewSource(t.file.Name, t.Language, t.order)
		for _, l := range repeats.Nameable(t.Language, t.Source, literals) {
			if _, ok := wanted.matcher(l); ok {
				tally.Add(l, t.printer.PlaceOf(&l, source))
			}
		}
		return err
	})
	if err != nil {
		return err
	}
	values, found := tally.AtLeast(s.repeated)
	s.found.Store(found)
	if s.quiet {
		return nil
	}
	return trouble(s.printRepeats(values))
}

func (s *searcher) printRepeats(values iter.Seq[repeats.Repeat]) error {
	output := bufio.NewWriter(s.stdout)
	var record []byte
	for v := range values {
		if s.asJSON {
			record = report.AppendRepeatJSON(record[:0], v)
		} else {
			record = report.AppendRepeat(record[:0], v, s.colour)
		}
		if _, err := output.Write(record); err != nil {
			return err
		}
	}
	return output.Flush()
}
