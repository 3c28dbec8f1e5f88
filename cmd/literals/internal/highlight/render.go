package highlight

import (
	"fmt"
	"html"
	"maps"
	"slices"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
)

// A colour is one of the terminal's own, so that it suits the user's theme, and its like for a web page.
type colour struct{ ansi, css string }

var (
	grey    = colour{"90", "#7f848e"}
	red     = colour{"31", "#e06c75"}
	green   = colour{"32", "#98c379"}
	yellow  = colour{"33", "#e5c07b"}
	orange  = colour{"93", "#d19a66"}
	blue    = colour{"34", "#61afef"}
	magenta = colour{"35", "#c678dd"}
	cyan    = colour{"36", "#56b6c2"}
)

// theme has the colour of each capture and of those below it.
var theme = map[string]colour{
	"attribute": yellow, "boolean": orange, "character": green, "comment": grey, "constant": orange,
	"constructor": yellow, "function": blue, "keyword": magenta, "label": yellow, "module": yellow, "number": orange,
	"operator": cyan, "punctuation.special": red, "string": green, "string.escape": red, "string.special": cyan,
	"type": yellow, "variable.builtin": red, "variable.parameter": red,
}

// colourOf returns the zero colour for a capture that has none.
func colourOf(capture string) colour {
	for {
		c, ok := theme[capture]
		dot := strings.LastIndexByte(capture, '.')
		if ok || dot < 0 {
			return c
		}
		capture = capture[:dot]
	}
}

// AppendANSI appends text for a terminal.
func AppendANSI(dst, text []byte, spans []Span) []byte {
	return renderLines(dst, text, spans, func(line string, c colour) string {
		if c.ansi == "" {
			return line
		}
		return "\x1b[" + c.ansi + "m" + line + "\x1b[0m"
	})
}

// AppendSVG appends text with each line as the content of an SVG text element.
func AppendSVG(dst, text []byte, spans []Span) []byte {
	return renderLines(dst, text, spans, func(line string, c colour) string {
		if c.css == "" {
			return html.EscapeString(line)
		}
		return `<tspan fill="` + c.css + `">` + html.EscapeString(line) + "</tspan>"
	})
}

// renderLines lets no colour cross a line end, so that each line stands alone, as a pager needs.
func renderLines(dst, text []byte, spans []Span, paint func(line string, c colour) string) []byte {
	return render(dst, text, spans, func(dst []byte, run, capture string) []byte {
		for i, line := range strings.Split(run, "\n") {
			if i > 0 {
				dst = append(dst, '\n')
			}
			if line != "" {
				dst = append(dst, paint(line, colourOf(capture))...)
			}
		}
		return dst
	})
}

// AppendHTML appends text as a pre element. A span has a class for each level of
// its capture, as in "number number-float".
func AppendHTML(dst, text []byte, spans []Span) []byte {
	dst = append(dst, `<pre class="literals"><code>`...)
	dst = render(dst, text, spans, func(dst []byte, run, capture string) []byte {
		if capture == "" {
			return append(dst, html.EscapeString(run)...)
		}
		var classes []string
		for levels := strings.Split(capture, "."); len(classes) < len(levels); {
			classes = append(classes, strings.Join(levels[:len(classes)+1], "-"))
		}
		return fmt.Appendf(dst, `<span class="%s">%s</span>`, strings.Join(classes, " "), html.EscapeString(run))
	})
	return append(dst, "</code></pre>\n"...)
}

// HTMLHead returns what makes the output of AppendHTML a page.
func HTMLHead(title string) string {
	head := "<!DOCTYPE html>\n<meta charset=\"utf-8\">\n" +
		"<title>" + html.EscapeString(display.Escape(title)) + "</title>\n" +
		"<style>\n.literals { background: #282c34; color: #abb2bf; padding: 1em; overflow: auto }\n"
	for _, capture := range slices.Sorted(maps.Keys(theme)) {
		head += fmt.Sprintf(".literals .%s { color: %s }\n", strings.ReplaceAll(capture, ".", "-"), theme[capture].css)
	}
	return head + "</style>\n"
}

// render hands write each run of text, captured or not, with its controls made visible.
func render(dst, text []byte, spans []Span, write func(dst []byte, run, capture string) []byte) []byte {
	at := 0
	upTo := func(end int, capture string) {
		run := string(text[at:end])
		if end < len(text) && text[end] == '\n' {
			run = strings.TrimSuffix(run, "\r")
		}
		if at == 0 {
			run = strings.TrimPrefix(run, "\uFEFF")
		}
		at = end
		if run != "" {
			dst = write(dst, display.EscapeControls(run), capture)
		}
	}
	for _, span := range spans {
		upTo(span.Start, "")
		upTo(span.End, span.Capture)
	}
	upTo(len(text), "")
	return dst
}
