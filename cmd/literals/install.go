package main

import (
	"fmt"
	"strings"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/install"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
)

func (a *app) installCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "install " + strings.Join(install.Targets(), "|"),
		Short: "Set up an editor or ast-grep",
		Long: `Build the parsers, and put them, their queries and their file types in place.
For an editor, set up the language server too, beside any that you have.

It needs a C compiler (CC, or cc, gcc or clang), and no checkout or network.
It can be run again, and keeps every line that you wrote.

  Program   --dir is                         By default
  neovim    a folder on the runtime path     a package under ~/.local/share/nvim/site/pack
  helix     the folder of languages.toml     ~/.config/helix
  ast-grep  the folder of sgconfig.yml       the nearest that has one, or else the current one`,
		Example:   "  literals install neovim",
		ValidArgs: install.Targets(),
		Args:      cobra.MatchAll(cobra.ExactArgs(1), cobra.OnlyValidArgs),
	}
	dir := command.Flags().String("dir", "", "the `folder` to set up")
	cobra.CheckErr(command.MarkFlagDirname("dir"))

	command.RunE = func(_ *cobra.Command, args []string) error {
		ctx, release := a.catchSignals() // so that no temporary file stays
		// Scripts may rely on this status after Ctrl-C.
		defer a.status.CompareAndSwap(statusSignal+int32(syscall.SIGINT), statusTrouble)
		defer release()
		return trouble(install.Run(ctx, args[0], *dir, func(change install.Change) {
			fmt.Fprintln(a.stdout, change.Outcome, display.Escape(change.Path))
		}))
	}
	return command
}
