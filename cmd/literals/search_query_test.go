package main

import (
	"regexp"
	"strings"
	"testing"
)

func TestQueryRecordsNameTheirMatches(t *testing.T) {
	const calls = "(call function: (_) @f arguments: (integer) @n)"
	fields := regexp.MustCompile(`"text":"(.*?)".*"matches":(.*)}`)
	for _, c := range []struct{ name, src, query, flag, want string }{
		{"a node in two matches", "f 1 (g 2) 3", calls, "--lang=enso", "f[1,2] 1[1] g[3] 2[3] 3[2]"},
		{"fences", "```enso\nf 1\n```\n```enso\ng 2\n```\n", calls, "--markdown", "f[1] 1[1] g[2] 2[2]"},
		{"hidden captures", "f 1 2", "(call function: (_) @f arguments: (_) @_n)", "--lang=enso", "f[1]"},
		{"a match that shows nothing", "f 1", "(identifier) @_f (integer) @n", "--lang=enso", "1[1]"},
		{"an anonymous token", "x = 1", "(binding operator: _ @o)", "--lang=enso", "=[1]"},
	} {
		var got []string
		result := literals(c.src, "search", "--json", "--query", c.query, c.flag, "-")
		for _, record := range fields.FindAllStringSubmatch(result.stdout, -1) {
			got = append(got, record[1]+record[2])
		}
		if strings.Join(got, " ") != c.want {
			t.Errorf("%s: got %+v, want %s", c.name, result, c.want)
		}
	}
}
