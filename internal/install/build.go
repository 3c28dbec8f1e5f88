package install

import (
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	literals "github.com/treesitterliterals/tree-sitter-literals"
	"github.com/treesitterliterals/tree-sitter-literals/internal/grammars"
)

// buildParsers compiles each grammar to a shared library, to be written where place says.
func buildParsers(ctx context.Context, place func(grammar string) string) ([]file, error) {
	compiler, err := findCompiler()
	if err != nil {
		return nil, err
	}
	dir, err := os.MkdirTemp("", "literals-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	if err := os.CopyFS(dir, literals.Sources); err != nil {
		return nil, err
	}

	all := grammars.All()
	files, errs := make([]file, len(all)), make([]error, len(all))
	var group sync.WaitGroup
	for i, g := range all {
		group.Add(1)
		go func() {
			defer group.Done()
			files[i].path = place(g.Name)
			files[i].data, errs[i] = compile(ctx, compiler, filepath.Join(dir, g.Path, "src"))
		}()
	}
	group.Wait()
	for i, err := range errs {
		if err != nil {
			return nil, fmt.Errorf("the C compiler %s could not build the %s parser: %w", compiler[0], all[i].Name, err)
		}
	}
	return files, nil
}

// findCompiler returns the command that $CC names, or else the first usual one on the path.
func findCompiler() ([]string, error) {
	if command := strings.Fields(os.Getenv("CC")); len(command) > 0 {
		path, err := exec.LookPath(command[0])
		if err != nil {
			return nil, fmt.Errorf("no C compiler: CC names %s, which was not found", command[0])
		}
		command[0], err = filepath.Abs(path)
		return command, err
	}
	for _, name := range []string{"cc", "gcc", "clang"} {
		if path, err := exec.LookPath(name); err == nil {
			return []string{path}, nil
		}
	}
	return nil, errors.New("no C compiler: building the parsers needs cc, gcc or clang on PATH, or one named by CC")
}

func compile(ctx context.Context, compiler []string, src string) ([]byte, error) {
	const library = "parser.so"
	args := slices.Concat(compiler[1:], []string{"-std=c11", "-O2", "-shared", "-fPIC", "-o", library, "parser.c"})
	if _, err := os.Stat(filepath.Join(src, "scanner.c")); err == nil {
		args = append(args, "scanner.c")
	}
	command := exec.CommandContext(ctx, compiler[0], args...)
	command.Dir = src
	if printed, err := command.CombinedOutput(); err != nil {
		return nil, fmt.Errorf("%w\n%s", err, printed)
	}
	return os.ReadFile(filepath.Join(src, library))
}
