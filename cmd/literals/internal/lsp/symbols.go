package lsp

import (
	"cmp"

	protocol "github.com/tliron/glsp/protocol_3_16"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/tags"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
)

// maxSymbolDepth keeps an outline within what a client's JSON reader takes. Deeper symbols are listed at that depth.
const maxSymbolDepth = 30

// symbolKinds has only the kinds that every client knows.
var symbolKinds = map[string]protocol.SymbolKind{
	"class":       protocol.SymbolKindClass,
	"constant":    protocol.SymbolKindConstant,
	"constructor": protocol.SymbolKindConstructor,
	"field":       protocol.SymbolKindField,
	"function":    protocol.SymbolKindFunction,
	"interface":   protocol.SymbolKindInterface,
	"method":      protocol.SymbolKindMethod,
	"module":      protocol.SymbolKindModule,
	"type":        protocol.SymbolKindClass,
	"variable":    protocol.SymbolKindVariable,
}

func (s *server) documentSymbols(params *protocol.DocumentSymbolParams) (any, error) {
	doc, err := s.document(params.TextDocument.URI)
	if err != nil || doc.Document == nil {
		return nil, err
	}
	definitions, err := tags.Definitions(doc.language, doc.Document)
	if err != nil {
		return nil, nil //nolint:nilerr // A text past a limit has no tree, and its diagnostic says so.
	}
	o := outline{doc: doc, locate: doc.locator(), rest: definitions}
	symbols := o.take(len(doc.Source()), 1)
	if s.client.nestedSymbols {
		return symbols, nil
	}
	return flattenSymbols([]protocol.SymbolInformation{}, symbols, doc.uri, nil), nil
}

// An outline nests definitions that are in source order.
type outline struct {
	doc    *document
	locate func(decode.Range) protocol.Range
	rest   []tags.Definition
}

// take returns the next definitions that end by end, each with those inside it.
func (o *outline) take(end, depth int) []protocol.DocumentSymbol {
	symbols := []protocol.DocumentSymbol{}
	for len(o.rest) > 0 && o.rest[0].End <= end {
		d := o.rest[0]
		o.rest = o.rest[1:]
		symbol := protocol.DocumentSymbol{
			Name:           display.Escape(string(o.doc.Source()[d.Name.Start:d.Name.End])),
			Kind:           cmp.Or(symbolKinds[d.Kind], protocol.SymbolKindVariable),
			SelectionRange: o.locate(d.Name),
			Range:          o.locate(d.Range),
		}
		// In `var a, b = 1, 2` two names have one definition, and neither is inside the other.
		hasTwin := len(o.rest) > 0 && o.rest[0].Range == d.Range
		if depth < maxSymbolDepth && !hasTwin {
			symbol.Children = o.take(d.End, depth+1)
		}
		symbols = append(symbols, symbol)
	}
	return symbols
}

func flattenSymbols(
	flat []protocol.SymbolInformation, symbols []protocol.DocumentSymbol, uri string, container *string,
) []protocol.SymbolInformation {
	for _, symbol := range symbols {
		flat = append(flat, protocol.SymbolInformation{
			Name:          symbol.Name,
			Kind:          symbol.Kind,
			Location:      protocol.Location{URI: uri, Range: symbol.Range},
			ContainerName: container,
		})
		flat = flattenSymbols(flat, symbol.Children, uri, &symbol.Name)
	}
	return flat
}
