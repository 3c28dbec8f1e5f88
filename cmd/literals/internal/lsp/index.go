package lsp

import (
	"bytes"
	"cmp"
	"context"
	"io/fs"
	"maps"
	"os"
	"slices"
	"sync"
	"time"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/input"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// This file reads the tags of the files on disk, in the background. A client's folder may be a whole home folder,
// so only a request starts a scan, no request waits long for one, and a scan has bounds.

const (
	maxIndexedFiles = 10_000
	maxIndexedBytes = 256 << 20

	// A request waits for this many typing pauses. The first scan parses every file, and later ones only what is new.
	pausesForFirstScan = 10
	pausesForLaterScan = 1
)

// An index has the tags of the files in the client's folders.
type index struct {
	pause    func() <-chan time.Time
	maxFiles int // 0 stands for maxIndexedFiles

	cancel context.CancelFunc // ends the last scan; nil before the first
	ended  chan struct{}      // is closed when the last scan has ended

	mutex   sync.Mutex             // guards the rest, which is all that a scan shares with the server
	files   map[string]indexedFile // by real path
	isWhole bool                   // the last scan that got to its end was within the bounds
}

type indexedFile struct {
	taggedFile
	info fs.FileInfo // from just before it was read
}

// current returns a copy of the files, and whether those are all.
// It first looks for changes, unless an earlier scan is still at it.
func (x *index) current(c *client) (files map[string]indexedFile, isWhole bool) {
	switch {
	case len(c.folders) == 0:
		return nil, true
	case x.cancel == nil:
		x.start(c)
		x.wait(pausesForFirstScan)
	case x.hasEnded():
		x.start(c)
		x.wait(pausesForLaterScan)
	}
	x.mutex.Lock()
	defer x.mutex.Unlock()
	return maps.Clone(x.files), x.isWhole
}

func (x *index) start(c *client) {
	ctx, cancel := context.WithCancel(context.Background())
	ended, folders, r := make(chan struct{}), slices.Clone(c.folders), ruler{c.encoding, c.ignoresLoneCR}
	x.cancel, x.ended = cancel, ended
	go func() {
		defer close(ended)
		defer cancel()
		x.scan(ctx, folders, r)
	}()
}

func (x *index) hasEnded() bool {
	select {
	case <-x.ended:
		return true
	default:
		return false
	}
}

func (x *index) wait(pauses int) {
	for range pauses {
		select {
		case <-x.ended:
			return
		case <-x.pause():
		}
	}
}

// stop returns once no scan is running. The next one counts as a first.
func (x *index) stop() {
	if x.cancel != nil {
		x.cancel()
		<-x.ended
		x.cancel, x.isWhole = nil, false
	}
}

// scan adds each file as soon as it is read, and at its end removes those that it has not met.
func (x *index) scan(ctx context.Context, folders []string, r ruler) {
	config := &input.Config{MaxSize: decode.DefaultMaxSize, Stop: ctx.Done()}
	isMet, size, isWhole := map[string]bool{}, int64(0), true
	for entry := range config.Walk(folders, "") {
		if ctx.Err() != nil {
			break
		}
		if len(isMet) >= cmp.Or(x.maxFiles, maxIndexedFiles) || size >= maxIndexedBytes {
			isWhole = false
			break
		}
		if key, info := identify(entry); info != nil && !isMet[key] {
			isMet[key] = true
			size += info.Size()
			if !x.has(key, entry.Path, info) {
				x.put(key, indexedFile{readTags(config, entry.Path, r), info})
			}
		}
	}
	if ctx.Err() != nil {
		return
	}
	x.mutex.Lock()
	defer x.mutex.Unlock()
	x.isWhole = isWhole
	maps.DeleteFunc(x.files, func(key string, _ indexedFile) bool { return !isMet[key] })
}

// identify returns the real path and the state of a file. The state is nil if the file is not one to read.
func identify(entry input.Entry) (key string, info fs.FileInfo) {
	if language, _ := decode.LanguageOf(entry.Path); entry.Err != nil || !hasTags(language) {
		return "", nil
	}
	key, err := input.RealPath(entry.Path)
	if err != nil {
		return "", nil
	}
	info, err = os.Stat(key)
	if err != nil || !info.Mode().IsRegular() || info.Size() > decode.DefaultMaxSize {
		return "", nil
	}
	return key, info
}

// has reports whether a file was read from this path, and has not changed since.
func (x *index) has(key, path string, now fs.FileInfo) bool {
	x.mutex.Lock()
	defer x.mutex.Unlock()
	file, isKnown := x.files[key]
	return isKnown && file.uri == uriOf(path) &&
		file.info.ModTime().Equal(now.ModTime()) && file.info.Size() == now.Size() && file.info.Mode() == now.Mode()
}

func (x *index) put(key string, file indexedFile) {
	x.mutex.Lock()
	defer x.mutex.Unlock()
	if x.files == nil {
		x.files = map[string]indexedFile{}
	}
	x.files[key] = file
}

// readTags gives no tags for a file that cannot be read.
func readTags(config *input.Config, path string, r ruler) taggedFile {
	tagged := taggedFile{uri: uriOf(path)}
	file, err := config.Read(path)
	if err != nil {
		return tagged
	}
	tagged.language = file.Units[0].Language
	src := bytes.TrimPrefix(file.Text, []byte("\uFEFF")) // an editor does not count a byte order mark
	if text, _ := decode.NewDocument(tagged.language, src); text != nil {
		defer text.Close()
		tagged.tags = tagsOf(tagged.language, text, r)
	}
	return tagged
}
