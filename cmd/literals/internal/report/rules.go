package report

import "github.com/treesitterliterals/tree-sitter-literals/decode"

// A rule explains a diagnostic code to someone who meets it in code scanning.
type rule struct{ cause, cure string }

var rules = map[decode.Code]rule{
	decode.CodeMalformedNumber: {
		"A number has a foreign digit, a misplaced underscore, or a missing part.",
		"Use only the digits of its base, and complete its fraction or exponent.",
	},
	decode.CodeOutOfRange: {
		"An integer is one that its language cannot hold, or wraps.",
		"Use a smaller integer, or a float.",
	},
	decode.CodeUnknownEscape: {
		"A backslash stands before a character that gives it no meaning.",
		"Double the backslash, or use an escape that the language has.",
	},
	decode.CodeInvalidEscape: {
		"An escape has the wrong digits, or a value that is no character.",
		"Give it as many digits as it takes, for a code point up to U+10FFFF.",
	},
	decode.CodeLoneSurrogate: {
		"An escape is half of a UTF-16 pair.",
		"Add the other half, or write the code point itself.",
	},
	decode.CodeShortMargin: {
		"A line of a multiline string lacks the indent of its closing quotes.",
		"Indent the line at least as far as those quotes.",
	},
	decode.CodeMisplacedQuotes: {
		"Three quotes close nothing where they stand, or four open a block.",
		"Escape a quote, or put the closing quotes first on their line.",
	},
	decode.CodeInvalidCharacter: {
		"A character literal holds no character, or several.",
		"Write one code point, or use a string.",
	},
	decode.CodeInvalidSymbol: {
		"A symbol is empty, or holds a character that is prohibited.",
		"Choose another name.",
	},
	decode.CodeReservedWord: {
		"A reserved word is being bound.",
		"Choose another name, or put this one between backticks.",
	},
	decode.CodeOtherDialect: {
		"A form belongs only to the other dialect of the language.",
		"Respell it, or read the file as that dialect with --lang.",
	},
	decode.CodeEmptyElement: {
		"An element of a vector is missing.",
		"Add the element, or remove its separator.",
	},
	decode.CodeUnclosedString: {
		"A string is not closed.",
		"End it with the quotes that the message gives.",
	},
	decode.CodeUnclosedInterpolation: {
		"An interpolation is not closed on its line.",
		"Close it before the line ends.",
	},
	decode.CodeUnclosedComment: {
		"A comment is never closed.",
		"Close it, and any comment inside it.",
	},
	decode.CodeUnclosedBracket: {
		"A bracket is never closed.",
		"Add its closer, or remove it.",
	},
	decode.CodeUnopenedBracket: {
		"A closing bracket closes nothing.",
		"Add its opener, or remove it.",
	},
	decode.CodeStrayCharacter: {
		"A character that no token has stands outside strings and comments.",
		"Remove it, or move it into a string or a comment.",
	},
	decode.CodeInvalidUTF8: {
		"Some bytes are not valid in the encoding of the file.",
		"Save the file as UTF-8, or name its encoding with --encoding.",
	},
	decode.CodeSyntax: {
		"Part of the file cannot be parsed.",
		"Correct the syntax there.",
	},
	decode.CodeLimit: {
		"A number or a nest is past a limit.",
		"Shorten the number, or nest less deeply.",
	},

	decode.CodeMissingOperand: {
		"An operator, an arrow or a modifier lacks one of its sides.",
		"Add the operand, or remove the operator.",
	},
	decode.CodeMissingOperator: {
		"Two terms stand side by side, with nothing to join them.",
		"Put an operator or a separator between them, or correct a misspelt keyword.",
	},
	decode.CodeMissingSeparator: {
		"A comma or a semicolon is missing.",
		"Add the one that the message names.",
	},
	decode.CodeMisplacedSeparator: {
		"A separator parts nothing, or is of the wrong kind.",
		"Remove it, or write the one that the message names.",
	},
	decode.CodeMissingName: {
		"A name is missing after a keyword or a dot.",
		"Add the name.",
	},
	decode.CodeMissingPart: {
		"A form lacks a keyword, its parameters or its body.",
		"Add the part that the message names.",
	},
	decode.CodeMisplacedToken: {
		"A keyword, an operator or a mark cannot stand where it does.",
		"Remove it, or complete the form that it belongs to.",
	},
	decode.CodeMisplacedStatement: {
		"A statement is of a kind that its place does not take.",
		"Move it, or correct a misspelt keyword.",
	},
	decode.CodeEmptyGroup: {
		"Brackets or a body that have to hold something are empty.",
		"Fill them, or remove them.",
	},
	decode.CodeInvalidTarget: {
		"Something that cannot be assigned to is.",
		"Assign to a name, or to a pattern that the language has.",
	},
	decode.CodeInvalidHead: {
		"The head of a definition, a declaration or a block fits none of its forms.",
		"Write the part that the message names.",
	},
	decode.CodeInvalidType: {
		"A type is missing or malformed.",
		"Write the part that the message names.",
	},
	decode.CodeInvalidImport: {
		"An import or an export fits none of its forms.",
		"Write the part that the message names.",
	},
	decode.CodeInvalidArm: {
		"An arm of a match lacks its pattern, its arrow or its body.",
		"Write the part that the message names.",
	},
	decode.CodeInvalidOption: {
		"An option is unknown, or a count of values does not fit.",
		"Use one that the declaration takes.",
	},
	decode.CodeRoleMismatch: {
		"A term has another role than its place needs, such as a subject for a function.",
		"Change the term, or the spelling of the name.",
	},
	decode.CodeOperatorSpacing: {
		"Operators touch each other or one operand, and so are not read as they seem.",
		"Add blanks or brackets.",
	},
	decode.CodeIgnoredCode: {
		"The language skips this code without a word.",
		"Correct a misspelt keyword, or remove the code.",
	},
	decode.CodeUndefinedName: {
		"A name is used where no definition of it is in force.",
		"Define it, or correct its spelling.",
	},
	decode.CodeRedefinedName: {
		"A name is defined twice in one scope.",
		"Change its value instead, or choose another name.",
	},
	decode.CodeMissingPackage: {
		"A file does not start with its package clause.",
		"Add one.",
	},
}
