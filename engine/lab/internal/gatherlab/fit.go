package gatherlab

import (
	"slices"

	"airfield/engine/internal/geom"
	"airfield/engine/lab/internal/kit"
)

const (
	// rangeSlack is the default range, over the least that connects the field.
	rangeSlack = 1.4
	// mostFittedArcs can be large, since arcs within range are never listed.
	mostFittedArcs = 1_000_000
	// longHops is how many packets a default battery sends across the field's widest gap.
	longHops = 8
)

func fitSources(f *kit.Field) any {
	left, right := f.FarApart()
	if left == f.Params.Node("sink") {
		left = right
	}
	if left < 0 {
		return nil
	}
	return []int{left}
}

// fitSink picks the relay farthest from the first source.
func fitSink(f *kit.Field) any {
	sources := f.Params.Nodes("sources")
	if len(sources) == 0 {
		return nil
	}
	var sink any
	farthest := -1.0
	for v, at := range f.Points {
		if dist2 := geom.Dist2(at, f.Points[sources[0]]); dist2 > farthest && !slices.Contains(sources, v) {
			sink, farthest = v, dist2
		}
	}
	return sink
}

// fitSourceFactor favours the sources, so that the relays have work to share.
// A scene that states its battery means it for the sources too.
func fitSourceFactor(f *kit.Field) any {
	if f.Params.Has("battery") {
		return 1.0
	}
	return 10.0
}

func fitBattery(f *kit.Field) any {
	gap := f.FittedRange(1)
	energy := radioOf(f.Params).Energy(gap*gap, false)
	if f.Params.Text("graph") == "drawn" && len(f.Scene.Links) > 0 {
		energies := make([]float64, len(f.Scene.Links))
		for i, l := range f.Scene.Links {
			energies[i] = l.Number("energy", radioOf(f.Params).Energy(geom.Dist2(f.Points[l.From], f.Points[l.To]), false))
		}
		slices.Sort(energies)
		energy = energies[len(energies)*9/10]
	}
	return kit.Round(longHops * energy)
}
