package helix

import "slices"

var highlights = form{
	arrange: mirror,
	captures: map[string]string{
		"boolean":                    "constant.builtin.boolean",
		"character":                  "constant.character",
		"comment.documentation":      "comment.block.documentation",
		"function.call":              "function",
		"function.method.call":       "function.method",
		"keyword.conditional":        "keyword.control.conditional",
		"keyword.exception":          "keyword.control.exception",
		"keyword.import":             "keyword.control.import",
		"keyword.modifier":           "keyword.storage.modifier",
		"keyword.repeat":             "keyword.control.repeat",
		"keyword.return":             "keyword.control.return",
		"keyword.type":               "keyword.storage.type",
		"module":                     "namespace",
		"module.builtin":             "namespace",
		"number":                     "constant.numeric.integer",
		"number.float":               "constant.numeric.float",
		"spell":                      "",
		"string.escape":              "constant.character.escape",
		"type.definition":            "type",
		"variable.member":            "variable.other.member",
		"variable.parameter.builtin": "variable.builtin",
	},
}

// mirror lists the patterns backwards and then forwards.
func mirror(patterns []string) []string {
	const reason = "; The first pattern wins up to Helix 25.01 and the last from 25.07, " +
		"so these read the same both ways."
	reversed := slices.Clone(patterns[1:])
	slices.Reverse(reversed)
	return slices.Concat([]string{reason}, reversed, patterns)
}
