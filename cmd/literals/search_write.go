package main

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"syscall"
	"time"

	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
)

// writeAll is eachFile for work that changes files. A stream that fails does not stop it.
// A signal does, once the writes under way have ended and been printed.
func (r *replacer) writeAll(paths []string, work func(*task) error) error {
	ctx, release := r.catchSignals()
	defer release()
	stdout := &expendableStream{stream: r.stdout, stop: ctx.Done()}
	stderr := &expendableStream{stream: r.stderr, stop: ctx.Done()}
	r.stdout, r.stderr = stdout, stderr

	err := r.eachFileUntil(ctx, paths, work)
	if err != nil && !isInterruption(err) {
		return err
	}
	changed := display.Plural(int(r.written.Load()), "file")
	if err != nil {
		fmt.Fprintf(stderr, "literals: %v after changing %s; the run did not finish\n", err, changed)
	}
	if stdout.err != nil && !errors.Is(stdout.err, syscall.EPIPE) {
		r.raise(statusTrouble)
		fmt.Fprintf(stderr, "literals: changed %s, but the diff is incomplete: %v\n", changed, stdout.err)
	}
	return nil
}

// readerPatience is how long a stopped run waits for a stream that takes nothing.
const readerPatience = 5 * time.Second

// An expendableStream never fails. After its first error it drops all that it is given.
type expendableStream struct {
	stream io.Writer
	stop   <-chan struct{}
	err    error
}

func (s *expendableStream) Write(data []byte) (int, error) {
	if s.err == nil {
		s.err = s.writeOrGiveUp(bytes.Clone(data)) // a write that is given up outlasts this call
	}
	return len(data), nil
}

func (s *expendableStream) writeOrGiveUp(data []byte) error {
	result := make(chan error, 1)
	go func() {
		_, err := s.stream.Write(data)
		result <- err
	}()
	select {
	case err := <-result:
		return err
	case <-s.stop:
	}
	select {
	case err := <-result:
		return err
	case <-time.After(readerPatience):
		return errors.New("nothing is reading it")
	}
}
