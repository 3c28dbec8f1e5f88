package literal

import (
	"errors"
	"fmt"
)

// Unmarshal reads a source that is one literal, comments aside, and stores its value in v as [Literal.Store] does.
// A #! line and a trailer of metadata count as comments, in a language that has them.
//
// An error in the source, or a value that does not fit, is a [Diagnostic] under [errors.As], and its message
// starts with its line and column. If the source is anything but one literal, the error matches [ErrNotLiteral].
func Unmarshal(language Language, src []byte, v any, opts ...Option) error {
	s, err := newSettings(language, len(src), opts)
	if err != nil {
		return err
	}
	l, err := s.soleLiteral(src)
	if err == nil {
		err = l.Store(v)
	}
	var d Diagnostic
	if errors.As(err, &d) {
		line, column := NewLocator(src).Locate(d.Start)
		return rewordedError{fmt.Sprintf("%d:%d: %s", line, column, d.Message), err}
	}
	return err
}

// A rewordedError has a message of its own in place of that of its cause.
type rewordedError struct {
	message string
	cause   error
}

func (e rewordedError) Error() string { return e.message }

func (e rewordedError) Unwrap() error { return e.cause }

func (s *settings) soleLiteral(src []byte) (Literal, error) {
	if refusal := s.walk.RefuseEarly(src); refusal != nil {
		return Literal{}, newFile(refusal).limitError()
	}
	s.walk.ElementsOnlyInVectors = true
	d := s.walk.Read(src)
	tokens := s.walk.Reader.TokenStarts(d)
	file := newFile(d.Run())
	if err := file.firstError(); err != nil {
		return Literal{}, err
	}
	var l Literal
	if len(file.Literals) > 0 {
		l = file.Literals[0]
	}
	for _, start := range tokens {
		if start < l.Start || start >= l.End {
			return Literal{}, notOneLiteral(start, "this is not part of it")
		}
	}
	if len(file.Literals) == 0 {
		return Literal{}, notOneLiteral(len(src), "there is none")
	}
	return l, nil
}

func notOneLiteral(offset int, cause string) error {
	message := "the source has to be one literal, but " + cause
	return errors.Join(Diagnostic{Range{offset, offset}, Error, CodeDoesNotFit, message}, ErrNotLiteral)
}
