package main

import (
	"github.com/spf13/cobra"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/batch"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

func (a *app) decodeCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "decode [flags] [PATH...]",
		Short: "Print the value of every literal",
		Long: `Print the place, kind, source and exact value of every literal, in source order.

A path is a file, a folder, or - for standard input; with none, the current
folder is read. A broken literal is reported on standard error, and the others
are still printed.`,
		Example: `  literals decode examples
  literals decode --json --kind integer,float src
  echo '0xFp-2' | literals decode --lang cortex -`,
	}
	s := a.newSources(command)
	asJSON := command.Flags().Bool("json", false, "print a JSON record per line")
	command.Flags().BoolVar(&s.symbols, "symbols", false, "print plain Cortex and Epsil names too")
	var kinds kindSet
	command.Flags().Var(&kinds, "kind", "print only these kinds, separated by commas")
	complete(command, "kind", kindNames())

	command.RunE = func(_ *cobra.Command, paths []string) error {
		colour, errorColour := a.colours(a.stdout), a.colours(a.stderr)
		return s.each(s.orCurrentFolder(paths), func(t *task) error {
			file, err := s.decode(t)
			if err != nil {
				return err
			}
			literals := kinds.filter(file.Literals)
			if *asJSON {
				t.printRecords(literals)
			} else {
				t.printTable(literals, colour)
			}
			t.printDiagnostics(file.Diagnostics, errorColour)
			return nil
		})
	}
	return command
}

func (t *task) printRecords(literals []decode.Literal) {
	for i := range literals {
		t.output.Append(batch.Stdout, func(dst []byte) []byte {
			return t.printer.AppendLiteralJSON(dst, &literals[i], nil)
		})
	}
}

func (t *task) printTable(literals []decode.Literal, colour bool) {
	table := t.printer.NewTable(literals, colour)
	for _, l := range literals {
		t.output.Append(batch.Stdout, func(dst []byte) []byte { return table.AppendRow(dst, l) })
	}
}
