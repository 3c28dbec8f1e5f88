package bqn

import (
	"slices"
	"sort"

	"github.com/treesitterliterals/tree-sitter-literals/internal/check"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file has the rules that take the whole file: those for names, and for the file's result.
// A fault in names is only a warning, since a host can define names before it runs a file.

func checkNames(c *check.Checker) {
	file := resolveNames(c.Tree)
	defer file.Release()
	inDoubt := namesInDoubt(c, file)
	for _, definition := range file.Definitions {
		if definition.Repeats != names.None && !inDoubt[definition.Key] {
			warnRedefined(c, definition, file.Definitions[definition.Repeats])
		}
	}
	warnUndefined(c, file, inDoubt)
	if !hasExports(c.Root(), file) {
		checkFileResult(c)
	}
}

func warnRedefined(c *check.Checker, again, first names.Definition) {
	name, spelling := c.Slice(again.Range), ""
	if firstName := c.Slice(first.Range); firstName != name {
		spelling = ", as " + display.Brief(firstName)
	}
	const message = "%s is already defined in this scope%s; change it with ↩"
	c.Report(again.Range, fault.Warningf(fault.RedefinedName, message, display.Brief(name), spelling))
}

// warnUndefined warns of each name once, at the first use that has no definition.
func warnUndefined(c *check.Checker, file *names.File, inDoubt map[int]bool) {
	firstUses := map[int]names.Use{}
	for _, use := range file.Uses {
		if use.Definition != names.None || inDoubt[use.Key] {
			continue
		}
		if first, isKnown := firstUses[use.Key]; !isKnown || use.Start < first.Start {
			firstUses[use.Key] = use
		}
	}
	if len(firstUses) == 0 {
		return
	}
	isDefinedLater := map[int]bool{}
	for _, definition := range file.Definitions {
		if use, isUndefined := firstUses[definition.Key]; isUndefined && use.Scope == definition.Scope {
			isDefinedLater[use.Key] = true
		}
	}
	for _, use := range firstUses {
		message := "%s is not defined"
		if use.Access == names.Export {
			message = "%s is exported, but this scope does not define it"
		} else if isDefinedLater[use.Key] {
			message = "%s is used before its definition has run"
		}
		c.Report(use.Range, fault.Warningf(fault.UndefinedName, message, display.Brief(c.Slice(use.Range))))
	}
}

// namesInDoubt returns the keys of the names that occur in broken code, which may have been meant to define them.
func namesInDoubt(c *check.Checker, file *names.File) map[int]bool {
	broken := brokenStatements(c)
	if len(broken) == 0 {
		return nil
	}
	inDoubt := map[int]bool{}
	note := func(name names.Occurrence) {
		i := sort.Search(len(broken), func(i int) bool { return broken[i].End > name.Start })
		if i < len(broken) && broken[i].Start <= name.Start {
			inDoubt[name.Key] = true
		}
	}
	for _, definition := range file.Definitions {
		note(definition.Occurrence)
	}
	for _, use := range file.Uses {
		note(use.Occurrence)
	}
	return inDoubt
}

// brokenStatements returns the top-level statements that have an error, in order. One that starts with its error
// includes the statement before it, since a stray separator may have cut it from that.
func brokenStatements(c *check.Checker) (broken []position.Range) {
	errors := slices.DeleteFunc(slices.Clone(c.Known), func(d fault.Diagnostic) bool { return !d.IsFatal() })
	var before tree.Node
	for n := c.Root().FirstChild(); n.Exists() && len(errors) > 0; n = n.Next() {
		if r := n.Range(); errors[0].Start < r.End {
			if errors[0].Start <= r.Start && before.Exists() {
				r.Start = before.Start()
			}
			broken = append(broken, r)
		}
		for len(errors) > 0 && errors[0].Start < n.End() {
			errors = errors[1:]
		}
		if n.IsNamed() {
			before = n
		}
	}
	return broken
}

// hasExports reports whether a file gives a namespace.
func hasExports(root tree.Node, file *names.File) bool {
	for statement := range root.Children() {
		if isExport(statement) {
			return true
		}
	}
	return slices.ContainsFunc(file.Definitions, func(d names.Definition) bool {
		return d.IsExported && d.Scope == names.FileScope
	})
}
