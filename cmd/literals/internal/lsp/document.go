package lsp

import (
	"errors"
	"strings"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// A document is the server's copy of a text that the client has open.
type document struct {
	*decode.Document       // nil if the language is not ours, or the text is past a limit
	refusal          error // that limit

	uri      string
	version  int32
	language decode.Language // empty if it is not ours
	client   *client
	ruler    ruler

	// mayDiffer says that a change came at a place that the client may have counted in another way.
	mayDiffer bool

	wholeFile wholeFile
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

// replace takes a whole new text from the client.
func (doc *document) replace(text string) {
	if doc.language == "" {
		return
	}
	src := []byte(text)
	if doc.Document != nil {
		doc.wholeFile.follow(difference(doc.Source(), src))
	}
	doc.read(src)
	// With no LF at all, Neovim does take CR for the file's line end.
	endsLinesWithCR := strings.Contains(text, "\r") && !strings.Contains(text, "\n")
	doc.ruler = ruler{doc.client.encoding, doc.client.ignoresLoneCR && !endsLinesWithCR}
	doc.mayDiffer = false
}

// read decodes src afresh, as the settings ask.
func (doc *document) read(src []byte) {
	options := []decode.Option{decode.WithSymbols()}
	if doc.client.wantsSyntax {
		options = append(options, decode.WithLocalSyntaxCheck())
	}
	doc.Close()
	doc.Document, doc.refusal = decode.NewDocument(doc.language, src, options...)
	if doc.Document == nil {
		doc.drop(doc.refusal)
	}
}

// change makes an edit that the client has made.
func (doc *document) change(span protocol.Range, text string) {
	if doc.Document == nil {
		return
	}
	r := doc.span(span)
	doc.mayDiffer = !doc.isUnambiguous(r.End) || !doc.isUnambiguous(doc.otherEnd(span))
	doc.wholeFile.follow(r, len(text))
	doc.edit(r, text)
}

// otherEnd returns where span ends for a client that ignores a lone CR.
func (doc *document) otherEnd(span protocol.Range) int {
	return ruler{doc.ruler.encoding, true}.span(doc.Source(), span).End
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

// edit gives up the text if the edit is refused, as we would then no longer have what the client has.
func (doc *document) edit(r decode.Range, text string) {
	err := doc.Edit(r, text)
	if err != nil && !errors.As(err, new(decode.Diagnostic)) {
		doc.drop(err)
	}
}

func (doc *document) drop(refusal error) {
	if doc.Document != nil {
		doc.Close()
	}
	doc.Document, doc.refusal = nil, refusal
	doc.wholeFile.forget()
}

func (doc *document) span(span protocol.Range) decode.Range {
	return doc.ruler.span(doc.Source(), span)
}

func (doc *document) locator() func(decode.Range) protocol.Range {
	return doc.ruler.locator(doc.Source())
}

// literalAt returns the innermost literal that holds offset, or else that ends there.
func (doc *document) literalAt(offset int) (innermost decode.Literal, found bool) {
	for _, l := range doc.File().Literals {
		if l.Start > offset {
			break
		}
		if offset < l.End || offset == l.End && (!found || innermost.Kind == decode.Vector) {
			innermost, found = l, true
		}
	}
	return innermost, found
}
