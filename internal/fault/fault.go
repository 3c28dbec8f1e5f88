// Package fault describes what is wrong with a source.
package fault

import (
	"fmt"

	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// The severities.
const (
	Error   = "error"
	Warning = "warning"
)

// The codes. Package literal exports each one.
const (
	MalformedNumber       = "malformed-number"
	OutOfRange            = "out-of-range"
	UnknownEscape         = "unknown-escape"
	InvalidEscape         = "invalid-escape"
	LoneSurrogate         = "lone-surrogate"
	ShortMargin           = "short-margin"
	MisplacedQuotes       = "misplaced-quotes"
	InvalidCharacter      = "invalid-character"
	InvalidSymbol         = "invalid-symbol"
	ReservedWord          = "reserved-word"
	OtherDialect          = "other-dialect"
	EmptyElement          = "empty-element"
	UnclosedString        = "unclosed-string"
	UnclosedInterpolation = "unclosed-interpolation"
	UnclosedComment       = "unclosed-comment"
	UnclosedBracket       = "unclosed-bracket"
	UnopenedBracket       = "unopened-bracket"
	StrayCharacter        = "stray-character"
	InvalidUTF8           = "invalid-utf8"
	Syntax                = "syntax"
	Limit                 = "limit"
)

// The codes of the syntax check.
const (
	MissingOperand     = "missing-operand"
	MissingOperator    = "missing-operator"
	MissingSeparator   = "missing-separator"
	MisplacedSeparator = "misplaced-separator"
	MissingName        = "missing-name"
	MissingPart        = "missing-part"
	MisplacedToken     = "misplaced-token"
	MisplacedStatement = "misplaced-statement"
	EmptyGroup         = "empty-group"
	InvalidTarget      = "invalid-target"
	InvalidHead        = "invalid-head"
	InvalidType        = "invalid-type"
	InvalidImport      = "invalid-import"
	InvalidArm         = "invalid-arm"
	InvalidOption      = "invalid-option"
	RoleMismatch       = "role-mismatch"
	OperatorSpacing    = "operator-spacing"
	IgnoredCode        = "ignored-code"
	UndefinedName      = "undefined-name"
	RedefinedName      = "redefined-name"
	MissingPackage     = "missing-package"
)

// A Fault is something wrong, whose place is not yet known.
type Fault struct {
	Severity, Code, Message string
}

// A Diagnostic is a fault at a range of the source.
type Diagnostic struct {
	position.Range
	Fault
}

// Errorf returns a fault that leaves its literal without a value.
func Errorf(code, format string, args ...any) *Fault {
	return &Fault{Error, code, fmt.Sprintf(format, args...)}
}

// Warningf returns a fault that leaves its literal a value.
func Warningf(code, format string, args ...any) *Fault {
	return &Fault{Warning, code, fmt.Sprintf(format, args...)}
}

// IsFatal reports whether f is an error. It is false for nil.
func (f *Fault) IsFatal() bool { return f != nil && f.Severity == Error }

// At places f.
func (f *Fault) At(r position.Range) Diagnostic { return Diagnostic{r, *f} }
