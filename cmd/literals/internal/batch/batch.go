// Package batch works on many files at once and prints their output in order.
package batch

import (
	"context"
	"iter"
	"runtime"
	"sync"
)

const (
	chunkSize = 32 << 10
	// A job that is not yet being printed waits once it has this many chunks.
	chunksPerJob = 16
	// Workers run this many jobs ahead of the printer each, so that one large file does not idle them.
	jobsPerWorker = 64
)

// A Stream is standard output or standard error.
type Stream int

// The streams.
const (
	Stdout Stream = iota
	Stderr
)

type chunk struct {
	stream Stream
	data   []byte
}

// A new chunk has room for the record that takes it past its size.
var chunkPool = sync.Pool{New: func() any { return &chunk{data: make([]byte, 0, chunkSize+chunkSize/8)} }}

// An Output collects what one job prints.
type Output struct {
	done    <-chan struct{}
	chunks  chan *chunk
	pending *chunk
}

// Append lets write append whole records to a stream.
func (o *Output) Append(stream Stream, write func(dst []byte) []byte) {
	if o.pending != nil && (o.pending.stream != stream || len(o.pending.data) >= chunkSize) {
		o.flush()
	}
	if o.pending == nil {
		o.pending = chunkPool.Get().(*chunk)
		o.pending.stream, o.pending.data = stream, o.pending.data[:0]
	}
	o.pending.data = write(o.pending.data)
}

func (o *Output) flush() {
	if o.pending != nil {
		select {
		case o.chunks <- o.pending:
		case <-o.done:
		}
		o.pending = nil
	}
}

type job[T any] struct {
	index  int
	item   T
	output *Output
}

// Run calls work for each item and its index, on as many goroutines as there are cores, and
// hands their output to emit in the order of the items. Memory does not grow
// with the number of items. Run stops at the first error of emit.
func Run[T any](items iter.Seq[T], work func(int, T, *Output), emit func(Stream, []byte) error) error {
	ctx, stop := context.WithCancel(context.Background())
	defer stop()

	workers := runtime.GOMAXPROCS(0)
	jobs := make(chan job[T], workers*jobsPerWorker)
	outputs := make(chan *Output, workers*jobsPerWorker)
	go func() {
		defer close(jobs)
		defer close(outputs)
		index := 0
		for item := range items {
			output := &Output{done: ctx.Done(), chunks: make(chan *chunk, chunksPerJob)}
			select {
			case outputs <- output:
				jobs <- job[T]{index, item, output}
				index++
			case <-ctx.Done():
				return
			}
		}
	}()
	for range workers {
		go func() {
			runtime.LockOSThread() // malloc keeps an arena for each thread that has parsed
			defer runtime.UnlockOSThread()
			for j := range jobs {
				if ctx.Err() == nil {
					work(j.index, j.item, j.output)
					j.output.flush()
				}
				close(j.output.chunks)
			}
		}()
	}

	for output := range outputs {
		for c := range output.chunks {
			if err := emit(c.stream, c.data); err != nil {
				return err
			}
			chunkPool.Put(c)
		}
	}
	return nil
}
