package bqn

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/check"
	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file has the rules for functions, modifiers and arrows.

func (c *checker) checkExpression(n tree.Node) {
	switch first, last := n.FirstChild(), n.LastChild(); {
	case last.FieldName() == "right":
	case c.roles.of(first) == noRole && !isArrow(first):
	case last.FieldName() == "":
		c.checkSideBySide(n)
	case c.roles.of(last) == noRole:
	case isArrow(n.TokenAfter()):
		c.rejectTarget(n, n.TokenAfter())
	default:
		c.ExpectedAfter(n, fault.MissingOperand, "a right argument")
	}
}

// checkSideBySide says why the first two terms of n do not join.
func (c *checker) checkSideBySide(n tree.Node) {
	first := n.FirstChild()
	second := first.Next()
	switch {
	case isArrow(first):
		c.ExpectedBefore(first, fault.MissingOperand, "a name")
	case isArrow(second):
		c.rejectTarget(first, second)
	case c.roles.of(second) == noRole:
	case c.roles.of(first).isModifier():
		c.ExpectedBefore(assignedValue(first), fault.MissingOperand, "an operand")
	case c.roles.of(second).isModifier():
		c.ExpectedBefore(second, fault.MissingOperand, "an operand")
	case c.roles.of(second) == function:
		c.rejectInTrain(first, n)
	default:
		c.ExpectedBefore(second, fault.MissingOperator, "a function or ‿")
	}
}

// assignedValue returns the value at the end of a chain of assignments, or n if it is no assignment.
func assignedValue(n tree.Node) tree.Node {
	for n.Kind() == "binding" && n.Field("value").Exists() {
		n = n.Field("value")
	}
	return n
}

// rejectTarget reports an arrow after an expression that the grammar could not take as its target.
func (c *checker) rejectTarget(before, arrow tree.Node) {
	name := before.LastToken()
	switch nameRole, valueRole := c.roles.of(name), c.roles.of(arrow.Next()); {
	case arrow.Text() == "⇐" && !arrow.Next().Exists():
		c.rejectInnerExport(arrow)
	case name.Is("function_name", "modifier1_name", "modifier2_name") && nameRole == valueRole:
		c.Errorf(name, fault.InvalidTarget,
			"an assignment to %s needs parentheses inside an expression", check.Quote(name))
	default:
		c.Errorf(arrow, fault.InvalidTarget,
			"expected %s before %s, not %s", aTarget, arrow.Text(), check.Quote(before))
	}
}

// checkTrain checks that a subject in a train is at an odd place, counted from the right.
// It counts only as far as the next subject, which has a check of its own.
func (c *checker) checkTrain(n tree.Node) {
	if !c.startsWithSubject(n) || c.roles.of(n) == noRole {
		return
	}
	isEven := false
	for rest := n.LastChild(); rest.Kind() == "train" && !c.startsWithSubject(rest); rest = rest.LastChild() {
		if isAtop := !rest.Field("left").Exists(); isAtop {
			isEven = !isEven
		}
	}
	if isEven {
		c.rejectInTrain(n.FirstChild(), n)
	}
}

func (c *checker) startsWithSubject(train tree.Node) bool {
	return c.roles.of(train.FirstChild()) == subject
}

// rejectInTrain reports a term that leaves whole neither a train nor an application.
func (c *checker) rejectInTrain(stray, whole tree.Node) {
	c.Errorf(shortPart(stray), fault.RoleMismatch,
		"expected a right argument after %s, or a function in place of %s to make a train",
		check.Quote(whole.LastToken()), check.Quote(stray))
}

func (c *checker) checkModified(n tree.Node) {
	last := n.LastChild()
	switch role := c.roles.of(last); {
	case last.FieldName() == "operator" && role == modifier2:
		c.ExpectedAfter(n, fault.MissingOperand, "a right operand")
	case last.FieldName() == "right" && role.isModifier():
		c.Errorf(shortPart(last), fault.MissingOperand, "expected a subject or a function after %s, but %s is %s",
			check.Quote(last.Previous()), check.Quote(last), role)
	}
}

// checkLoneArrow checks an arrow that has nothing on either side.
func (c *checker) checkLoneArrow(n tree.Node) {
	switch {
	case !isArrow(n) || n.Parent().Is("binding", "expression"):
	case isExport(n):
		c.checkExport(n)
	default:
		c.ExpectedBefore(n, fault.MissingOperand, "a name")
	}
}

func (c *checker) checkBinding(n tree.Node) {
	target, arrow, value := n.FirstChild(), n.Field("operator"), n.Field("value")
	use := defining
	switch {
	case n.Field("function").Exists():
		use = modifying
	case arrow.Text() == "↩":
		use = changing
	case arrow.Text() == "⇐":
		c.noteExport(n)
	}
	switch {
	case !c.checkTarget(target, use):
	case value.Exists():
		c.checkSameRole(target, value)
	case isExport(n):
		c.checkExport(n)
	case use != modifying:
		c.ExpectedAfter(n, fault.MissingOperand, "a value")
	}
}

func (c *checker) checkSameRole(target, value tree.Node) {
	targetRole, valueRole := c.roles.of(target), c.roles.of(value)
	if targetRole == valueRole || targetRole == noRole || valueRole == noRole {
		return
	}
	verb := "is"
	if target.Kind() == "identifier" {
		verb = "names"
	}
	c.Errorf(shortPart(target), fault.RoleMismatch,
		"%s %s %s, but %s is %s", check.Quote(target), verb, targetRole, check.Quote(value), valueRole)
}

// checkExport checks that an export, which has no value, is a statement and no predicate.
func (c *checker) checkExport(n tree.Node) {
	c.noteExport(n)
	if parent := n.Parent(); !parent.Is("source_file", "block") || parent.Kind() == "block" && isPredicate(n) {
		c.rejectInnerExport(n.LastToken())
	}
}

func (c *checker) rejectInnerExport(arrow tree.Node) {
	c.Errorf(arrow, fault.MissingOperand, "expected a value after ⇐; an export without one has to be a whole statement")
}
