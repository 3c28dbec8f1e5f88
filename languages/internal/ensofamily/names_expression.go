package ensofamily

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file has the names in expressions, types, patterns and parameters.

// readValue takes readValue or readResult as its action.
func (r *nameReader) readValue(n tree.Node, a action) {
	switch n.Kind() {
	case "identifier":
		r.readName(n)
	case "call":
		r.push(n, readArguments)
		r.push(n.FirstChild(), readValue)
	case "expression":
		r.readOperation(n)
	case "lambda":
		r.enterBody(n)
		r.pushBody(n.Field("body"), a)
		r.push(n.Field("parameters"), parameterActionFor(a))
	case "block":
		r.enterBody(n)
		r.pushBody(n, a)
	case "match":
		r.readMatch(n, a)
	case "branch":
		r.readArm(n, a)
	case "binding":
		r.readStrayBinding(n)
	case "group", "conditional":
		r.pushChildren(n, a, names.None)
	default:
		r.pushChildren(n, readValue, names.None)
	}
}

func parameterActionFor(a action) action {
	if a == readResult {
		return bindPublicParameter
	}
	return bindParameter
}

// pushBody reads n as part of the body that is open: a function's block is one scope with its parameters.
func (r *nameReader) pushBody(n tree.Node, a action) {
	if n.Kind() != "block" {
		r.push(n, a)
		return
	}
	first := len(r.tasks)
	r.pushLines(n, readBodyLine)
	if first < len(r.tasks) && r.tasks[first].node.Is("lambda", "group", "conditional", "match") {
		r.tasks[first].action = a // the last line is the result
	}
}

func (r *nameReader) readName(n tree.Node) {
	switch {
	case !isAnyName(n):
	case followsDot(n):
		r.readMember(n)
	default:
		r.use(n, names.Read)
	}
}

func followsDot(n tree.Node) bool {
	before := n.TokenBefore().Text()
	return (before == "." || before == "..") && !n.StartsLine()
}

func (r *nameReader) readMember(name tree.Node) {
	use := r.use(name, names.Member)
	if name.Parent().Kind() != "member" {
		return
	}
	switch object := name.Parent().FirstChild(); {
	case object.Says("self", "Self"):
		r.memberUses = append(r.memberUses, memberUse{use, member{r.selfType, name.Text()}})
	case isCapitalName(object):
		r.memberUses = append(r.memberUses, memberUse{use, member{object.Text(), name.Text()}})
	}
}

func (r *nameReader) readOperation(n tree.Node) {
	switch operatorOf(n) {
	case ":":
		r.push(n.Field("right"), readType)
		r.push(n.Field("left"), readValue)
	case "@":
		if n.Field("name").Exists() {
			r.push(n.Field("right"), readValue)
			return
		}
		fallthrough
	default:
		r.pushChildren(n, readValue, names.None)
	}
}

// readType reads a type, in which an arrow makes no lambda and a name before a colon is only a label.
func (r *nameReader) readType(n tree.Node) {
	switch {
	case n.Kind() == "identifier":
		r.readName(n)
	case n.Is("block", "binding", "match"):
		r.readValue(n, readValue)
	case operatorOf(n) == ":" && isLowerName(n.FirstChild()):
		r.push(n.Field("right"), readType)
	default:
		r.pushChildren(n, readType, names.None)
	}
}

func (r *nameReader) readArguments(call tree.Node) {
	called, calledUse := call.FirstChild(), names.None
	if called == r.lastUse || called.Kind() == "member" && called.LastChild() == r.lastUse {
		calledUse = r.useCount - 1
	}
	for argument := call.LastChild(); argument != called; argument = argument.Previous() {
		r.pushAbout(argument, readArgument, calledUse)
	}
}

// readArgument reads a value, or a named argument: a=1 or (a = 1).
func (r *nameReader) readArgument(n tree.Node, calledUse int) {
	if inside := n.FirstChild().Next(); n.Kind() == "group" && inside.Kind() == "binding" && !inside.Next().IsNamed() {
		n = inside
	}
	if n.Kind() == "binding" {
		r.readNamedArgument(n, calledUse)
	} else {
		r.readValue(n, readValue)
	}
}

func (r *nameReader) readNamedArgument(n tree.Node, calledUse int) {
	r.push(n.Field("value"), readValue)
	r.push(n.Field("type"), readType)
	if name := n.Field("name"); isAnyName(name) {
		r.namedArguments = append(r.namedArguments, reference{r.use(name, names.Member), calledUse})
	} else {
		r.push(name, readValue)
	}
}

// readStrayBinding reads one that is neither a line of a block nor an argument, as after an open bracket.
func (r *nameReader) readStrayBinding(n tree.Node) {
	if n.StartsLine() {
		r.readBinding(task{n, readBodyLine, n.Index()})
	} else {
		r.readNamedArgument(n, names.None)
	}
}

func (r *nameReader) readMatch(n tree.Node, a action) {
	armAction := readArm
	if a == readResult {
		armAction = readResultArm
	}
	if arms := n.Field("body"); arms.Kind() == "block" {
		r.pushChildren(arms, armAction, names.None)
	} else {
		r.push(arms, armAction)
	}
	r.push(n.Field("subject"), readValue)
}

func (r *nameReader) readArm(n tree.Node, a action) {
	r.enterBody(n)
	switch right := n.Field("right"); {
	case n.Is("lambda", "branch"):
		r.pushBody(n.Field("body"), a)
		r.push(n.FirstChild(), bindPattern)
	case operatorOf(n) == ":" && operatorOf(right) == "->": // on the line of its case, it is parsed as a signature
		r.pushBody(right.Field("right"), a)
		r.push(n.Field("left"), bindPattern)
		r.push(right.Field("left"), readType)
	default: // it has no arrow yet
		r.push(n, bindPattern)
	}
}

func (r *nameReader) bindPattern(n tree.Node) {
	switch {
	case isLowerName(n) && !followsDot(n):
		r.defineLocal(n, names.Facts{Kind: names.Variable})
	case operatorOf(n) == ":":
		r.push(n.Field("left"), bindPattern)
		r.push(n.Field("right"), readType)
	case n.Is("call", "group", "vector"):
		r.pushChildren(n, bindPattern, names.None)
	default:
		r.readValue(n, readValue)
	}
}

// bindParameter takes ~name : Type = default, of which only the name is needed. The default cannot see that name.
func (r *nameReader) bindParameter(t task) {
	switch n, operator := t.node, operatorOf(t.node); {
	case isLowerName(n) || isCapitalName(n) && t.action != bindParameter:
		r.defineParameter(t)
	case n.Is("group", "block") || operator == "~" || operator == `\`:
		r.pushChildren(n, t.action, t.about)
	case n.Kind() == "binding":
		r.pushAbout(n.Field("name"), t.action, t.about)
		r.push(n.Field("value"), readValue)
		r.push(n.Field("type"), readType)
	case operator == ":":
		r.pushAbout(n.Field("left"), t.action, t.about)
		r.push(n.Field("right"), readType)
	case n.Kind() == "call" && operatorOf(n.FirstChild()) == `\`:
		r.pushChildren(n, t.action, t.about)
	case n.Is("call", "expression"): // as in v.map x -> x, where only the last word was meant
		r.pushAbout(n.LastChild(), t.action, t.about)
		for child := n.LastChild().Previous(); child.Exists(); child = child.Previous() {
			r.push(child, readValue)
		}
	default:
		r.readValue(n, readValue)
	}
}

func (r *nameReader) defineParameter(t task) {
	name, facts := t.node.Text(), names.Facts{Kind: names.Parameter}
	switch {
	case t.action == bindField:
		facts = names.Facts{Kind: names.Field, IsExported: true}
	case name == "self":
		facts.Pinned = "Enso gives this name a meaning"
	case t.action == bindForeignParameter:
		facts.Pinned = "the foreign code of its function may use it"
	case t.action == bindPublicParameter && t.about == names.None:
		facts.Pinned = "a call in another file may name it"
	}
	d := r.defineLocal(t.node, facts)
	if t.action == bindField {
		r.addMember(r.selfType, name, d)
	}
	if t.about != names.None {
		r.parameters = append(r.parameters, parameter{d, t.about, t.action == bindPublicParameter})
	}
}
