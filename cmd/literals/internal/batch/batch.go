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
	stop    <-chan struct{} // closed when the run is asked to stop
	done    <-chan struct{} // closed when nothing more will be printed
	chunks  chan *chunk
	pending *chunk

	mu          sync.Mutex
	isCommitted bool
}

// Commit is called before a job does something that must not go unreported, such as changing a file.
// If it returns true, all the job's output will be printed even if the run is stopped.
// If it returns false, the run has been stopped already, and the job must not go on.
func (o *Output) Commit() bool {
	o.mu.Lock()
	defer o.mu.Unlock()
	select {
	case <-o.stop:
	default:
		o.isCommitted = true
	}
	return o.isCommitted
}

func (o *Output) hasCommitted() bool {
	o.mu.Lock()
	defer o.mu.Unlock()
	return o.isCommitted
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
//
// When ctx ends, Run waits only for the jobs that have called [Output.Commit], and returns the cause.
func Run[T any](
	ctx context.Context, items iter.Seq[T], work func(int, T, *Output), emit func(Stream, []byte) error,
) error {
	done := make(chan struct{})
	defer close(done)
	running, stop := context.WithCancel(ctx)
	defer stop()

	workers := runtime.GOMAXPROCS(0)
	jobs := make(chan job[T], workers*jobsPerWorker)
	outputs := make(chan *Output, workers*jobsPerWorker)
	go func() {
		defer close(jobs)
		defer close(outputs)
		index := 0
		for item := range items {
			output := &Output{stop: ctx.Done(), done: done, chunks: make(chan *chunk, chunksPerJob)}
			select {
			case outputs <- output:
				jobs <- job[T]{index, item, output}
				index++
			case <-running.Done():
				return
			}
		}
	}()
	for range workers {
		go runJobs(running, jobs, work)
	}
	return printAll(ctx, outputs, emit)
}

func runJobs[T any](ctx context.Context, jobs <-chan job[T], work func(int, T, *Output)) {
	runtime.LockOSThread() // malloc keeps an arena for each thread that has parsed
	defer runtime.UnlockOSThread()
	for j := range jobs {
		if ctx.Err() == nil {
			work(j.index, j.item, j.output)
			j.output.flush()
		}
		close(j.output.chunks)
	}
}

func printAll(ctx context.Context, outputs <-chan *Output, emit func(Stream, []byte) error) error {
	for ctx.Err() == nil {
		select {
		case output, ok := <-outputs:
			if !ok {
				return context.Cause(ctx)
			}
			if err := output.print(emit); err != nil {
				return err
			}
		case <-ctx.Done():
		}
	}
	// No job can commit from here on, and those that have are all in the queue.
	for range len(outputs) {
		if err := (<-outputs).print(emit); err != nil {
			return err
		}
	}
	return context.Cause(ctx)
}

// print emits the output of a job until the job ends, or the run is stopped before the job has committed.
func (o *Output) print(emit func(Stream, []byte) error) error {
	stop := o.stop
	for {
		select {
		case c, ok := <-o.chunks:
			if !ok {
				return nil
			}
			if err := emit(c.stream, c.data); err != nil {
				return err
			}
			chunkPool.Put(c)
		case <-stop:
			if !o.hasCommitted() {
				return nil
			}
			stop = nil
		}
	}
}
