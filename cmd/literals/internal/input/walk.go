package input

import (
	"bufio"
	"bytes"
	"errors"
	"io"
	"io/fs"
	"iter"
	"os"
	"slices"
	"strings"
)

// An Entry is a file to read, or a path that could not be listed.
type Entry struct {
	Path string
	Err  error
}

// Walk yields the files among paths and those named in the file list, unless
// that is "". A folder stands for the files of our languages in it, sorted by name.
func (c *Config) Walk(paths []string, list string) iter.Seq[Entry] {
	return func(yield func(Entry) bool) {
		if c.OnceEach {
			yield = withoutRepeats(yield)
		}
		visit := func(path string) bool {
			info, err := os.Stat(path)
			if path == Stdin || err != nil || !info.IsDir() {
				return yield(Entry{Path: path})
			}
			path, _ = Clean(path)
			return c.walkFolder(namedFolder(path), c.ignoresAbove(path), yield)
		}
		for _, path := range paths {
			if !visit(path) {
				return
			}
		}
		if list != "" {
			if err := c.readList(list, visit); err != nil {
				yield(Entry{list, err})
			}
		}
	}
}

// withoutRepeats keeps from yield each file that it has had, under any name.
func withoutRepeats(yield func(Entry) bool) func(Entry) bool {
	seen := map[string]bool{}
	return func(entry Entry) bool {
		path, err := RealPath(entry.Path)
		if err != nil || entry.Err != nil {
			return yield(entry)
		}
		isRepeat := seen[path]
		seen[path] = true
		return isRepeat || yield(entry)
	}
}

// walkFolder follows no link, so it cannot loop. It reports whether to go on.
func (c *Config) walkFolder(here folder, above ignores, yield func(Entry) bool) bool {
	select {
	case <-c.Stop:
		return false
	default:
	}
	dir := here.path
	entries, err := os.ReadDir(dir)
	if err != nil && !yield(Entry{dir, err}) {
		return false
	}
	rules := above
	if !c.NoIgnore {
		rules, err = above.within(dir, entries)
		if err != nil && !yield(Entry{dir, err}) {
			return false
		}
	}
	ways := here.ways()
	for _, entry := range entries {
		name, isFolder := entry.Name(), entry.IsDir()
		if !c.wants(entry) || !c.Globs.allow(ways, name, isFolder) || rules.exclude(name, isFolder) {
			continue
		}
		goOn := true
		if isFolder {
			goOn = c.walkFolder(here.enter(name), rules.enter(name), yield)
		} else if c.takesFile(name) {
			goOn = yield(Entry{Path: join(dir, name)})
		}
		if !goOn {
			return false
		}
	}
	return true
}

// wants reports whether an entry of a folder is worth testing against the globs and the ignore files.
func (c *Config) wants(entry fs.DirEntry) bool {
	name := entry.Name()
	if name == gitEntry || strings.HasPrefix(name, ".") && !c.Hidden {
		return false
	}
	language, _ := c.Languages.byExtension(name)
	return entry.IsDir() || entry.Type().IsRegular() && (language != "" || c.Markdown && isMarkdown(name))
}

// takesFile reports whether the language of a file in a folder is wanted, and otherwise notes it in PassedOver.
func (c *Config) takesFile(name string) bool {
	language, isWanted := c.Languages.byExtension(name)
	if language == "" || isWanted {
		return true
	}
	if !slices.Contains(c.PassedOver, string(language)) {
		c.PassedOver = append(c.PassedOver, string(language))
	}
	return false
}

// readList visits each path in a list of lines, or of NUL-terminated names if a NUL comes early in it.
func (c *Config) readList(list string, visit func(string) bool) error {
	source := c.Stdin
	if list != Stdin {
		file, err := os.Open(list)
		if err != nil {
			return err
		}
		defer file.Close()
		source = file
	}
	reader, separator := bufio.NewReaderSize(source, 64<<10), byte('\n')
	if start, _ := reader.Peek(reader.Size()); bytes.IndexByte(start, 0) >= 0 {
		separator = 0
	}
	for {
		line, err := reader.ReadSlice(separator)
		if errors.Is(err, bufio.ErrBufferFull) {
			return errors.New("a name in the list is longer than any path")
		}
		path := strings.TrimSuffix(string(line), string(separator))
		if separator == '\n' {
			path = strings.TrimPrefix(strings.TrimSuffix(path, "\r"), byteOrderMark)
		}
		if path != "" && !visit(path) || errors.Is(err, io.EOF) {
			return nil
		}
		if err != nil {
			return err
		}
	}
}
