package kit

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/geom"
	"airfield/engine/solve"
)

// GraphParams returns the parameters graph, range and neighbors, which
// [Field.Arcs] reads. The graph defaults to the drawn links if they connect the
// field, and else to derived. The range defaults to slack times the least range
// that connects the field.
func GraphParams(derived string, slack float64) []Param {
	return []Param{{
		Name: "graph", Label: "Who can reach whom", Kind: Choice,
		Choices: []Option{{"drawn", "Drawn links"}, {"range", "All within range"}, {"nearest", "Nearest neighbours"}, {"complete", "Everyone"}},
		Fit: func(f *Field) any {
			if f.linksConnect() {
				return "drawn"
			}
			return derived
		},
	}, {
		Name: "range", Label: "Radio range", Kind: Number, When: When{"graph": {"range"}},
		Fit: func(f *Field) any { return Round(slack * 1.05 * connectingRange(f.Points)) },
	}, {
		Name: "neighbors", Label: "Neighbours of each node", Kind: Integer, Default: 5,
		Slider: Range{Min: 1, Max: 15}, When: When{"graph": {"nearest"}},
	}}
}

// Arc is a directed edge of a graph lab.
type Arc struct {
	From, To int
	// Link is the arc's place in the scene's links, or -1 in a derived graph.
	Link                 int
	Length, Cost, Energy float64
}

// Arcs lists the graph that [GraphParams] chooses, or refuses one of more than
// limit arcs. Energy uses the parameter alpha, or 2 in a lab without it. Of drawn
// links with the same ends and direction only the last counts, since a result
// names an arc by its ends.
func (f *Field) Arcs(limit int) ([]Arc, error) {
	alpha := 2.0
	if f.Params.Has("alpha") {
		alpha = f.Params.Float("alpha")
	}
	arc := func(from, to int) Arc {
		dist2 := geom.Dist2(f.Points[from], f.Points[to])
		length := math.Sqrt(dist2)
		return Arc{From: from, To: to, Link: -1, Length: length, Cost: length, Energy: geom.PathLoss(dist2, alpha)}
	}
	var arcs []Arc
	var heads [][]int // by tail, in a derived graph
	graph, count := f.Params.Text("graph"), 0
	if graph == "drawn" {
		arcs = f.drawnArcs(arc)
		count = len(arcs)
	} else {
		targets := f.targets(graph)
		for from := 0; from < len(f.Points) && count <= limit; from++ {
			heads = append(heads, slices.DeleteFunc(slices.Clone(targets(from)), func(to int) bool { return to == from }))
			count += len(heads[from])
		}
	}
	if count > limit {
		return nil, fmt.Errorf(`graph: %q gives more than %s arcs, the limit here; use "nearest" with few neighbours, or a shorter range`, graph, Num(float64(limit)))
	}
	// Growing a long list by appending would take most of the time.
	arcs = slices.Grow(arcs, count-len(arcs))
	for from, list := range heads {
		for _, to := range list {
			arcs = append(arcs, arc(from, to))
		}
	}
	return arcs, nil
}

func (f *Field) drawnArcs(arc func(from, to int) Arc) []Arc {
	last := make(map[[2]int]int, len(f.Scene.Links))
	for i, l := range f.Scene.Links {
		last[[2]int{l.From, l.To}] = i
	}
	var arcs []Arc
	for i, l := range f.Scene.Links {
		if last[[2]int{l.From, l.To}] == i {
			a := arc(l.From, l.To)
			a.Link, a.Cost, a.Energy = i, l.Number("cost", a.Cost), l.Number("energy", a.Energy)
			arcs = append(arcs, a)
		}
	}
	return arcs
}

// targets returns a function that lists a node's neighbours, perhaps with itself.
func (f *Field) targets(graph string) func(from int) []int {
	var list []int
	if graph == "complete" {
		for i := range f.Points {
			list = append(list, i)
		}
		return func(int) []int { return list }
	}
	index := geom.NewIndex(f.Points)
	reach, count := f.Params.Float("range")*(1+solve.Tolerance), f.Params.Int("neighbors")
	return func(from int) []int {
		var found []geom.Neighbor
		if graph == "range" {
			found = index.Within(f.Points[from], reach*reach)
		} else {
			found = slices.DeleteFunc(index.Nearest(f.Points[from], count+1), func(n geom.Neighbor) bool { return n.Point == from })
			found = found[:min(count, len(found))]
		}
		list = list[:0]
		for _, n := range found {
			list = append(list, n.Point)
		}
		return list
	}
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
