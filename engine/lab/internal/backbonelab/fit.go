package backbonelab

import (
	"cmp"
	"math"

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
	tooSmall, enough := span/1e5, span
	for range 9 {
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
