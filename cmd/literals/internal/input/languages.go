package input

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// Languages is the value of --lang. With none, files go by their extensions. With one, a file that
// is named is read as that language whatever its extension. Folders yield only those that are listed.
type Languages []decode.Language

// AllLanguages stands for every language in the flag.
const AllLanguages = "all"

// LanguageNames lists the names of the languages.
func LanguageNames() []string {
	var names []string
	for _, language := range decode.Languages() {
		names = append(names, string(language))
	}
	return names
}

func (l *Languages) String() string { return "" }

// Type names the flag's value in the help.
func (l *Languages) Type() string { return "names" }

// Set takes names between commas, in place of any that were given before.
func (l *Languages) Set(list string) error {
	var asked Languages
	for _, name := range strings.Split(list, ",") {
		language := decode.Language(strings.TrimSpace(name))
		switch {
		case language == AllLanguages:
			asked = decode.Languages()
		case language.Grammar() == nil:
			return fmt.Errorf("it must be one of %s; a list of them; or all", strings.Join(LanguageNames(), ", "))
		case !slices.Contains(asked, language):
			asked = append(asked, language)
		}
	}
	*l = asked
	return nil
}

// only returns the language that was asked for, if there is just one.
func (l Languages) only() (decode.Language, bool) {
	if len(l) != 1 {
		return "", false
	}
	return l[0], true
}

// narrow returns the language in which to read code that is marked as found, and whether it is wanted.
// A language that was asked for takes over its other dialect, unless that was asked for too.
func (l Languages) narrow(found decode.Language) (decode.Language, bool) {
	other := grammars.OtherDialect(found)
	switch {
	case len(l) == 0:
		return found, !grammars.Describe(found).OnRequest
	case slices.Contains(l, found):
		return found, true
	case slices.Contains(l, other):
		return other, true
	}
	return found, false
}

// byExtension is narrow for the name of a file. A language that was asked for also has its name as an extension.
func (l Languages) byExtension(path string) (language decode.Language, isWanted bool) {
	if found, known := decode.LanguageOf(path); known {
		return l.narrow(found)
	}
	for _, asked := range l {
		if strings.EqualFold(filepath.Ext(path), "."+string(asked)) {
			return asked, true
		}
	}
	return "", false
}

// ofFile returns the language in which to read a file, or "" if its name does not tell.
func (l Languages) ofFile(path string) decode.Language {
	if language, ok := l.only(); ok {
		return language
	}
	language, _ := l.byExtension(path)
	return language
}

// Under returns the languages that may be met under paths, and in the file list unless that is "".
func (l Languages) Under(paths []string, list string) []decode.Language {
	if _, ok := l.only(); ok {
		return l
	}
	named, isOpen := map[decode.Language]bool{}, len(paths) == 0
	for _, path := range paths {
		if language := l.ofFile(path); language != "" && IsRegular(path) {
			named[language] = true
		} else {
			isOpen = true
		}
	}
	return slices.DeleteFunc(decode.Languages(), func(language decode.Language) bool {
		readAs, isWanted := l.narrow(language)
		return list == "" && !named[language] && (!isOpen || !isWanted || readAs != language)
	})
}
