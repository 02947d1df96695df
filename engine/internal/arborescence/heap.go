package arborescence

const none = -1

// heap holds a forest of pairing heaps, with one entry for each arc.
type heap []entry

// An entry's key counts from its parent's, so changing a root shifts a whole heap.
type entry struct {
	key            float64
	child, sibling int32
}

func (h heap) meld(a, b int32) int32 {
	if a == none {
		return b
	}
	if b == none {
		return a
	}
	if h[b].key < h[a].key {
		a, b = b, a
	}
	h[b].key -= h[a].key
	h[b].sibling, h[a].child = h[a].child, b
	return a
}

// pop returns the heap without its root, and with the root's key taken off all others.
func (h heap) pop(root int32) int32 {
	pairs := int32(none)
	for a := h[root].child; a != none; {
		b, next := h[a].sibling, int32(none)
		if b != none {
			next = h[b].sibling
		}
		pair := h.meld(a, b)
		h[pair].sibling, pairs = pairs, pair
		a = next
	}
	rest := int32(none)
	for pairs != none {
		next := h[pairs].sibling
		rest, pairs = h.meld(rest, pairs), next
	}
	return rest
}
