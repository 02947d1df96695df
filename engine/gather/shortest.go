package gather

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/geom"
	"airfield/engine/internal/pqueue"
)

const (
	// shortlistFrom is the size from which an n² search is worth avoiding.
	shortlistFrom = 100
	// shortlistNeighbors is how many nearest nodes start a node's shortlist.
	shortlistNeighbors = 10
)

// A metric gives each arc the length weight[From]·Energy, plus its tail's tolls.
// So of two arcs out of a node, the one of more energy is never the shorter.
type metric struct {
	weight []float64
	// spare, if set, replaces the batteries in deciding which arcs a node affords.
	spare []float64
	// tolls, if set, has the cuts at each node that have a price.
	tolls [][]toll
}

type toll struct {
	rounding
	price float64
}

func (m *metric) length(a Arc) float64 {
	length := m.weight[a.From] * a.Energy
	if m.tolls != nil {
		for _, t := range m.tolls[a.From] {
			length += t.price * t.coefficient(a.Energy)
		}
	}
	return length
}

// A pathTree holds a shortest path from every node to the sink.
type pathTree struct {
	dist []float64 // infinite if there is no path
	next []Arc
	// order lists the nodes that have a path, each after its successor.
	order []int
	// exact is false if the search saw only the shortlist, or was stopped.
	exact bool
}

func (t *pathTree) path(v int) (path []Arc) {
	for ; v != t.order[0]; v = t.next[v].To {
		path = append(path, t.next[v])
	}
	return path
}

// nearest returns the one of the nodes that has the shortest path, and its length.
func (t *pathTree) nearest(nodes []int) (int, float64) {
	best := nodes[0]
	for _, v := range nodes {
		if t.dist[v] < t.dist[best] {
			best = v
		}
	}
	return best, t.dist[best]
}

// shortestPaths is Dijkstra's algorithm, backwards from the sink. A stopped
// search leaves valid paths that need not be shortest.
func (net *network) shortestPaths(m metric) *pathTree {
	if !net.implicit() {
		t := net.searchLists(net.in, m)
		t.exact = !net.budget.Tick(0)
		return t
	}
	t := net.searchAllPairs(m)
	if t.exact = !net.budget.Tick(0); t.exact && net.n >= shortlistFrom {
		net.extendShortlist(t)
	}
	return t
}

// shortPaths is shortestPaths on the shortlist, if there is one.
func (net *network) shortPaths(m metric) *pathTree {
	if net.shortlist == nil {
		return net.shortestPaths(m)
	}
	return net.searchLists(net.shortlist, m)
}

func (net *network) newPathTree(m *metric) *pathTree {
	if m.spare == nil {
		m.spare = net.battery
	}
	t := &pathTree{dist: slices.Repeat([]float64{inf}, net.n), next: make([]Arc, net.n), order: make([]int, 0, net.n)}
	t.dist[net.Sink] = 0
	return t
}

func (net *network) searchLists(in [][]Arc, m metric) *pathTree {
	t := net.newPathTree(&m)
	var queue pqueue.Queue[int]
	for queue.Push(net.Sink, 0); queue.Len() > 0; {
		v, dist := queue.Pop()
		if dist > t.dist[v] {
			continue
		}
		t.order = append(t.order, v)
		if net.budget.Tick(16 + 2*len(in[v])) {
			break
		}
		for _, a := range in[v] {
			if d := dist + m.length(a); d < t.dist[a.From] && net.affords(m.spare[a.From], a.Energy) {
				t.dist[a.From], t.next[a.From] = d, a
				queue.Push(a.From, d)
			}
		}
	}
	return t
}

// An openNode is one whose path is not yet final.
type openNode struct {
	at   r2.Vec
	dist float64
	// reach is the squared length beyond which no arc can improve the path.
	reach float64
	node  int
}

// searchAllPairs takes O(n²) time and O(n) space. Nodes are settled ever farther
// from the sink, so only an arc shorter than all before it can improve a path.
// For most pairs, then, the energy is never worked out.
func (net *network) searchAllPairs(m metric) *pathTree {
	t := net.newPathTree(&m)
	open := make([]openNode, 0, net.n)
	for v, at := range net.Points {
		if v != net.Sink {
			open = append(open, openNode{at, inf, net.range2, v})
		}
	}
	for v := net.Sink; ; {
		t.order = append(t.order, v)
		if net.budget.Tick(len(open)) {
			return t
		}
		here, relays := net.Points[v], !net.isSource[v]
		best, bestDist := -1, inf
		for i := range open {
			u := &open[i]
			if dist2 := geom.Dist2(u.at, here); dist2 <= u.reach && relays {
				net.offerArc(t, &m, u, v, dist2)
			}
			if u.dist < bestDist {
				best, bestDist = i, u.dist
			}
		}
		if best < 0 {
			return t
		}
		v, open[best] = open[best].node, open[len(open)-1]
		open = open[:len(open)-1]
	}
}

func (net *network) offerArc(t *pathTree, m *metric, u *openNode, to int, dist2 float64) {
	a := Arc{u.node, to, net.Radio.Energy(dist2, net.isSource[u.node])}
	u.reach = dist2
	if d := t.dist[to] + m.length(a); d < u.dist && net.affords(m.spare[a.From], a.Energy) {
		u.dist, t.dist[a.From], t.next[a.From] = d, d, a
	}
}

// extendShortlist adds the tree's arcs to the shortlist.
func (net *network) extendShortlist(t *pathTree) {
	if net.shortlist == nil {
		net.shortlist = make([][]Arc, net.n)
		index := geom.NewIndex(net.Points)
		for v, at := range net.Points {
			if net.budget.Tick(1000) {
				return
			}
			for _, near := range index.Nearest(at, shortlistNeighbors+1) {
				if a, ok := net.radioArc(v, near.Point, near.Dist2); ok {
					net.shortlist[a.To] = append(net.shortlist[a.To], a)
				}
			}
		}
	}
	for _, v := range t.order[1:] {
		a := t.next[v]
		if net.budget.Tick(len(net.shortlist[a.To])) {
			return
		}
		if !slices.Contains(net.shortlist[a.To], a) {
			net.shortlist[a.To] = append(net.shortlist[a.To], a)
		}
	}
}

// arcsWithin lists the arcs that lie on a path of at most the given length from
// a source to the sink, where t holds the shortest paths under m. A path also
// ends at any node marked in exits, if that is set, and then each node keeps no
// arc dearer than its cheapest way out. It fails beyond limit arcs.
func (net *network) arcsWithin(m metric, t *pathTree, length float64, exits []bool, limit int) (arcs []Arc, ok bool) {
	dist := slices.Repeat([]float64{inf}, net.n)
	var queue pqueue.Queue[int]
	for _, s := range net.Sources {
		dist[s] = 0
		queue.Push(s, 0)
	}
	var leaving []Arc
	for queue.Len() > 0 {
		v, d := queue.Pop()
		if d > dist[v] {
			continue
		}
		leaving = net.arcsFrom(v, leaving[:0])
		if exits != nil {
			leaving = upToCheapestExit(leaving, exits)
		}
		for _, a := range leaving {
			further := d + m.length(a)
			if further+t.dist[a.To] > length {
				continue
			}
			arcs = append(arcs, a)
			if further < dist[a.To] && (exits == nil || !exits[a.To]) {
				dist[a.To] = further
				queue.Push(a.To, further)
			}
		}
		if len(arcs) > limit || net.budget.Tick(0) {
			return nil, false
		}
	}
	return arcs, true
}

func upToCheapestExit(arcs []Arc, exits []bool) []Arc {
	exit := Arc{Energy: inf}
	for _, a := range arcs {
		if exits[a.To] && a.Energy < exit.Energy {
			exit = a
		}
	}
	return slices.DeleteFunc(arcs, func(a Arc) bool { return a.Energy >= exit.Energy && a != exit })
}
