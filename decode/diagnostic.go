package decode

import "fmt"

// A Diagnostic says what is wrong with a range of the source.
type Diagnostic struct {
	Range
	Severity Severity
	Code     Code
	Message  string
}

// Error returns the message with its byte offset.
func (d Diagnostic) Error() string { return fmt.Sprintf("byte %d: %s", d.Start, d.Message) }

// Is reports whether target is [ErrLimit] and d is such a refusal.
func (d Diagnostic) Is(target error) bool { return target == ErrLimit && d.Code == CodeLimit }

// A Severity says whether the literal still has a value.
type Severity string

// The severities.
const (
	Error   Severity = "error"   // the literal has no value
	Warning Severity = "warning" // it has one, but perhaps not the one that was meant
)

// A Code names a kind of fault. Codes are stable; messages are not.
type Code string

// The codes.
const (
	CodeMalformedNumber       Code = "malformed-number"
	CodeOutOfRange            Code = "out-of-range"
	CodeUnknownEscape         Code = "unknown-escape"
	CodeInvalidEscape         Code = "invalid-escape"
	CodeLoneSurrogate         Code = "lone-surrogate"
	CodeShortMargin           Code = "short-margin"
	CodeMisplacedQuotes       Code = "misplaced-quotes"
	CodeInvalidCharacter      Code = "invalid-character"
	CodeInvalidSymbol         Code = "invalid-symbol"
	CodeReservedWord          Code = "reserved-word"
	CodeOtherDialect          Code = "other-dialect"
	CodeEmptyElement          Code = "empty-element"
	CodeUnclosedString        Code = "unclosed-string"
	CodeUnclosedInterpolation Code = "unclosed-interpolation"
	CodeUnclosedComment       Code = "unclosed-comment"
	CodeUnclosedBracket       Code = "unclosed-bracket"
	CodeUnopenedBracket       Code = "unopened-bracket"
	CodeStrayCharacter        Code = "stray-character"
	CodeInvalidUTF8           Code = "invalid-utf8"
	CodeSyntax                Code = "syntax"
	CodeLimit                 Code = "limit"
)

// A fault is a diagnostic that has no range yet.
type fault struct {
	severity Severity
	code     Code
	message  string
}

func errorf(code Code, format string, args ...any) *fault {
	return &fault{Error, code, fmt.Sprintf(format, args...)}
}

func warningf(code Code, format string, args ...any) *fault {
	return &fault{Warning, code, fmt.Sprintf(format, args...)}
}

func (f *fault) fatal() bool { return f != nil && f.severity == Error }
