package lab

import (
	"encoding/json"
	"math"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"airfield/engine/scene"
	"airfield/engine/solve"
)

// scenesIn reads the scenes of a folder, by name.
func scenesIn(t *testing.T, folder string) map[string]*scene.Scene {
	t.Helper()
	files, _ := filepath.Glob(filepath.Join(folder, "*.json"))
	scenes := map[string]*scene.Scene{}
	for _, file := range files {
		data, err := os.ReadFile(file)
		if err == nil {
			scenes[strings.TrimSuffix(filepath.Base(file), ".json")], err = scene.Parse(data)
		}
		if err != nil {
			t.Fatal(file, err)
		}
	}
	if len(scenes) == 0 {
		t.Fatal("there is no scene in", folder)
	}
	return scenes
}

// The optima in meta.expect come from HiGHS or exhaustive search.
func TestCasesReachTheirKnownOptima(t *testing.T) {
	for name, s := range scenesIn(t, "testdata/cases") {
		var meta struct {
			Expect struct {
				Value, Relaxation float64
				Infeasible        bool
				Worst             []float64
			}
		}
		if err := json.Unmarshal(s.Meta, &meta); err != nil {
			t.Fatal(name, err)
		}
		s.Meta = nil
		r, err := Solve(t.Context(), s, Options{})
		if err != nil {
			t.Fatal(name, err)
		}
		var holds bool
		switch want := meta.Expect; {
		case want.Infeasible:
			holds = r.Status == solve.Infeasible && r.Reason != ""
		case want.Worst != nil:
			holds = *r.Value == want.Worst[int(s.Params[s.Lab]["heard"].(float64))-1]
		case want.Relaxation != 0:
			holds = *r.Bound <= want.Relaxation && *r.Value >= 0.8*math.Floor(want.Relaxation)
		default:
			holds = r.Status == solve.Optimal && math.Abs(*r.Value-want.Value) <= 1e-6*want.Value
		}
		if !holds {
			t.Errorf("%s: got %+v, want %+v", name, r, meta.Expect)
		}
	}
}
