package literal

import (
	"fmt"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
)

// A Diagnostic says what is wrong with a range of the source.
type Diagnostic struct {
	Range
	Severity Severity
	Code     Code
	Message  string
}

func diagnosticOf(d fault.Diagnostic) Diagnostic {
	return Diagnostic{Range(d.Range), Severity(d.Severity), Code(d.Code), d.Message}
}

// Error returns the message with its byte offset.
func (d Diagnostic) Error() string { return fmt.Sprintf("byte %d: %s", d.Start, d.Message) }

// Is reports whether target is [ErrLimit] and d is such a refusal.
func (d Diagnostic) Is(target error) bool { return target == ErrLimit && d.Code == CodeLimit }

// A Severity says whether the literal still has a value.
type Severity string

// The severities.
const (
	Error   Severity = fault.Error   // the literal has no value
	Warning Severity = fault.Warning // it has one, but perhaps not the one that was meant
)

// A Code names a kind of fault. Codes are stable; messages are not.
type Code string

// The codes. Each is its name in lower case with hyphens, such as "malformed-number".
const (
	CodeMalformedNumber       Code = fault.MalformedNumber
	CodeOutOfRange            Code = fault.OutOfRange
	CodeUnknownEscape         Code = fault.UnknownEscape
	CodeInvalidEscape         Code = fault.InvalidEscape
	CodeLoneSurrogate         Code = fault.LoneSurrogate
	CodeShortMargin           Code = fault.ShortMargin
	CodeMisplacedQuotes       Code = fault.MisplacedQuotes
	CodeInvalidCharacter      Code = fault.InvalidCharacter
	CodeInvalidSymbol         Code = fault.InvalidSymbol
	CodeReservedWord          Code = fault.ReservedWord
	CodeOtherDialect          Code = fault.OtherDialect
	CodeEmptyElement          Code = fault.EmptyElement
	CodeUnclosedString        Code = fault.UnclosedString
	CodeUnclosedInterpolation Code = fault.UnclosedInterpolation
	CodeUnclosedComment       Code = fault.UnclosedComment
	CodeUnclosedBracket       Code = fault.UnclosedBracket
	CodeUnopenedBracket       Code = fault.UnopenedBracket
	CodeStrayCharacter        Code = fault.StrayCharacter
	CodeInvalidUTF8           Code = fault.InvalidUTF8
	CodeSyntax                Code = fault.Syntax
	CodeLimit                 Code = fault.Limit
)

// The codes that only [WithSyntaxCheck] gives. What go/parser refuses has [CodeSyntax].
const (
	CodeMissingOperand     Code = fault.MissingOperand
	CodeMissingOperator    Code = fault.MissingOperator
	CodeMissingSeparator   Code = fault.MissingSeparator
	CodeMisplacedSeparator Code = fault.MisplacedSeparator
	CodeMissingName        Code = fault.MissingName
	CodeMissingPart        Code = fault.MissingPart
	CodeMisplacedToken     Code = fault.MisplacedToken
	CodeMisplacedStatement Code = fault.MisplacedStatement
	CodeEmptyGroup         Code = fault.EmptyGroup
	CodeInvalidTarget      Code = fault.InvalidTarget
	CodeInvalidHead        Code = fault.InvalidHead
	CodeInvalidType        Code = fault.InvalidType
	CodeInvalidImport      Code = fault.InvalidImport
	CodeInvalidArm         Code = fault.InvalidArm
	CodeInvalidOption      Code = fault.InvalidOption
	CodeRoleMismatch       Code = fault.RoleMismatch
	CodeOperatorSpacing    Code = fault.OperatorSpacing
	CodeIgnoredCode        Code = fault.IgnoredCode
	CodeUndefinedName      Code = fault.UndefinedName
	CodeRedefinedName      Code = fault.RedefinedName
	CodeMissingPackage     Code = fault.MissingPackage
)
