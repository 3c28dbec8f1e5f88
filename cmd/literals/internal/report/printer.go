// Package report writes literals and diagnostics, as JSON or for a person.
package report

import (
	"strconv"

	"github.com/treesitterliterals/tree-sitter-literals/cmd/literals/internal/input"
	"github.com/treesitterliterals/tree-sitter-literals/decode"
	"github.com/treesitterliterals/tree-sitter-literals/internal/display"
	"github.com/treesitterliterals/tree-sitter-literals/internal/position"
)

// A Printer appends the records of one file. It takes ranges of the unit that
// it was last given, and prints their places in the file.
type Printer struct {
	file      *input.File
	unit      *input.Unit
	cursor    *position.Cursor
	shownName string
	jsonName  []byte

	context    *context // nil unless lines around the matches are shown
	lineHashes []string // for SARIF, once a result needs them
}

// NewPrinter returns a printer for file.
func NewPrinter(file *input.File) *Printer {
	return &Printer{
		file:      file,
		cursor:    position.NewCursor(file.Text),
		shownName: display.Escape(file.Name),
		jsonName:  AppendString(nil, file.Name),
	}
}

// SetUnit says which part of the file the next records are about.
func (p *Printer) SetUnit(unit *input.Unit) { p.unit = unit }

// inFile returns the range and the text that a literal of the unit has in the file.
func (p *Printer) inFile(l *decode.Literal) (decode.Range, string) {
	r := p.unit.Locate(l.Range)
	if r.End-r.Start != len(l.Source) { // its lines have Markdown's marks between them
		return r, string(p.file.Text[r.Start:r.End])
	}
	return r, l.Source
}

// LineOf returns the line of the file on which a range of the unit starts.
func (p *Printer) LineOf(r decode.Range) int { return p.cursor.Seek(p.unit.Locate(r).Start).Line }

// appendPlace appends file:line:column for an offset of the file.
func (p *Printer) appendPlace(dst []byte, offset int) []byte {
	at := p.cursor.Seek(offset)
	dst = append(append(dst, p.shownName...), ':')
	dst = append(appendInt(dst, at.Line), ':')
	return appendInt(dst, at.Column)
}

// AppendDiagnostic appends the place and message of d, and its line with the range marked.
func (p *Printer) AppendDiagnostic(dst []byte, d decode.Diagnostic, colour bool) []byte {
	return p.appendMessage(dst, p.unit.Locate(d.Range), d, colour)
}

// AppendRefusal is AppendDiagnostic for a replacement, at a range of the file, that was not made.
func (p *Printer) AppendRefusal(dst []byte, r decode.Range, reason string, colour bool) []byte {
	d := decode.Diagnostic{Severity: decode.Error, Code: "not-replaced", Message: reason + "; the file is left alone"}
	return p.appendMessage(dst, r, d, colour)
}

func (p *Printer) appendMessage(dst []byte, r decode.Range, d decode.Diagnostic, colour bool) []byte {
	tint := red
	if d.Severity == decode.Warning {
		tint = yellow
	}
	dst = bold.paint(dst, colour, string(p.appendPlace(nil, r.Start))+":")
	dst = tint.paint(append(dst, ' '), colour, string(d.Severity)+":")
	dst = append(dst, " "+display.Escape(p.file.Message(d))+" "...)
	dst = append(faint.paint(dst, colour, "["+string(d.Code)+"]"), '\n')
	return newExcerpt(p.file.Text, r).appendWithMarker(dst, tint, colour)
}

func appendInt(dst []byte, n int) []byte { return strconv.AppendInt(dst, int64(n), 10) }

// A tint is the parameter of an ANSI colour sequence.
type tint string

const (
	bold     tint = "1"
	faint    tint = "2"
	red      tint = "1;31"
	green    tint = "32"
	plainRed tint = "31"
	yellow   tint = "1;33"
	cyan     tint = "36"
)

func (t tint) paint(dst []byte, colour bool, text string) []byte {
	if !colour {
		return append(dst, text...)
	}
	return append(dst, "\x1b["+string(t)+"m"+text+"\x1b[0m"...)
}
