package syntax

var (
	FlattenBy       = flatten
	CanReadDirectly = canReadDirectly
	DeclaredSizes   = declaredSizes
)

// NarrowBands makes the bands as low as they can be, so that ordinary trees have many.
func (q *Query) NarrowBands() { q.bandHeight = q.margin + 1 }
