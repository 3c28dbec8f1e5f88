package check

import "iter"

// Pending holds the nested parts that are yet to be checked. A rule adds them here instead of recursing,
// so a deep nest takes no stack. The zero value is empty.
type Pending[T any] struct{ parts []T }

// Add has a part checked later.
func (p *Pending[T]) Add(part T) { p.parts = append(p.parts, part) }

// Drain yields the parts, the latest first, until none is left. The loop may add more.
func (p *Pending[T]) Drain() iter.Seq[T] {
	return func(yield func(T) bool) {
		for len(p.parts) > 0 {
			last := len(p.parts) - 1
			part := p.parts[last]
			p.parts = p.parts[:last]
			if !yield(part) {
				return
			}
		}
	}
}
