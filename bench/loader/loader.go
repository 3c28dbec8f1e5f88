//go:build linux

// Package loader loads a grammar from a shared library. It is apart from the benchmarks, as a test cannot use cgo.
package loader

/*
#cgo LDFLAGS: -ldl
#include <dlfcn.h>
#include <stdlib.h>

static const void *call(void *function) { return ((const void *(*)(void))function)(); }
*/
import "C"

import (
	"errors"
	"runtime"
	"unsafe"

	sitter "github.com/tree-sitter/go-tree-sitter"
)

// Load returns the grammar of that name from the library at path, which stays loaded.
func Load(path, name string) (*sitter.Language, error) {
	cPath, cSymbol := C.CString(path), C.CString("tree_sitter_"+name)
	defer C.free(unsafe.Pointer(cPath))
	defer C.free(unsafe.Pointer(cSymbol))
	runtime.LockOSThread() // dlerror answers for one thread
	defer runtime.UnlockOSThread()

	library := C.dlopen(cPath, C.RTLD_NOW|C.RTLD_LOCAL)
	if library == nil {
		return nil, errors.New(C.GoString(C.dlerror()))
	}
	function := C.dlsym(library, cSymbol)
	if function == nil {
		return nil, errors.New(C.GoString(C.dlerror()))
	}
	grammar := sitter.NewLanguage(C.call(function))

	parser := sitter.NewParser()
	defer parser.Close()
	if err := parser.SetLanguage(grammar); err != nil { // its ABI may be one that we cannot read
		return nil, err
	}
	return grammar, nil
}
