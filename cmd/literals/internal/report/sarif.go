package report

import (
	"encoding/json"
	"io"
	"maps"
	"net/url"
	"path/filepath"
	"slices"
	"strings"
	"sync"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/input"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// A SARIF writes a SARIF 2.1.0 log as its results come, so that it holds none of them.
// What AppendResult makes is to be written through it, in order.
type SARIF struct {
	w       io.Writer
	version string
	started bool

	mu       sync.Mutex
	codes    map[decode.Code]bool
	failures map[string]string // by path
}

type object = map[string]any

const (
	sarifHead = `{"$schema":"https://json.schemastore.org/sarif-2.1.0.json","version":"2.1.0",` +
		`"runs":[{"columnKind":"unicodeCodePoints","newlineSequences":["\r\n","\n","\r"],"results":[` + "\n"
	projectURL = "https://github.com/treesitterliterals/tree-sitter-literals"
)

// NewSARIF starts a log on w. version is the tool's.
func NewSARIF(w io.Writer, version string) *SARIF {
	return &SARIF{w: w, version: version, codes: map[decode.Code]bool{}, failures: map[string]string{}}
}

// AppendResult appends a comma and the result for d. It is safe for concurrent use.
func (s *SARIF) AppendResult(p *Printer, dst []byte, d decode.Diagnostic) []byte {
	s.mu.Lock()
	s.codes[d.Code] = true
	s.mu.Unlock()

	r := p.unit.Locate(d.Range)
	start, end := p.cursor.Seek(r.Start), p.cursor.Seek(r.End)
	region := object{
		"startLine":   start.Line,
		"startColumn": start.Column,
		"endLine":     end.Line,
		"endColumn":   end.Column,
	}
	if p.lineHashes == nil {
		p.lineHashes = lineHashes(p.file.Text)
	}
	place := object{"artifactLocation": artifact(p.file.Name), "region": region}
	result := object{
		"ruleId":              d.Code,
		"level":               d.Severity,
		"message":             message(p.file.Message(d)),
		"locations":           []object{{"physicalLocation": place}},
		"partialFingerprints": object{"primaryLocationLineHash": p.lineHashes[start.Line-1]},
	}
	return append(append(append(dst, ','), marshal(result)...), '\n')
}

// Notify records a file that could not be checked. It is safe for concurrent use.
func (s *SARIF) Notify(path string, err error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.failures[path] = err.Error()
}

// Write writes results. The first loses its comma to the head of the log.
func (s *SARIF) Write(results []byte) (int, error) {
	if s.started || len(results) == 0 {
		return s.w.Write(results)
	}
	s.started = true
	if _, err := s.w.Write(append([]byte(sarifHead), results[1:]...)); err != nil {
		return 0, err
	}
	return len(results), nil
}

// Close ends the log.
func (s *SARIF) Close() error {
	descriptors, notifications := []object{}, []object{}
	for _, code := range slices.Sorted(maps.Keys(s.codes)) {
		descriptors = append(descriptors, object{
			"id":               code,
			"shortDescription": message(strings.ReplaceAll(string(code), "-", " ")),
			"fullDescription":  message(rules[code].cause),
			"help":             message(rules[code].cure),
			"helpUri":          projectURL + "/blob/main/docs/command.md#diagnostics",
		})
	}
	for _, path := range slices.Sorted(maps.Keys(s.failures)) {
		notifications = append(notifications, object{
			"level":     "error",
			"message":   message(s.failures[path]),
			"locations": []object{{"physicalLocation": object{"artifactLocation": artifact(path)}}},
		})
	}
	driver := object{"name": "literals", "version": s.version, "informationUri": projectURL, "rules": descriptors}
	invocation := object{"executionSuccessful": len(notifications) == 0, "toolExecutionNotifications": notifications}
	rest := marshal(object{"tool": object{"driver": driver}, "invocations": []object{invocation}})
	head := sarifHead
	if s.started {
		head = ""
	}
	_, err := io.WriteString(s.w, head+"],"+string(rest[1:])+"]}\n")
	return err
}

// doubledBraces keeps a brace from being read as a placeholder.
var doubledBraces = strings.NewReplacer("{", "{{", "}", "}}")

func message(text string) object { return object{"text": doubledBraces.Replace(text)} }

func artifact(path string) object {
	path, isClean := input.Clean(path)
	if !isClean { // a reader of the URI would take its .. as text
		if resolved, err := filepath.EvalSymlinks(path); err == nil {
			path = resolved
		}
	}
	location := url.URL{Path: filepath.ToSlash(path)}
	if filepath.IsAbs(path) {
		location.Scheme, location.Path = "file", "/"+strings.TrimPrefix(location.Path, "/")
	}
	return object{"uri": location.String()}
}

func marshal(o object) []byte {
	data, _ := json.Marshal(o) // it holds only strings, numbers and more of itself
	return data
}
