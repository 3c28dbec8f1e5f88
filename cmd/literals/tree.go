package main

import (
	"github.com/spf13/cobra"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/batch"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/report"
)

func (a *app) treeCommand() *cobra.Command {
	command := &cobra.Command{
		Use:     "tree [flags] FILE",
		Aliases: []string{"parse"}, // as tree-sitter calls it
		Short:   "Print the syntax tree",
		Long: `Print the named nodes and fields of a file's tree, which is what a query matches.
--tokens adds the anonymous tokens. A query matches one by "=" or by _, and not by (_).

Rows and byte columns count from 0, as in tree-sitter. Diagnostics go to standard error.`,
		Example: `  literals tree examples/numbers.cortex`,
	}
	s := a.newSources(command)
	withTokens := command.Flags().Bool("tokens", false, "print the anonymous tokens too, such as operators")

	command.RunE = func(_ *cobra.Command, paths []string) error {
		colour := a.colours(a.stderr)
		return s.each(paths, func(t *task) error {
			document, err := s.open(t)
			if err != nil {
				return err
			}
			defer document.Close()
			defer t.printDiagnostics(document.File().Diagnostics, colour)
			tree, err := document.Tree()
			if err != nil {
				return unlessDiagnostic(err)
			}
			for line := range report.TreeLines(tree, *withTokens) {
				t.output.Append(batch.Stdout, func(dst []byte) []byte { return append(dst, line...) })
			}
			return nil
		})
	}
	return command
}
