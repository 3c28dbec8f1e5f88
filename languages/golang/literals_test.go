package golang_test

import (
	"flag"
	"go/constant"
	"go/scanner"
	"go/token"
	"io/fs"
	"path/filepath"
	"reflect"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/decodetest"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
	"github.com/treesitterliterals/tree-sitter-literals/languages/golang"
	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

func TestGo(t *testing.T) {
	rows := []decodetest.Row{
		{"42, 0_7, 0O17, 0b1_1, 0x_Ff, 00", "42 | 7 | 15 | 3 | 255 | 0"},
		{"1., .5e1, 09.5, 0x1.8p1, 0x.8P+1", "f:1 | f:5 | f:9.5 | f:3 | f:1"},
		{"0123i, 0x1p-2i, 0o17i, -1.5i", "0+123i | 0+0.25i | 0+15i | 0-1.5i"},
		{"-1, a-2, a*-3, - 4, a -5*6, -0.0", "-1 | 2 | -3 | 4 | 5 | 6 | f:0"},
		{`'a', '\'', '\377', '\xff', '\U0001F600'`, `c:"a" | c:"'" | c:"ÿ" | c:"ÿ" | c:"😀"`},
		{`"\a\"\\", "\x41B\1011", "\xff", ""`, `"\a\"\\" | "ABA1" | "\xff" | ""`},
		{"`a\\n\n`", `"a\\n\n"`},
		{"true, false, nil, x.nil", "true | false | null"},
		{"089, 0b12, 1__0, 0x1.8, 12ab, 0x, 2", "2 | error malformed-number «089» | error malformed-number «0b12» | " +
			"error malformed-number «1__0» | error malformed-number «0x1.8» | " +
			"error malformed-number «12ab» | error malformed-number «0x»"},
		{`"\'", '\"', "\ud800", "\400", "\x4", 'ab', ''`,
			`error unknown-escape «\'» | error unknown-escape «\"» | error invalid-escape «\ud800» | ` +
				`error invalid-escape «\400» | error invalid-escape «\x4» | ` +
				`error invalid-character «'ab'» | error invalid-character «''»`},
		{"g(\"a\\\"),\n2", `2 | error unclosed-string «"»`},
		{"[1, #", "1 | error unclosed-bracket «[» | error stray-character «#»"},
	}
	// The second header has syntax that tree-sitter-go does not know.
	for _, header := range []string{"package p\n", "package p\nfunc (T) m[P any]() { _ = new(x + y) }\n"} {
		for _, r := range rows {
			decodetest.CheckRows(t, golang.Language, []decodetest.Row{{header + "var _ = f(" + r.Src + ")\n", r.Want}})
		}
	}
	decodetest.CheckMessages(t, golang.Language, []decodetest.Row{
		{"x := 0o78", "8 is not an octal digit"},
		{"f(1 /* )", "never closed"},
	})
}

func TestAPieceOfABrokenGoNumberHasNoValue(t *testing.T) {
	const src = "package p\nvar x = 0o78\n"
	at := uint(strings.Index(src, "0o"))
	l, err := literal.Node(golang.Language,
		decodetest.Parse(t, golang.Language, src).RootNode().NamedDescendantForByteRange(at, at+1), []byte(src))
	if err == nil {
		t.Errorf("got %s", l)
	}
}

var gorootFolders = flag.String("goroot", "strconv,go/constant,math/cmplx,unicode/utf8,encoding/json",
	"the folders of GOROOT/src to decode, or . for all")

// goFiles returns the paths of the sources in those folders, but for test data.
func goFiles(t *testing.T) (paths []string) {
	for _, folder := range strings.Split(*gorootFolders, ",") {
		err := filepath.WalkDir(filepath.Join(fixture.GoSource(t), folder),
			func(path string, entry fs.DirEntry, err error) error {
				switch {
				case err != nil:
				case entry.Name() == "testdata":
					return fs.SkipDir
				case !entry.IsDir() && filepath.Ext(path) == ".go":
					paths = append(paths, path)
				}
				return err
			})
		if err != nil {
			t.Fatal(err)
		}
	}
	if len(paths) == 0 {
		t.Fatal("found no file")
	}
	return paths
}

func TestGoAgreesWithTheStandardLibrary(t *testing.T) {
	paths, literals := goFiles(t), 0
	for _, path := range paths {
		literals += compareWithGo(t, path)
	}
	t.Logf("%d literals in %d files", literals, len(paths))
	if literals == 0 {
		t.Error("found no literal")
	}
}

func compareWithGo(t *testing.T, path string) (count int) {
	src := fixture.Read(t, path)
	decoded := decodetest.Source(t, golang.Language, src)
	if len(decoded.Diagnostics) > 0 {
		t.Errorf("%s: %v", path, decoded.Diagnostics[0])
	}
	fromTree, err := literal.Tree(golang.Language, decodetest.Parse(t, golang.Language, src), []byte(src))
	if err != nil || !decodetest.SameFile(fromTree, decoded) {
		t.Errorf("%s: Tree and Source differ: %v", path, err)
	}
	var got []literal.Literal
	for _, l := range decoded.Literals {
		if l.Kind != literal.Boolean && l.Kind != literal.Null {
			got = append(got, l)
		}
	}

	file := token.NewFileSet().AddFile(path, -1, len(src))
	var s scanner.Scanner
	s.Init(file, []byte(src), nil, 0)
	for position, kind, text := s.Scan(); kind != token.EOF; position, kind, text = s.Scan() {
		if !kind.IsLiteral() || kind == token.IDENT {
			continue
		}
		if count == len(got) || !agrees(got[count], file.Offset(position), kind, text) {
			t.Errorf("%s: %.80s, got %.80v", file.Position(position), text, got[count:min(count+1, len(got))])
			return count
		}
		count++
	}
	if count != len(got) {
		t.Errorf("%s: %d literals too many", path, len(got)-count)
	}
	return count
}

func agrees(l literal.Literal, offset int, kind token.Token, text string) bool {
	want := constant.MakeFromLiteral(text, kind, 0)
	if strings.ContainsAny(l.Source[:1], "+-") {
		offset--
		if l.Source[0] == '-' {
			want = constant.UnaryOp(token.SUB, want, 0)
		}
	}
	kinds := map[token.Token]literal.Kind{
		token.INT: literal.Integer, token.FLOAT: literal.Float, token.IMAG: literal.Complex,
		token.CHAR: literal.Character, token.STRING: literal.String,
	}
	if l.Start != offset || l.Kind != kinds[kind] {
		return false
	}
	value, _ := l.Text()
	n, _ := l.Number()
	switch kind {
	case token.STRING:
		return value == constant.StringVal(want)
	case token.CHAR:
		c, _ := constant.Int64Val(want)
		return reflect.DeepEqual([]rune(value), []rune{rune(c)})
	case token.IMAG:
		_, n, _ = l.Complex()
		want = constant.Imag(want)
	default:
	}
	rat, ok := n.Rat()
	// go/constant rounds to 512 bits where a fraction would be too large, and so does this comparison.
	return ok && constant.Compare(constant.Make(rat), token.EQL, want)
}
