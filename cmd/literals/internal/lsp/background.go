package lsp

import (
	"slices"
	"time"

	"github.com/treesitterliterals/tree-sitter-literals/decode"
)

// This file runs the whole-file checks once typing pauses, one at a time, while the server goes on with its messages.

// typingPause is longer than the time between the keys of a word.
const typingPause = 300 * time.Millisecond

func awaitPause() <-chan time.Time { return time.After(typingPause) }

// A backgroundCheck is the whole-file check of one version of a document.
type backgroundCheck struct {
	doc *document
	src []byte // a copy, made when it starts
}

// checkWholeFileLater puts a new check in place of any that is due or running.
func (s *server) checkWholeFileLater(doc *document) {
	if !doc.hasWholeFileCheck() {
		return
	}
	doc.wholeFile.due = &backgroundCheck{doc: doc}
	select {
	case s.edits <- struct{}{}:
	default: // it has been told already
	}
}

// checkAfterPauses runs until done is closed. Each edit starts a new pause.
func (s *server) checkAfterPauses(pause func() <-chan time.Time, done <-chan struct{}) {
	var paused <-chan time.Time
	for {
		select {
		case <-done:
			return
		case <-s.edits:
			paused = pause()
		case <-paused:
			for _, check := range s.startChecks() {
				s.endCheck(check, checkAll(check.doc.language, check.src))
			}
		}
	}
}

// startChecks returns those that are due, each with its copy of the text.
func (s *server) startChecks() (checks []*backgroundCheck) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	for _, doc := range s.documents {
		if check := doc.wholeFile.due; check != nil {
			check.src = slices.Clone(doc.Source())
			checks = append(checks, check)
		}
	}
	return checks
}

// endCheck publishes what check has found, unless its text is no longer current or the client has all that already.
func (s *server) endCheck(check *backgroundCheck, found []decode.Diagnostic) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	doc := check.doc
	if doc.wholeFile.due != check || s.shutDown {
		return
	}
	shown := doc.wholeFile.diagnostics
	doc.wholeFile = wholeFile{diagnostics: beyondOwn(doc.File(), found)}
	if !slices.Equal(shown, doc.wholeFile.diagnostics) {
		_ = s.publish(doc) // it fails only if the client has gone
	}
}
