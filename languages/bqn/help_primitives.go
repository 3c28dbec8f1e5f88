package bqn

// This file says what each primitive does, with one argument and then with two.

var primitiveFunctions = []primitive{
	{
		"+",
		meaning{"Conjugate", "A real number as it is, and a complex one with its imaginary part negated."},
		meaning{"Add", "The sum. A character plus a number is a character."},
	},
	{
		"-",
		meaning{"Negate", "Zero minus 𝕩."},
		meaning{"Subtract", "𝕨 minus 𝕩. Two characters give the distance between them."},
	},
	{
		"×",
		meaning{"Sign", "¯1 below zero, 0 at zero, and 1 above it."},
		meaning{"Multiply", "The product of 𝕨 and 𝕩."},
	},
	{
		"÷",
		meaning{"Reciprocal", "One over 𝕩."},
		meaning{"Divide", "𝕨 over 𝕩."},
	},
	{
		"⋆",
		meaning{"Exponential", "Euler's number raised to 𝕩."},
		meaning{"Power", "𝕨 raised to 𝕩."},
	},
	{
		"√",
		meaning{"Square Root", "The number that gives 𝕩 when it is squared."},
		meaning{"Root", "The number that gives 𝕩 when it is raised to 𝕨."},
	},
	{
		"⌊",
		meaning{"Floor", "The greatest integer that is not above 𝕩."},
		meaning{"Minimum", "Whichever of 𝕨 and 𝕩 is lower."},
	},
	{
		"⌈",
		meaning{"Ceiling", "The least integer that is not below 𝕩."},
		meaning{"Maximum", "Whichever of 𝕨 and 𝕩 is higher."},
	},
	{
		"∧",
		meaning{"Sort Up", "The major cells of 𝕩, from least to greatest."},
		meaning{"And", "1 where both are 1. For other numbers, their product."},
	},
	{
		"∨",
		meaning{"Sort Down", "The major cells of 𝕩, from greatest to least."},
		meaning{"Or", "1 where either is 1. For other numbers, their sum less their product."},
	},
	{
		"¬",
		meaning{"Not", "One minus 𝕩, which swaps 0 and 1."},
		meaning{"Span", "How many integers run from 𝕩 up to 𝕨, with both ends counted."},
	},
	{
		"|",
		meaning{"Absolute Value", "How far 𝕩 is from zero."},
		meaning{"Modulus", "What is left of 𝕩 after dividing by 𝕨. It has the sign of 𝕨."},
	},
	{
		"≤",
		meaning{},
		meaning{"Less Than or Equal To", "1 where 𝕨 is at most 𝕩, and 0 elsewhere."},
	},
	{
		"<",
		meaning{"Enclose", "An array with no axes, whose one element is 𝕩."},
		meaning{"Less Than", "1 where 𝕨 is below 𝕩, and 0 elsewhere."},
	},
	{
		">",
		meaning{"Merge", "One array from elements of equal shape, whose axes go after those of 𝕩."},
		meaning{"Greater Than", "1 where 𝕨 is above 𝕩, and 0 elsewhere."},
	},
	{
		"≥",
		meaning{},
		meaning{"Greater Than or Equal To", "1 where 𝕨 is at least 𝕩, and 0 elsewhere."},
	},
	{
		"=",
		meaning{"Rank", "How many axes 𝕩 has."},
		meaning{"Equals", "1 where the atoms of 𝕨 and 𝕩 are the same, and 0 elsewhere."},
	},
	{
		"≠",
		meaning{"Length", "How many major cells 𝕩 has, or 1 if it has no axes."},
		meaning{"Not Equals", "1 where the atoms of 𝕨 and 𝕩 differ, and 0 elsewhere."},
	},
	{
		"≡",
		meaning{"Depth", "How deep arrays nest in 𝕩. An atom gives 0."},
		meaning{"Match", "1 if 𝕨 and 𝕩 are the same as wholes, and 0 if not."},
	},
	{
		"≢",
		meaning{"Shape", "A list with the length of each axis of 𝕩."},
		meaning{"Not Match", "1 if 𝕨 and 𝕩 differ in any way, and 0 if not."},
	},
	{
		"⊣",
		meaning{"Identity", "𝕩, unchanged."},
		meaning{"Left", "𝕨, whatever 𝕩 is."},
	},
	{
		"⊢",
		meaning{"Identity", "𝕩, unchanged."},
		meaning{"Right", "𝕩, whatever 𝕨 is."},
	},
	{
		"⥊",
		meaning{"Deshape", "All elements of 𝕩, as one list."},
		meaning{"Reshape", "An array of shape 𝕨, filled from 𝕩, which starts over if it runs out."},
	},
	{
		"∾",
		meaning{"Join", "The elements of 𝕩, put end to end."},
		meaning{"Join To", "The major cells of 𝕨, and then those of 𝕩."},
	},
	{
		"≍",
		meaning{"Solo", "An array whose only major cell is 𝕩."},
		meaning{"Couple", "An array whose two major cells are 𝕨 and 𝕩."},
	},
	{
		"⋈",
		meaning{"Enlist", "The list ⟨𝕩⟩."},
		meaning{"Pair", "The list ⟨𝕨, 𝕩⟩."},
	},
	{
		"↑",
		meaning{"Prefixes", "Each leading part of 𝕩, from the empty one to all of it."},
		meaning{"Take", "The first 𝕨 cells of 𝕩, or the last if 𝕨 is negative. Fills make up a lack."},
	},
	{
		"↓",
		meaning{"Suffixes", "Each trailing part of 𝕩, from all of it to the empty one."},
		meaning{"Drop", "𝕩 without its first 𝕨 cells, or without its last if 𝕨 is negative."},
	},
	{
		"↕",
		meaning{"Range", "The integers from 0 to just below 𝕩. For a shape, each index into it."},
		meaning{"Windows", "Each run of 𝕨 neighbouring cells in 𝕩."},
	},
	{
		"»",
		meaning{"Nudge", "𝕩 moved one cell towards its end, with a fill at the start."},
		meaning{"Shift Before", "𝕨 pushed in at the start of 𝕩, which keeps its length."},
	},
	{
		"«",
		meaning{"Nudge Back", "𝕩 moved one cell towards its start, with a fill at the end."},
		meaning{"Shift After", "𝕨 pushed in at the end of 𝕩, which keeps its length."},
	},
	{
		"⌽",
		meaning{"Reverse", "The major cells of 𝕩, from last to first."},
		meaning{"Rotate", "𝕩 with its first 𝕨 cells moved to the end. A negative 𝕨 goes the other way."},
	},
	{
		"⍉",
		meaning{"Transpose", "𝕩 with its first axis made the last."},
		meaning{"Reorder Axes", "𝕩 with each axis sent to the place that 𝕨 gives for it."},
	},
	{
		"/",
		meaning{"Indices", "Each index of 𝕩, as many times as the number there says."},
		meaning{"Replicate", "Each major cell of 𝕩, as many times as 𝕨 says. A 0 leaves it out."},
	},
	{
		"⍋",
		meaning{"Grade Up", "The indices that put 𝕩 in rising order."},
		meaning{"Bins Up", "For each cell of 𝕩, how many cells of the rising 𝕨 are not above it."},
	},
	{
		"⍒",
		meaning{"Grade Down", "The indices that put 𝕩 in falling order."},
		meaning{"Bins Down", "For each cell of 𝕩, how many cells of the falling 𝕨 are not below it."},
	},
	{
		"⊏",
		meaning{"First Cell", "The major cell of 𝕩 at index 0."},
		meaning{"Select", "The major cells of 𝕩 at the indices in 𝕨."},
	},
	{
		"⊑",
		meaning{"First", "The element that 𝕩 starts with."},
		meaning{"Pick", "The element of 𝕩 at index 𝕨, or one for each index that 𝕨 holds."},
	},
	{
		"⊐",
		meaning{"Classify", "A number for each major cell, from 0 up. Equal cells share one."},
		meaning{"Index Of", "Where each cell of 𝕩 first is in 𝕨, or ≠𝕨 if it is absent."},
	},
	{
		"⊒",
		meaning{"Occurrence Count", "For each major cell, how many equal ones come before it."},
		meaning{"Progressive Index Of", "As Index Of, but each cell of 𝕨 is found only once."},
	},
	{
		"∊",
		meaning{"Mark Firsts", "1 for each major cell that no earlier one equals."},
		meaning{"Member Of", "1 for each cell of 𝕨 that is a major cell of 𝕩."},
	},
	{
		"⍷",
		meaning{"Deduplicate", "The major cells of 𝕩, without those that repeat an earlier one."},
		meaning{"Find", "1 at each place in 𝕩 where a copy of 𝕨 starts."},
	},
	{
		"⊔",
		meaning{"Group Indices", "For each number from 0 up, the indices at which 𝕩 has it."},
		meaning{"Group", "The cells of 𝕩, put in the groups that 𝕨 numbers. ¯1 leaves one out."},
	},
	{
		"!",
		meaning{"Assert", "Raises an error unless 𝕩 is 1."},
		meaning{"Assert With Message", "Raises the error 𝕨 unless 𝕩 is 1."},
	},
}

var primitive1Modifiers = []primitive{
	{
		"˙",
		meaning{"Constant", "𝕗 itself, whatever 𝕩 is."},
		meaning{"Constant", "𝕗 itself, whatever 𝕨 and 𝕩 are."},
	},
	{
		"˜",
		meaning{"Self", "𝔽 with 𝕩 on both sides."},
		meaning{"Swap", "𝔽 with 𝕩 on the left and 𝕨 on the right."},
	},
	{
		"˘",
		meaning{"Cells", "𝔽 on each major cell, with the results merged."},
		meaning{"Cells", "𝔽 between major cells at the same index, with the results merged."},
	},
	{
		"¨",
		meaning{"Each", "𝔽 on every element, in an array of the same shape."},
		meaning{"Each", "𝔽 between the elements of 𝕨 and 𝕩 that correspond."},
	},
	{
		"⌜",
		meaning{"Table", "𝔽 on every element, as with Each."},
		meaning{"Table", "𝔽 between every element of 𝕨 and every element of 𝕩."},
	},
	{
		"⁼",
		meaning{"Undo", "An argument for which 𝔽 gives 𝕩."},
		meaning{"Undo", "A right argument for which 𝔽 gives 𝕩, with 𝕨 on the left."},
	},
	{
		"´",
		meaning{"Fold", "𝔽 put between the elements of a list, and run from the right."},
		meaning{"Fold With Initial", "As Fold, starting from 𝕨 at the right end."},
	},
	{
		"˝",
		meaning{"Insert", "𝔽 put between the major cells, and run from the right."},
		meaning{"Insert With Initial", "As Insert, starting from 𝕨 at the right end."},
	},
	{
		"`",
		meaning{"Scan", "The running results of 𝔽 along the first axis, from its start."},
		meaning{"Scan With Initial", "As Scan, with 𝕨 as the result before the first."},
	},
}

var primitive2Modifiers = []primitive{
	{
		"∘",
		meaning{"Atop", "𝔽 on the result of 𝔾 𝕩."},
		meaning{"Atop", "𝔽 on the result of 𝕨 𝔾 𝕩."},
	},
	{
		"○",
		meaning{"Over", "𝔽 on the result of 𝔾 𝕩."},
		meaning{"Over", "𝔽 between 𝔾 𝕨 and 𝔾 𝕩."},
	},
	{
		"⊸",
		meaning{"Before", "𝔾 between 𝔽 𝕩 and 𝕩. A constant 𝕗 is bound as the left argument."},
		meaning{"Before", "𝔾 between 𝔽 𝕨 and 𝕩."},
	},
	{
		"⟜",
		meaning{"After", "𝔽 between 𝕩 and 𝔾 𝕩. A constant 𝕘 is bound as the right argument."},
		meaning{"After", "𝔽 between 𝕨 and 𝔾 𝕩."},
	},
	{
		"⌾",
		meaning{"Under", "𝔽 on 𝔾 𝕩, and then 𝔾 undone, or the part that it chose put back."},
		meaning{"Under", "𝔽 between 𝔾 𝕨 and 𝔾 𝕩, and then 𝔾 undone in the same way."},
	},
	{
		"⊘",
		meaning{"Valences", "Calls 𝔽, since there is one argument."},
		meaning{"Valences", "Calls 𝔾, since there are two arguments."},
	},
	{
		"◶",
		meaning{"Choose", "Calls the function in 𝕘 whose index is 𝔽 𝕩."},
		meaning{"Choose", "Calls the function in 𝕘 whose index is 𝕨 𝔽 𝕩, with both arguments."},
	},
	{
		"⎊",
		meaning{"Catch", "𝔽 𝕩, or 𝔾 𝕩 if that raises an error."},
		meaning{"Catch", "𝕨 𝔽 𝕩, or 𝕨 𝔾 𝕩 if that raises an error."},
	},
	{
		"⎉",
		meaning{"Rank", "𝔽 on each cell that has 𝕘 axes, with the results merged."},
		meaning{"Rank", "𝔽 between the cells of 𝕨 and 𝕩 that have the ranks in 𝕘."},
	},
	{
		"⚇",
		meaning{"Depth", "𝔽 on each part of 𝕩 that nests at most 𝕘 deep."},
		meaning{"Depth", "𝔽 between the parts of 𝕨 and 𝕩 that have the depths in 𝕘."},
	},
	{
		"⍟",
		meaning{"Repeat", "𝔽 run 𝕘 times, each on the last result. A negative count undoes it."},
		meaning{"Repeat", "The same, with 𝕨 as the left argument each time."},
	},
}
