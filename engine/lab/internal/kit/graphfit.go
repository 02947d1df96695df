package kit

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/geom"
)

// GraphParams returns the parameters graph, range and neighbors, which
// [Field.Arcs] reads. The graph defaults to the drawn links if they connect the
// field, and else to what [Field.DerivedGraph] chooses. The range defaults to
// slack times the least range that connects the field.
func GraphParams(slack float64, mostArcs int) []Param {
	return []Param{{
		Name: "graph", Label: "Who can reach whom", Kind: Choice,
		Choices: []Option{
			{"drawn", "Drawn links"}, {"range", "All within range"}, {"nearest", "Nearest neighbours"},
			{"delaunay", "Delaunay (planar)"}, {"complete", "Everyone"},
		},
		Fit: func(f *Field) any {
			if f.linksConnect() {
				return "drawn"
			}
			return f.DerivedGraph(slack, mostArcs)
		},
	}, {
		Name: "range", Label: "Radio range", Kind: Number, When: When{"graph": {"range"}},
		Fit: func(f *Field) any { return f.FittedRange(slack) },
	}, {
		Name: "neighbors", Label: "Neighbours of each node", Kind: Integer, Default: 5,
		Slider: Range{Min: 1, Max: 15}, When: When{"graph": {"nearest"}},
	}}
}

// DerivedGraph is "range", unless the fitted range would give more than about
// mostArcs arcs, as it does when one gap is far wider than the rest. The Delaunay
// graph connects any field with at most six arcs a node.
func (f *Field) DerivedGraph(slack float64, mostArcs int) string {
	n := len(f.Points)
	if n*(n-1) <= mostArcs || f.Params.Has("range") {
		return "range"
	}
	const samples = 200
	reach, sampled, arcs := f.FittedRange(slack), 0, 0
	for i := 0; i < n; i += n/samples + 1 {
		sampled++
		for j, p := range f.Points {
			if j != i && geom.Dist2(p, f.Points[i]) <= reach*reach {
				arcs++
			}
		}
	}
	if arcs*n > mostArcs*sampled {
		return "delaunay"
	}
	return "range"
}

// FittedRange is slack times the least range that connects the field, rounded.
func (f *Field) FittedRange(slack float64) float64 {
	if f.leastRange == 0 {
		f.leastRange = connectingRange(f.Points)
	}
	return Round(slack * 1.05 * f.leastRange)
}

func (f *Field) linksConnect() bool {
	neighbors := make([][]int, len(f.Points))
	for _, l := range f.Scene.Links {
		neighbors[l.From] = append(neighbors[l.From], l.To)
		neighbors[l.To] = append(neighbors[l.To], l.From)
	}
	if len(f.Scene.Links) == 0 {
		return false
	}
	seen := map[int]bool{0: true}
	for queue := []int{0}; len(queue) > 0; queue = queue[1:] {
		for _, v := range neighbors[queue[0]] {
			if !seen[v] {
				seen[v] = true
				queue = append(queue, v)
			}
		}
	}
	return len(seen) == len(f.Points)
}

// connectingRange is the longest edge of a minimum spanning tree, by Prim's
// algorithm. A large field is thinned first, which errs on the long side.
func connectingRange(points []r2.Vec) float64 {
	const most = 2500
	var outside []r2.Vec
	for i := 0; i < len(points); i += len(points)/most + 1 {
		outside = append(outside, points[i])
	}
	gap := slices.Repeat([]float64{math.Inf(1)}, len(outside))
	longest := 0.0
	for next := 0; len(outside) > 1; {
		joined, last := outside[next], len(outside)-1
		outside[next], gap[next] = outside[last], gap[last]
		outside, gap, next = outside[:last], gap[:last], 0
		for i, p := range outside {
			if d := geom.Dist2(p, joined); d < gap[i] {
				gap[i] = d
			}
			if gap[i] < gap[next] {
				next = i
			}
		}
		longest = max(longest, gap[next])
	}
	if longest == 0 {
		return 1
	}
	return math.Sqrt(longest)
}

// FarApart returns two nodes at opposite ends of the field, the left one first,
// as default ends of a route. They differ unless there is only one node, and are
// -1 if there is none.
func (f *Field) FarApart() (int, int) {
	if len(f.Points) == 0 {
		return -1, -1
	}
	farthest := func(from int) int {
		best := (from + 1) % len(f.Points)
		for i, p := range f.Points {
			if geom.Dist2(p, f.Points[from]) > geom.Dist2(f.Points[best], f.Points[from]) {
				best = i
			}
		}
		return best
	}
	a := farthest(0)
	b := farthest(a)
	if f.Points[b].X < f.Points[a].X {
		return b, a
	}
	return a, b
}
