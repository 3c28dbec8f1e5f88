package ensofamily

import (
	"github.com/treesitterliterals/tree-sitter-literals/internal/names"
	"github.com/treesitterliterals/tree-sitter-literals/internal/tree"
)

// This file has the names that the lines of a file, a type or a body define.

// pushLines reads the lines of n, and tells each signature and annotation which line it describes.
func (r *nameReader) pushLines(n tree.Node, a action) {
	described := names.None
	for line := n.LastChild(); line.Exists(); line = line.Previous() {
		if operator := operatorOf(line); line.IsNamed() && operator != ":" && operator != "@" {
			described = line.Index()
		}
		r.pushAbout(line, a, described)
	}
}

func (r *nameReader) readLine(t task) {
	if t.action == readFileLine {
		r.selfType = ""
	}
	switch n := t.node; {
	case n.Kind() == "declaration":
		r.readDeclaration(t)
	case t.action == readTypeLine && isCapitalName(splitHead(n).name):
		r.readConstructor(t)
	case n.Kind() == "binding":
		r.readBinding(t)
	default:
		if t.action == readFileLine {
			r.enterOutermostBody(n)
		}
		r.readOtherLine(t)
	}
}

// readOtherLine reads a signature, an annotation or an expression.
func (r *nameReader) readOtherLine(t task) {
	switch n, operator := t.node, operatorOf(t.node); {
	case operator == ":" && isLowerName(n.FirstChild()):
		access := names.Read
		if t.action == readTypeLine {
			access = names.Member
		}
		r.signatures = append(r.signatures, reference{r.use(n.FirstChild(), access), t.about})
		r.push(n.Field("right"), readType)
	case operator == "@" && isLowerName(n.Field("name")):
		r.annotations = append(r.annotations, reference{r.use(n.Field("name"), names.Member), t.about})
		r.push(n.Field("right"), readValue)
	default:
		r.readValue(n, readValue)
	}
}

func (r *nameReader) readDeclaration(t task) {
	word, rest := t.node.FirstChild(), t.node.LastChild()
	switch {
	case rest == word || rest.FieldName() == "language":
	case word.Says("import", "from", "export"):
		r.readImport(word.Text(), rest, t.action)
	case word.Says("type") && t.action != readTypeLine:
		r.readTypeDefinition(rest, t.action)
	default:
		r.pushAbout(rest, t.action, t.about)
	}
}

// A head is the name of a type or a constructor, with what follows it.
type head struct {
	name  tree.Node
	call  tree.Node // has the parameters on its line
	block tree.Node
	value tree.Node // the default of the last parameter, if its = has blanks around it
}

func splitHead(n tree.Node) (h head) {
	if n.Kind() == "binding" {
		h.value, n = n.Field("value"), n.FirstChild()
	}
	if n.Kind() == "expression" && !n.HasFields() && n.LastChild().Kind() == "block" {
		h.block, n = n.LastChild(), n.FirstChild()
	}
	if n.Kind() == "call" {
		h.call, n = n, n.FirstChild()
	}
	if h.call.LastChild().Kind() == "block" {
		h.block = h.call.LastChild()
	}
	h.name = n
	return h
}

// pushParameters binds the arguments of a call that is the head of a definition.
func (r *nameReader) pushParameters(call tree.Node, a action, owner int) {
	for child := call.LastChild(); child.Previous().Exists(); child = child.Previous() {
		if child.Kind() != "block" {
			r.pushAbout(child, a, owner)
		}
	}
}

// defineOnLine adds what a line defines to the file, the type or the body that the line is in.
func (r *nameReader) defineOnLine(name tree.Node, facts names.Facts, line action) int {
	facts.IsExported = line != readBodyLine && facts.Kind != names.Import
	switch line {
	case readFileLine:
		return r.define(name, facts, noBody)
	case readTypeLine:
		return r.defineMember(name, facts)
	}
	return r.defineLocal(name, facts)
}

func (r *nameReader) readTypeDefinition(n tree.Node, line action) {
	h := splitHead(n)
	if isAnyName(h.name) {
		r.defineOnLine(h.name, names.Facts{Kind: names.Type}, line)
		r.selfType = h.name.Text()
	}
	r.enterOutermostBody(n)
	r.pushLines(h.block, readTypeLine)
	r.push(h.value, readValue)
	r.pushParameters(h.call, bindPublicParameter, names.None)
	if !isAnyName(h.name) {
		r.push(h.name, readValue)
	}
}

func (r *nameReader) readConstructor(t task) {
	h := splitHead(t.node)
	d := r.defineOnLine(h.name, names.Facts{Kind: names.Constructor}, t.action)
	r.lines = append(r.lines, definingLine{t.about, d})
	r.enterBody(t.node)
	r.pushAbout(h.block, bindField, d)
	r.push(h.value, readValue)
	r.pushParameters(h.call, bindField, d)
}

func (r *nameReader) readBinding(t task) {
	name, call := t.node.Field("name"), tree.Node{}
	if name.Kind() == "call" {
		name, call = name.FirstChild(), name
	}
	switch {
	case t.action != readBodyLine && name.Is("identifier", "operator", "member"), isLowerName(name):
		r.readFunction(t, name, call)
		return
	case t.action != readBodyLine:
		r.enterOutermostBody(t.node)
	}
	r.push(t.node.Field("name"), bindPattern)
	r.push(t.node.Field("value"), readValue)
	r.push(t.node.Field("type"), readType)
}

// readFunction reads a binding of one name. call has its parameters, if there are any.
func (r *nameReader) readFunction(t task, name, call tree.Node) {
	d := r.defineFunction(t, name, call)
	result, parameters := readResult, bindPublicParameter
	if t.action == readBodyLine {
		result, parameters = readValue, bindParameter
		r.enterBody(t.node)
	} else {
		r.enterOutermostBody(t.node)
	}
	if t.node.Previous().FieldName() == "language" {
		parameters = bindForeignParameter
	}
	r.pushBody(t.node.Field("value"), result)
	r.push(t.node.Field("type"), readType)
	r.pushParameters(call, parameters, d)
	r.push(name.Field("object"), readValue)
}

// defineFunction returns the new definition, or None for an operator.
func (r *nameReader) defineFunction(t task, name, call tree.Node) int {
	line := t.action
	if name.Kind() == "member" { // a method that extends a type
		r.selfType = name.FirstChild().LastToken().Text()
		name, line = name.Field("property"), readTypeLine
	}
	if !isAnyName(name) {
		return names.None
	}
	facts := names.Facts{Kind: names.Function}
	if value := t.node.Field("value"); !call.Exists() && value.Kind() != "lambda" {
		facts = names.Facts{Kind: names.Variable, Value: value.Range()}
	}
	d := r.defineOnLine(name, facts, line)
	r.lines = append(r.lines, definingLine{t.about, d})
	return d
}
