package main

import (
	"github.com/spf13/cobra"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/batch"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/report"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

func (a *app) checkCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "check [flags] [PATH...]",
		Short: "Report broken literals, and with --syntax broken code",
		Long: `Report what is wrong with literals, comments and brackets, stray characters
and bound reserved words. With --syntax, also report what the language's own parser
would refuse, and warn of what it lets through but is surely a slip.

The exit status is 1 if there is an error. Warnings alone leave it 0.`,
		Example: `  literals check .
  literals check --syntax src
  literals check --markdown docs
  literals check --format sarif . > literals.sarif`,
	}
	s := a.newSources(command)
	asJSON := command.Flags().Bool("json", false, "print a JSON record per line")
	command.Flags().BoolVar(&s.syntax, "syntax", false, "judge the syntax too")
	var format string
	choiceFlag(command, command.Flags(), &format, "format", "text", "the form of the output", "text", "json", "sarif")
	command.MarkFlagsMutuallyExclusive("json", "format")

	command.RunE = func(_ *cobra.Command, paths []string) error {
		paths = s.orCurrentFolder(paths)
		colour := a.colours(a.stdout)
		switch {
		case format == "sarif":
			return s.checkAsSARIF(paths)
		case format == "json" || *asJSON:
			return s.check(paths, (*report.Printer).AppendDiagnosticJSON)
		default:
			return s.check(paths, func(p *report.Printer, dst []byte, d decode.Diagnostic) []byte {
				return p.AppendDiagnostic(dst, d, colour)
			})
		}
	}
	return command
}

// A diagnosticFormat appends one diagnostic to dst.
type diagnosticFormat func(p *report.Printer, dst []byte, d decode.Diagnostic) []byte

func (s *sources) check(paths []string, appendDiagnostic diagnosticFormat) error {
	return s.each(paths, func(t *task) error {
		file, err := s.decode(t)
		if err != nil {
			return err
		}
		for _, d := range file.Diagnostics {
			t.output.Append(batch.Stdout, func(dst []byte) []byte { return appendDiagnostic(t.printer, dst, d) })
		}
		return nil
	})
}

func (s *sources) checkAsSARIF(paths []string) error {
	log := report.NewSARIF(s.stdout, grammars.Version())
	s.stdout, s.onTrouble = log, log.Notify
	if err := s.check(paths, log.AppendResult); err != nil {
		return err
	}
	return trouble(log.Close())
}
