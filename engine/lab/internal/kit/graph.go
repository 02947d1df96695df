package kit

import (
	"fmt"
	"math"
	"slices"

	"airfield/engine/internal/delaunay"
	"airfield/engine/internal/geom"
	"airfield/engine/solve"
)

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
		return nil, fmt.Errorf(`graph: %q gives more than %s arcs, the limit here; use "delaunay", "nearest" with few neighbours, or a shorter range`, graph, Num(float64(limit)))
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
	if graph == "delaunay" {
		neighbors := make([][]int, len(f.Points))
		for _, e := range delaunay.Edges(f.Points, nil) {
			neighbors[e[0]], neighbors[e[1]] = append(neighbors[e[0]], e[1]), append(neighbors[e[1]], e[0])
		}
		return func(from int) []int { return neighbors[from] }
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
