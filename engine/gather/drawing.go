package gather

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
)

// A drawing is a network's straight-line drawing, known to be st-planar.
type drawing struct {
	*network
	// around lists each node's neighbours clockwise.
	around [][]int
	// outside is the direction, from the source, of a face that the sink is on.
	outside float64
}

// newDrawing checks the precondition of Reroute on the arcs that can be used.
// It returns nil and no error if the budget runs out.
func (net *network) newDrawing() (*drawing, error) {
	if len(net.Sources) > 1 {
		return nil, refuse("Decompose/Reroute needs a single source, and there are %d; randomized takes several", len(net.Sources))
	}
	if net.Points == nil {
		return nil, refuse("Decompose/Reroute needs the positions of the nodes")
	}
	arcs, sparse := net.list(6 * net.n)
	d := &drawing{network: net, around: make([][]int, net.n)}
	edges := undirected(arcs)
	if slices.ContainsFunc(edges, func(e ends) bool { return net.Points[e[0]] == net.Points[e[1]] }) {
		return nil, refuse("Decompose/Reroute needs a drawing of the network, but two linked nodes are at the same place; move them apart, or choose the method randomized")
	}
	planar := sparse && !d.crosses(edges)
	switch {
	case net.budget.Spent():
		return nil, nil
	case !planar:
		return nil, refuse("Decompose/Reroute needs a planar network, but links cross or overlap; choose the Delaunay graph, or the method randomized")
	}
	for _, e := range edges {
		d.around[e[0]], d.around[e[1]] = append(d.around[e[0]], e[1]), append(d.around[e[1]], e[0])
	}
	for v, neighbors := range d.around {
		slices.SortFunc(neighbors, func(a, b int) int { return cmp.Compare(d.bearing(v, a), d.bearing(v, b)) })
	}
	if !d.findCommonFace() {
		return nil, refuse("Decompose/Reroute needs source and sink on one face of the drawing; pick both on the rim of the field")
	}
	return d, nil
}

// undirected lists the pairs of nodes that an arc joins, each once.
func undirected(arcs []Arc) []ends {
	edges := make([]ends, len(arcs))
	for i, a := range arcs {
		edges[i] = ends{min(a.From, a.To), max(a.From, a.To)}
	}
	slices.SortFunc(edges, func(a, b ends) int { return cmp.Or(a[0]-b[0], a[1]-b[1]) })
	return slices.Compact(edges)
}

// bearing is the direction from v to w. It grows clockwise.
func (d *drawing) bearing(v, w int) float64 {
	to := r2.Sub(d.Points[w], d.Points[v])
	return -math.Atan2(to.Y, to.X)
}

// crosses reports whether two edges meet other than at a common node. It sweeps
// from left to right.
func (d *drawing) crosses(edges []ends) bool {
	left := func(e ends) float64 { return min(d.Points[e[0]].X, d.Points[e[1]].X) }
	slices.SortFunc(edges, func(a, b ends) int { return cmp.Compare(left(a), left(b)) })
	for i, e := range edges {
		right := max(d.Points[e[0]].X, d.Points[e[1]].X)
		for _, f := range edges[i+1:] {
			if left(f) > right {
				break
			}
			if d.budget.Tick(8) || d.meet(e, f) {
				return true
			}
		}
	}
	return false
}

func (d *drawing) meet(e, f ends) bool {
	// side places f's ends against the line of e, and tells whether one lies on e itself.
	side := func(e, f ends) (straddles, touches bool) {
		a, b := d.Points[e[0]], d.Points[e[1]]
		var turn [2]float64
		for i, v := range f {
			p := d.Points[v]
			turn[i] = r2.Cross(r2.Sub(b, a), r2.Sub(p, a))
			if v == e[0] || v == e[1] {
				turn[i] = 0
			} else if turn[i] == 0 && r2.Dot(r2.Sub(p, a), r2.Sub(p, b)) <= 0 {
				touches = true
			}
		}
		return min(turn[0], turn[1]) < 0 && max(turn[0], turn[1]) > 0, touches
	}
	straddlesE, touchesE := side(e, f)
	straddlesF, touchesF := side(f, e)
	return straddlesE && straddlesF || touchesE || touchesF
}

// findCommonFace walks round each face at the source until it meets the sink.
func (d *drawing) findCommonFace() bool {
	source := d.Sources[0]
	for _, first := range d.around[source] {
		for v, w := source, first; ; {
			if w == d.Sink {
				d.outside = d.bearing(source, first)
				return true
			}
			next := (slices.Index(d.around[w], v) + 1) % len(d.around[w])
			if v, w = w, d.around[w][next]; v == source && w == first {
				break
			}
		}
	}
	return false
}

// leftmostFirst orders an acyclic flow so that decompose peels it from the left.
// In such a flow the arcs into a node are consecutive around it, so any of them
// marks where the arcs out of it begin.
func (d *drawing) leftmostFirst(flows []Flow) []Flow {
	start := make([]float64, d.n)
	start[d.Sources[0]] = d.outside
	for _, f := range flows {
		start[f.To] = d.bearing(f.To, f.From)
	}
	turn := func(f Flow) float64 { return math.Mod(d.bearing(f.From, f.To)-start[f.From]+2*math.Pi, 2*math.Pi) }
	return slices.SortedStableFunc(slices.Values(flows), func(a, b Flow) int { return cmp.Compare(turn(a), turn(b)) })
}
