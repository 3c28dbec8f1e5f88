package lsp

import (
	"bufio"
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"regexp"
	"strconv"
	"strings"
	"sync"

	"github.com/sourcegraph/jsonrpc2"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// maxMessage holds the largest document with every byte escaped.
const maxMessage = 7 * decode.DefaultMaxSize

// A stream frames messages. Unlike jsonrpc2's own, which ends the connection,
// it answers a malformed one with an error and reads on.
type stream struct {
	in  *bufio.Reader
	out io.Writer

	writing sync.Mutex // the answer to a malformed message does not pass jsonrpc2's own lock
}

// It is found anywhere in a line, so that a body that was longer than its header said costs only itself.
var contentLength = regexp.MustCompile(`(?i)content-length: *(\S*)\s*$`)

func (s *stream) ReadObject(message any) error {
	for {
		body, err := s.readBody()
		if err == nil {
			err = parse(body, message)
		}
		var malformed *jsonrpc2.Error
		if !errors.As(err, &malformed) {
			return err
		}
		if err := s.WriteObject(map[string]any{"jsonrpc": "2.0", "id": idOf(body), "error": malformed}); err != nil {
			return err
		}
	}
}

// idOf returns the id of a message as it is written, if that is a number or a string, and else nil.
func idOf(body []byte) json.RawMessage {
	var message struct{ ID json.RawMessage }
	if json.Unmarshal(body, &message) != nil || bytes.IndexAny(message.ID, `"-0123456789`) != 0 {
		return nil
	}
	return message.ID
}

func (s *stream) readBody() ([]byte, error) {
	length := ""
	for started := false; ; {
		line, err := s.in.ReadString('\n')
		if err != nil {
			return nil, err
		}
		if match := contentLength.FindStringSubmatch(line); match != nil {
			length = match[1]
		}
		if blank := strings.TrimSpace(line) == ""; !blank {
			started = true
		} else if started {
			break
		}
	}
	size, err := strconv.ParseUint(length, 10, 64)
	if err != nil || size > maxMessage {
		const message = "a message needs a Content-Length, within the limit of %d"
		return nil, rpcError(jsonrpc2.CodeParseError, message, maxMessage)
	}
	body := make([]byte, size)
	_, err = io.ReadFull(s.in, body)
	return body, err
}

func parse(body []byte, message any) error {
	var fields map[string]json.RawMessage
	err := json.Unmarshal(body, &fields)
	if errors.As(err, new(*json.SyntaxError)) {
		return rpcError(jsonrpc2.CodeParseError, "%v", err)
	}
	if err != nil || fields == nil {
		return rpcError(jsonrpc2.CodeInvalidRequest, "a message has to be an object")
	}
	if err := json.Unmarshal(body, message); err != nil {
		return rpcError(jsonrpc2.CodeInvalidRequest, "%v", err)
	}
	return nil
}

func (s *stream) WriteObject(message any) error {
	body, err := json.Marshal(message)
	if err != nil {
		return err
	}
	body = withSignedID(body)
	s.writing.Lock()
	defer s.writing.Unlock()
	_, err = fmt.Fprintf(s.out, "Content-Length: %d\r\n\r\n%s", len(body), body)
	return err
}

var responseID = regexp.MustCompile(`^\{"id":(\d+),`)

// withSignedID gives a response the id of its request. jsonrpc2 reads that as an int64, but writes it as a uint64.
func withSignedID(body []byte) []byte {
	match := responseID.FindSubmatch(body)
	if match == nil {
		return body
	}
	id, err := strconv.ParseUint(string(match[1]), 10, 64)
	if err != nil {
		return body
	}
	return fmt.Appendf(nil, `{"id":%d,%s`, int64(id), body[len(match[0]):])
}

func (s *stream) Close() error { return nil }

func rpcError(code int64, format string, args ...any) error {
	return &jsonrpc2.Error{Code: code, Message: fmt.Sprintf(format, args...)}
}
