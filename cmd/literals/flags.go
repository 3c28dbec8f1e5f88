package main

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// A choice is a flag that takes one of a few words.
type choice[T ~string] struct {
	value   *T
	allowed []string
}

func (c choice[T]) String() string { return string(*c.value) }

func (c choice[T]) Type() string { return "name" }

func (c choice[T]) Set(word string) error {
	if !slices.Contains(c.allowed, word) {
		return fmt.Errorf("it must be one of %s", strings.Join(c.allowed, ", "))
	}
	*c.value = T(word)
	return nil
}

// choiceFlag adds a choice to flags, which belong to command, with its words in the help and in completion.
func choiceFlag[T ~string](
	command *cobra.Command, flags *pflag.FlagSet, value *T, name string, initial T, usage string, allowed ...string,
) {
	*value = initial
	flags.Var(choice[T]{value, allowed}, name, usage+": "+strings.Join(allowed, ", "))
	complete(command, name, allowed)
}

func complete(command *cobra.Command, flag string, words []string) {
	completions := cobra.FixedCompletions(words, cobra.ShellCompDirectiveNoFileComp)
	cobra.CheckErr(command.RegisterFlagCompletionFunc(flag, completions))
}

// A byteSize is a flag such as 4096, 500K or 64MiB.
type byteSize int

func (s *byteSize) String() string {
	if *s%(1<<20) == 0 {
		return fmt.Sprintf("%dMiB", *s>>20)
	}
	return strconv.Itoa(int(*s))
}

func (s *byteSize) Type() string { return "size" }

func (s *byteSize) Set(text string) error {
	unit := strings.TrimLeft(text, "0123456789")
	shift, known := map[string]int{
		"": 0, "b": 0, "k": 10, "kb": 10, "kib": 10, "m": 20, "mb": 20, "mib": 20, "g": 30, "gb": 30, "gib": 30,
	}[strings.ToLower(strings.TrimSpace(unit))]
	n, err := strconv.ParseUint(strings.TrimSuffix(text, unit), 10, 64)
	if err != nil || !known || n == 0 {
		return errors.New("it must be a positive number of bytes, or one with K, M or G after it")
	}
	*s = byteSize(min(min(n, math.MaxInt32)<<shift, math.MaxInt32-1))
	return nil
}

// A kindSet is a flag that lists kinds of literal. Empty, it holds them all.
type kindSet []decode.Kind

func (s *kindSet) String() string { return "" }

func (s *kindSet) Type() string { return "kinds" }

func (s *kindSet) Set(list string) error {
	for _, name := range strings.Split(list, ",") {
		at := slices.Index(kindNames(), name)
		if at < 0 {
			return fmt.Errorf("each must be one of %s", strings.Join(kindNames(), ", "))
		}
		*s = append(*s, decode.Integer+decode.Kind(at))
	}
	return nil
}

func (s *kindSet) filter(literals []decode.Literal) []decode.Literal {
	if len(*s) == 0 {
		return literals
	}
	return slices.DeleteFunc(literals, func(l decode.Literal) bool { return !slices.Contains(*s, l.Kind) })
}

func kindNames() []string {
	var names []string
	for kind := decode.Integer; kind <= decode.Vector; kind++ {
		names = append(names, kind.String())
	}
	return names
}
