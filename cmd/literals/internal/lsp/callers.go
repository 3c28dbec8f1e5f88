package lsp

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/grammars"
	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/input"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
)

// This file keeps a parameter from being renamed while another file may pass it by name. It goes by the text alone,
// because a call through an object of unknown type cannot be resolved.

// checkCallers says why other files forbid renaming what is at the cursor.
func (s *server) checkCallers(c *cursor) error {
	m, _ := c.mentionAt(c.offset)
	callee := c.nodes.Slice(c.Definitions[m.variable].Callee)
	if callee == "" {
		return nil
	}
	parameter := c.nodes.Slice(m.Range)
	call, label := c.wordPattern(callee, `(\W|$)`), c.wordPattern(parameter, `\s*=([^=>]|$)`)
	texts, err := s.textsBeside(c.doc)
	if err != nil {
		return err
	}
	for _, uri := range slices.Sorted(maps.Keys(texts)) {
		if keys := c.rules.Key(texts[uri]); call.MatchString(keys) && label.MatchString(keys) {
			return fmt.Errorf("%s may pass %s by name", display.Escape(uri), display.Brief(parameter))
		}
	}
	return nil
}

// wordPattern matches the key of a name where it starts a word, and then the pattern after.
func (c *cursor) wordPattern(name, after string) *regexp.Regexp {
	key := strings.ToValidUTF8(c.rules.Key(name), "\uFFFD")
	return regexp.MustCompile(`(^|\W)` + regexp.QuoteMeta(key) + after)
}

// textsBeside returns, by URI, the other files in the language of doc. An open document takes the place of its file.
func (s *server) textsBeside(doc *document) (map[string]string, error) {
	onDisk, isWhole := s.index.current(s.client)
	if !isWhole {
		return nil, errors.New("other files may pass it by name, and not all of the workspace has been read")
	}
	language, texts := grammars.NameOf(doc.language), map[string]string{}
	for _, other := range s.documents {
		if other.Document == nil {
			continue
		}
		delete(onDisk, realPathOf(other.uri))
		if other != doc && grammars.NameOf(other.language) == language {
			texts[other.uri] = string(other.Source())
		}
	}
	config := &input.Config{MaxSize: decode.DefaultMaxSize}
	for path, indexed := range onDisk {
		if grammars.NameOf(indexed.language) != language {
			continue
		}
		if file, err := config.Read(path); err == nil {
			texts[indexed.uri] = string(file.Text)
		}
	}
	return texts, nil
}
