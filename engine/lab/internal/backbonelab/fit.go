package backbonelab

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/backbone"
	"airfield/engine/internal/geom"
	"airfield/engine/lab/internal/kit"
)

func fitK(f *kit.Field) any {
	return max(1, int(0.75*math.Sqrt(float64(len(newNetwork(f).problem.Nodes)))))
}

// fitShare is the share of the nodes that a quick answer serves at the fitted
// threshold. The optimum serves a few more.
const fitShare = 0.8

// fitThreshold bisects for the highest threshold at which a quick answer serves
// most nodes. A sample stands in for a large field.
func fitThreshold(f *kit.Field) any {
	n := newNetwork(f)
	nodes, k := n.problem.Nodes, max(1, n.problem.K)
	stride := 1 + len(nodes)/max(300, 8*k)
	sample := backbone.Problem{K: k, Model: backbone.ModelFunc(func(size int, d float64) float64 { return n.model.Throughput(size*stride, d) })}
	if stride == 1 {
		sample.Model = n.model
	}
	for i := 0; i < len(nodes); i += stride {
		sample.Nodes = append(sample.Nodes, nodes[i])
	}
	// A threshold stands for the radius that it allows a cluster of even size.
	size := max(2, len(nodes)/k)
	threshold := func(radius float64) float64 {
		return kit.Round(min(max(n.model.Throughput(size, radius), 1e-300), 1e300))
	}
	span := cmp.Or(r2.Norm(geom.Bounds(nodes).Size()), n.model.RefDistance)
	if float64(k) >= fitShare*float64(len(nodes)) || len(nodes) > 8*300 && k > 300 {
		return threshold(span / (2 * math.Sqrt(float64(k)+2)))
	}
	tooSmall, enough := cmp.Or(spacing(sample.Nodes)/2, span), span
	for range 8 {
		radius := math.Sqrt(tooSmall) * math.Sqrt(enough)
		sample.MinThroughput = threshold(radius)
		if r, err := backbone.Quick(sample, backbone.Options{}); err == nil && r.Value >= math.Floor(fitShare*float64(len(sample.Nodes))) {
			enough = radius
		} else {
			tooSmall = radius
		}
	}
	return threshold(enough)
}

// spacing is the median distance between neighbouring points that differ, or
// zero if none do. Smaller clusters than that hold only nodes that coincide.
func spacing(points []r2.Vec) float64 {
	distinct := slices.Compact(slices.SortedFunc(slices.Values(points), func(a, b r2.Vec) int {
		return cmp.Or(cmp.Compare(a.X, b.X), cmp.Compare(a.Y, b.Y))
	}))
	if len(distinct) < 2 {
		return 0
	}
	index, gaps := geom.NewIndex(distinct), make([]float64, len(distinct))
	for i, p := range distinct {
		gaps[i] = index.Nearest(p, 2)[1].Dist2
	}
	slices.Sort(gaps)
	return math.Sqrt(gaps[len(gaps)/2])
}
