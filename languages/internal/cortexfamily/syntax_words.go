package cortexfamily

// This file has the words and the operators that the syntax check knows.

func isKeyword(word string) bool {
	switch word {
	case "break", "const", "continue", "do", "else", "for", "function", "if", "in", "match", "protocol", "while":
		return true
	}
	return false
}

func isNumberWord(word string) bool  { return word == "NaN" || word == "Infinity" || word == "oo" }
func isBoolean(word string) bool     { return word == "true" || word == "false" }
func isLiteralWord(word string) bool { return isBoolean(word) || isNumberWord(word) }

func isEffect(word string) bool {
	switch word {
	case "any", "pure":
		return true
	case "console", "entropy", "environment", "fs_read", "fs_write", "network", "random", "scope", "state", "time":
		return true
	}
	return false
}

// isLaw reports whether word is one of the algebraic properties that a definition may have among its effects.
func isLaw(word string) bool {
	return word == "associative" || word == "commutative" || word == "idempotent" || word == "involution"
}

// A level says how tightly an operator binds.
type level uint8

const (
	noLevel level = iota
	assignLevel
	lambdaLevel
	coalesceLevel
	pipeLevel
	pairLevel
	conditionalLevel
	orLevel
	andLevel
	comparisonLevel
	rangeLevel
	sumLevel
	productLevel
	prefixLevel
	powerLevel
)

// infixLevel returns the level of an infix operator, or noLevel for any other text. That of = is the comparison's.
func infixLevel(text string) level {
	switch text {
	case ":=":
		return assignLevel
	case "=>", "⇒", "↦", oldArrow:
		return lambdaLevel
	case "??", "⁇":
		return coalesceLevel
	case "|>", "~>", "▷", "⇝":
		return pipeLevel
	case "->", "→":
		return pairLevel
	case "||", "∨", "⋁":
		return orLevel
	case "&&", "∧", "⋀":
		return andLevel
	case "=", "==", "===", "!=", "<", ">", "<=", ">=", "in", "≠", "≤", "≥", "≦", "≧", "⩽", "⩾", "⩵", "⩶", "∈", "∉":
		return comparisonLevel
	case "..", "‥":
		return rangeLevel
	case "+", "-", "−":
		return sumLevel
	case "*", "/", "%", "×", "÷", "⁄", "∕", "⁎":
		return productLevel
	case "^", "**", "⁑":
		return powerLevel
	}
	return noLevel
}

// oldArrow is what lambdas once had for =>.
const oldArrow = "|->"

// ofRightOperand returns the loosest level that the right operand of an operator of level l takes.
func (l level) ofRightOperand() level {
	if l <= coalesceLevel || l == powerLevel { // these group to the right
		return l
	}
	return l + 1
}

// isPrefix reports whether t is one prefix operator, or a run of them.
func isPrefix(t *token) bool {
	if t.kind != operatorToken {
		return false
	}
	switch t.text {
	case "−", "¬", "±", "∓", "‼", "√", "∛", "∜":
		return true
	}
	for _, c := range []byte(t.text) {
		if c != '-' && c != '+' && c != '!' {
			return false
		}
	}
	return true
}

// keepsNumber reports whether a number is still a literal after a prefix.
func keepsNumber(prefix string) bool {
	for _, c := range prefix {
		if c != '-' && c != '+' && c != '−' && c != '±' && c != '∓' {
			return false
		}
	}
	return true
}
