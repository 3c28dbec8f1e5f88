package walk

import (
	"bytes"
	"slices"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
)

// CheckInPieces returns the diagnostics of src, and reads only about size bytes at a time where it can.
// The syntax check then takes little memory. s must not check the whole file.
func (s *Settings) CheckInPieces(src []byte, size int) (diagnostics []fault.Diagnostic) {
	for start, length := 0, size; start < len(src); {
		found, cut := s.checkFirstPiece(src[start:], length)
		for _, d := range found {
			if d.Start < cut || start+cut == len(src) {
				d.Range = d.Shifted(start)
				diagnostics = append(diagnostics, d)
			}
		}
		if start += cut; cut > 0 {
			length = size
		} else {
			length *= 2
		}
	}
	return diagnostics
}

// checkFirstPiece reads the lines that hold the first length bytes of src.
// Its diagnostics hold up to cut, which is 0 if no statement is known to end in those lines.
func (s *Settings) checkFirstPiece(src []byte, length int) (found []fault.Diagnostic, cut int) {
	end := min(length, len(src))
	if rest := bytes.IndexByte(src[end:], '\n'); rest >= 0 {
		end += rest + 1
	} else {
		end = len(src)
	}
	d := s.Read(src[:end])
	cuts := s.Reader.Cuts(d)
	file := d.Run()
	defer file.Release()
	if end == len(src) {
		return file.Diagnostics, end
	}
	soundEnd := end - 1
	if at := slices.IndexFunc(file.Diagnostics, upsetsBrackets); at >= 0 { // its closer may be in the next piece
		soundEnd = file.Diagnostics[at].Start
	}
	for _, c := range file.SafeCuts(cuts) {
		if c <= soundEnd {
			cut = c
		}
	}
	return file.Diagnostics, cut
}
