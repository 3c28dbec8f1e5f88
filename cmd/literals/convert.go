package main

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/cobra"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/convert"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/input"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/report"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/encode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

func (a *app) convertCommand() *cobra.Command {
	command := &cobra.Command{
		Use:   "convert --from LANG --to LANG [flags] [LITERAL]",
		Short: "Write a literal in another language, or in normal form",
		Long: `Write a literal, given as the argument or on standard input, in another language.
With the same language on both sides, normalise its spelling.

What the target cannot hold is refused with the reason and exit status 1.`,
		Example: `  literals convert --from bqn --to cortex '¯1.5e2'
  literals convert --from cortex --to blackboard --base 2 --group 4 0xFF
  echo '[1, "a"]' | literals convert --from json --to bqn`,
		Args: cobra.MaximumNArgs(1),
	}
	var from, to decode.Language
	var options encode.Options
	flags, languages := command.Flags(), input.LanguageNames()
	choiceFlag(command, flags, &from, "from", "", "the language of the literal", languages...)
	choiceFlag(command, flags, &to, "to", "", "the language to write", languages...)
	choiceFlag(command, flags, &options.Form, "form", "", "the form of strings", "quoted", "raw", "multiline", "block")
	flags.IntVar(&options.Base, "base", 10, "the base of integers")
	flags.IntVar(&options.Group, "group", 0, "put an underscore after each `N` digits")
	cobra.CheckErr(errors.Join(command.MarkFlagRequired("from"), command.MarkFlagRequired("to")))
	s := a.newReading(command)

	command.RunE = func(_ *cobra.Command, args []string) error {
		if options.Base < 2 || options.Base > 16 || options.Group < 0 {
			return errors.New("--base must be from 2 to 16, and --group cannot be negative")
		}
		if to == convert.JSON && options != (encode.Options{Base: 10}) {
			return errors.New("json has one spelling, so it takes no --base, --group or --form")
		}
		s.config.Languages = input.Languages{from}
		if len(args) == 1 && args[0] != input.Stdin {
			s.config.Stdin = strings.NewReader(args[0])
		}
		file, err := s.config.Read(input.Stdin)
		if err != nil {
			return trouble(err)
		}
		text := strings.TrimPrefix(string(file.Text), "\uFEFF")
		literal, err := convert.Convert(from, to, text, options, s.options()...)
		if err != nil {
			return refusal(from, file, err)
		}
		if isTerminal(a.stdout) {
			literal = display.EscapeControls(literal) // a raw string may hold them
		}
		_, err = fmt.Fprintln(a.stdout, literal)
		return trouble(err)
	}
	return command
}

func refusal(from decode.Language, file *input.File, err error) error {
	var fault decode.Diagnostic
	switch {
	case errors.Is(err, decode.ErrLimit):
		return trouble(err)
	case errors.Is(err, decode.ErrNotLiteral):
		err = fmt.Errorf("the input is not one literal of %s", from)
	case errors.As(err, &fault) && (from != convert.JSON || fault.Code == decode.CodeSyntax):
		text := strings.TrimPrefix(string(file.Text), "\uFEFF")
		at := position.NewCursor([]byte(text)).Seek(fault.Start)
		err = fmt.Errorf("%d:%d: %s\n%s", at.Line, at.Column, file.Message(fault), report.Point(text, fault.Start))
	}
	return failure{err, statusFault}
}

// shieldNegative moves a literal such as -1 behind "--", where it is not taken for flags.
func shieldNegative(args []string) []string {
	if !slices.Contains(args, "convert") || slices.Contains(args, "--") {
		return args
	}
	for i, arg := range args {
		isValue := i > 0 && strings.HasPrefix(args[i-1], "--") && !strings.Contains(args[i-1], "=")
		if len(arg) > 1 && arg[0] == '-' && arg[1] != '-' && arg != "-h" && !isValue {
			return slices.Concat(args[:i], args[i+1:], []string{"--", arg})
		}
	}
	return args
}
