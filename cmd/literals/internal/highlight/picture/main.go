// Command picture draws highlighted files side by side, as the SVG in the README.
package main

import (
	"fmt"
	"html"
	"log"
	"os"
	"path/filepath"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/highlight"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// In pixels.
const columnWidth, lineHeight, margin = 610, 17, 16

func main() {
	var body strings.Builder
	heights := [2]int{margin, margin}
	for _, path := range os.Args[1:] {
		lines, err := draw(path)
		if err != nil {
			log.Fatal(err)
		}
		column := 0
		if heights[1] < heights[0] {
			column = 1
		}
		for _, line := range lines {
			heights[column] += lineHeight
			fmt.Fprintf(&body, "<text x=\"%d\" y=\"%d\">%s</text>\n", margin+column*columnWidth, heights[column], line)
		}
	}
	fmt.Printf(`<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 %d %d" xml:space="preserve" fill="#abb2bf"
  font-family="DejaVu Sans Mono, Menlo, Consolas, monospace" font-size="12" style="white-space: pre">
<rect width="100%%" height="100%%" rx="8" fill="#282c34"/>
%s</svg>
`, 2*columnWidth+margin, max(heights[0], heights[1]), &body)
}

// draw returns the markup of a file's name and of each of its lines.
func draw(path string) ([]string, error) {
	src, err := os.ReadFile(path)
	if err != nil {
		return nil, err
	}
	language, _ := decode.LanguageOf(path)
	document, err := decode.NewDocument(language, src)
	if err != nil {
		return nil, err
	}
	defer document.Close()
	spans, err := highlight.Spans(language, document)
	title := `<tspan fill="#fff" font-weight="bold">` + html.EscapeString(filepath.Base(path)) + "</tspan>\n"
	return strings.Split(string(highlight.AppendSVG([]byte(title), src, spans)), "\n"), err
}
