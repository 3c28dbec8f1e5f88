package main

import (
	"cmp"
	"fmt"
	"io"
	"slices"
	"strings"
	"sync"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
)

const namesInAWarning = 3

// A fileTally collects the files that one warning is about. Several goroutines may add to it.
type fileTally struct {
	mu    sync.Mutex
	count int
	first []talliedFile // in the order of reading
}

type talliedFile struct {
	order int
	name  string
}

func (f *fileTally) add(t *task) {
	f.mu.Lock()
	defer f.mu.Unlock()
	f.count++
	f.first = append(f.first, talliedFile{t.order, t.file.Name})
	slices.SortFunc(f.first, func(a, b talliedFile) int { return cmp.Compare(a.order, b.order) })
	f.first = f.first[:min(len(f.first), namesInAWarning)]
}

// warn prints a warning, unless there is no file. The format has one %s, for the count and the first names.
func (f *fileTally) warn(w io.Writer, noun, format string) {
	f.mu.Lock()
	defer f.mu.Unlock()
	if f.count == 0 {
		return
	}
	var names []string
	for _, file := range f.first {
		names = append(names, display.Escape(file.name))
	}
	list := strings.Join(names, ", ")
	if others := f.count - len(names); others > 0 {
		list += " and " + display.Count(others) + " more"
	}
	fmt.Fprintf(w, "literals: warning: "+format+"\n", display.Plural(f.count, noun)+" ("+list+")")
}
