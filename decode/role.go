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
	roleLatex
	roleInvalid
	roleError
)

// vocabulary has the node names that the grammars share.
var vocabulary = map[string]role{
	"integer": roleNumber, "float": roleNumber, "complex": roleNumber,
	"boolean": roleBoolean,
	"null":    roleNull,
	"string":  roleString, "raw_string": roleString, "multiline_string": roleString,
	"block_string": roleString, "character": roleString, "verbatim_symbol": roleString,
	"vector": roleVector,

	`"`: roleQuote, "`": roleQuote, `"""`: roleQuote, `#"`: roleQuote, `"#`: roleQuote, "$": roleQuote,
	"'": roleQuote, "'''": roleQuote,
	"string_header":   roleHeader,
	"string_content":  roleContent,
	"escape_sequence": roleEscape,
	"interpolation":   roleInterpolation,

	"identifier": roleIdentifier,
	"keyword":    roleKeyword,
	"operator":   roleOperator,
	"binding":    roleBinding,
	"call":       roleCall,
	"(":          roleOpener, "[": roleOpener, "{": roleOpener, "⟨": roleOpener,
	")": roleCloser, "]": roleCloser, "}": roleCloser, "⟩": roleCloser,
	",": roleSeparator, ";": roleSeparator, "⋄": roleSeparator, "‿": roleSeparator, ":": roleSeparator, "?": roleSeparator,
	"end":              roleEnd,
	"comment":          roleComment,
	"unclosed_comment": roleUnclosedComment,
	"latex":            roleLatex,
	"invalid":          roleInvalid,
}

// roleTable returns the role of each kind of node, by id.
func (d *dialect) roleTable() []role {
	d.rolesOnce.Do(func() {
		d.roles = make([]role, d.grammar.NodeKindCount())
		names := vocabulary
		if d.vocabulary != nil {
			names = d.vocabulary
		}
		for id := range d.roles {
			d.roles[id] = names[d.grammar.NodeKindForId(uint16(id))]
		}
	})
	return d.roles
}

func (d *dialect) roleOf(kind uint16) role { return lookUp(d.roleTable(), kind) }

func lookUp(roles []role, kind uint16) role {
	if kind == syntax.ErrorKind {
		return roleError
	}
	return roles[kind]
}
