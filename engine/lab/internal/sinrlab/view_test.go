package sinrlab

import (
	"encoding/json"
	"testing"

	"airfield/engine/lab/internal/kit"
	"airfield/engine/lab/internal/labtest"
)

// A view is built and encoded for every answer during a drag.
func BenchmarkView(b *testing.B) {
	r := request(b, labtest.Read(b, "../../testdata/cases/sinr-95-side1.json"), "auto", nil)
	answer, err := Lab.Solve(r)
	if err != nil {
		b.Fatal(err)
	}
	for b.Loop() {
		if _, err := json.Marshal(answer.View(kit.Viewing{Params: r.Params})); err != nil {
			b.Fatal(err)
		}
	}
}
