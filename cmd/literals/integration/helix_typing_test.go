//go:build integration

package integration

import (
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// Keys as a terminal sends them.
const (
	escapeKey    = "\x1b[27u" // the short form would make an Alt key of the key after it
	downKey      = "\x1b[B"
	endKey       = "\x1b[F"
	backspaceKey = "\x7f"
)

// A helixFile is a file that is open in Helix, with the default settings.
type helixFile struct {
	terminal
	path string
}

func openWithDefaults(t *testing.T, name, text string) helixFile {
	t.Helper()
	dir := fixture.Write(t, t.TempDir(), name, text, "config.toml", "")
	path := filepath.Join(dir, name)
	file := helixFile{openTerminal(t, "hx", "--config", filepath.Join(dir, "config.toml"), path), path}
	file.awaitText("NOR")
	return file
}

func (file helixFile) press(keys string) {
	file.Helper()
	if start, found := strings.CutSuffix(keys, ";"); found {
		keys = start + `\;` // tmux would take a last ; for the end of its command
	}
	file.tmux("send-keys", "-l", keys)
}

// expectSaved saves the file, and compares its text with want.
func (file helixFile) expectSaved(want string) {
	file.Helper()
	file.press(escapeKey + ":write\r")
	file.awaitText("written")
	sameText(file.T, fixture.Read(file.T, file.path), want)
}

var closerOnItsLine = regexp.MustCompile(`\n *[)\]}⟩]+`)

// keysWithPairs is keysFor where the editor adds each closer, so the user steps over one that starts a line.
func keysWithPairs(program string) (keys, want string) {
	keys, _ = keysFor(closerOnItsLine.ReplaceAllString(program, downKey+endKey), backspaceKey)
	return keys, strings.ReplaceAll(program, endBlock, "") + "\n"
}

func TestEnterBetweenBracketsInHelix(t *testing.T) {
	run(t, "", literals, "install", "helix")

	// A tab stands for one indent. Each program is typed in a new file, and then above another line.
	for _, c := range []struct {
		file, indent string
		programs     []string
	}{
		{"a.epsil", "  ", []string{
			"f(x) = {\n\tg(\n\t\t[\n\t\t\t1\n\t\t]\n\t)\n\ta[\n\t\t1\n\t]\n\tx\n}\nf(1)",
			"let a = (\n\t{\n\t\t1\n\t}\n)\nmatch a {\n\t1 => 2\n}",
			"f(x) = {\n\tg([\n\t\t1\n\t])\n\tif x {\n\t\t1\n\t} else {\n\t\t2\n\t}\n}",
		}},
		{"a.fol", "    ", []string{
			"fun f(\n\ta: int\n): int = {\n\tif (\n\t\ta\n\t) {\n\t\tg(\n\t\t\t1\n\t\t);\n\t}\n\treturn 1;\n};",
			"var a: vec[\n\tint\n] = {\n\t1\n};\nvar b = (\n\ta[\n\t\t1\n\t]\n);\nvar[\n\tmut\n] c = 1;",
		}},
		{"a.blackboard", "    ", []string{
			"namespace A {\n\tb := max(\n\t\t(\n\t\t\t1\n\t\t)\n\t);\n\tc := b[\n\t\t1\n\t];\n}\nd := [\n\t1\n];",
		}},
		{"a.bqn", "  ", []string{
			"F ← {\n\tG ← {\n\t\t1\n\t}\n\ta ← ⟨\n\t\t(\n\t\t\t[\n\t\t\t\t2\n\t\t\t]\n\t\t)\n\t⟩\n}\nF 1",
			"a ← (\n\t1\n)\nb ← [\n\t2\n]\nc ← ⟨{\n\t3\n}⟩",
			"F ← {\n\ta ← ⟨\n\t\t1\n\t⟩\n\tb ← (\n\t\t2\n\t)\n\tb\n}",
		}},
		{"a.enso", "    ", []string{
			"a = [\n\t1\n]\nb = (\n\t2\n)\nc = {\n\t3\n}",
			"main =\n\ta = [\n\t\t[\n\t\t\t1\n\t\t]\n\t]\n\ta",
			"main =\n\tf (\n\t\t1\n\t)\n\tg",
		}},
	} {
		for _, program := range c.programs {
			keys, want := keysWithPairs(strings.ReplaceAll(program, "\t", c.indent))
			for _, below := range []string{"", "z\n"} {
				t.Run(c.file, func(t *testing.T) {
					file := openWithDefaults(t, c.file, "\n"+below)
					file.press("i" + keys)
					file.expectSaved(want + below)
				})
			}
		}
	}
}

func TestEnsoBlocksInHelixWithItsDefaults(t *testing.T) {
	run(t, "", literals, "install", "helix")

	for _, program := range []string{
		"## A shape,\n    or none.\n«type Shape\n    Circle radius\n    name self =\n        a = (1) # =\n        a",
		"f x =\n    case x of\n        0 -> \"a\"\n" +
			"        r ->\n            if r > 9 then\n                r\n        ««_ -> 2",
		"main =\n    run <|\n        [1, 2].map x->\n            x + 1\n«««b = 1",
		"main =\n    if a then\n        1\n    «else\n        2\n        3",
	} {
		t.Run("a.enso", func(t *testing.T) {
			keys, want := keysWithPairs(program)
			file := openWithDefaults(t, "a.enso", "\n")
			file.press("i" + keys)
			file.expectSaved(want)
		})
	}

	t.Run("a new first line of a block string", func(t *testing.T) {
		file := openWithDefaults(t, "a.enso", "main =\n    t = '''\n        b\n    t\n")
		file.press("joa")
		file.expectSaved("main =\n    t = '''\n        a\n        b\n    t\n")
	})
}
