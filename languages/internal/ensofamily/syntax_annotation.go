package ensofamily

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// checkAnnotated checks that an annotation is followed by its definition,
// with only other annotations and that definition's signature between them.
func (c *checker) checkAnnotated(line phrase, found statement, lines *lineState) {
	if waiting := lines.annotation; waiting.Exists() && !lines.allows(found) {
		c.refuseAnnotation(waiting)
		lines.annotation = tree.Node{}
	}
	switch {
	case found.kind == annotation:
		lines.annotation, lines.signature = line[1].Node, ""
	case found.kind == signature && lines.annotation.Exists():
		lines.signature = found.name
	default:
		lines.annotation = tree.Node{}
		return
	}
	if lines.where == inFile {
		c.JoinNext(line.last().Node)
	}
	if lines.isLast || !isOneLineEnd(line.last().TokenAfter().GapBefore()) {
		c.refuseAnnotation(lines.annotation)
		lines.annotation = tree.Node{}
	}
}

// allows reports whether a statement may follow the annotation that is waiting.
func (s *lineState) allows(next statement) bool {
	if s.signature != "" {
		return next.kind == function && next.name == s.signature
	}
	return next.kind != otherStatement
}

func (c *checker) refuseAnnotation(name tree.Node) {
	c.refuse(&item{Node: name}, fault.MisplacedStatement,
		"expected a function or a constructor straight under the annotation @%s, or under its signature")
}

// isOneLineEnd reports whether a gap holds no comment and no empty line.
func isOneLineEnd(gap string) bool {
	lineEnds := strings.Count(gap, "\n") + strings.Count(gap, "\r") - strings.Count(gap, "\r\n")
	return lineEnds == 1 && !strings.Contains(gap, "#")
}
