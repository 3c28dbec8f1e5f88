package input

// maxChoices bounds the work of a glob, which doubles with each {a,b}.
const maxChoices = 100_000

// expandBraces returns the patterns that one with braces stands for: a{b,c} gives ab and ac.
func expandBraces(pattern string) ([]string, error) {
	choices, _, err := expandSequence(pattern, false)
	return choices, err
}

// expandSequence reads to the end of pattern or, in braces, up to the next comma or closer.
func expandSequence(pattern string, inBraces bool) (choices []string, rest string, err error) {
	choices = []string{""}
	for rest = pattern; rest != ""; {
		if inBraces && (rest[0] == ',' || rest[0] == '}') {
			break
		}
		var endings []string
		if endings, rest, err = expandPiece(rest); err != nil {
			return nil, "", err
		}
		if len(choices) > maxChoices/len(endings) {
			return nil, "", errTooManyChoices
		}
		choices = eachWithEach(choices, endings)
	}
	return choices, rest, nil
}

// expandPiece reads a pair of braces, a set or one character. A brace in a set or after a backslash is plain.
func expandPiece(pattern string) (choices []string, rest string, err error) {
	var ok bool
	switch pattern[0] {
	case '{':
		return expandGroup(pattern)
	case '}':
		return nil, "", errNoGlob
	case '[':
		_, rest, ok = inUTF8.parseSet(pattern[1:])
	default:
		_, rest, ok = inUTF8.cutCharacter(pattern)
	}
	if !ok {
		return nil, "", errNoGlob
	}
	return []string{pattern[:len(pattern)-len(rest)]}, rest, nil
}

// expandGroup reads from a { to its }.
func expandGroup(pattern string) (choices []string, rest string, err error) {
	for rest = pattern; rest[0] != '}'; {
		var more []string
		if more, rest, err = expandSequence(rest[1:], true); err != nil {
			return nil, "", err
		}
		if rest == "" {
			return nil, "", errNoGlob
		}
		choices = append(choices, more...)
	}
	return choices, rest[1:], nil
}

func eachWithEach(starts, endings []string) (joined []string) {
	for _, start := range starts {
		for _, ending := range endings {
			joined = append(joined, start+ending)
		}
	}
	return joined
}
