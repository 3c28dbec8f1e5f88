package main

import (
	"io"
	"os"

	"golang.org/x/term"
)

func isTerminal(stream any) bool {
	if wrapped, ok := stream.(*expendableStream); ok {
		stream = wrapped.stream
	}
	file, ok := stream.(*os.File)
	return ok && term.IsTerminal(int(file.Fd()))
}

// colours reports whether to write colour to w.
func (a *app) colours(w io.Writer) bool {
	if a.colour != "auto" {
		return a.colour == "always"
	}
	return isTerminal(w) && os.Getenv("NO_COLOR") == "" && os.Getenv("TERM") != "dumb"
}
