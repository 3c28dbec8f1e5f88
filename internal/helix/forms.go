package helix

// forms has each query file that Helix reads.
var forms = map[string]form{
	"highlights.scm":  highlights,
	"indents.scm":     indents,
	"injections.scm":  {},
	"textobjects.scm": textObjects,
}

var textObjects = form{
	closed: true,
	captures: map[string]string{
		"class.inner": "class.inside", "class.outer": "class.around",
		"comment.inner": "comment.inside", "comment.outer": "comment.around",
		"entry.inner": "entry.inside", "entry.outer": "entry.around",
		"function.inner": "function.inside", "function.outer": "function.around",
		"parameter.inner": "parameter.inside", "parameter.outer": "parameter.around",
	},
}
