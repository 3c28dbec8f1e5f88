package main

import (
	"cmp"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/sieve"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/search"
)

// A target is what a search is to find.
type target struct {
	isQuery, isPattern bool
	matcher            search.Matcher // unless it is a query or a pattern
	sieve              sieve.Sieve    // with a matcher
	pattern            *regexp.Regexp // if it is a text
}

// wanted reads the target from the flags.
func (s *searcher) wanted() (target, error) {
	var given []string
	ways := [][]string{{"number"}, {"min", "max"}, {"string"}, {"regex"}, {"query", "query-file"}, {"pattern"}}
	for _, names := range ways {
		if slices.ContainsFunc(names, s.flags.Changed) {
			given = append(given, names[0])
		}
	}
	if len(given) == 0 && s.flags.Changed("repeated") {
		all := func(l decode.Literal) (decode.Range, bool) { return l.Range, true }
		return target{matcher: all, sieve: sieve.None}, nil
	}
	if len(given) != 1 {
		const choices = "--number, --min and --max, --string, --regex, --query, --pattern or --repeated"
		return target{}, errors.New("give exactly one of " + choices)
	}
	switch given[0] {
	case "number":
		s.warnOfLeadingZero("number", s.number)
		n, err := search.ParseNumber(s.number)
		return target{matcher: search.Number(n), sieve: sieve.Numbers(n, n)}, err
	case "min":
		s.warnOfLeadingZero("min", s.low)
		s.warnOfLeadingZero("max", s.high)
		return numbersBetween(cmp.Or(s.low, "-Infinity"), cmp.Or(s.high, "Infinity"))
	case "string":
		wanted, err := s.textsMatching(regexp.QuoteMeta(s.text))
		isBytes := err != nil // a regular expression has to be UTF-8
		if !s.ignoreCase && (!isBytes || !s.flags.Changed("replace")) {
			wanted.matcher, err = search.String(s.text), nil
		}
		return wanted, err
	case "regex":
		return s.textsMatching(s.regex)
	case "pattern":
		return target{isPattern: true}, nil
	}
	return target{isQuery: true}, nil
}

// zeroLedInteger has the sign and the digits of an integer such as 0644.
var zeroLedInteger = regexp.MustCompile(`^\s*([-+¯−]?)0([\d_]*\d)\s*$`)

// adviceOnLeadingZero offers the clear ways to write a number, if it is an integer with a leading zero.
func adviceOnLeadingZero(number string) (advice string, ok bool) {
	match := zeroLedInteger.FindStringSubmatch(number)
	if match == nil {
		return "", false
	}
	sign := strings.Replace(match[1], "¯", "-", 1)
	digits := cmp.Or(strings.TrimLeft(match[2], "0_"), "0")
	if strings.ContainsAny(digits, "89") {
		return "write " + sign + digits, true
	}
	return fmt.Sprintf("write %[1]s0o%[2]s for octal, or %[1]s%[2]s for decimal", sign, digits), true
}

func (s *searcher) warnOfLeadingZero(flag, number string) {
	if advice, ok := adviceOnLeadingZero(number); ok {
		fmt.Fprintf(s.stderr, "literals: --%s %s is read as decimal; %s\n", flag, strings.TrimSpace(number), advice)
	}
}

func numbersBetween(lowText, highText string) (target, error) {
	low, lowErr := search.ParseNumber(lowText)
	high, highErr := search.ParseNumber(highText)
	if err := cmp.Or(lowErr, highErr); err != nil {
		return target{}, err
	}
	if low.Cmp(high) > 0 {
		return target{}, fmt.Errorf("--min %s is above --max %s", low, high)
	}
	return target{matcher: search.Between(low, high), sieve: sieve.Numbers(low, high)}, nil
}

func (s *searcher) textsMatching(expression string) (target, error) {
	if s.ignoreCase {
		expression = "(?i)" + expression
	}
	pattern, err := regexp.Compile(expression)
	if err != nil {
		return target{}, err
	}
	return target{matcher: search.Regexp(pattern), sieve: sieve.Texts(pattern), pattern: pattern}, nil
}
