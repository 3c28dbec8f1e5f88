package report

import (
	"fmt"
	"strings"
	"unicode/utf16"
)

// lineHashes returns the fingerprint of each line of text, as GitHub's code scanning works it out.
// By these it follows a result from commit to commit, when lines are added above it or its indent changes.
func lineHashes(text []byte) []string {
	const (
		window     = 100 // UTF-16 units from the start of the line, blanks aside
		multiplier = 37
		endOfFile  = 0xFFFF
	)
	squeezed := strings.NewReplacer(" ", "", "\t", "", "\r\n", "\n", "\r", "\n").Replace(string(text))
	units := append(utf16.Encode([]rune(squeezed)), endOfFile)
	count := len(units)
	units = append(units, make([]uint16, window)...)

	var hashes []string
	seen := map[uint64]int{}
	for start := range count {
		if start > 0 && units[start-1] != '\n' {
			continue
		}
		var hash uint64
		for _, unit := range units[start : start+window] {
			hash = hash*multiplier + uint64(unit)
		}
		seen[hash]++
		hashes = append(hashes, fmt.Sprintf("%x:%d", hash, seen[hash]))
	}
	return hashes
}
