package json_test

import (
	stdjson "encoding/json"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
	"github.com/treesitterliterals/tree-sitter-literals/languages/json"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// A generator writes one document twice: as strict JSON, and with comments and trailing commas.
type generator struct {
	*rand.Rand
	strict, loose string
}

func generate(seed uint64) (strict, loose string) {
	g := generator{Rand: rand.New(rand.NewPCG(seed, 0))}
	g.value(3)
	return g.strict, g.loose
}

func (g *generator) pick(choices ...string) string { return choices[g.IntN(len(choices))] }

func (g *generator) write(token string) {
	g.strict += token
	g.loose += token + g.pick("", "", " ", "\r\n", `/* "1 */`, "// [2\n")
}

func (g *generator) value(depth int) {
	switch choice := g.IntN(3 + depth); {
	case choice == 0:
		g.write(g.pick("", "-") + g.pick("0", "7", "120") + g.pick("", ".5", ".01") + g.pick("", "e+2", "E-3", "e10"))
	case choice == 1:
		g.text()
	case choice == 2:
		g.write(g.pick("true", "false", "null"))
	case g.IntN(2) == 0:
		g.list("[", "]", func() { g.value(depth - 1) })
	default:
		g.list("{", "}", func() { g.text(); g.write(":"); g.value(depth - 1) })
	}
}

func (g *generator) text() {
	text := ""
	for range g.IntN(4) {
		text += g.pick("a", "é", " 1 ", "//", "/*", "]", ",", `\"`, `\\`, `\n`, `\/`, `\u0041`, `\ud83d\ude00`)
	}
	g.write(`"` + text + `"`)
}

func (g *generator) list(opener, closer string, element func()) {
	g.write(opener)
	for left := g.IntN(5); left > 0; left-- {
		element()
		if left > 1 {
			g.write(",")
		} else {
			g.loose += g.pick("", ",")
		}
	}
	g.write(closer)
}

// standardValues returns what encoding/json finds in a valid document.
func standardValues(src string) (values []any) {
	decoder := stdjson.NewDecoder(strings.NewReader(src))
	decoder.UseNumber()
	for token, err := decoder.Token(); err == nil; token, err = decoder.Token() {
		switch token := token.(type) {
		case stdjson.Delim:
		case stdjson.Number:
			nearest, _ := strconv.ParseFloat(string(token), 64) // out of range, it is an infinity
			values = append(values, nearest)
		default:
			values = append(values, token)
		}
	}
	return values
}

func ourValues(file *literal.File) (values []any) {
	for _, l := range file.Literals {
		var value any
		if number, ok := l.Number(); ok {
			value, _ = number.Float64()
		} else if text, ok := l.Text(); ok {
			value = text
		} else if b, ok := l.Bool(); ok {
			value = b
		}
		values = append(values, value)
	}
	return values
}

func expectAgreement(t *testing.T, src, strict string) {
	t.Helper()
	file := read(t, src)
	if want := standardValues(strict); len(file.Diagnostics) > 0 || !slices.Equal(ourValues(file), want) {
		t.Errorf("%q: got %s, want %v", src, summary(file), want)
	}
}

func TestAgreesWithEncodingJSON(t *testing.T) {
	for seed := range uint64(1000) {
		strict, loose := generate(seed)
		expectAgreement(t, strict, strict)
		expectAgreement(t, loose, strict)
	}
}

func TestNodeAgreesWithSource(t *testing.T) {
	for seed := range uint64(500) {
		_, src := generate(seed)
		file := read(t, src)
		for node := range literal.Nodes(fixture.Parse(t, json.Language.Grammar(), src)) {
			l, err := literal.Node(json.Language, node, []byte(src))
			isSame := func(other literal.Literal) bool { return other.Range == l.Range && other.Equal(l) }
			if err == nil && !slices.ContainsFunc(file.Literals, isSame) {
				t.Errorf("%q: a node has the value %s at %v", src, l, l.Range)
			}
		}
	}
}

func TestEveryLiteralCanBeReplaced(t *testing.T) {
	for seed := range uint64(150) {
		_, src := generate(seed)
		for _, old := range read(t, src).Literals {
			text := fmt.Sprint("new ", seed)
			want := src[:old.Start] + strconv.Quote(text) + src[old.End:]
			if got, err := replace(src, old, text); err != nil || got != want {
				t.Errorf("%s in %q: got %q, %v", old.Source, src, got, err)
			}
		}
	}
}

func FuzzJSON(f *testing.F) {
	for seed := range uint64(10) {
		strict, loose := generate(seed)
		f.Add(strict)
		f.Add(loose)
	}
	f.Fuzz(func(t *testing.T, src string) {
		file, err := literal.Source(json.Language, []byte(src))
		if err != nil || !utf8.ValidString(src) || !stdjson.Valid([]byte(src)) {
			return
		}
		isLoneHalf := func(d literal.Diagnostic) bool { return d.Code == literal.CodeLoneSurrogate }
		if !slices.ContainsFunc(file.Diagnostics, isLoneHalf) { // encoding/json puts U+FFFD in its place
			expectAgreement(t, src, src)
		}
	})
}
