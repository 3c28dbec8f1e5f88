package ensofamily

import (
	"strconv"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/numeral"
	"github.com/treesitterliterals/tree-sitter-literals/internal/value"
)

func readNumber(text string, negative, isToday bool) (value.Literal, *fault.Fault) {
	digits, base := numeral.CutPrefix(text, "xob")
	var warning *fault.Fault
	if base != 10 && !isToday {
		const message = "the Enso of 2020 has no prefix %s; write %d_"
		return value.Literal{}, fault.Errorf(fault.OtherDialect, message, text[:2], base)
	}
	written, rest, hasUnderscore := strings.Cut(text, "_")
	if hasUnderscore && base == 10 && numeral.CheckDigits(written, 10) == nil {
		base, _ = strconv.Atoi(written)
		if base < 2 || base > 16 {
			return value.Literal{}, fault.Errorf(fault.MalformedNumber,
				"an underscore follows a base from 2 to 16, which %.20s is not; it does not group digits", written)
		}
		if at := strings.IndexAny(rest, "ABCDEF"); at >= 0 {
			return value.Literal{}, fault.Errorf(fault.MalformedNumber,
				"%s is not a digit: after a base they are lower case", display.Rune(rune(rest[at])))
		}
		digits = rest
		if isToday {
			warning = fault.Warningf(fault.OtherDialect,
				"today's Enso rejects a base before an underscore; this is read in base %d", base)
		}
	}

	n := numeral.Split(digits, base, "")
	if f := n.Check(); f != nil {
		return value.Literal{}, f
	}
	if strings.Contains(digits, "_") {
		const message = "an underscore only follows a base; it does not group digits"
		return value.Literal{}, fault.Errorf(fault.MalformedNumber, message)
	}
	if n.Whole == "" {
		const message = "this number needs %s digit before its point"
		return value.Literal{}, fault.Errorf(fault.MalformedNumber, message, numeral.BaseName(base))
	}
	return n.Literal(negative), warning
}
