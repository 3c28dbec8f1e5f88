package fol

import (
	"slices"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/internal/fault"
)

// An optionSet has the words that one kind of declaration takes in square brackets.
type optionSet struct {
	usual      string     // for a message
	groups     [][]string // each has the words for one property
	mayOverlap bool       // two words of a group may be given
}

func groups(lists ...string) (words [][]string) {
	for _, list := range lists {
		words = append(words, strings.Fields(list))
	}
	return words
}

const (
	exportWords = "exp export pub + "
	hiddenWords = "hid hidden - "
	normalWords = "nor normal "
)

var (
	ofBinding = optionSet{
		usual: "mut, imu, exp, hid, nor, sta, rac, new or bor",
		groups: groups(
			"mut mutable ~ imu immutable",
			exportWords+hiddenWords+normalWords,
			"sta static !",
			"rac reactive ?",
			"new",
			"bor borrow borrowing",
		),
	}
	ofRoutine = optionSet{
		usual:      "exp, hid, mut or itr",
		groups:     groups("exp export +", hiddenWords, "mut mutable", "itr iter iterator"),
		mayOverlap: true,
	}
	ofType = optionSet{
		usual:      "exp, set, get, non or ext",
		groups:     groups(exportWords, "set", "get", "non nothing", "ext"),
		mayOverlap: true,
	}
	ofUse        = optionSet{usual: "exp, hid or nor", groups: groups(exportWords+hiddenWords, normalWords)}
	ofVisibility = optionSet{usual: "exp, hid or nor", groups: groups(exportWords + hiddenWords + normalWords)}
)

func (r *reader) bindingOptions() { r.options(&ofBinding) }

func (r *reader) routineOptions() { r.options(&ofRoutine) }

func (r *reader) typeOptions() { r.options(&ofType) }

func (r *reader) useOptions() { r.options(&ofUse) }

func (r *reader) visibilityOptions() { r.options(&ofVisibility) }

func (r *reader) options(set *optionSet) {
	const mostGroups = 6
	var given [mostGroups]string
	r.list(func(r *reader) {
		group := slices.IndexFunc(set.groups, func(words []string) bool { return slices.Contains(words, r.text) })
		switch {
		case group < 0:
			r.expected(fault.InvalidOption, set.usual)
		case given[group] != "" && !set.mayOverlap:
			r.refuse(r.Node, fault.InvalidOption, "the option %s cannot follow %s", r.text, given[group])
		default:
			given[group] = r.text
			r.advance()
		}
	})
}
