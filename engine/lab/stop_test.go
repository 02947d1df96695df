package lab

import (
	"errors"
	"fmt"
	"math"
	"testing"
	"time"

	"airfield/engine/scene"
	"airfield/engine/solve"
)

// usualSizes has the nodes and links of a large field for each lab.
var usualSizes = map[string][2]float64{
	"backbone": {500, 0}, "sinr": {600, 300}, "lifetime": {300, 0}, "gather": {200, 0},
	"design": {100, 0}, "recover": {300, 0}, "channel": {300, 0}, "splitline": {100, 0},
}

// BenchmarkStop reports the longest that a stop can go unheard (gap-ms, fitting
// of parameters included), and the time from a stop to the checked answer
// (stop-ms). Each is the best of the runs, so use -benchtime 3x on a busy machine.
func BenchmarkStop(b *testing.B) {
	for _, l := range labs {
		for _, times := range []float64{1, 10} {
			size := usualSizes[l.ID]
			s, err := Generate("uniform", map[string]any{"nodes": times * size[0], "links": times * size[1]})
			if err != nil {
				b.Fatal(err)
			}
			for _, m := range l.Methods {
				params := map[string]any{}
				for name, allowed := range m.When {
					params[name] = allowed[0]
				}
				b.Run(fmt.Sprintf("%s/%s/%d", l.ID, m.ID, len(s.Nodes)), func(b *testing.B) {
					s.Params = map[string]map[string]any{l.ID: params}
					benchmarkStop(b, s, l.ID, m.ID)
				})
			}
		}
	}
}

// BenchmarkStopAtLimits is BenchmarkStop near the limits on arcs and links.
func BenchmarkStopAtLimits(b *testing.B) {
	for _, c := range []struct {
		lab          string
		nodes, links float64
		params       map[string]any
	}{
		{"lifetime", 316, 0, map[string]any{"graph": "complete"}},
		{"design", 500, 0, map[string]any{"graph": "complete"}},
		{"design", 2000, 0, nil},
		{"sinr", 20_000, 10_000, map[string]any{"alpha": 4.0}},
		{"sinr", 10_000, 5000, map[string]any{"alpha": 3.7}},
		{"sinr", 10_000, 5000, map[string]any{"alpha": 3.7, "objective": "schedule"}},
	} {
		s, err := Generate("uniform", map[string]any{"nodes": c.nodes, "links": c.links})
		if err != nil {
			b.Fatal(err)
		}
		s.Params = map[string]map[string]any{c.lab: c.params}
		b.Run(fmt.Sprintf("%s/%v", c.lab, c.nodes), func(b *testing.B) { benchmarkStop(b, s, c.lab, "auto") })
	}
}

func benchmarkStop(b *testing.B, s *scene.Scene, lab, method string) {
	const runFor = 500 * time.Millisecond
	bestGap, bestStop := time.Duration(math.MaxInt64), time.Duration(math.MaxInt64)
	for b.Loop() {
		start := time.Now()
		heard, gap := start, time.Duration(0)
		run, err := Prepare(s, lab, method)
		if err == nil {
			err = run.Solve(solve.Until(func() bool {
				now := time.Now()
				heard, gap = now, max(gap, now.Sub(heard))
				return now.Sub(start) > runFor
			}), nil)
		}
		if errors.Is(err, ErrFault) {
			b.Fatal(err)
		} else if err != nil {
			b.ReportMetric(1, "refused")
		}
		bestGap, bestStop = min(bestGap, gap), min(bestStop, time.Since(heard))
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(bestGap.Seconds()*1000, "gap-ms")
	b.ReportMetric(bestStop.Seconds()*1000, "stop-ms")
}
