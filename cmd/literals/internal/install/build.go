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
)

// buildLibraries compiles the libraries, and returns the files to write.
func buildLibraries(ctx context.Context, libraries []library) ([]file, error) {
	compiler, err := findCompiler()
	if err != nil {
		return nil, err
	}
	temporary, err := filepath.Abs(os.TempDir())
	if err != nil {
		return nil, err
	}
	dir, err := os.MkdirTemp(temporary, "literals-")
	if err != nil {
		return nil, err
	}
	defer os.RemoveAll(dir)
	if err := os.CopyFS(dir, literals.Sources); err != nil {
		return nil, err
	}

	built := make([][]byte, len(libraries))
	errs := make([]error, len(libraries))
	var group sync.WaitGroup
	for i, l := range libraries {
		group.Add(1)
		go func() {
			defer group.Done()
			built[i], errs[i] = compile(ctx, compiler, filepath.Join(dir, l.grammar.Path, "src"))
		}()
	}
	group.Wait()

	var files []file
	for i, l := range libraries {
		if errs[i] != nil {
			return nil, fmt.Errorf("the C compiler %s could not build the %s parser: %w",
				compiler[0], l.grammar.Name, errs[i])
		}
		for _, path := range l.paths {
			files = append(files, written(path, built[i]))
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
	const output = "parser.so"
	flags := []string{"-std=c11", "-O2", "-shared", "-fPIC", "-o", output, "parser.c", "scanner.c"}
	args := slices.Concat(compiler[1:], flags)
	command := exec.CommandContext(ctx, compiler[0], args...)
	command.Dir = src
	command.Env = append(command.Environ(), "TMPDIR="+src) // a compiler that is killed leaves its temporary files
	if printed, err := command.CombinedOutput(); err != nil {
		return nil, fmt.Errorf("%w\n%s", err, printed)
	}
	return os.ReadFile(filepath.Join(src, output))
}
