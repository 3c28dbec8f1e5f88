package main

import (
	"encoding/json"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

func encoded(t *testing.T, codec encoding.Encoding, text string) string {
	t.Helper()
	data, err := codec.NewEncoder().String(text)
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestSavedFormsGiveTheValuesOfTheCleanFile(t *testing.T) {
	fields := []string{"kind", "value", "bytes", "line", "column"}
	for _, example := range fixture.Examples(t) {
		src, lang := example.Source, "--lang="+example.Language
		want := literals(src, "decode", "--json", lang, "-").fields(t, fields...)
		for _, form := range []string{
			"\uFEFF" + src,
			strings.ReplaceAll(src, "\n", "\r\n"),
			strings.TrimSuffix(src, "\n"),
			encoded(t, unicode.UTF16(unicode.LittleEndian, unicode.UseBOM), src),
			encoded(t, unicode.UTF16(unicode.BigEndian, unicode.UseBOM), src),
			encoded(t, utf32.UTF32(utf32.LittleEndian, utf32.UseBOM), src),
		} {
			name := strings.ToUpper("a" + decode.Language(example.Language).Extensions()[0])
			in(fixture.Write(t, t.TempDir(), name, form), "decode", "--json", lang, "DIR").
				expectFields(t, want, fields...)
		}
	}
}

func TestOtherEncodings(t *testing.T) {
	decode := func(src string, flags ...string) result {
		return literals(src, append([]string{"decode", "--json", "--lang", "cortex", "-"}, flags...)...)
	}
	r := decode("1\n\"caf\xe9\", 2")
	r.expectStderr(t, 1, "-:2:5: error: byte 0xE9 is not UTF-8", "--encoding", `"caf\xe9"`)
	r.expectFields(t, `"1" | "2"`, "value")

	decode("\"caf\xe9\", 2", "--encoding", "windows-1252").expectFields(t, `"café" 0 | "2" 9`, "value", "start")
	decode("\uFEFF\"é\"", "--encoding", "windows-1252").expectFields(t, `"é"`, "value")
	decode("1\x002\x00").expectStderr(t, 2, "--encoding utf-16le")
	decode("1\x002\x00", "--encoding", "utf-16le").expectFields(t, `"12"`, "value")
	decode("\xff\xfe\"\x00\xfd\xff\"\x00").expectFields(t, "\"\uFFFD\"", "value")
	decode("\xff\xfe\"\x00\x00\xd8\"\x00").expectStderr(t, 1, "-:1:2: error: the bytes here are not valid UTF-16")
	decode("", "--encoding", "klingon").expectStderr(t, 2, "name of an encoding")
}

func TestMarkdown(t *testing.T) {
	const text = "\uFEFF```Epsil title=x\r\n0X1\r\n```\n\n    ```bqn\n    2\n    ```\n\n" +
		"> - ~~~~ {.fol}\n>   \"a\n>   b\" 0o8\n>   ~~~~\n\n" +
		"```python\n3\n```\n````\n```bqn\n4\n```\n````\n- ```bqn\n\t5"
	dir := fixture.Write(t, t.TempDir(), "a.md", text)

	r := in(dir, "decode", "--json", "DIR/a.md")
	r.expectFields(t, `"epsil" 2 1 "0X1" "1" | "fol" 10 5 "\"a\n>   b\"" "a\nb" | "bqn" 23 2 "5" "5"`,
		"language", "line", "column", "text", "value")
	r.expectStderr(t, 1, "a.md:11:8: error: 8 is not an octal digit")

	in(dir, "check", "DIR").expectStderr(t, 0, "found no file")
	in(dir, "search", "--json", "--markdown", "--number", "5", "DIR").expectFields(t, "23", "line")
	literals("```\n1b\n```\n```bqn\n2\n```", "decode", "--json", "--markdown", "--lang", "blackboard", "-").
		expectFields(t, `"1"`, "value")
	literals(strings.Repeat("> ", 257), "check", "--markdown", "-").expectStderr(t, 2, "line 1", "limit of 256")
}

func TestWalk(t *testing.T) {
	files := []string{
		".git/info/exclude", "excluded.bqn", ".gitignore",
		"# c\r\n*.fol\r\n!keep.fol\n/top.bqn\nbuild/\nsub/gen/**\n!sub/gen/k.bqn\n",
		"sub/.ignore", "[!a-y].bqn  \n", "other/.git/HEAD", "",
	}
	for _, name := range strings.Fields("b.bqn a.fol keep.fol top.bqn excluded.bqn .hid/a.bqn build/a.bqn " +
		"other/a.fol sub/top.bqn sub/z.bqn sub/a.fol sub/gen/a.bqn sub/gen/k.bqn notes.txt") {
		files = append(files, name, "1")
	}
	dir := fixture.Write(t, t.TempDir(), files...)
	for link, target := range map[string]string{"sub/loop": dir, "link.bqn": "b.bqn"} {
		if err := os.Symlink(target, filepath.Join(dir, link)); err != nil {
			t.Fatal(err)
		}
	}

	for flags, want := range map[string]string{
		"DIR":                    "b.bqn keep.fol other/a.fol sub/gen/k.bqn sub/top.bqn",
		"DIR/sub":                "sub/gen/k.bqn sub/top.bqn",
		"DIR/a.fol DIR/link.bqn": "a.fol link.bqn",
		"--lang fol DIR":         "keep.fol other/a.fol",
		"--hidden DIR":           ".hid/a.bqn b.bqn keep.fol other/a.fol sub/gen/k.bqn sub/top.bqn",
		"--no-ignore DIR/sub":    "sub/a.fol sub/gen/a.bqn sub/gen/k.bqn sub/top.bqn sub/z.bqn",
	} {
		in(dir, strings.Fields("decode --json "+flags)...).
			expectFields(t, `"`+strings.ReplaceAll(want, " ", `" | "`)+`"`, "file")
	}
}

func TestFilesFrom(t *testing.T) {
	dir := fixture.Write(t, t.TempDir(), "a b.bqn", "1", "c.bqn", "2")
	for _, end := range []string{"\n", "\r\n", "\x00"} {
		list := strings.Join([]string{filepath.Join(dir, "c.bqn"), "", "missing.bqn", filepath.Join(dir, "a b.bqn")},
			end)
		r := literals(list, "decode", "--json", "--files-from", "-")
		r.expectFields(t, `"2" | "1"`, "value")
		r.expectStderr(t, 2, "missing.bqn")
	}
	in(dir, "decode", "--files-from", "DIR/none").expectStderr(t, 2, "none")
}

func TestATerminalGetsNoControls(t *testing.T) {
	dir := fixture.Write(t, t.TempDir(), "\x1b[2J.cortex", "\"\x1b]0;\u202e\a\", [\x1b], \"\\(\x1b)\"")
	for _, command := range []string{"decode", "decode --json",
		"check", "search --regex .", "tree", "highlight --color never"} {
		r := in(dir, strings.Fields(command+" DIR")...)
		printed := r.stdout + r.stderr
		if strings.ContainsAny(printed, "\x1b\a\u202e") || !strings.Contains(printed, `\x1b[2J`) {
			t.Errorf("%s: %q", command, printed)
		}
	}
}

func TestExcerpts(t *testing.T) {
	long := strings.Repeat("x", 5000)
	for src, want := range map[string]string{
		"\t語 e\u0301 \"\\q\"":  "        語 e\u0301 \"\\q\"\n" + strings.Repeat(" ", 14) + "^^\n",
		long + ` "\q" ` + long: "    …" + long[:48] + ` "\q" ` + long[:48] + "…\n" + strings.Repeat(" ", 55) + "^^\n",
	} {
		if _, got, _ := strings.Cut(literals(src, "check", "--lang", "cortex", "-").stdout, "\n"); got != want {
			t.Errorf("got\n%swant\n%s", got, want)
		}
	}
}

func TestSARIF(t *testing.T) {
	dir := fixture.Write(t, t.TempDir(), "a b.fol", `"é\q" 0o8`, "clean.fol", "1")
	type run struct {
		Tool struct {
			Driver struct{ Rules []struct{ ID string } }
		}
		Invocations []struct{ ExecutionSuccessful bool }
		Results     []json.RawMessage
	}
	read := func(r result, status int) run {
		var log struct {
			Version string
			Runs    []run
		}
		if err := json.Unmarshal([]byte(r.stdout), &log); err != nil || log.Version != "2.1.0" || r.status != status {
			t.Fatalf("%v in %+v", err, r)
		}
		return log.Runs[0]
	}

	got := read(in(dir, "check", "--format", "sarif", "DIR"), 1)
	const want = `"level":"warning","locations":[{"physicalLocation":{"artifactLocation":{"uri":"file://a%20b.fol"},` +
		`"region":{"endColumn":5,"endLine":1,"startColumn":3,"startLine":1}}}]`
	if len(got.Results) != 2 || !strings.Contains(string(got.Results[0]), want) ||
		got.Tool.Driver.Rules[0].ID != "malformed-number" {
		t.Errorf("got %+v", got)
	}
	got = read(in(dir, "check", "--format", "sarif", "DIR/clean.fol", "DIR/missing.fol"), 2)
	if got.Results == nil || got.Invocations[0].ExecutionSuccessful {
		t.Errorf("got %+v", got)
	}
}

func TestSARIFSuitsCodeScanning(t *testing.T) {
	log := literals("y = {1", "check", "--format", "sarif", "--lang", "cortex", "-").stdout
	for _, want := range []string{
		`"text":"this {{ is never closed; end it with }}"`,
		`"fullDescription":{"text":"A bracket is never closed."}`,
		`"help":{"text":"Add its closer`,
		`"partialFingerprints":{"primaryLocationLineHash":"`,
	} {
		if !strings.Contains(log, want) {
			t.Errorf("no %s in %s", want, log)
		}
	}
}

func TestTheParentOfALinkIsThatOfItsTarget(t *testing.T) {
	dir := fixture.Write(t, t.TempDir(), "here/a.bqn", "1", "there/a.bqn", "2 (", "there/inner/.keep", "")
	fixture.Link(t, dir, "here/link", filepath.Join(dir, "there", "inner"))
	in(dir, "decode", "--json", "DIR/here/link/..").expectFields(t, `"here/link/../a.bqn" "2"`, "file", "value")
	if r := in(dir, "check", "--format", "sarif", "DIR/here/link/.."); !strings.Contains(r.stdout, `there/a.bqn"`) {
		t.Errorf("got %s", r.stdout)
	}
}

func TestTheLanguageOfAFence(t *testing.T) {
	for info, want := range map[string]string{
		"{ .bqn }": `"bqn"`, "{#name .numbered .bqn}": `"bqn"`, "{bqn}": `"bqn"`, "bqn,ignore": `"bqn"`,
		"cx": `"cortex"`, "enso_2020": `"enso-2020"`, "go:main.go": `"go"`,
		"go.mod": "", "main.go": "", "text .bqn": "", "{.text title=bqn}": "",
	} {
		literals("``` "+info+"\n1\n```", "decode", "--json", "--markdown", "-").expectFields(t, want, "language")
	}
}

func TestABlankLineOfAFenceLosesOnlyItsIndent(t *testing.T) {
	for text, want := range map[string]string{
		"   ```bqn\n   \"a\n  \n     \n   b\"\n   ```":             `"a\n\n  \nb"`,
		"- ```bqn\n  \"a\n \n     \n\t\n  b\"\n  ```":              `"a\n\n   \n  \nb"`,
		"> 1. -  ```bqn\n>       \"a\n>  \n>         \n>       \"": `"a\n\n  \n"`,
	} {
		for _, end := range []string{"\n", "\r\n"} {
			literals(strings.ReplaceAll(text, "\n", end), "decode", "--json", "--markdown", "-").
				expectFields(t, want, "value")
		}
	}
}

func TestEncodingsAreThoseOfTheStandards(t *testing.T) {
	for _, c := range []struct{ encoding, src, want string }{
		{"utf-32le", "1\x00\x00\x00", `"1"`},
		{"UTF-32", "\x00\x00\x001", `"1"`},
		{"windows-1252", "\"\x81\x80\"", `"\u0081€"`},
		{"windows-1253", "\"\x9f\" \"\xaa\"", `"\u009f"`},
		{"gb18030", "\"\x84\x31\xa4\x37\" \"\xff\" \"\xd6\xd0\"", "\"\uFFFD\" | \"中\""},
		{"gbk", "\"\x81\x30\x89\x38\"", `"ß"`},
		{"utf-16be", "\x00\"\xff\xfd\x00\"\x00\"\xd8\x00\x00a\x00\"", "\"\uFFFD\""},
	} {
		literals(c.src, "decode", "--json", "--lang", "cortex", "--encoding", c.encoding, "-").
			expectFields(t, c.want, "value")
	}
}

func TestGlobsAndTheCurrentFolder(t *testing.T) {
	dir := fixture.Write(t, t.TempDir(), "a.bqn", "1 (", "a.fol", "1 (", "src/b.bqn", "1 (", "src/gen/c.go", "1 (")
	fixture.Enter(t, dir)
	for flags, want := range map[string]string{
		"":                                   "a.bqn a.fol src/b.bqn src/gen/c.go",
		"--glob *.{bqn,go} --glob !gen":      "a.bqn src/b.bqn",
		"--glob !*.bqn --glob b.* --glob *l": "a.fol src/b.bqn",
		"--glob src/**":                      "src/b.bqn src/gen/c.go",
		"--glob !gen/ src":                   "src/b.bqn",
		"--glob gen/* src":                   "src/gen/c.go",
		"--glob !*.fol a.fol":                "a.fol",
	} {
		for _, command := range []string{"decode", "check", "search --number 1"} {
			literals("", strings.Fields(command+" --json "+flags)...).
				expectFields(t, `"`+strings.ReplaceAll(want, " ", `" | "`)+`"`, "file")
		}
	}
	literals("", "check", "--glob", "[a").expectStderr(t, 2, "must be a glob")
}
