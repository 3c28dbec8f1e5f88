package convert

import (
	"encoding/json"
	"errors"
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/report"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/exact"
)

// readJSON returns nil, a bool, a string, a decode.Literal for a number, or a []any of those.
func readJSON(text string) (any, error) {
	var syntax *json.SyntaxError
	err := json.Unmarshal([]byte(text), new(json.RawMessage))
	if errors.As(err, &syntax) && !strings.Contains(err.Error(), "max depth") {
		at := max(0, int(syntax.Offset)-1)
		place := decode.Range{Start: at, End: at}
		return nil, decode.Diagnostic{
			Range:    place,
			Severity: decode.Error,
			Code:     decode.CodeSyntax,
			Message:  err.Error(),
		}
	}
	decoder := json.NewDecoder(strings.NewReader(text))
	decoder.UseNumber()
	return readValue(decoder, text, 0)
}

// readValue decodes strings and numbers from their text. Package json would round the one, and put U+FFFD in the other.
func readValue(decoder *json.Decoder, text string, depth int) (any, error) {
	start := decoder.InputOffset()
	token, err := decoder.Token()
	switch token := token.(type) {
	case json.Number:
		return decode.Text(JSON, token.String())
	case string:
		return unquote(strings.TrimLeft(text[start:decoder.InputOffset()], ", \t\r\n"))
	case json.Delim:
		if token != '[' {
			return nil, errors.New("no literal has the value of a JSON object")
		}
		if depth == decode.MaxDepth {
			return nil, fmt.Errorf("the nesting of arrays is %w of %d", decode.ErrLimit, decode.MaxDepth)
		}
		elements := []any{}
		for decoder.More() {
			element, err := readValue(decoder, text, depth+1)
			if err != nil {
				return nil, err
			}
			elements = append(elements, element)
		}
		_, err = decoder.Token()
		return elements, err
	}
	return token, err
}

func appendJSON(dst []byte, value any) ([]byte, error) {
	switch value := value.(type) {
	case bool:
		return strconv.AppendBool(dst, value), nil
	case string:
		return appendText(dst, value)
	case []any:
		return appendArray(dst, value)
	case decode.Literal:
		return appendLiteral(dst, value)
	}
	return append(dst, "null"...), nil
}

func appendArray[T any](dst []byte, elements []T) (_ []byte, err error) {
	dst = append(dst, '[')
	for i, element := range elements {
		if i > 0 {
			dst = append(dst, ", "...)
		}
		if dst, err = appendJSON(dst, element); err != nil {
			return nil, err
		}
	}
	return append(dst, ']'), nil
}

func appendLiteral(dst []byte, l decode.Literal) ([]byte, error) {
	switch text, isText := l.Text(); {
	case l.Kind == decode.Vector:
		return appendArray(dst, l.Elements())
	case l.Kind == decode.Integer || l.Kind == decode.Boolean || l.Kind == decode.Null:
		return append(dst, l.String()...), nil
	case l.Kind == decode.Float:
		n, _ := l.Number()
		return appendFloat(dst, exact.Number(n))
	case isText && l.Kind != decode.Symbol:
		return appendText(dst, text)
	}
	return nil, fmt.Errorf("json cannot hold the %s %.40q", l.Kind, l.Source)
}

func appendText(dst []byte, text string) ([]byte, error) {
	if !utf8.ValidString(text) {
		return nil, errors.New("json cannot hold text that is not valid Unicode")
	}
	return report.AppendString(dst, text), nil
}

func appendFloat(dst []byte, n exact.Number) ([]byte, error) {
	if _, _, isDecimal := n.Decimal(); !isDecimal {
		n = exact.Shortest(n.Nearest(), 64)
	}
	switch {
	case n.IsInf() || n.IsNaN():
		return nil, fmt.Errorf("json cannot hold %s", n)
	case n.IsZero() && n.Signbit(): // many readers take -0 for an integer, and lose its sign
		return append(dst, "-0.0"...), nil
	}
	return append(dst, n.String()...), nil
}

// unquote returns the text of a well-formed JSON string.
func unquote(quoted string) (string, error) {
	if !utf8.ValidString(quoted) {
		return "", errors.New("a JSON string has to be UTF-8")
	}
	l, err := decode.Text(JSON, quoted, decode.WithMaxSize(len(quoted)))
	text, _ := l.Text()
	return text, err
}
