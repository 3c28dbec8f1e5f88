package install

import (
	"os"
	"strings"
)

// serverCommand returns how an editor is to start this program: by its path,
// which does not depend on the editor's PATH, unless `go run` is about to delete that.
func serverCommand() string {
	path, err := os.Executable()
	if err != nil || strings.Contains(path, "go-build") {
		return "literals"
	}
	return path
}
