package structural

import (
	"bytes"
	"regexp"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/term"
)

// A Placeholder is $A, $$$A, $_ or $$$ in a pattern or a replacement.
type Placeholder struct {
	position.Range        // in the user's text
	Name           string // "" if it has none
	IsRun          bool
	spelling       string // as the user wrote it
}

var placeholderSpelling = regexp.MustCompile(`\$\$\$(?:[A-Z_]\w*)?|\$[A-Z_]\w*`)

// placeholdersIn returns all that looks like a placeholder, in strings and comments too.
func placeholdersIn(text string) (found []*Placeholder) {
	for _, at := range placeholderSpelling.FindAllStringIndex(text, -1) {
		spelling := text[at[0]:at[1]]
		p := &Placeholder{
			Range:    position.Range{Start: at[0], End: at[1]},
			Name:     strings.TrimLeft(spelling, "$"),
			IsRun:    strings.HasPrefix(spelling, "$$$"),
			spelling: spelling,
		}
		if strings.HasPrefix(p.Name, "_") {
			p.Name = ""
		}
		found = append(found, p)
	}
	return found
}

// A draft is the user's text as code: in a context, and with code in place of each placeholder.
type draft struct {
	text   string
	indent string           // that the context has given to each line
	own    position.Range   // the part that is not the context
	places []position.Range // of each placeholder
	origin []int            // for each byte of own, its offset in the user's text
}

// standIn is the name that the code for a placeholder has, before its number.
const standIn = "placeholder"

// newDraft spells placeholder i as spellings[i].
func (l Language) newDraft(text string, placeholders []*Placeholder, spellings []string, context term.Context) *draft {
	d := &draft{indent: context.Before[len(strings.TrimRight(context.Before, " ")):]}
	if !strings.HasSuffix(context.Before, "\n"+d.indent) {
		d.indent = ""
	}
	code := []byte(context.Before)
	add := func(piece string, origin int) {
		code = append(code, piece...)
		for range len(piece) {
			d.origin = append(d.origin, origin)
		}
	}
	done := 0
	copyUpTo := func(end int) {
		for ; done < end; done++ {
			add(text[done:done+1], done)
			if text[done] == '\n' {
				add(d.indent, done)
			}
		}
	}
	for i, p := range placeholders {
		copyUpTo(p.Start)
		name := standIn + strconv.Itoa(i)
		spelled := strings.NewReplacer("%s", name, "%S", "P"+name[1:]).Replace(spellings[i])
		if l.wouldFuse(code, spelled) {
			add(" ", p.Start)
		}
		d.places = append(d.places, position.Range{Start: len(code), End: len(code) + len(spelled)})
		add(spelled, p.Start)
		done = p.End
	}
	copyUpTo(len(text))
	d.own = position.Range{Start: len(context.Before), End: len(code)}
	d.text = string(code) + "\n" + context.After
	return d
}

// originOf returns the offset in the user's text that is nearest to an offset of the draft.
func (d *draft) originOf(offset int) int {
	if len(d.origin) == 0 {
		return 0
	}
	return d.origin[min(max(offset-d.own.Start, 0), len(d.origin)-1)]
}

var standInName = regexp.MustCompile(`(?i)_?` + standIn + `(\d+)_?`)

// inUsersTerms puts the placeholders back into a message about a draft.
func inUsersTerms(message string, placeholders []*Placeholder) string {
	return standInName.ReplaceAllStringFunc(message, func(name string) string {
		if i, err := strconv.Atoi(standInName.FindStringSubmatch(name)[1]); err == nil && i < len(placeholders) {
			return placeholders[i].spelling
		}
		return name
	})
}

// wouldFuse reports whether the word that ends before would run into the one that starts after.
func (l Language) wouldFuse(before []byte, after string) bool {
	last, _ := utf8.DecodeLastRune(before)
	first, _ := utf8.DecodeRuneInString(after)
	if !isWordPart(last) || !isWordPart(first) {
		return false
	}
	beforeDigits, _ := utf8.DecodeLastRune(bytes.TrimRight(before, "0123456789"))
	isProduct := l.HasImpliedProducts && !isWordPart(beforeDigits) && unicode.IsLetter(first)
	return !isProduct
}

// isWordPart leaves out the letters beyond 16 bits, among which BQN has its one-letter special names.
func isWordPart(c rune) bool {
	return c == '_' || c == '¯' || c == '∞' || c <= 0xFFFF && (unicode.IsLetter(c) || unicode.IsDigit(c))
}
