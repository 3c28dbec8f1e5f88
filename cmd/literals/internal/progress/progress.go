// Package progress keeps a line on a terminal that says how far a long run is.
package progress

import (
	"fmt"
	"io"
	"sync"
	"sync/atomic"
	"time"
)

// A run shorter than delay shows nothing.
const delay, interval = 500 * time.Millisecond, 100 * time.Millisecond

// A Meter counts files. Once started, it shows the count.
type Meter struct {
	files, bytes atomic.Int64

	mu       sync.Mutex
	terminal io.Writer
	shown    bool
	midLine  bool // the last output did not end its line
}

// New returns a meter for terminal.
func New(terminal io.Writer) *Meter { return &Meter{terminal: terminal} }

// Add counts a finished file.
func (m *Meter) Add(size int) {
	m.files.Add(1)
	m.bytes.Add(int64(size))
}

// Start shows the meter until stop is called.
func (m *Meter) Start() (stop func()) {
	done, stopped := make(chan struct{}), make(chan struct{})
	go func() {
		defer close(stopped)
		start := time.Now()
		for wait := delay; ; wait = interval {
			select {
			case <-time.After(wait):
				m.show(time.Since(start))
			case <-done:
				m.mu.Lock()
				defer m.mu.Unlock()
				m.hide()
				return
			}
		}
	}()
	return func() {
		close(done)
		<-stopped
	}
}

// WriteAround writes data to w, which may be the same terminal, with the meter out of its way.
func (m *Meter) WriteAround(w io.Writer, data []byte) error {
	m.mu.Lock()
	defer m.mu.Unlock()
	m.hide()
	_, err := w.Write(data)
	m.midLine = len(data) > 0 && data[len(data)-1] != '\n'
	return err
}

func (m *Meter) show(elapsed time.Duration) {
	m.mu.Lock()
	defer m.mu.Unlock()
	if !m.midLine {
		megabytes := float64(m.bytes.Load()) / 1e6
		fmt.Fprintf(m.terminal, "\r%d files, %.1f MB, %.0f s\x1b[K", m.files.Load(), megabytes, elapsed.Seconds())
		m.shown = true
	}
}

func (m *Meter) hide() {
	if m.shown {
		fmt.Fprint(m.terminal, "\r\x1b[K")
		m.shown = false
	}
}
