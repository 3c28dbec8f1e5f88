package flat

import (
	"slices"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// A Role is what a kind of node means to the engine.
type Role uint8

// The roles.
const (
	_ Role = iota // of no interest itself, though its children may be

	Number
	Boolean
	Null
	String // strings, characters and verbatim symbols
	Vector
	Foreign // a node that may be a literal, in a language that walks its own tree

	Quote
	Header
	Content
	Escape
	Interpolation

	Identifier
	Keyword
	Operator
	Binding
	Call
	Opener
	Closer
	Separator
	End
	Comment
	UnclosedComment
	Special // one that only its own language knows
	Invalid
	Error
)

// SharedVocabulary has the node names that our grammars share.
var SharedVocabulary = map[string]Role{
	"integer": Number,
	"float":   Number,
	"complex": Number,
	"boolean": Boolean,
	"null":    Null,
	"vector":  Vector,

	"string":           String,
	"raw_string":       String,
	"multiline_string": String,
	"block_string":     String,
	"character":        String,
	"verbatim_symbol":  String,

	"string_content":  Content,
	"escape_sequence": Escape,
	"interpolation":   Interpolation,

	"identifier":       Identifier,
	"keyword":          Keyword,
	"operator":         Operator,
	"binding":          Binding,
	"call":             Call,
	"end":              End,
	"comment":          Comment,
	"unclosed_comment": UnclosedComment,
	"invalid":          Invalid,

	`"`: Quote, `"""`: Quote, "'": Quote, "'''": Quote, "`": Quote,
	"(": Opener, "[": Opener, "{": Opener,
	")": Closer, "]": Closer, "}": Closer,
	",": Separator, ";": Separator, ":": Separator, "?": Separator,
}

// Kinds describes a grammar's kinds of node, by id.
type Kinds struct {
	names  []string
	roles  []Role
	named  []bool
	fields []string // the names of the fields, by id
}

// NewKinds gives each kind of node the role that vocabulary has for its name.
func NewKinds(grammar *sitter.Language, vocabulary map[string]Role) Kinds {
	var k Kinds
	for id := range uint16(grammar.NodeKindCount()) {
		name := grammar.NodeKindForId(id)
		k.names = append(k.names, name)
		k.roles = append(k.roles, vocabulary[name])
		k.named = append(k.named, grammar.NodeKindIsNamed(id))
	}
	k.fields = []string{""}
	for id := range uint16(grammar.FieldCount()) {
		k.fields = append(k.fields, grammar.FieldNameForId(id+1))
	}
	return k
}

// RoleOf returns the role of a kind.
func (k *Kinds) RoleOf(kind uint16) Role {
	if kind == syntax.ErrorKind {
		return Error
	}
	return k.roles[kind]
}

// NameOf returns the name of a kind.
func (k *Kinds) NameOf(kind uint16) string {
	if kind == syntax.ErrorKind {
		return "ERROR"
	}
	return k.names[kind]
}

// KindWith returns the first kind that has a role.
func (k *Kinds) KindWith(role Role) uint16 { return uint16(slices.Index(k.roles, role)) }

// Names returns the name of each kind, by id.
func (k *Kinds) Names() []string { return k.names }

// IsNamed reports whether a kind is no anonymous token.
func (k *Kinds) IsNamed(kind uint16) bool { return kind == syntax.ErrorKind || k.named[kind] }
