package lsp

import (
	"path/filepath"
	"strings"
	"testing"
)

func TestAParameterKeepsItsNameIfAnotherFileMayPassIt(t *testing.T) {
	const enso, fol = "grow |size = size", "fun grow(|my_size: int) => my_size;"
	for _, c := range []struct {
		extension, src, other string
		isRefused             bool
	}{
		{".enso", enso, "main = A.grow size=1", true},
		{".enso", enso, "main = a.grow (size = 1)", true},
		{".enso", enso, "main = A.grow (size == 1)", false},
		{".enso", enso, "main = A.grown size=1", false},
		{".enso", enso, "main = A.grow max_size=1", false},
		{".enso", "f =\n    grow |size = size\n    1", "main = grow size=1", false},
		{".fol", fol, "var n = Grow(mySize = 1);", true},
		{".fol", fol, "var n = grow(1);", false},
		{".fol", "fun (T) grow(|size: int) => size;", "var n = a.grow(size = 1);", true},
		{".fol", "fun[-] grow(|size: int) => size;", "var n = grow(size = 1);", false},
	} {
		// The text on disk of the file that is renamed does not count.
		folder := folderWith(t, map[string]string{"a" + c.extension: c.other, "b" + c.extension: c.other})
		uri, otherURI := uriOf(filepath.Join(folder, "a"+c.extension)), uriOf(filepath.Join(folder, "b"+c.extension))
		for place, messages := range map[string][]string{
			"on disk": {startIn(folder)},
			"open":    {start, open(otherURI, c.other)},
		} {
			replies, _ := exchange(t, append(messages,
				open(uri, unmarked(c.src)), requestAtMark("rename", uri, c.src, renameTo("n")))...)
			got := replies[len(replies)-1].Error.Message
			if strings.Contains(got, otherURI+" may pass") != c.isRefused || (got != "") != c.isRefused {
				t.Errorf("%s with %s %s: got %q", c.src, c.other, place, got)
			}
		}
	}
}

func TestCallersAreNotJudgedFromAPartOfTheWorkspace(t *testing.T) {
	s := serverIn(t, folderWith(t, map[string]string{"a.enso": "", "b.enso": ""}))
	s.index.maxFiles = 1
	if _, err := s.textsBeside(&document{language: "enso"}); err == nil {
		t.Error("got no error")
	}
}
