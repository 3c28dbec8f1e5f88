package python

import (
	"cmp"
	"regexp"
	"strings"
)

// codingLine is a comment that names an encoding. It is the first line, or the second after one with no code.
var codingLine = regexp.MustCompile(`^(?:[ \t\f]*(?:#[^\r\n]*)?(?:\r\n?|\n))??` +
	`[ \t\f]*#[^\r\n]*?coding[:=][ \t]*([-\w.]+)`)

// declaredEncoding returns the usual name of the encoding that a file's coding line gives, or "".
func declaredEncoding(data []byte) string {
	match := codingLine.FindSubmatch(data)
	if match == nil {
		return ""
	}
	name := strings.ReplaceAll(strings.ToLower(string(match[1])), "_", "-")
	for _, rule := range spellingRules {
		if rule.pattern.MatchString(name) {
			return rule.pattern.ReplaceAllString(name, rule.usual)
		}
	}
	return cmp.Or(usualNames[strings.ReplaceAll(name, "-", "")], name)
}

// spellingRules turn Python's names for a family of encodings into IANA's. Emacs puts -unix or -dos after a name.
var spellingRules = []struct {
	pattern *regexp.Regexp
	usual   string
}{
	{regexp.MustCompile(`^utf-8-.*`), "utf-8"},
	{regexp.MustCompile(`^(latin-1|iso-8859-1|iso-latin-1)(-.*)?$`), "iso-8859-1"},
	{regexp.MustCompile(`^iso-?8859-(\d+)$`), "iso-8859-$1"},
	{regexp.MustCompile(`^(?:cp|windows-)?(125\d|874)$`), "windows-$1"},
	{regexp.MustCompile(`^(?:cp|ibm)?(437|85[0258]|86[02356])$`), "cp$1"},
}

// usualNames is by Python's name, less its hyphens.
var usualNames = map[string]string{
	"u8": "utf-8", "utf": "utf-8", "cp65001": "utf-8",
	"646": "us-ascii", "us": "us-ascii", "ascii": "us-ascii",
	"latin": "iso-8859-1", "8859": "iso-8859-1", "iso8859": "iso-8859-1",
	"latin2": "iso-8859-2", "latin7": "iso-8859-13", "latin9": "iso-8859-15", "latin10": "iso-8859-16",
	"macroman": "macintosh", "maccyrillic": "x-mac-cyrillic",
	"cp932": "windows-31j", "932": "windows-31j", "mskanji": "windows-31j", "shiftjis": "shift_jis",
	"eucjp": "euc-jp", "ujis": "euc-jp",
	"cp949": "windows-949", "949": "windows-949", "uhc": "windows-949", "euckr": "euc-kr",
	"cp936": "gbk", "936": "gbk", "ms936": "gbk", "euccn": "gb2312",
	"cp950": "big5", "950": "big5", "big5hkscs": "big5-hkscs",
}
