//go:build integration

package integration

import (
	"fmt"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fixture"
)

// In a program, a « stands for the key with which the user ends one block.
const endBlock = "«"

const ensoProgram = `## A shape,
   or none.
«type Shape
    Circle radius

    name : Text -> Text
    name self prefix =
        a = 1
        b = "then [" # =
        case self of
            Circle 0 -> 1
            Circle r ->
                if r > 9 then
                    r
            ««_ -> if a == 1 then 2 else
                run <|
                    [1, 2].map x->
                        x + 1
««««««main =
    text = """
        one [
        two =
    «sizes = [
        1,
        2]
    sizes
`

var programs = map[string]string{
	"cortex": `// A { in a comment
if (x > 1) {
  Print("(", [
    1,
    2
  ])
} else {
  x += 2
}
`,
	"epsil": `function area(width: number,
              height: number) -> number {
  let scale =
    width * height
  let sizes: list<number> = [1, 2]
  let total = sizes
    |> Map(x => {
      x * scale
    })
  match total {
    0 => "none {"
    _ => 3!
  }
}
area(1, 2)
`,
	"enso":      ensoProgram,
	"enso_2020": "main =\n    if a then\n        1\n    else\n        2\n",
	"fol": `fun sign(
    n: int,
): int = {
    // A ( in a comment
    if (n < 0) {
        return -1;
    }
    else {
        .echo("}");
    }
    when(n) {
        case(0) { return 0; }
        * { return 1; }
    }
};
`,
	"blackboard": `namespace Pump
{
    in int speed = 1;
    namespace Limits {
        fast := speed > 9
            ? "{"
            : "no";
        top := max(
            speed,
            2
        );
    }
}
`,
	"bqn": `Sign ← { # a ⟨ in a comment
  𝕊 0:
    '{';
  𝕊 n:
    ⟨
      n‿"("
      ×n
    ⟩
}
pairs ← ⟨1‿2
         3‿4⟩
Sign¨ pairs
`,
}

var margin = regexp.MustCompile(`(?m)^ +`)

// keysFor returns the keys that type a program with none of its indents, and the text that they should give.
func keysFor(program, endBlockKey string) (keys, want string) {
	program = strings.TrimSuffix(program, "\n")
	keys = strings.NewReplacer(endBlock, endBlockKey, "\n", "\r").Replace(margin.ReplaceAllString(program, ""))
	return keys, strings.ReplaceAll(program, endBlock, "")
}

// afterKeys returns the text of a buffer after a Lua chunk has run and keys have been typed.
func afterKeys(t *testing.T, filetype, text, lua, keys string) string {
	t.Helper()
	var got string
	neovim(t, filepath.Join(fixture.Write(t, t.TempDir(), "text", text), "text"), fmt.Sprintf(`
		vim.g.literals_lsp = false
		vim.opt.runtimepath:prepend(%q)
		vim.bo.filetype = %q
		if not vim.bo.expandtab then
			vim.bo.expandtab, vim.bo.shiftwidth = true, ({ cortex = 2, epsil = 2, bqn = 2 })[vim.bo.filetype] or 4
		end
		%s
		vim.api.nvim_feedkeys(%q, 'ntx', true)
		local is_idle = false
		vim.schedule(function() is_idle = true end)
		vim.wait(20000, function() return is_idle end)
		return table.concat(vim.fn.getline(1, '$'), '\n')`,
		fixture.Path("editors", "neovim"), filetype, lua, keys), &got)
	return got
}

func sameText(t *testing.T, got, want string) {
	t.Helper()
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

var slashComment = regexp.MustCompile(`// [^\r]*\r`)

func TestIndentInNeovim(t *testing.T) {
	run(t, "", literals, "install", "neovim")

	for filetype, program := range programs {
		keys, want := keysFor(program, "\x04")
		t.Run("type "+filetype, func(t *testing.T) {
			// Enter continues a comment, and CTRL-U takes that back.
			keys := slashComment.ReplaceAllString(keys, "$0\x15")
			sameText(t, afterKeys(t, filetype, "", "", "i"+keys), want)
		})
		t.Run("reindent "+filetype, func(t *testing.T) {
			text := margin.ReplaceAllString(want, "")
			if strings.HasPrefix(filetype, "enso") {
				text = want
			}
			sameText(t, afterKeys(t, filetype, text, "", "gg=G"), want)
		})
	}

	const noParser = `vim.treesitter.language.register('absent', 'fol')`
	for _, c := range []struct{ name, filetype, text, lua, keys, want string }{
		{"the user's width", "fol", "", "vim.bo.shiftwidth = 3", "i{\ra", "{\n   a"},
		{"between brackets", "epsil", "f(x) = {\n}", "", "oa", "f(x) = {\n  a\n}"},
		{"a split line", "enso", "f x = 1", "", "$i\r", "f x = \n    1"},
		{"a line moved down", "enso", "f =\n    1\ng = 2", "", "GI\r", "f =\n    1\n\ng = 2"},
		{"above a definition", "enso", "f =\n    1\n\ng = 2", "", "GOa", "f =\n    1\n\na\ng = 2"},
		{"a name like else", "enso", "if a then", "", "oelse_case = 1", "if a then\n    else_case = 1"},
		{"a changed line", "enso", "f =\n  g =\n    1\n  2", "", "Gcc3", "f =\n  g =\n    1\n  3"},
		{"a selection", "fol", "{\n\"a\n\tb\"\n}", "", "VG=", "{\n    \"a\n\tb\"\n}"},
		{"one undo", "fol", "{\n\"a\n \nb\"\n}", "vim.cmd('normal! gg=G') vim.wait(50)", "u", "{\n\"a\n \nb\"\n}"},
		{"a chain", "enso", "a", "", "o. b\r. c", "a\n    . b\n    . c"},
		{"a closer in a string", "bqn", "{\n  \"a", "", "Go}", "{\n  \"a\n  }"},
		{"no parser, typing", "fol", "  {", noParser, "oa", "  {\n  a"},
		{"no parser, reindenting", "fol", "{\n a\n}", noParser, "gg=G", "{\n a\n}"},
		{"undone", "fol", "  {", "vim.cmd('set noautoindent | setlocal autoindent') vim.cmd(vim.b.undo_indent)",
			"oa", "  {\na"},
	} {
		t.Run(c.name, func(t *testing.T) {
			sameText(t, afterKeys(t, c.filetype, c.text, c.lua, c.keys), c.want)
		})
	}

	for filetype, text := range map[string]string{
		"epsil": "f(x) = {\n  \"\"\"\n     a {\n       \n    } b\n    \"\"\"\n  /* c\n d */\n}",
		"fol":   "{\n    \"a\n  \n\tb\";\n}",
		"bqn":   "{\n  \"a\n   \n}\"\n}",
		"enso":  "f =\n  a = '''\n      b\n         \n       c\n  if a then\n       1\n  g\n     . h\nk =\n\t1\n    2",
	} {
		t.Run("reindenting keeps the meaning of "+filetype, func(t *testing.T) {
			sameText(t, afterKeys(t, filetype, text, "", "gg=G"), text)
		})
	}

	t.Run("the user's indent file comes first", func(t *testing.T) {
		theirs := fixture.Write(t, t.TempDir(), "indent/fol.lua", "vim.b.did_indent, vim.bo.indentexpr = 1, '7'")
		lua := fmt.Sprintf("vim.opt.runtimepath:prepend(%q) vim.bo.filetype = 'fol'", theirs)
		sameText(t, afterKeys(t, "fol", "{", lua, "oa"), "{\n       a")
	})
}

// typeInHelix types keys into a new file, and waits for the screen to show a text.
func typeInHelix(t *testing.T, name, text, keys, want string) {
	t.Helper()
	dir := fixture.Write(t, t.TempDir(), name, text, "config.toml", "[editor]\ngutters = []\nauto-pairs = false\n"+
		"auto-completion = false\n[editor.lsp]\nenable = false\n")
	term := openTerminal(t, "hx", "--config", filepath.Join(dir, "config.toml"), filepath.Join(dir, name))
	term.awaitText("NOR")
	term.tmux("send-keys", "-l", keys+" ") // tmux would take a last ; for the end of its command
	term.await(func(string) string {
		if !strings.HasPrefix(term.tmux("capture-pane", "-p"), want+"\n") {
			return "the screen should start with\n" + want + "\nbut is"
		}
		return ""
	})
}

func TestIndentInHelix(t *testing.T) {
	run(t, "", literals, "install", "helix")

	// Helix moves no line once it is begun, so there the user also ends a block before its closer.
	for name, program := range map[string]string{
		"a.enso":       strings.Replace(ensoProgram, "\n   or none.", "\n    or none.", 1),
		"b.enso":       "main =\n    if a then\n        1\n    «else\n        2\n        3",
		"a.epsil":      "f(x) = {\n  let a: list<number> = [\n    g(1),\n    \"[\"\n  «]\n  a\n«}\nf(1)",
		"b.epsil":      "do {\n  if a {\n    b\n  «}\n  a\n«}",
		"a.fol":        "fun f(): int = {\n    if (a) { // (\n        g(1);\n    «}\n    return 1;\n«};\nvar a = 1;",
		"a.blackboard": "namespace A {\n    b := max(\n        1,\n        2);\n    in c = 1;\n«}",
		"a.bqn":        "F ← {\n  a ← ⟨\n    1‿2\n    (3)\n  «⟩\n  a\n«}\nF 1",
	} {
		keys, want := keysFor(program, "\x7f")
		for ending, text := range map[string]string{"a line break": "\n", "the cursor": ""} {
			t.Run(name+" ends at "+ending, func(t *testing.T) {
				isKnownFault := name == "a.fol" || text == "" && (name == "a.enso" || name == "b.epsil")
				if isKnownFault && strings.Contains(run(t, "", "hx", "--version"), "25.07") {
					t.Skip("Helix 25.07 may not indent code that is still open; see docs/editors.md")
				}
				typeInHelix(t, name, text, "i"+keys, want)
			})
		}
	}

	t.Run("Enso's comments toggle", func(t *testing.T) {
		typeInHelix(t, "a.enso", "a = 1\n", "\x03A", "# a = 1")
	})
}
