package main

import (
	"strings"
	"testing"
)

func TestConvert(t *testing.T) {
	for _, c := range []struct{ flags, literal, want string }{
		{"--from bqn --to cortex", "¯1.5e2", "-150.0"},
		{"--from cortex --to bqn", "-5", "¯5"},
		{"--from cortex --to cortex", `"\u0061\( x )"`, `"a\( x )"`},
		{"--from cortex --to blackboard --base 2 --group 4", "0xFF", "1111_1111b"},
		{"--from json --to enso", `[1, 2.50, true, ["a\/\ud83d\ude00\n"]]`, `[1, 2.5, True, ['a/😀\n']]`},
		{"--from json --to blackboard", `"\ud800"`, `"\uD800"`},
		{
			"--from json --to json", `[null, 12345678901234567890123, -0.0, 1E400]`,
			`[null, 12345678901234567890123, -0.0, 1e+400]`,
		},
		{"--from bqn --to json", `1‿π‿'a'`, `[1, 3.141592653589793, "a"]`},
	} {
		args := append([]string{"convert"}, strings.Fields(c.flags)...)
		literals("", append(args, c.literal)...).expect(t, 0, c.want+"\n")
		literals("\uFEFF"+c.literal+"\r\n", args...).expect(t, 0, c.want+"\n")
	}
}

func TestConvertRefuses(t *testing.T) {
	for _, c := range []struct {
		from, to, literal, reason string
		status                    int
	}{
		{"cortex", "blackboard", "2147483648", "32-bit", 1},
		{"bqn", "cortex", "3i4", "complex", 1},
		{"json", "bqn", "9007199254740993", "round", 1},
		{"bqn", "json", "∞", "Infinity", 1},
		{"json", "enso", `{"a": 1}`, "object", 1},
		{"json", "enso", "[1,\n2,]", "2:3: invalid character", 1},
		{"cortex", "fol", `"a\q"`, "1:3: unknown escape", 1},
		{"cortex", "fol", "1 2", "not one literal", 1},
		{"json", "enso", strings.Repeat("[", 20_000), "limit of 256", 2},
		{"json", "cobol", "1", "must be one of", 2},
	} {
		r := literals(c.literal, "convert", "--from", c.from, "--to", c.to)
		r.expect(t, c.status, "")
		r.expectStderr(t, c.status, c.reason)
	}
}
