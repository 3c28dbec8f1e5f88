package batch_test

import (
	"bytes"
	"context"
	"errors"
	"io"
	"runtime"
	"testing"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/batch"
)

func count(to int) func(func(int) bool) {
	return func(yield func(int) bool) {
		for i := 0; i != to && yield(i); {
			i++
		}
	}
}

func TestOutputKeepsTheOrderOfTheItems(t *testing.T) {
	const items, records = 100, 700
	record := func(i int) []byte { return bytes.Repeat([]byte{byte(i)}, 1+i%3*1000) }
	var got, want []byte
	for i := range items {
		want = append(want, bytes.Repeat(record(i), records)...)
	}
	err := batch.Run(context.Background(), count(items), func(_, i int, output *batch.Output) {
		for range records {
			output.Append(batch.Stdout, func(dst []byte) []byte { return append(dst, record(i)...) })
		}
	}, func(_ batch.Stream, data []byte) error {
		got = append(got, data...)
		return nil
	})
	if err != nil || !bytes.Equal(got, want) {
		t.Errorf("got %d bytes and %v, want %d in order", len(got), err, len(want))
	}
}

func TestAFailedWriteEndsAnEndlessRun(t *testing.T) {
	err := batch.Run(context.Background(), count(-1), func(_, _ int, output *batch.Output) {
		output.Append(batch.Stdout, func(dst []byte) []byte { return append(dst, 0) })
	}, func(batch.Stream, []byte) error { return io.ErrClosedPipe })
	if !errors.Is(err, io.ErrClosedPipe) {
		t.Errorf("got %v", err)
	}
}

func TestAStoppedRunWaitsForTheJobsThatCommittedAndNoOthers(t *testing.T) {
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(2))
	ctx, stop := context.WithCancel(context.Background())
	defer stop()
	hasStarted, hasReturned, commitsLate := make(chan struct{}), make(chan struct{}), make(chan bool)
	var got []byte
	err := batch.Run(ctx, count(-1), func(_, i int, output *batch.Output) {
		if i == 0 {
			close(hasStarted)
			<-hasReturned
			commitsLate <- output.Commit()
			return
		}
		<-hasStarted
		if output.Commit() {
			stop()
			output.Append(batch.Stdout, func(dst []byte) []byte { return append(dst, byte(i)) })
		}
	}, func(_ batch.Stream, data []byte) error {
		got = append(got, data...)
		return nil
	})
	close(hasReturned)
	if !errors.Is(err, context.Canceled) || !bytes.Equal(got, []byte{1}) {
		t.Errorf("got %v and %v", got, err)
	}
	if <-commitsLate {
		t.Error("a job committed after the stop")
	}
}
