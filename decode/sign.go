package decode

import "github.com/treesitterliterals/tree-sitter-literals/internal/syntax"

// Our grammars put most signs in the number's token. They cannot for a word such
// as Infinity, or after a word that only one dialect reserves, and tree-sitter-go
// never does. This file settles whether such a sign belongs to the number.

// signRules are what a language says of the signs that lie outside a number's token.
type signRules struct {
	// lexesSigns says that there are none, so that the other fields are not needed.
	lexesSigns bool
	// keywords holds the words that are neither reserved nor an operand.
	keywords map[string]bool
	// yieldsToSign reports whether a token after a number binds looser than a sign before it.
	yieldsToSign func(token string) bool
	// namesHoldNumbers says that a node of a name may start with a number.
	namesHoldNumbers bool
	// operandEnds lists the marks that always end an operand.
	operandEnds string
	// plainlyAwaitsOperand reports whether a sign after text is surely no binary operator.
	plainlyAwaitsOperand func(text []byte) bool
}

func isSign(c byte) bool { return c == '+' || c == '-' }

// A signPlace is what stands around a number that has a + or - right before it.
type signPlace struct {
	sign   syntax.Node
	before *syntax.Node // the token before the sign; nil if the sign starts a node
	after  *syntax.Node // the token after the number; nil unless the number starts a longer operand
}

// ownsSign reports whether the sign is part of the number: it follows no
// operand, and nothing binds the number tighter.
func (s *settings) ownsSign(p signPlace, src []byte) bool {
	if s.roleOf(p.sign.Kind) != roleOperator || p.sign.End-p.sign.Start != 1 {
		return false
	}
	if p.before != nil && s.endsOperand(*p.before, src) {
		return false
	}
	return p.after == nil || s.yieldsToSign(string(src[p.after.Start:p.after.End]))
}

func (s *settings) endsOperand(token syntax.Node, src []byte) bool {
	switch s.roleOf(token.Kind) {
	case roleOperator, roleKeyword:
		return false
	case roleIdentifier:
		isProperty := token.Start > 0 && src[token.Start-1] == '.'
		return isProperty || !s.reserved[string(src[token.Start:token.End])]
	default:
		return true
	}
}

// touchesSign reports whether the unsigned number at start has a sign right before it.
func (s *settings) touchesSign(src []byte, start int) bool {
	return !s.lexesSigns && start > 0 && isSign(src[start-1]) && !isSign(src[start])
}

// takesSign reports whether the byte before number i is its sign.
func (d *decoder) takesSign(i int) bool {
	if i == 0 {
		return d.rootIsSigned
	}
	if !d.touchesSign(d.src, d.span(i).Start) {
		return false
	}
	sign := d.tokenBefore(i)
	if sign < 0 || d.nodes[sign].End != d.nodes[i].Start {
		return false
	}
	place := signPlace{sign: d.nodes[sign]}
	if !d.startsParent(sign) {
		place.before = d.nodeAt(d.tokenBefore(sign))
	}
	if startsLongerOperand := i != d.after(sign); startsLongerOperand {
		place.after = d.nodeAt(d.tokenAfter(i))
	}
	return d.ownsSign(place, d.src)
}

func (d *decoder) nodeAt(i int) *syntax.Node {
	if i < 0 || i >= len(d.nodes) {
		return nil
	}
	return &d.nodes[i]
}

// isToken reports whether node i is a leaf that has text and is no comment.
func (d *decoder) isToken(i int) bool {
	return d.isLeaf(i) && d.nodes[i].End > d.nodes[i].Start && d.role(i) != roleComment
}

// tokenBefore returns the last token before node i, or -1.
func (d *decoder) tokenBefore(i int) int {
	for i--; i >= 0 && !d.isToken(i); {
		i--
	}
	return i
}

// tokenAfter returns the first token after node i, or the count of the nodes.
func (d *decoder) tokenAfter(i int) int {
	for i = d.after(i); i < len(d.nodes) && !d.isToken(i); {
		i++
	}
	return i
}
