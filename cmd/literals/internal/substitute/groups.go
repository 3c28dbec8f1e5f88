package substitute

import (
	"cmp"
	"fmt"
	"regexp"
	"strconv"
)

// reference finds what [regexp.Regexp.Expand] takes for a dollar or a group. A name is as long as it can be.
var reference = regexp.MustCompile(`\$(?:\$|\{([\pL\p{Nd}_]+)\}|([\pL\p{Nd}_]+))`)

// CheckGroups refuses a template that names a group that re lacks, which would stand for no text at all.
func CheckGroups(re *regexp.Regexp, template string) error {
	groups := map[string]bool{}
	for number, name := range re.SubexpNames() {
		groups[strconv.Itoa(number)], groups[name] = true, true
	}
	for _, match := range reference.FindAllStringSubmatch(template, -1) {
		written, name := match[0], cmp.Or(match[1], match[2])
		if name == "" || groups[name] {
			continue
		}
		return fmt.Errorf("the regex has no group %s, which --replace names as %s; %s",
			name, written, advice(written, name, groups))
	}
	return nil
}

func advice(written, name string, groups map[string]bool) string {
	for end := len(name) - 1; end > 0; end-- {
		if group, rest := name[:end], name[end:]; groups[group] {
			return fmt.Sprintf("for group %[1]s and then %[2]s, write ${%[1]s}%[2]s", group, rest)
		}
	}
	return "for a dollar sign, write $" + written
}
