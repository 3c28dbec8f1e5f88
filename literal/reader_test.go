package literal_test

import (
	"errors"
	"slices"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/literal"
)

// addedStrings registers a language that reads each string node with read.
func addedStrings(t *testing.T, read func(*literal.Reader, literal.TreeNode)) literal.Language {
	t.Helper()
	return addedLanguage(t, func(d *literal.Definition) { d.Nodes["string"] = read })
}

// addedTemplates registers a language in which an array is a template.
// Its strings are its text, and an array of one value in it is a hole: ["a", [1], "b"].
func addedTemplates(t *testing.T) literal.Language {
	t.Helper()
	return addedLanguage(t, func(d *literal.Definition) {
		d.Nodes["array"] = func(r *literal.Reader, node literal.TreeNode) {
			text := r.NewText(node.Range, node.Start+1)
			for child := range node.Children() {
				switch child.Kind() {
				case "string":
					text.Unescape(addedContent(child), addedEscapes)
				case "array":
					text.Hole(child.Range, slices.Collect(child.Children())[1])
				}
			}
			text.Finish(literal.String)
		}
	})
}

func TestAddedNumerals(t *testing.T) {
	for _, row := range []struct {
		numeral literal.Numeral
		want    string
	}{
		{literal.Numeral{Digits: "1_000", Negative: true}, "integer -1000"},
		{literal.Numeral{Digits: "1e3"}, "float 1000"},
		{literal.Numeral{Digits: "1e3", Base: 16}, "integer 483"},
		{literal.Numeral{Digits: "1.8p1", Base: 16}, "float 3"},
		{literal.Numeral{Digits: "1.1", Base: 2}, "float 1.5"},
		{literal.Numeral{Digits: "7", Kind: literal.Float}, "float 7"},
		{literal.Numeral{Digits: "2", Kind: literal.Complex}, "complex 0+2i"},
		{literal.Numeral{Digits: "8", Base: 8}, "malformed-number"},
		{literal.Numeral{Digits: ""}, "malformed-number"},
		{literal.Numeral{Digits: "1", Base: 17}, "malformed-number"},
	} {
		language := addedStrings(t, func(r *literal.Reader, node literal.TreeNode) {
			r.Number(node.Range, row.numeral)
		})
		addedExpect(t, language, `"`+row.numeral.Digits+`"`, row.want)
	}
}

func TestAddedCharacters(t *testing.T) {
	language := addedStrings(t, func(r *literal.Reader, node literal.TreeNode) {
		text := r.NewText(node.Range, node.Start+1)
		text.Unescape(addedContent(node), addedEscapes)
		text.Finish(literal.Character)
	})
	addedExpect(t, language, `"é" "\ud83d\ude00"`, `character "é" | character "😀"`)
	addedExpect(t, language, `"" "ab"`, "invalid-character | invalid-character")
}

func TestAddedOtherEscapesComeFirst(t *testing.T) {
	language := addedStrings(t, func(r *literal.Reader, node literal.TreeNode) {
		escapes := *addedEscapes
		escapes.Other = func(text *literal.TextBuilder, rest literal.Range) int {
			switch at := (literal.Range{Start: rest.Start, End: rest.Start + 2}); r.Source()[rest.Start+1] {
			case 'n':
				text.Replace(at, "newline")
			case 'b':
				text.Errorf(at, literal.CodeInvalidEscape, "no backspace")
			default:
				return 0
			}
			return 2
		}
		r.String(node.Range, addedContent(node), &escapes)
	})
	addedExpect(t, language, `"a\n\u0041\\n"`, `string "anewlineA\\n"`)
	addedExpect(t, language, `"\b" "\t"`, "invalid-escape | unknown-escape")
}

func TestAddedWalkSkipsWhatHasBeenRead(t *testing.T) {
	language := addedLanguage(t, func(d *literal.Definition) {
		d.Nodes["object"] = func(r *literal.Reader, node literal.TreeNode) { r.Skip(node.Range) }
		d.Nodes["array"] = func(r *literal.Reader, node literal.TreeNode) {
			r.Warningf(node.Range, literal.CodeSyntax, "an array")
		}
	})
	addedExpect(t, language, `[{"a": 1}, 2]`, "integer 2 | syntax")
}

func TestAddedTemplatesFold(t *testing.T) {
	language := addedTemplates(t)
	for src, want := range map[string]struct{ parts, constant string }{
		`["a", [12], "b\n"]`:         {"a|b\n", "a12b\n"},
		`[["x"], ["y"]]`:             {"||", "xy"},
		`["a", [["b", [1]]], "c"]`:   {"a|c", "ab1c"},
		`["a", [1], "b", [1.5]]`:     {"a|b|", ""},
		`["a", [{}], "b"]`:           {"a|b", ""},
		`["\ud83d", [1], "\ude00"]`:  {"\xed\xa0\xbd|\xed\xb8\x80", "\xed\xa0\xbd1\xed\xb8\x80"},
		`["\ud83d", [{}], "\ude00"]`: {"\xed\xa0\xbd|\xed\xb8\x80", ""},
	} {
		l, err := literal.Text(language, src)
		constant, folds := l.Text()
		if !folds {
			constant = ""
		}
		parts := strings.Join(l.Parts(), "|")
		if err != nil || l.Kind != literal.Template || parts != want.parts || constant != want.constant {
			t.Errorf("%s: got %v with the parts %q and the constant %q, %v", src, l.Kind, parts, constant, err)
		}
	}
	addedExpect(t, language, `["a", ["\t"], [2]]`, "integer 2 | unknown-escape")
}

func TestAddedSourceMaps(t *testing.T) {
	for _, row := range []struct{ src, part, want string }{
		{` "abc"`, "bc", "bc"},
		{` "a\nbc"`, "\nb", `\nb`},
		{` ["a\n", [12], "bc", ["x"], "\u0041"]`, "\n", `\n`},
		{` ["a\n", [12], "bc", ["x"], "\u0041"]`, "12", "[12]"},
		{` ["a\n", [12], "bc", ["x"], "\u0041"]`, "c", "c"},
		{` ["a\n", [12], "bc", ["x"], "\u0041"]`, "A", `\u0041`},
	} {
		l, err := literal.Text(addedTemplates(t), row.src)
		if err != nil {
			t.Fatal(err)
		}
		text, _ := l.Text()
		start := strings.Index(text, row.part)
		at := l.SourceRange(start, start+len(row.part))
		if got := row.src[at.Start:at.End]; got != row.want {
			t.Errorf("%q in %s: got %s, want %s", row.part, row.src, got, row.want)
		}
	}
}

func TestAddedHolesHaveALimitOfDepth(t *testing.T) {
	const holes = literal.MaxDepth + 1
	src := strings.Repeat("[[", holes) + "1" + strings.Repeat("]]", holes)
	if _, err := literal.Source(addedTemplates(t), []byte(src)); !errors.Is(err, literal.ErrLimit) {
		t.Errorf("got %v", err)
	}
}
