// Package arborescence finds minimum-cost spanning arborescences: directed
// trees in which a root reaches every node. For a tree in which every node
// reaches the root, hand over the arcs reversed.
package arborescence

import (
	"math"
	"slices"
)

// Arc is a directed arc. Parallel arcs and loops are allowed.
type Arc struct{ From, To int }

// A Solver serves one graph under changing costs, and allocates only in New.
//
// It follows Tarjan's form of the algorithm of Chu, Liu and Edmonds. A set is
// a node, or a cycle of sets contracted into one; sets 0..n-1 are the nodes.
type Solver struct {
	n    int
	arcs []Arc
	heap heap

	sets     int
	incoming []int32   // by set: the heap of arcs that may enter it
	chosen   []int32   // by set: its cheapest entering arc
	price    []float64 // by set: what that arc cost, which is the set's dual value
	outer    []int32   // by set: the set it was contracted into
	top      []int32   // by set: a union-find link towards its outermost set
	walk     []int32   // by set: the start of the walk that visited it
	path     []int32
	parent   []int
}

// New prepares a solver for nodes 0..n-1. It keeps arcs and does not change them.
func New(n int, arcs []Arc) *Solver {
	return &Solver{
		n: n, arcs: arcs, heap: make(heap, len(arcs)),
		incoming: make([]int32, 2*n), chosen: make([]int32, 2*n), price: make([]float64, 2*n),
		outer: make([]int32, 2*n), top: make([]int32, 2*n), walk: make([]int32, 2*n),
		path: make([]int32, 0, n), parent: make([]int, n),
	}
}

// Solve returns a cheapest arborescence from root, as the arc that enters each
// node (-1 for the root), with its cost. The slice is valid until the next call.
// Costs may be negative; an arc that costs +Inf is absent. If the root cannot
// reach every node, ok is false. Solve takes O(m log m) time.
func (s *Solver) Solve(root int, cost []float64) (parent []int, total float64, ok bool) {
	s.sets = 0
	for range s.n {
		s.newSet()
	}
	for i, a := range s.arcs {
		if a.To != root && a.From != a.To && cost[i] < math.Inf(1) {
			s.heap[i] = entry{key: cost[i], child: none, sibling: none}
			s.incoming[a.To] = s.heap.meld(s.incoming[a.To], int32(i))
		}
	}
	s.walk[root] = int32(root)
	for start := range int32(s.n) {
		if s.walk[start] == none && !s.walkBack(start) {
			return nil, 0, false
		}
	}
	s.expand(root)
	for _, a := range s.parent {
		if a >= 0 {
			total += cost[a]
		}
	}
	return s.parent, total, true
}

// ReducedCosts fills reduced with a least amount by which an arborescence that
// uses each arc is dearer than the one just found. The amounts add up over the
// arcs of an arborescence. Call it after a successful Solve, with the same costs.
func (s *Solver) ReducedCosts(cost, reduced []float64) {
	for i, a := range s.arcs {
		left := cost[i]
		// A set is numbered after its members, so the lower of two never holds the other.
		for head, tail := int32(a.To), int32(a.From); head != none && head != tail; {
			if tail != none && tail < head {
				tail = s.outer[tail]
				continue
			}
			left -= s.price[head]
			head = s.outer[head]
		}
		reduced[i] = max(left, 0)
	}
}

func (s *Solver) newSet() int32 {
	set := int32(s.sets)
	s.sets++
	s.incoming[set], s.chosen[set], s.outer[set], s.walk[set] = none, none, none, none
	s.top[set], s.price[set] = set, 0
	return set
}

func (s *Solver) find(set int32) int32 {
	for s.top[set] != set {
		s.top[set] = s.top[s.top[set]]
		set = s.top[set]
	}
	return set
}

// walkBack follows cheapest arcs backwards from start, contracting the cycles
// that it closes, until it meets a set that the root already reaches.
func (s *Solver) walkBack(start int32) bool {
	path := s.path[:0]
	for set := start; s.walk[set] == none; {
		s.walk[set] = start
		path = append(path, set)
		tail := s.choose(set)
		if tail == none {
			return false
		}
		set = tail
		if s.walk[tail] != start {
			continue
		}
		set = s.newSet()
		for member := int32(none); member != tail; {
			member, path = path[len(path)-1], path[:len(path)-1]
			s.outer[member], s.top[member] = set, set
			s.incoming[set] = s.heap.meld(s.incoming[set], s.incoming[member])
		}
	}
	return true
}

// choose picks the cheapest arc into set, discounts the others by its cost and
// returns the set that it leaves.
func (s *Solver) choose(set int32) int32 {
	for s.incoming[set] != none {
		arc := s.incoming[set]
		s.incoming[set] = s.heap.pop(arc)
		key := s.heap[arc].key
		if tail := s.find(int32(s.arcs[arc].From)); tail != set {
			s.chosen[set], s.price[set] = arc, key
			return tail
		}
		if rest := s.incoming[set]; rest != none {
			s.heap[rest].key += key
		}
	}
	return none
}

// expand opens the cycles, outermost first. The arc that enters a set replaces
// the choices of all the inner sets that it enters too.
func (s *Solver) expand(root int) {
	for set, arc := range slices.Backward(s.chosen[:s.sets]) {
		if arc == none {
			continue
		}
		head := s.arcs[arc].To
		s.parent[head] = int(arc)
		for inner := int32(head); inner != int32(set); inner = s.outer[inner] {
			s.chosen[inner] = none
		}
	}
	s.parent[root] = -1
}
