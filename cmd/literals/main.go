// Command literals prints, checks and finds the exact values of literals in source files.
package main

import (
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"sync/atomic"
	"syscall"

	"github.com/spf13/cobra"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/input"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
)

// The exit statuses. A run ends with the highest that it met.
const (
	statusOK      = 0
	statusFault   = 1 // an error in the source; for search, no match
	statusTrouble = 2 // wrong usage, or input that is unreadable or past a limit

	statusSignal = 128 // plus the number of the signal that stopped the run
)

func main() {
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE) // a closed pipe is then an error of Write
	decode.UseCAllocator()
	exit(run(os.Args[1:], os.Stdin, os.Stdout, os.Stderr))
}

// An app is the streams and the outcome of one run.
type app struct {
	stdin          io.Reader
	stdout, stderr io.Writer
	colour         string // auto, always or never
	status         atomic.Int32
}

func run(args []string, stdin io.Reader, stdout, stderr io.Writer) int {
	a := &app{stdin: stdin, stdout: stdout, stderr: stderr}
	root := a.rootCommand()
	root.SetArgs(shieldNegative(args))
	root.SetOut(stdout)
	root.SetErr(stderr)

	if command, err := root.ExecuteC(); err != nil && !errors.Is(err, syscall.EPIPE) {
		fmt.Fprintf(stderr, "literals: %s\n", display.EscapeLines(err.Error()))
		var failed failure
		if errors.As(err, &failed) {
			return max(failed.status, int(a.status.Load()))
		}
		fmt.Fprintf(stderr, "Run '%s --help' for usage.\n", command.CommandPath())
		return statusTrouble
	}
	return int(a.status.Load())
}

func (a *app) rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:   "literals",
		Short: "The exact values of the literals in source files",
		Long: `literals tells what the numbers, strings and symbols in a source file mean.

Languages: ` + strings.Join(input.LanguageNames(), ", ") + `.

Exit status: 0 fine; 1 an error in the source (search: no match); 2 wrong usage,
or input that could not be read or is past a limit.`,
		Version:       version(),
		SilenceErrors: true,
		SilenceUsage:  true,
	}
	flags := root.PersistentFlags()
	choiceFlag(root, flags, &a.colour, "color", "auto", "when to use colour", "auto", "always", "never")
	root.AddCommand(
		a.decodeCommand(),
		a.checkCommand(),
		a.searchCommand(),
		a.convertCommand(),
		a.highlightCommand(),
		a.treeCommand(),
		a.installCommand(),
		a.lspCommand(),
	)
	return root
}

// raise makes status the outcome, unless that is worse already.
func (a *app) raise(status int32) {
	for old := a.status.Load(); old < status && !a.status.CompareAndSwap(old, status); {
		old = a.status.Load()
	}
}

// A failure is an error that is not one of usage.
type failure struct {
	error
	status int
}

func (f failure) Unwrap() error { return f.error }

// trouble marks err, if there is one, as a failure to read or write.
func trouble(err error) error {
	if err == nil {
		return nil
	}
	return failure{err, statusTrouble}
}
