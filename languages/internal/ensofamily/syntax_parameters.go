package ensofamily

import "github.com/treesitterliterals/tree-sitter-literals/internal/fault"

// This file has the parameters of functions, constructors and types.

// checkParameters judges those of a function. Each is one word.
func (c *checker) checkParameters(p phrase) bool {
	for len(p) > 0 {
		length := p.wordLength()
		if !c.checkParameter(p[:length]) {
			return false
		}
		p = p[length:]
	}
	return true
}

// checkFields judges those of a constructor or a type, where the = of a default may have blanks around it.
func (c *checker) checkFields(p phrase) bool {
	for len(p) > 0 {
		length := 1
		for p.isTightAt(length) || p.kindAt(length) == equals || length < len(p) && p[length-1].kind == equals {
			length++
		}
		if !c.checkParameter(p[:length]) {
			return false
		}
		p = p[length:]
	}
	return true
}

func (c *checker) checkParameter(p phrase) bool {
	if len(p) == 1 && p[0].kind == parentheses {
		p[0].holds = inParameter
		return true
	}
	return c.checkNameTypeAndDefault(p)
}

// checkParameterInside judges what the parentheses of a parameter hold.
func (c *checker) checkParameterInside(outer item, p phrase) bool {
	switch {
	case len(p) == 0:
		return c.refuse(&outer, fault.InvalidHead, "expected a parameter in %s")
	case outer.holds == inParameter:
		return c.checkNameTypeAndDefault(p)
	}
	at, isGood := c.findDivider(p)
	if isGood && p.kindAt(at) != colon {
		return c.refuse(&outer, fault.InvalidHead, "expected (name : Type), not %s")
	}
	return isGood && c.checkTypedName(p, at)
}

// checkNameTypeAndDefault judges ~name : Type = default, of which only the name is needed.
func (c *checker) checkNameTypeAndDefault(p phrase) bool {
	at, isGood := c.findDivider(p)
	if isGood && p.kindAt(at) == equals {
		if !c.checkDefault(p, at) {
			return false
		}
		p = p[:at]
		at, isGood = c.findDivider(p)
	}
	switch {
	case !isGood:
		return false
	case p.kindAt(at) == colon:
		return c.checkTypedName(p, at)
	case len(p) == 1 && p[0].kind == parentheses:
		p[0].holds = inTypedName
		return true
	}
	return c.checkParameterName(p)
}

func (c *checker) checkDefault(p phrase, at int) bool {
	return c.requireBefore(p, at, fault.InvalidHead, "the name of a parameter") &&
		c.requireAfter(p, at, "a default value") &&
		c.checkExpression(p[at+1:])
}

func (c *checker) checkTypedName(p phrase, at int) bool {
	return c.requireBefore(p, at, fault.InvalidHead, "the name of a parameter") &&
		c.checkParameterName(p[:at]) &&
		c.requireAfter(p, at, "a type") &&
		c.checkExpression(p[at+1:])
}

func (c *checker) checkParameterName(p phrase) bool {
	at := 0
	if p[0].kind == tilde {
		at++
	}
	if kind := p.kindAt(at); !kind.isName() && kind != wildcard {
		return c.expected(p, at, fault.InvalidHead, "the name of a parameter")
	}
	return at+1 == len(p) || c.expected(p, at+1, fault.InvalidHead, ": or = after the name of a parameter")
}
