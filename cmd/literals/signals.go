package main

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"syscall"
	"time"
)

// stopSignals are those that ask a program to end.
var stopSignals = map[syscall.Signal]string{
	syscall.SIGHUP:  "SIGHUP",
	syscall.SIGINT:  "SIGINT",
	syscall.SIGTERM: "SIGTERM",
}

// An interruption is the reason why a run was stopped.
type interruption struct{ signal syscall.Signal }

func (i interruption) Error() string { return "stopped by " + stopSignals[i.signal] }

// catchSignals turns the signals that would end the process into the end of a context, until release is called.
// A command that writes files uses it, so as to stop between two files.
func (a *app) catchSignals() (ctx context.Context, release func()) {
	caught := make(chan os.Signal, 1)
	for s := range stopSignals {
		if !signal.Ignored(s) { // as SIGHUP is under nohup
			signal.Notify(caught, s)
		}
	}
	ctx, cancel := context.WithCancelCause(context.Background())
	done := make(chan struct{})
	go func() {
		defer close(done)
		if s, ok := (<-caught).(syscall.Signal); ok {
			a.raise(statusSignal + int32(s))
			cancel(interruption{s})
		}
	}()
	return ctx, func() {
		signal.Stop(caught)
		close(caught)
		<-done
	}
}

func isInterruption(err error) bool { return errors.As(err, new(interruption)) }

// exit ends the process. If it was stopped by a signal it dies of that signal, which tells a shell to stop its script.
func exit(status int) {
	if status > statusSignal {
		self, err := os.FindProcess(os.Getpid())
		if err == nil && self.Signal(syscall.Signal(status-statusSignal)) == nil {
			time.Sleep(time.Second) // another thread may be the one that takes the signal
		}
	}
	os.Exit(status)
}
