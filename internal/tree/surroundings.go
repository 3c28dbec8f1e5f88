package tree

// TextBefore returns all the source before n that the tree covers.
func (n Node) TextBefore() string {
	if n.tree == nil {
		return ""
	}
	return n.tree.flat.Window[:n.Start()-n.tree.flat.Base]
}

// TextFrom returns all the source from the start of n on that the tree covers.
func (n Node) TextFrom() string {
	if n.tree == nil {
		return ""
	}
	return n.tree.flat.Window[n.Start()-n.tree.flat.Base:]
}
