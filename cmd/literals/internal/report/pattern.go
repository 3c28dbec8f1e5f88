package report

import (
	"maps"
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/search"
)

// AppendPatternJSON appends the line of one match of a pattern, with its captures by name.
// A capture of $$$A has the place and the text of the whole run, and its items too.
func (p *Printer) AppendPatternJSON(dst []byte, m *search.PatternMatch) []byte {
	dst = p.appendCode(p.appendFileAndLanguage(dst), m.Code)
	dst = append(dst, `,"captures":{`...)
	for i, name := range slices.Sorted(maps.Keys(m.Captures)) {
		if i > 0 {
			dst = append(dst, ',')
		}
		dst = append(AppendString(dst, name), ':')
		dst = p.appendCaptured(dst, m.Captures[name])
	}
	return append(dst, "}}\n"...)
}

func (p *Printer) appendCaptured(dst []byte, c search.Captured) []byte {
	dst = p.appendCodeObject(dst, c.Code)
	if c.Items == nil {
		return dst
	}
	dst = append(dst[:len(dst)-len("}")], `,"items":`...)
	return append(appendList(dst, c.Items, p.appendCodeObject), '}')
}

func (p *Printer) appendCodeObject(dst []byte, code search.Code) []byte {
	firstComma := len(dst)
	dst = p.appendCode(dst, code)
	dst[firstComma] = '{'
	return append(dst, '}')
}

// appendCode appends the fields of a node, each after a comma.
func (p *Printer) appendCode(dst []byte, code search.Code) []byte {
	dst = p.appendLiteral(dst, &code.Literal)
	if code.Node != "" {
		dst = AppendString(append(dst, `,"node":`...), code.Node)
	}
	return dst
}
