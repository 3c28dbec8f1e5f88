package literal

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/bridge"
	"github.com/treesitterliterals/tree-sitter-literals/internal/flat"
)

func init() { bridge.Parse = parseForSearch }

func parseForSearch(language string, src []byte, opts any) (*flat.Tree, func() any, error) {
	s, err := newSettings(Language(language), len(src), opts.([]Option))
	if err != nil {
		return nil, nil, err
	}
	if refusal := s.walk.RefuseEarly(src); refusal != nil {
		return nil, nil, newFile(refusal).limitError()
	}
	d := s.walk.Read(src)
	if d.IsTooDeep() {
		return nil, nil, newFile(d.Run()).limitError()
	}
	return &d.Tree, func() any { return newFile(d.Run()) }, nil
}
