package lifetimelab

import (
	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/geom"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/lifetime"
)

// fittedSends is how often a fitted battery pays for the dearest link that the
// field cannot do without. It gives few enough rounds to watch them all.
const fittedSends = 16

// The fitted range has some to spare, so that there is a choice of trees.
const rangeSlack, mostFittedArcs = 1.5, 30_000

func fitBattery(f *kit.Field) any {
	arcs, _ := f.Arcs(lifetime.MaxArcs)
	dearest := 0.0
	for _, a := range arcs {
		dearest = max(dearest, a.Energy)
	}
	if !(dearest > 0 && dearest < 1e290) {
		return 1.0
	}
	// The bottleneck of a convergecast, on ample batteries, reveals that link.
	const ample = 1000
	p := lifetime.Problem{Task: lifetime.Convergecast, Single: true, Sink: central(f), Arcs: make([]lifetime.Arc, len(arcs))}
	for range f.Points {
		p.Batteries = append(p.Batteries, ample*dearest)
	}
	for i, a := range arcs {
		p.Arcs[i] = lifetime.Arc{From: a.From, To: a.To, Energy: a.Energy}
	}
	if result, err := lifetime.Bottleneck(p, lifetime.Options{}); err == nil && result.Value > 0 {
		dearest *= ample / result.Value
	}
	return kit.Round(fittedSends * dearest)
}

// central is the node nearest the middle of the field, which must have one.
func central(f *kit.Field) int {
	box := geom.Bounds(f.Points)
	middle, best := r2.Scale(0.5, r2.Add(box.Min, box.Max)), 0
	for i, p := range f.Points {
		if geom.Dist2(p, middle) < geom.Dist2(f.Points[best], middle) {
			best = i
		}
	}
	return best
}

func fitRoot(f *kit.Field) any {
	left, right := f.FarApart()
	return fitEnd(f, left, right, f.Params.Node("sink"))
}

func fitSink(f *kit.Field) any {
	left, right := f.FarApart()
	return fitEnd(f, right, left, f.Params.Node("root"))
}

// fitEnd puts a unicast's ends far apart, avoiding the other end, and starts a
// tree in the middle.
func fitEnd(f *kit.Field, first, second, other int) any {
	switch {
	case len(f.Points) == 0:
		return nil
	case f.Params.Text("task") != "unicast":
		return central(f)
	case first == other:
		return second
	}
	return first
}
