package lifetimelab

import (
	"os"
	"testing"

	"airfield/engine/lab/internal/kit"
	"airfield/engine/lifetime"
	"airfield/engine/scene"
	"airfield/engine/solve"
)

func loadCase50(b *testing.B) *kit.Field {
	data, err := os.ReadFile("../../testdata/cases/lifetime-bound-50.json")
	if err != nil {
		b.Fatal(err)
	}
	s, err := scene.Parse(data)
	if err != nil {
		b.Fatal(err)
	}
	return resolve(b, s, Lab.Params, "auto", s.Params["lifetime"])
}

func BenchmarkBoundCase50(b *testing.B) {
	f := loadCase50(b)
	for b.Loop() {
		n, _ := newNetwork(f)
		if _, _, err := lifetime.Fractional(n.problem, nil); err != nil {
			b.Fatal(err)
		}
	}
}

// BenchmarkFirstViewCase50 runs from the scene to the first picture and its chart.
func BenchmarkFirstViewCase50(b *testing.B) {
	f := loadCase50(b)
	for b.Loop() {
		shown := false
		_, err := Lab.Solve(&kit.Request{Field: f, Method: "auto", Budget: solve.Until(func() bool { return shown }), Progress: func(a kit.Answer) {
			a.View(kit.Viewing{Params: f.Params})
			shown = true
		}})
		if err != nil {
			b.Fatal(err)
		}
	}
}

func BenchmarkFigure92(b *testing.B) {
	params := resolve(b, &scene.Scene{}, figure92.Params, "").Params
	for b.Loop() {
		err := figure92.Run(&kit.Study{Params: params, Report: func(f kit.Findings) {
			if f.Done == 1 {
				b.Log(f.Summary, f.Tables[0].Rows)
			}
		}})
		if err != nil {
			b.Fatal(err)
		}
	}
}
