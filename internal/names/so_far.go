package names

// SoFar has the definitions that are in force at one point of a walk through a file. It serves a language in which
// not even an inner scope sees a later definition, or in which an assignment defines a name that is not yet known.
// The zero value is ready to use.
type SoFar[Name comparable] struct {
	innermost map[Name]int
	hidden    []hiddenName[Name] // one for each Add that is in force
	starts    []int              // by open scope: how long hidden was when it opened
}

type hiddenName[Name comparable] struct {
	name       Name
	definition int
}

// Find returns the definition of name that is in force, or None.
func (s *SoFar[Name]) Find(name Name) int {
	if definition, isKnown := s.innermost[name]; isKnown {
		return definition
	}
	return None
}

// Add puts a definition in force until the scope that is open closes.
func (s *SoFar[Name]) Add(name Name, definition int) {
	if s.innermost == nil {
		s.innermost = map[Name]int{}
	}
	s.hidden = append(s.hidden, hiddenName[Name]{name, s.Find(name)})
	s.innermost[name] = definition
}

// OpenScope starts a scope inside the one that is open.
func (s *SoFar[Name]) OpenScope() { s.starts = append(s.starts, len(s.hidden)) }

// CloseScope ends the scope that is open, and brings back what its definitions hid.
func (s *SoFar[Name]) CloseScope() {
	start := s.starts[len(s.starts)-1]
	for i := len(s.hidden) - 1; i >= start; i-- {
		s.innermost[s.hidden[i].name] = s.hidden[i].definition
	}
	s.hidden, s.starts = s.hidden[:start], s.starts[:len(s.starts)-1]
}
