package input

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// A folder is one that a walk has reached.
type folder struct {
	path  string // as it is printed
	below string // its path from the named folder
	real  string // its absolute path, with no link in it

	current, realCurrent string // the current folder as the shell spells it, and with no link in it
}

// namedFolder returns the start of a walk. A path that cannot be found stays "", and gives no way.
func namedFolder(path string) folder {
	f := folder{path: path, below: "."}
	f.real, _ = RealPath(path)
	f.current, _ = os.Getwd()
	f.realCurrent, _ = RealPath(".")
	return f
}

func (f folder) enter(name string) folder {
	f.path, f.below, f.real = join(f.path, name), join(f.below, name), filepath.Join(f.real, name)
	return f
}

// A way is a path to a folder. A glob with a slash in it is tried on each.
type way struct {
	prefix  string // "", or ending in a slash
	onlyFor string // what a glob has to start with, to be tried on this way
}

// ways returns the paths to f from the named folder, from the current one, and as it is printed.
// So a glob holds however the named folder is spelled.
func (f folder) ways() []way {
	ways := []way{wayOf(f.below)}
	add := func(w way) {
		if !slices.Contains(ways, w) {
			ways = append(ways, w)
		}
	}
	fromCurrent, err := filepath.Rel(f.realCurrent, f.real)
	if err == nil {
		add(wayOf(fromCurrent))
	}
	if rest, ok := strings.CutPrefix(f.path, f.current+string(filepath.Separator)); ok && f.current != "" {
		add(wayOf(rest)) // which may lead through a link
	}
	printed := wayOf(f.path)
	if !filepath.IsLocal(fromCurrent) {
		printed.onlyFor = "" // no path within the current folder could stand for it
	}
	add(printed)
	return ways
}

// wayOf returns path as a way. If it leaves the current folder, it is only for the globs that start as it does,
// such as with ../ or /home/. Else **/home/** would match every file of a project that is kept there.
func wayOf(path string) way {
	if path == "." {
		return way{}
	}
	whole := filepath.ToSlash(join(path, ""))
	w := way{prefix: strings.TrimPrefix(whole, "/")}
	if !filepath.IsLocal(path) {
		_, afterFirstName, _ := strings.Cut(w.prefix, "/")
		w.onlyFor = strings.TrimSuffix(whole, afterFirstName)
	}
	return w
}
