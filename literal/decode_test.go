package literal_test

import (
	"errors"
	"reflect"
	"strings"
	"sync"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

func TestExamplesDecodeAlikeFromManyGoroutines(t *testing.T) {
	var group sync.WaitGroup
	for _, example := range fixture.Examples(t) {
		want := decodetest.Source(t, literal.Language(example.Language), example.Source)
		for _, d := range want.Diagnostics {
			if d.Severity == literal.Error {
				t.Errorf("%s: %v", example.Name, d)
			}
		}
		for range 4 {
			tree := decodetest.Parse(t, literal.Language(example.Language), example.Source)
			group.Add(1)
			go func() {
				defer group.Done()
				got, err := literal.Tree(literal.Language(example.Language), tree, []byte(example.Source))
				if err != nil || !reflect.DeepEqual(got, want) {
					t.Errorf("%s: Tree gives %v, %v", example.Name, got, err)
				}
			}()
		}
	}
	group.Wait()
}

func TestValuesOutliveTheSource(t *testing.T) {
	src := []byte(`["abc"]`)
	file, err := literal.Source(decode.Cortex, src)
	clear(src)
	if err != nil || file.Literals[0].Source != `["abc"]` || file.Literals[1].String() != `"abc"` {
		t.Errorf("got %v, %v", file, err)
	}
}

func TestMisuseIsAnError(t *testing.T) {
	tree := decodetest.Parse(t, decode.Cortex, "x = 1")
	for name, call := range map[string]func() error{
		"unknown language": func() error { _, err := literal.Source("cobol", nil); return err },
		"nil tree":         func() error { _, err := literal.Tree(decode.Cortex, nil, nil); return err },
		"nil node":         func() error { _, err := literal.Node(decode.Cortex, nil, nil); return err },
		"short source":     func() error { _, err := literal.Tree(decode.Cortex, tree, []byte("x")); return err },
		"no literal": func() error {
			_,
				err := literal.Node(decode.Cortex, tree.RootNode(), []byte("x = 1"))
			return err
		},
	} {
		if call() == nil {
			t.Errorf("%s: no error", name)
		}
	}
}

func TestTextTakesExactlyOneLiteral(t *testing.T) {
	for text, want := range map[string]string{"\t-1\n": "-1", "-oo": "-Infinity", "A\u030a": `"Å"`, "[x]": "[{x}]"} {
		if got := decodetest.Literal(t, decode.Cortex, text).String(); got != want {
			t.Errorf("%q: got %s, want %s", text, got, want)
		}
	}
	for _, text := range []string{"", " ", "1 2", "x = 1", "(1)", "1 // c"} {
		if _, err := literal.Text(decode.Cortex, text); !errors.Is(err, literal.ErrNotLiteral) {
			t.Errorf("%q: got %v", text, err)
		}
	}
	var d literal.Diagnostic
	_, err := literal.Text(decode.Cortex, `["a\q"]`)
	if !errors.As(err, &d) || d.Range != (literal.Range{Start: 3, End: 5}) {
		t.Errorf("got %v", err)
	}
}

func TestSourceRange(t *testing.T) {
	for _, c := range []struct {
		language        literal.Language
		src, part, want string
	}{
		{decode.Cortex, ` "abc"`, "b", "b"},
		{decode.Cortex, `##"abc"##`, "bc", "bc"},
		{decode.Cortex, `"a\u{1F600}b\tc"`, "😀b", `\u{1F600}b`},
		{decode.Cortex, "\"\"\"\r\n  a\r\n  b \\\r\n  c\r\n  \"\"\"", "\nb c", "\r\n  b \\\r\n  c"},
		{decode.Cortex, `"a\(12)b"`, "2b", `\(12)b`},
		{decode.Cortex, "`xA\\u030ay`", "Å", `A\u030a`},
	} {
		l := decodetest.Literal(t, c.language, c.src)
		text, _ := l.Text()
		start := strings.Index(text, c.part)
		if r := l.SourceRange(start, start+len(c.part)); c.src[r.Start:r.End] != c.want {
			t.Errorf("%q: %q maps to %q, want %q", c.src, c.part, c.src[r.Start:r.End], c.want)
		}
	}
}

func TestLimits(t *testing.T) {
	nest := func(open, inner, closer string, depth int) string {
		return strings.Repeat(open, depth) + inner + strings.Repeat(closer, depth) + "; 7"
	}
	for _, c := range []struct{ within, beyond, figure string }{
		{nest("[", "", "]", 256), nest("[", "", "]", 257), "256"},
		{nest(`"\(`, "", `)"`, 256), nest(`"\(`, "", `)"`, 5000), "256"},
		{nest(`["\(`, "", `)"]`, 128), nest(`["\(`, "[][]", `)"]`, 128), "256"},
		{nest("9", "", "", 1_000_000), nest("9", "", "", 1_000_001), "1,000,000"},
	} {
		if file := decodetest.Source(t, decode.Cortex, c.within); len(file.Diagnostics) > 0 {
			t.Errorf("%.20s: %v", c.within, file.Diagnostics)
		}
		file, err := literal.Source(decode.Cortex, []byte(c.beyond))
		if !errors.Is(err, literal.ErrLimit) || !strings.Contains(err.Error(), "limit of "+c.figure) {
			t.Fatalf("%.20s: got %v", c.beyond, err)
		}
		if len(file.Diagnostics) != 1 || !reflect.DeepEqual(decodetest.Values(file), []string{"7"}) {
			t.Errorf("%.20s: got %.200s", c.beyond, decodetest.Summary(c.beyond, file))
		}
	}

	_, err := literal.Source(decode.Cortex, make([]byte, literal.DefaultMaxSize+1))
	if !errors.Is(err, literal.ErrLimit) ||
		!strings.Contains(err.Error(), "limit of 32 MiB") {
		t.Errorf("got %v", err)
	}
	brackets := strings.Repeat("[", literal.DefaultMaxSize-10)
	file, err := literal.Source(decode.Enso, []byte("f 7 "+brackets))
	if !errors.Is(err, literal.ErrLimit) || len(file.Diagnostics) != 1 || len(file.Literals) != 1 {
		t.Errorf("a file of brackets gives %v", err)
	}
	if got := decodetest.Values(decodetest.Source(t, decode.BQN, "#"+brackets[:200_000]+"\n7")); len(got) != 1 {
		t.Errorf("a comment of brackets gives %v", got)
	}
	got := decodetest.Values(decodetest.Source(t, decode.Cortex, nest("(", "1", ")", 50_000)))
	if !reflect.DeepEqual(got, []string{"1", "7"}) {
		t.Errorf("deep parentheses give %v", got)
	}
}

func TestPlainLiteralsAllocateNothingOfTheirOwn(t *testing.T) {
	const count = 2000
	for language, line := range map[literal.Language]string{
		decode.Cortex: `x = f(1_000, "ab")`, decode.Enso: `x = f 12 "ab" 'c'`, decode.FOL: `f(0xFF, "ab");`,
		decode.Blackboard: `f(-7, 'ab');`, decode.BQN: `x ← 12∾"ab"`, decode.Go: `var x = f(12, "ab")`,
	} {
		src := []byte(strings.Repeat(line+"\n", count))
		tree := decodetest.Parse(t, language, string(src))
		got := testing.AllocsPerRun(3, func() {
			if file, err := literal.Tree(language, tree, src); err != nil || len(file.Literals) < 2*count {
				t.Fatalf("%s: %v", language, err)
			}
		})
		// A file takes a few, and some dozens if the pool has dropped its buffers.
		if got > count/20 {
			t.Errorf("%s: %v allocations for %d lines", language, got, count)
		}
	}
}
