package main

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"math"
	"slices"
	"strings"
	"sync/atomic"

	"github.com/spf13/cobra"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/batch"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/input"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/progress"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/report"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
)

// sources holds the flags of a command that reads files, and runs it over them.
type sources struct {
	*app
	config  input.Config
	list    string
	symbols bool
	syntax  bool
	newline string

	skipGenerated bool

	// onTrouble, if set, also hears of each file that could not be read.
	onTrouble func(path string, err error)
}

// newReading adds the flags that say how to read one text.
func (a *app) newReading(command *cobra.Command) *sources {
	s := &sources{app: a, config: input.Config{MaxSize: decode.DefaultMaxSize, Stdin: a.stdin}}
	flags := command.Flags()
	choiceFlag(command, flags, &s.newline, "newline", "", `the text of FOL's \p, if not this system's`, "lf", "crlf")
	flags.Var(&s.config.Encoding, "encoding", "the encoding of files with no byte order mark, if not UTF-8")
	flags.Var((*byteSize)(&s.config.MaxSize), "max-size", "the largest file to read")
	return s
}

// newSources adds the flags that say which files to read as well.
func (a *app) newSources(command *cobra.Command) *sources {
	s, flags := a.newReading(command), command.Flags()
	languages := append(input.LanguageNames(), input.AllLanguages)
	flags.Var(&s.config.Languages, "lang", "read only these, between commas; one alone overrides the extension: "+
		strings.Join(languages, ", "))
	complete(command, "lang", languages)
	flags.StringVar(&s.list, "files-from", "", "also read the paths listed in `file`, or - for standard input")
	flags.BoolVar(&s.config.Markdown, "markdown", false, "read Markdown's fences in folders and on standard input")
	flags.VarP(&s.config.Globs, "glob", "g", "in folders, read only what matches, or with ! what does not; repeatable")
	flags.BoolVar(&s.config.Hidden, "hidden", false, "read hidden files and folders too")
	flags.BoolVar(&s.config.NoIgnore, "no-ignore", false, "read what .gitignore and .ignore exclude too")
	return s
}

func (s *sources) options() []decode.Option {
	options := []decode.Option{decode.WithMaxSize(math.MaxInt32)} // the file was measured, before transcoding
	if s.symbols {
		options = append(options, decode.WithSymbols())
	}
	if s.syntax {
		options = append(options, decode.WithSyntaxCheck())
	}
	if s.newline != "" {
		options = append(options, decode.WithNewline(map[string]string{"lf": "\n", "crlf": "\r\n"}[s.newline]))
	}
	return options
}

// orCurrentFolder returns paths, or the current folder if no source is named at all.
func (s *sources) orCurrentFolder(paths []string) []string {
	if len(paths) == 0 && s.list == "" {
		return []string{"."}
	}
	return paths
}

func (s *sources) checkPaths(paths []string) error {
	if len(paths) == 0 && s.list == "" {
		return errors.New("name a file, or - for standard input")
	}
	if s.list == input.Stdin && slices.Contains(paths, input.Stdin) {
		return errors.New("standard input cannot be both a source and the list of files")
	}
	return nil
}

// A task is one file, the unit of it being worked on, and the place to print about them.
type task struct {
	*input.Unit
	file     *input.File
	options  []decode.Option
	printer  *report.Printer
	output   *batch.Output
	hasFault bool // a search has met an error in the file
	order    int  // of the file, among those that are read

	queryMatches int // how many the earlier units of the file had
}

// each calls work for every unit of code under paths.
func (s *sources) each(paths []string, work func(*task) error) error {
	return s.eachFile(paths, func(t *task) error { return t.eachUnit(work) })
}

// eachFile calls work for every file under paths, for several at once.
func (s *sources) eachFile(paths []string, work func(*task) error) error {
	return s.eachFileUntil(context.Background(), paths, work)
}

// eachFileUntil is eachFile that stops, as [batch.Run] does, when ctx ends.
func (s *sources) eachFileUntil(ctx context.Context, paths []string, work func(*task) error) error {
	if err := s.checkPaths(paths); err != nil {
		return err
	}
	options := s.options()
	meter := progress.New(s.stderr)
	typing := isTerminal(s.stdin) && (s.list == input.Stdin || slices.Contains(paths, input.Stdin))
	if isTerminal(s.stderr) && !typing {
		defer meter.Start()()
	}

	var found atomic.Bool
	err := batch.Run(ctx, s.config.Walk(paths, s.list), func(order int, entry input.Entry, output *batch.Output) {
		found.Store(true)
		t := &task{options: options, output: output, order: order}
		if err := s.runFile(entry, t, work); err != nil {
			s.reportTrouble(output, entry.Path, err)
		} else {
			meter.Add(len(t.file.Text))
		}
	}, func(stream batch.Stream, data []byte) error {
		if stream == batch.Stderr {
			return meter.WriteAround(s.stderr, data)
		}
		return meter.WriteAround(s.stdout, data)
	})
	if err == nil && !found.Load() && len(paths) > 0 {
		err = meter.WriteAround(s.stderr, []byte("literals: found no file to read; "+s.hint()+"\n"))
	}
	return trouble(err)
}

// hint says why a walk may have found no file.
func (s *sources) hint() string {
	if others := s.config.PassedOver; len(others) > 0 {
		return "--lang " + strings.Join(others, ",") + " would read some"
	}
	return "in a folder they go by extension, and hidden, ignored and unmatched ones are left out"
}

func (s *sources) runFile(entry input.Entry, t *task, work func(*task) error) (err error) {
	if entry.Err != nil {
		return entry.Err
	}
	if t.file, err = s.config.Read(entry.Path); err != nil {
		return err
	}
	if s.skipGenerated && t.file.IsGenerated() {
		return nil
	}
	t.printer = report.NewPrinter(t.file)
	return work(t)
}

func (t *task) eachUnit(work func(*task) error) error {
	for i := range t.file.Units {
		t.Unit = &t.file.Units[i]
		t.printer.SetUnit(t.Unit)
		if err := work(t); err != nil {
			return err
		}
	}
	return nil
}

func (s *sources) reportTrouble(output *batch.Output, path string, err error) {
	var ofPath *fs.PathError
	if errors.As(err, &ofPath) {
		path, err = ofPath.Path, ofPath.Err
	}
	s.raise(statusTrouble)
	output.Append(batch.Stderr, func(dst []byte) []byte {
		return fmt.Appendf(dst, "literals: %s: %s\n", display.Escape(path), display.Escape(err.Error()))
	})
	if s.onTrouble != nil {
		s.onTrouble(path, err)
	}
}

// decode returns the values of a unit. A limit that left some is among their diagnostics, so it is no error here.
func (s *sources) decode(t *task) (*decode.File, error) {
	file, err := decode.Source(t.Language, t.Source, t.options...)
	if file == nil {
		return nil, err
	}
	if t.IsFence() { // it may be a fragment of a file
		isOfWholeFile := func(d decode.Diagnostic) bool { return d.Code == decode.CodeMissingPackage }
		file.Diagnostics = slices.DeleteFunc(file.Diagnostics, isOfWholeFile)
	}
	s.judge(file)
	return file, nil
}

// open is decode for a command that needs the tree too. The caller closes the document.
func (s *sources) open(t *task) (*decode.Document, error) {
	document, err := decode.NewDocument(t.Language, t.Source, t.options...)
	if document == nil {
		return nil, err
	}
	s.judge(document.File())
	return document, nil
}

// judge takes the diagnostics of file into the exit status.
func (s *sources) judge(file *decode.File) {
	for _, d := range file.Diagnostics {
		if d.Code == decode.CodeLimit {
			s.raise(statusTrouble)
		} else if d.Severity == decode.Error {
			s.raise(statusFault)
		}
	}
}

// printDiagnostics writes diagnostics to standard error, for a person to read.
func (t *task) printDiagnostics(diagnostics []decode.Diagnostic, colour bool) {
	for _, d := range diagnostics {
		t.output.Append(batch.Stderr, func(dst []byte) []byte { return t.printer.AppendDiagnostic(dst, d, colour) })
	}
}

// unlessDiagnostic returns err, or nil if it is a diagnostic, which is printed with the others.
func unlessDiagnostic(err error) error {
	if errors.As(err, new(decode.Diagnostic)) {
		return nil
	}
	return err
}
