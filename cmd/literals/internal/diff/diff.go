// Package diff writes edits as a unified diff. Since the edits are known, that takes linear time.
package diff

import (
	"bytes"
	"fmt"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/encode"
)

// A block is a run of old lines, from first up to end, and the lines that take their place.
type block struct {
	first, end int
	added      []string
}

// Lines returns the diff of text with edits made, a line at a time, each with its line end.
// It has that many lines of context, and is in the form that `git apply` and `patch -p1` take.
func Lines(path string, text []byte, edits []encode.Edit, context int) []string {
	old := splitLines(text)
	blocks := blocksOf(text, old, edits)
	lines := []string{header("--- ", "a/", path), header("+++ ", "b/", path)}
	growth := 0 // in lines, by the hunks so far
	for len(blocks) > 0 {
		count := 1
		for count < len(blocks) && blocks[count].first-blocks[count-1].end <= 2*context {
			count++
		}
		first, end := max(0, blocks[0].first-context), min(len(old), blocks[count-1].end+context)
		body, added := hunk(old, first, end, blocks[:count])
		lines = append(lines,
			fmt.Sprintf("@@ -%s +%s @@\n", span(first, end-first), span(first+growth, end-first+added)))
		lines = append(lines, body...)
		blocks, growth = blocks[count:], growth+added
	}
	return lines
}

func header(mark, side, path string) string {
	name := filepath.ToSlash(path)
	if !filepath.IsAbs(path) {
		name = side + name
	}
	switch {
	case strings.ContainsFunc(name, func(c rune) bool { return c < ' ' || c == '"' || c == '\\' }):
		name = quoted(name)
	case strings.Contains(name, " "):
		name += "\t" // which shows patch where the name ends
	}
	return mark + name + "\n"
}

// quoted writes name as a string of C.
func quoted(name string) string {
	text := []byte{'"'}
	for _, c := range []byte(name) {
		if c < ' ' || c == '"' || c == '\\' {
			text = fmt.Appendf(text, `\%03o`, c)
		} else {
			text = append(text, c)
		}
	}
	return string(text) + `"`
}

func span(first, count int) string {
	switch count {
	case 0:
		return strconv.Itoa(first) + ",0"
	case 1:
		return strconv.Itoa(first + 1)
	}
	return fmt.Sprintf("%d,%d", first+1, count)
}

func splitLines(text []byte) []string {
	return slices.DeleteFunc(strings.SplitAfter(string(text), "\n"), func(line string) bool { return line == "" })
}

// blocksOf widens the edits to whole lines, and joins those that then touch.
func blocksOf(text []byte, lines []string, edits []encode.Edit) (blocks []block) {
	starts := make([]int, len(lines)+1)
	for i, line := range lines {
		starts[i+1] = starts[i] + len(line)
	}
	lineOf := func(offset int) int {
		after, _ := slices.BinarySearch(starts, offset+1)
		return min(after, len(lines)) - 1
	}
	for len(edits) > 0 {
		b := block{first: lineOf(edits[0].Start)}
		var added bytes.Buffer
		done := starts[b.first]
		for b.end = b.first; len(edits) > 0 && lineOf(edits[0].Start) <= b.end; edits = edits[1:] {
			added.Write(text[done:edits[0].Start])
			added.WriteString(edits[0].Text)
			done = edits[0].End
			b.end = lineOf(done) + 1
		}
		added.Write(text[done:starts[b.end]])
		b.added = splitLines(added.Bytes())
		blocks = append(blocks, b)
	}
	return blocks
}

// hunk returns the old lines from first up to end with the blocks among them, and how many lines those add.
func hunk(old []string, first, end int, blocks []block) (body []string, growth int) {
	add := func(mark string, lines []string) {
		for _, line := range lines {
			if strings.HasSuffix(line, "\n") {
				body = append(body, mark+line)
			} else {
				body = append(body, mark+line+"\n", "\\ No newline at end of file\n")
			}
		}
	}
	for _, b := range blocks {
		add(" ", old[first:b.first])
		add("-", old[b.first:b.end])
		add("+", b.added)
		first, growth = b.end, growth+len(b.added)-(b.end-b.first)
	}
	add(" ", old[first:end])
	return body, growth
}
