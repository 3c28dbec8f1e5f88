package encode

import (
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/heap"
	"github.com/treesitterliterals/tree-sitter-literals/internal/register"
	"github.com/treesitterliterals/tree-sitter-literals/internal/walk"
)

// The syntax check of a source takes more memory than its parse. So a large one is checked a piece at a time.
const (
	pieceSize   = 32 << 10
	largeSource = 8 * pieceSize
)

// decode reads a whole source, with all of the syntax check unless the caller has asked for the local part.
func (r replacer) decode(src []byte) (*decode.File, error) {
	heap.Trim(len(src))
	defer heap.Trim(len(src))
	inPieces := &walk.Settings{Dialect: register.Find(string(r.language)).Dialect, Syntax: walk.LocalSyntax}
	if len(src) < largeSource || inPieces.CheckStatements == nil || inPieces.HasWholeFileCheck() {
		return decode.Source(r.language, src, append([]decode.Option{decode.WithSyntaxCheck()}, r.opts...)...)
	}
	file, err := decode.Source(r.language, src, r.opts...)
	if err != nil {
		return file, err
	}
	for _, d := range inPieces.CheckInPieces(src, pieceSize) { // a proof counts them, so repeats do no harm
		file.Diagnostics = append(file.Diagnostics, decode.Diagnostic{
			Range:    decode.Range(d.Range),
			Severity: decode.Severity(d.Severity),
			Code:     decode.Code(d.Code),
			Message:  d.Message,
		})
	}
	return file, nil
}
