package main

import (
	"github.com/spf13/cobra"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/lsp"
)

func (a *app) lspCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "lsp",
		Short: "Run the language server",
		Long: `Run the language server on standard input and output. It gives diagnostics,
a literal's value on hover, actions that change its spelling, and an outline.
For names it gives definitions, references, renaming, hovers and completion.
The client's setting {"syntax": false} turns the syntax check off.

"literals install" sets it up for Neovim and Helix.`,
		Args: cobra.NoArgs,
		Run: func(*cobra.Command, []string) {
			if !lsp.Serve(a.stdin, a.stdout, a.stderr) {
				a.raise(statusFault) // as the protocol asks, with no shutdown request
			}
		},
	}
	command.Flags().Bool("stdio", true, "accepted because some clients always pass it")
	command.Flags().String("clientProcessId", "", "likewise; the server ends when its input does")
	return command
}
