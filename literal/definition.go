package literal

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"path/filepath"
	"slices"
	"strings"

	sitter "github.com/tree-sitter/go-tree-sitter"

	"github.com/treesitterliterals/tree-sitter-literals/internal/register"
	"github.com/treesitterliterals/tree-sitter-literals/internal/syntax"
)

// A Definition adds a language on any tree-sitter grammar.
type Definition struct {
	// Name has lower-case letters, digits and any of - _ + #.
	Name Language
	// Extensions are those of its files, each with its dot.
	Extensions []string
	// Grammar makes its trees.
	Grammar *sitter.Language

	// Nodes has a function for each kind of named node that may be a literal. They are called in source order,
	// outer before inner, and from many goroutines. The walk skips each node that starts before the end of what
	// has been read. So a function may read past its node, and one that reads nothing lets the walk go inside.
	Nodes map[string]func(r *Reader, node TreeNode)

	// Scan, if it is set, reads each whole source without a tree, and Nodes then serves only [Node]. It suits a
	// grammar that loses literals when it recovers. Without it, a tree with errors is walked like any other,
	// and an ERROR is no fault. Where the text alone leaves a doubt, [Reader.KindsAt] asks the tree.
	Scan func(r *Reader)

	// Notation, if it is set, lets package encode write and replace the language's literals.
	Notation *Notation

	// Encoding, if it is set, returns the IANA or WHATWG name of the encoding that a file declares, or "".
	// The command then converts the file. The functions of this package take only UTF-8.
	Encoding func(data []byte) string

	// Sieve, if it is set, lets the command's search skip a file that cannot match.
	Sieve *Sieve
}

// Register adds a language for the rest of the process. It is usually called from an init function.
// It fails if the name is taken or the definition is incomplete, and then adds nothing.
func Register(definition Definition) error {
	language, err := definition.compile()
	if err == nil {
		err = register.Add(language)
	}
	if err != nil {
		return fmt.Errorf("cannot register the language %q: %w", definition.Name, err)
	}
	return nil
}

func (d *Definition) compile() (*register.Language, error) {
	if err := cmp.Or(d.checkNames(), d.checkGrammar()); err != nil {
		return nil, err
	}
	kinds := namedKinds(d.Grammar)
	if err := cmp.Or(d.checkNodes(kinds), d.Notation.check(), d.Sieve.check()); err != nil {
		return nil, err
	}
	language := &register.Language{
		Name:      string(d.Name),
		Dialect:   addedDialect(d, kinds),
		Notation:  d.Notation.compile(),
		Encoding:  d.Encoding,
		Sieve:     d.Sieve.compile(),
		OnRequest: true,
		IsScanned: d.Scan != nil,
	}
	for _, extension := range d.Extensions {
		language.Extensions = append(language.Extensions, strings.ToLower(extension))
	}
	return language, nil
}

func (d *Definition) checkNames() error {
	if d.Name == "" || strings.Trim(string(d.Name), "abcdefghijklmnopqrstuvwxyz0123456789-_+#") != "" {
		return errors.New("its Name has to be made of lower-case letters, digits and - _ + #")
	}
	for _, extension := range d.Extensions {
		if extension == "." || extension == "" || filepath.Ext(extension) != extension {
			return fmt.Errorf("the extension %q has to start with a dot, and have no other", extension)
		}
	}
	return nil
}

func (d *Definition) checkGrammar() error {
	if d.Grammar == nil || d.Grammar.Inner == nil {
		return errors.New("it has no Grammar")
	}
	parser := sitter.NewParser()
	defer parser.Close()
	return parser.SetLanguage(d.Grammar)
}

func (d *Definition) checkNodes(kinds map[string][]uint16) error {
	if len(d.Nodes) == 0 {
		return errors.New("it has no Nodes, so none would be a literal")
	}
	for _, kind := range slices.Sorted(maps.Keys(d.Nodes)) {
		switch {
		case kinds[kind] == nil:
			return fmt.Errorf("the trees of its Grammar have no named node %q", kind)
		case d.Nodes[kind] == nil:
			return fmt.Errorf("the function for the node %q is nil", kind)
		}
	}
	return nil
}

// namedKinds returns the ids that a named node of each kind may have in a tree.
// Go-tree-sitter's IdForNodeKind would leak the name, and takes hidden nodes too.
func namedKinds(grammar *sitter.Language) map[string][]uint16 {
	ids := map[string][]uint16{"ERROR": {syntax.ErrorKind}}
	for id := range uint16(grammar.NodeKindCount()) {
		if grammar.NodeKindIsNamed(id) && grammar.NodeKindIsVisible(id) {
			kind := grammar.NodeKindForId(id)
			ids[kind] = append(ids[kind], id)
		}
	}
	return ids
}
