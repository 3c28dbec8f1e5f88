package substitute

import (
	"regexp"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/encode"
)

// editsOfJoined edits each run of adjacent strings as one text, and returns the edits of each piece, by its range.
// Every piece is a key. A match that crosses pieces leaves its new text in the first of them.
func editsOfJoined(literals []decode.Literal, re *regexp.Regexp, template string) map[decode.Range][]encode.Edit {
	byPiece := map[decode.Range][]encode.Edit{}
	for _, joined := range (&decode.File{Literals: literals}).Joined() {
		edits, start := editsOf(joined.Literal, re, template), 0
		for i, piece := range joined.Pieces {
			text, _ := piece.Text()
			end, isLast := start+len(text), i == len(joined.Pieces)-1
			var own []encode.Edit
			for len(edits) > 0 && (edits[0].Start < end || isLast) {
				e := edits[0]
				inPiece := decode.Range{Start: e.Start - start, End: min(e.End, end) - start}
				own = append(own, encode.Edit{Range: inPiece, Text: e.Text})
				if e.End > end { // the rest of the match is only removed
					edits[0] = encode.Edit{Range: decode.Range{Start: end, End: e.End}}
					break
				}
				edits = edits[1:]
			}
			byPiece[piece.Range], start = own, end
		}
	}
	return byPiece
}
