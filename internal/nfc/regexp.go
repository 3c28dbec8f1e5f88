package nfc

import "regexp"

// Regexp returns re as it has to be written to match a text in NFC.
func Regexp(re *regexp.Regexp) *regexp.Regexp {
	if normal := String(re.String()); normal != re.String() {
		if compiled, err := regexp.Compile(normal); err == nil {
			return compiled
		}
	}
	return re
}
