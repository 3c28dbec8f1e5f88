package fol

import (
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
)

// lookahead is how many tokens the compiler sees after the current one. A run of blanks is a token too.
const lookahead = 9

// checkStageHead warns of a stage such as `if (this > 1) => this` whose body is out of the compiler's sight.
// The compiler then reads the stage as an expression, and refuses the body.
func (r *reader) checkStageHead() {
	head := r.following()
	if !r.startsControl() || !head.at("(") || !head.following().startsBody() {
		return
	}
	body, seen := head.following(), 0
	for t := head; seen <= lookahead; t = tokenAt(t.Node.LastToken().TokenAfter()) {
		if seen += t.width(); t.Node == body.Node {
			break
		}
	}
	if seen > lookahead {
		const message = "FOL refuses this stage, as its body is over %d tokens and blanks away; shorten the head"
		r.Warningf(r.Node, fault.InvalidHead, message, lookahead)
	}
}

// width returns how many tokens the compiler has for t and the gap before it.
func (t token) width() int {
	width := 1
	if !t.Node.FirstToken().TouchesPrevious() {
		width++
	}
	if t.class == constant && strings.ContainsAny(t.text[:1], "+-") {
		width++
	}
	return width
}
