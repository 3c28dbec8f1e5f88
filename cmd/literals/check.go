package main

import (
	"github.com/spf13/cobra"

	"github.com/treesitterliterals/tree-sitter-literals/internal/batch"
)

func (a *app) checkCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "check [flags] PATH...",
		Short: "Report broken literals",
		Long: `Report what is wrong with literals, comments and brackets, stray characters
and bound reserved words. The rest of a language's syntax is not judged.

The exit status is 1 if there is an error. Warnings alone leave it 0.`,
		Example: `  literals check .
  literals check --json src`,
	}
	s := a.newSources(command)
	asJSON := command.Flags().Bool("json", false, "print a JSON record per line")

	command.RunE = func(_ *cobra.Command, paths []string) error {
		colour := a.colours(a.stdout)
		return s.each(paths, func(t *task) error {
			file, err := s.decode(t)
			if err != nil {
				return err
			}
			if !*asJSON {
				t.printDiagnostics(batch.Stdout, file.Diagnostics, colour)
				return nil
			}
			for _, d := range file.Diagnostics {
				t.output.Append(batch.Stdout, func(dst []byte) []byte { return t.printer.AppendDiagnosticJSON(dst, d) })
			}
			return nil
		})
	}
	return command
}
