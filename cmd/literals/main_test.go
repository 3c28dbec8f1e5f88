package main

import (
	"bytes"
	"encoding/json"
	"path/filepath"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

type result struct {
	stdout, stderr string
	status         int
}

func literals(stdin string, args ...string) result {
	var stdout, stderr bytes.Buffer
	status := run(args, strings.NewReader(stdin), &stdout, &stderr)
	return result{stdout.String(), stderr.String(), status}
}

// in runs the command with dir in place of each DIR, and takes dir out of what it prints.
func in(dir string, args ...string) result {
	for i, arg := range args {
		args[i] = strings.ReplaceAll(arg, "DIR", dir)
	}
	r := literals("", args...)
	prefix := dir + string(filepath.Separator)
	return result{strings.ReplaceAll(r.stdout, prefix, ""), strings.ReplaceAll(r.stderr, prefix, ""), r.status}
}

func (r result) expect(t *testing.T, status int, stdout string) {
	t.Helper()
	if r.status != status || r.stdout != stdout {
		t.Errorf("got status %d and\n%s%s\nwant status %d and\n%s", r.status, r.stdout, r.stderr, status, stdout)
	}
}

func (r result) expectStderr(t *testing.T, status int, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if r.status != status || !strings.Contains(r.stderr, part) {
			t.Errorf("got status %d and %q, want status %d and %q", r.status, r.stderr, status, part)
		}
	}
}

// fields returns the given fields of each JSON line, as compact JSON between spaces and bars.
func (r result) fields(t *testing.T, names ...string) string {
	t.Helper()
	var records []string
	for decoder := json.NewDecoder(strings.NewReader(r.stdout)); decoder.More(); {
		var record map[string]json.RawMessage
		if err := decoder.Decode(&record); err != nil {
			t.Fatalf("%v in %s", err, r.stdout)
		}
		var values []string
		for _, name := range names {
			if value, ok := record[name]; ok {
				values = append(values, string(value))
			}
		}
		records = append(records, strings.Join(values, " "))
	}
	return strings.Join(records, " | ")
}

func (r result) expectFields(t *testing.T, want string, names ...string) {
	t.Helper()
	if got := r.fields(t, names...); got != want {
		t.Errorf("got  %s\nwant %s\n%s", got, want, r.stderr)
	}
}

func TestDecodeAlignsItsColumns(t *testing.T) {
	literals("x = ２５, \"a\\tb\"\n\n\n\n\n\n\n\n\n0xFp-2", "decode", "--lang", "cortex", "-").expect(t, 0, ``+
		"-:1:5   integer  ２５    25\n"+
		`-:1:9   string   "a\tb"  "a\tb"`+"\n"+
		"-:10:1  float    0xFp-2  3.75\n")
}

func TestDecodeJSON(t *testing.T) {
	literals("é = 0xFF", "decode", "--json", "--lang", "cortex", "-").expect(t, 0,
		`{"file":"-","language":"cortex","kind":"integer","start":5,"end":9,`+
			`"line":1,"column":5,"text":"0xFF","value":"255"}`+"\n")

	for src, want := range map[string]string{
		"0.1, -0.0, 1e-7, NaN":    `"0.1" | "-0" | "1e-7" | "NaN"`,
		"1e400":                   `"Infinity" "1e+400"`,
		"0.10000000000000000001":  `"0.1" "0.10000000000000000001"`,
		`"\u001b\u009b\u2028<\""`: `"\u001b\u009b\u2028<\""`,
		`"a\(1)b", "\(x)"`:        `["a","b"] ["1"] "a1b" | "1" | ["",""] ["x"]`,
		"[true, x]":               `[{"kind":"boolean","value":true},{"kind":"expression","text":"x"}] | true`,
	} {
		literals(src, "decode", "--json", "--lang", "cortex", "-").
			expectFields(t, want, "value", "exact", "holes", "constant")
	}
}

func TestJSONOfTheOtherKinds(t *testing.T) {
	fields := []string{"kind", "value", "bytes", "exact", "constant_bytes"}
	literals("3iπ", "decode", "--json", "--lang", "bqn", "-").
		expectFields(t, `"complex" ["3","3.141592653589793"] ["3","π"]`, fields...)
	literals(`f("\xff", nil)`, "decode", "--json", "--lang", "go", "-").
		expectFields(t, `"string" "/w==" | "null" null`, fields...)
	literals("'\\uD800`1`'", "decode", "--json", "--kind", "template", "--lang", "enso", "-").
		expectFields(t, `"template" ["7aCA",""] "7aCAMQ=="`, fields...)
	literals(`"\p"`, "decode", "--json", "--newline", "crlf", "--lang", "fol", "-").
		expectFields(t, `"string" "\r\n"`, fields...)
}

func TestTheExamplesAreClean(t *testing.T) {
	r := literals("", "decode", "--json", "--kind", "boolean,complex", fixture.Path("examples"))
	for _, language := range []string{"cortex", "enso", "fol", "blackboard", "bqn", "go"} {
		if !strings.Contains(r.fields(t, "language"), language) || r.status != 0 || r.stderr != "" {
			t.Errorf("%s: got %+v", language, r)
		}
	}
}

func TestDecodeFilters(t *testing.T) {
	literals(`x = [1, "a"]`, "decode", "--json", "--lang", "cortex", "--symbols", "--kind", "symbol,integer", "-").
		expectFields(t, `"x" | "1"`, "value")
}

func TestDecodeGoesOnAfterAnError(t *testing.T) {
	r := literals("\"\\q\"\r2", "decode", "--json", "--lang", "cortex", "-")
	r.expectFields(t, `"2" 2`, "value", "line")
	r.expectStderr(t, 1, "-:1:2: error: unknown escape")
}

func TestCheck(t *testing.T) {
	const src = "1\nx = \"a\\qb\"\n"
	literals(src, "check", "--lang", "cortex", "-").expect(t, 1, ``+
		`-:2:7: error: unknown escape \q; write \\ for a backslash [unknown-escape]`+"\n"+
		`    x = "a\qb"`+"\n"+
		`          ^^`+"\n")
	literals(src, "check", "--json", "--lang", "cortex", "-").
		expectFields(t, `"-" "error" "unknown-escape" 8 10 2 7`,
			"file", "severity", "code", "start", "end", "line", "column")
	r := literals("1e1_0", "check", "--color", "always", "--lang", "cortex", "-")
	if r.status != 0 || !strings.Contains(r.stdout, "\x1b[1;33mwarning:") {
		t.Errorf("got %+v", r)
	}
}

func TestTree(t *testing.T) {
	literals("x = 1", "tree", "--lang", "cortex", "-").expect(t, 0, `(source_file [0, 0] - [0, 5]
  (binding [0, 0] - [0, 5]
    name: (identifier [0, 0] - [0, 1])
    value: (integer [0, 4] - [0, 5])))
`)
}

func TestTroubleIsStatusTwo(t *testing.T) {
	dir := fixture.Write(t, t.TempDir(), "a.cortex", "1", "b.txt", "2", "deep.cortex", strings.Repeat("[", 300))
	in(dir, "tree").expectStderr(t, 2, "name a file", "--help")
	in(dir, "decode", "--lang", "cobol", "DIR").expectStderr(t, 2, "cortex, epsil")
	in(dir, "decode", "DIR/b.txt").expectStderr(t, 2, "b.txt", "--lang")
	in(dir, "check", "--max-size", "100", "DIR").expectStderr(t, 2, "deep.cortex", "limit of 100 bytes", "--max-size")
	in(dir, "decode", "DIR/deep.cortex").expectStderr(t, 2, "limit of 256")

	r := in(dir, "decode", "--json", "DIR/missing.cortex", "DIR/a.cortex")
	r.expectStderr(t, 2, "missing.cortex")
	r.expectFields(t, `"1"`, "value")
}

func TestCompletion(t *testing.T) {
	if r := literals("", "__complete", "decode", "--lang", ""); !strings.HasPrefix(r.stdout, "cortex\nepsil\n") {
		t.Errorf("got %q", r.stdout)
	}
}

func TestEveryCommandRefusesANestPastTheLimit(t *testing.T) {
	src := strings.Repeat("(", 8_000_000)
	for _, command := range []string{"decode", "check", "tree",
		"highlight", "search --query (_)@n", "search --number 1"} {
		r := literals(src, strings.Fields(command+" --lang fol -")...)
		if printed := r.stdout + r.stderr; r.status != 2 || strings.Count(printed, "limit of 100,000") != 1 {
			t.Errorf("%s: got status %d and %.300s", command, r.status, r.stderr)
		}
	}
}
