package decode

import "github.com/treesitterliterals/tree-sitter-literals/internal/syntax"

// A role is what a kind of node means to the decoder.
type role uint8

const (
	_ role = iota // of no interest itself, though its children may be

	roleNumber
	roleBoolean
	roleNull
	roleString // strings, characters and verbatim symbols
	roleVector

	roleQuote
	roleHeader
	roleContent
	roleEscape
	roleInterpolation

	roleIdentifier
	roleKeyword
	roleOperator
	roleBinding
	roleCall
	roleOpener
	roleCloser
	roleSeparator
	roleEnd
	roleComment
	roleUnclosedComment
	roleSpecial // one that only its own language knows
	roleInvalid
	roleError
)

// sharedVocabulary has the node names that our grammars share.
var sharedVocabulary = map[string]role{
	"integer": roleNumber,
	"float":   roleNumber,
	"complex": roleNumber,
	"boolean": roleBoolean,
	"null":    roleNull,
	"vector":  roleVector,

	"string":           roleString,
	"raw_string":       roleString,
	"multiline_string": roleString,
	"block_string":     roleString,
	"character":        roleString,
	"verbatim_symbol":  roleString,

	"string_content":  roleContent,
	"escape_sequence": roleEscape,
	"interpolation":   roleInterpolation,

	"identifier":       roleIdentifier,
	"keyword":          roleKeyword,
	"operator":         roleOperator,
	"binding":          roleBinding,
	"call":             roleCall,
	"end":              roleEnd,
	"comment":          roleComment,
	"unclosed_comment": roleUnclosedComment,
	"invalid":          roleInvalid,

	`"`: roleQuote, `"""`: roleQuote, "'": roleQuote, "'''": roleQuote, "`": roleQuote,
	"(": roleOpener, "[": roleOpener, "{": roleOpener,
	")": roleCloser, "]": roleCloser, "}": roleCloser,
	",": roleSeparator, ";": roleSeparator, ":": roleSeparator, "?": roleSeparator,
}

// kinds describes a grammar's kinds of node, by id.
type kinds struct {
	names []string
	roles []role
}

func (d *dialect) kinds() kinds {
	d.kindsOnce.Do(func() {
		for id := range uint16(d.grammar.NodeKindCount()) {
			name := d.grammar.NodeKindForId(id)
			d.kindTable.names = append(d.kindTable.names, name)
			d.kindTable.roles = append(d.kindTable.roles, d.vocabulary[name])
		}
	})
	return d.kindTable
}

func (d *dialect) roleOf(kind uint16) role { return lookUp(d.kinds().roles, kind) }

func lookUp(roles []role, kind uint16) role {
	if kind == syntax.ErrorKind {
		return roleError
	}
	return roles[kind]
}
