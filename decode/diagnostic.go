package decode

import "github.com/treesitterliterals/tree-sitter-literals/literal"

// A Diagnostic says what is wrong with a Range of the source, by a Severity, a Code and a Message. It is an error.
type Diagnostic = literal.Diagnostic

// A Severity says whether the literal still has a value.
type Severity = literal.Severity

// The severities.
const (
	Error   = literal.Error   // the literal has no value
	Warning = literal.Warning // it has one, but perhaps not the one that was meant
)

// A Code names a kind of fault. Codes are stable; messages are not.
type Code = literal.Code

// The codes. Each is its name in lower case with hyphens, such as "malformed-number".
const (
	CodeMalformedNumber       = literal.CodeMalformedNumber
	CodeOutOfRange            = literal.CodeOutOfRange
	CodeUnknownEscape         = literal.CodeUnknownEscape
	CodeInvalidEscape         = literal.CodeInvalidEscape
	CodeLoneSurrogate         = literal.CodeLoneSurrogate
	CodeShortMargin           = literal.CodeShortMargin
	CodeMisplacedQuotes       = literal.CodeMisplacedQuotes
	CodeInvalidCharacter      = literal.CodeInvalidCharacter
	CodeInvalidSymbol         = literal.CodeInvalidSymbol
	CodeReservedWord          = literal.CodeReservedWord
	CodeOtherDialect          = literal.CodeOtherDialect
	CodeEmptyElement          = literal.CodeEmptyElement
	CodeUnclosedString        = literal.CodeUnclosedString
	CodeUnclosedInterpolation = literal.CodeUnclosedInterpolation
	CodeUnclosedComment       = literal.CodeUnclosedComment
	CodeUnclosedBracket       = literal.CodeUnclosedBracket
	CodeUnopenedBracket       = literal.CodeUnopenedBracket
	CodeStrayCharacter        = literal.CodeStrayCharacter
	CodeInvalidUTF8           = literal.CodeInvalidUTF8
	CodeSyntax                = literal.CodeSyntax
	CodeLimit                 = literal.CodeLimit
)

// The codes that only [WithSyntaxCheck] gives. What go/parser refuses has [CodeSyntax].
const (
	CodeMissingOperand     = literal.CodeMissingOperand
	CodeMissingOperator    = literal.CodeMissingOperator
	CodeMissingSeparator   = literal.CodeMissingSeparator
	CodeMisplacedSeparator = literal.CodeMisplacedSeparator
	CodeMissingName        = literal.CodeMissingName
	CodeMissingPart        = literal.CodeMissingPart
	CodeMisplacedToken     = literal.CodeMisplacedToken
	CodeMisplacedStatement = literal.CodeMisplacedStatement
	CodeEmptyGroup         = literal.CodeEmptyGroup
	CodeInvalidTarget      = literal.CodeInvalidTarget
	CodeInvalidHead        = literal.CodeInvalidHead
	CodeInvalidType        = literal.CodeInvalidType
	CodeInvalidImport      = literal.CodeInvalidImport
	CodeInvalidArm         = literal.CodeInvalidArm
	CodeInvalidOption      = literal.CodeInvalidOption
	CodeRoleMismatch       = literal.CodeRoleMismatch
	CodeOperatorSpacing    = literal.CodeOperatorSpacing
	CodeIgnoredCode        = literal.CodeIgnoredCode
	CodeUndefinedName      = literal.CodeUndefinedName
	CodeRedefinedName      = literal.CodeRedefinedName
	CodeMissingPackage     = literal.CodeMissingPackage
)

// CodeDoesNotFit is the code of a value that [Unmarshal] or a literal's Store method cannot store. No [File] has it.
const CodeDoesNotFit = literal.CodeDoesNotFit
