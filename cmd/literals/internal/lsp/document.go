package lsp

import (
	"errors"
	"slices"
	"sort"
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// A document is the server's copy of a text that the client has open.
type document struct {
	*decode.Document        // nil if the language is not ours, or the text is past a limit
	refusal          error  // that limit
	refused          []byte // the text meanwhile, since an edit may bring it within the limit

	uri      string
	version  int32
	language decode.Language // empty if it is not ours
	client   *client
	ruler    ruler

	// mayDiffer says that a change came at a place that the client may have counted in another way.
	mayDiffer bool

	// lastTyped is the text that the latest edit has put in.
	lastTyped string

	wholeFile wholeFile
	cache     cache
}

func newDocument(c *client, item protocol.TextDocumentItem) *document {
	doc := &document{uri: item.URI, version: item.Version, language: c.languageOf(item), client: c}
	doc.replace(item.Text)
	doc.checkWholeFileNow()
	return doc
}

// languageOf goes by the client's name for the language, and else by the extension.
func (c *client) languageOf(item protocol.TextDocumentItem) decode.Language {
	named, known := grammars.LanguageNamed(item.LanguageID)
	byExtension, _ := decode.LanguageOf(item.URI)
	// The name of a grammar may stand for any of its languages.
	isVague := !c.namesDialects && string(named) == grammars.NameOf(byExtension)
	if !known || isVague {
		return byExtension
	}
	return named
}

// replace takes a whole new text from the client, and decodes what differs.
func (doc *document) replace(text string) {
	if doc.language == "" {
		return
	}
	src := []byte(text)
	if doc.Document == nil {
		doc.read(src)
	} else {
		doc.wholeFile.follow(doc.editTo(src))
	}
	// With no LF at all, Neovim does take CR for the file's line end.
	endsLinesWithCR := strings.Contains(text, "\r") && !strings.Contains(text, "\n")
	doc.ruler = ruler{doc.client.encoding, doc.client.ignoresLoneCR && !endsLinesWithCR}
	doc.mayDiffer = false
}

// options are those that the settings ask for.
func (doc *document) options() []decode.Option {
	if doc.client.wantsSyntax {
		return []decode.Option{decode.WithSymbols(), decode.WithLocalSyntaxCheck()}
	}
	return []decode.Option{decode.WithSymbols()}
}

// read decodes src afresh.
func (doc *document) read(src []byte) {
	doc.Close()
	doc.refused, doc.cache, doc.lastTyped = nil, cache{}, ""
	doc.Document, doc.refusal = decode.NewDocument(doc.language, src, doc.options()...)
	if doc.Document == nil {
		doc.refused = src
		doc.wholeFile.forget()
	}
}

// text returns what the client has.
func (doc *document) text() []byte {
	if doc.Document == nil {
		return doc.refused
	}
	return doc.Source()
}

// isUnambiguous reports whether the client's position for offset is known. Clients
// differ on whether a lone CR ends a line, and the protocol has no way to ask.
func (doc *document) isUnambiguous(offset int) bool {
	if doc.ruler.ignoresLoneCR {
		return true
	}
	first := position.FirstLoneCR(doc.Source())
	return !doc.mayDiffer && (first < 0 || offset <= first)
}

// edit puts text in place of r.
func (doc *document) edit(r decode.Range, text string) {
	doc.cache, doc.lastTyped = cache{}, text
	if doc.Document != nil {
		if err := doc.Edit(r, text); err == nil || errors.As(err, new(decode.Diagnostic)) {
			return
		}
	}
	src := doc.text()
	doc.read(slices.Concat(src[:r.Start], []byte(text), src[r.End:]))
}

func (doc *document) span(span protocol.Range) decode.Range {
	return doc.ruler.span(doc.Source(), span)
}

func (doc *document) locator() func(decode.Range) protocol.Range {
	return doc.ruler.locator(doc.Source())
}

// literalAt returns the innermost literal that holds offset, or else that ends there.
func (doc *document) literalAt(offset int) (innermost decode.Literal, found bool) {
	literals := doc.File().Literals
	from := doc.statementsAround(decode.Range{Start: offset, End: offset}).Start
	for _, l := range literals[sort.Search(len(literals), func(i int) bool { return literals[i].Start >= from }):] {
		if l.Start > offset {
			break
		}
		if offset < l.End || offset == l.End && (!found || innermost.Kind == decode.Vector) {
			innermost, found = l, true
		}
	}
	return innermost, found
}
