package main

import (
	"os"

	"github.com/spf13/cobra"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/batch"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/highlight"
)

func (a *app) highlightCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "highlight [flags] FILE",
		Short: "Print a file in colour, or as HTML",
		Long: `Print a file in colour, or as an HTML page, from the queries that the editors use.

Colour goes into a pipe too, unless NO_COLOR is set. Diagnostics go to standard error.`,
		Example: `  literals highlight examples/primes.bqn | less -R
  literals highlight --html examples/survey.enso > survey.html`,
		Args: cobra.MaximumNArgs(1),
	}
	s := a.newSources(command)
	asHTML := command.Flags().Bool("html", false, "print an HTML page")

	command.RunE = func(_ *cobra.Command, paths []string) error {
		colour := a.colour == "always" || a.colour == "auto" && os.Getenv("NO_COLOR") == ""
		errorColour := a.colours(a.stderr)
		return s.eachFile(paths, func(t *task) error {
			var spans []highlight.Span
			err := t.eachUnit(func(t *task) error {
				found, err := s.spans(t, errorColour)
				spans = append(spans, found...)
				return err
			})
			if err != nil {
				return err
			}
			t.output.Append(batch.Stdout, func(dst []byte) []byte {
				switch {
				case *asHTML:
					return highlight.AppendHTML(append(dst, highlight.HTMLHead(t.file.Name)...), t.file.Text, spans)
				case colour:
					return highlight.AppendANSI(dst, t.file.Text, spans)
				}
				return highlight.AppendANSI(dst, t.file.Text, nil)
			})
			return nil
		})
	}
	return command
}

// spans returns the highlights of a unit, with their ranges in its file.
func (s *sources) spans(t *task, colour bool) ([]highlight.Span, error) {
	document, err := s.open(t)
	if err != nil {
		return nil, err
	}
	defer document.Close()
	t.printDiagnostics(document.File().Diagnostics, colour)

	spans, err := highlight.Spans(t.Language, document)
	for i, span := range spans {
		spans[i].Range = t.Locate(span.Range)
	}
	return spans, unlessDiagnostic(err)
}
