package decode

// The words after which a name is being declared.
var declarators = wordSet("alias const function let protocol type")

// checkBoundWord reports name or keyword i if it is a reserved word that is bound, as in `new = 1` or
// `new(x) = 1`. It goes by tokens, since a keyword such as `if` makes no binding.
func (d *decoder) checkBoundWord(i int) {
	word := d.source(i)
	if !d.reserved[word] || i == 0 {
		return
	}
	name := i
	if parent := i - 1; d.role(parent) == roleCall {
		name = parent
	}
	if d.startsItem(name) && d.isBound(name) {
		d.report(d.span(i), errorf(CodeReservedWord, "%s is a reserved word; write `%[1]s` to use it as a name", word))
	}
}

// startsItem reports whether node i comes first in a statement, an element or a bound value.
func (d *decoder) startsItem(i int) bool {
	before := d.tokenBefore(i)
	if before <= 0 || d.hasBreakBetween(before, i) || d.isBinder(before) {
		return true
	}
	switch text := d.source(before); d.role(before) {
	case roleOpener, roleSeparator:
		return true
	case roleKeyword:
		return declarators[text]
	case roleInvalid:
		return d.isCloser(text)
	default:
		return text == `\(`
	}
}

// isBound reports whether a binder follows node i on its line, with at most a type between.
func (d *decoder) isBound(i int) bool {
	next := d.tokenAfter(i)
	if next == len(d.nodes) || d.hasBreakBetween(i, next) {
		return false
	}
	parent := i - 1 // if i is a first child
	if d.source(next) != ":" || d.role(parent) != roleBinding {
		return d.isBinder(next)
	}
	for child := range d.children(parent) {
		if d.isBinder(child) {
			return true
		}
	}
	return false
}

func (d *decoder) isBinder(i int) bool { return d.source(i) == "=" || d.source(i) == ":=" }

func (d *decoder) hasBreakBetween(a, b int) bool {
	_, size := nextBreak(d.slice(Range{d.span(a).End, d.span(b).Start}), d.unicodeBreaks)
	return size > 0
}
