package lab

import (
	"testing"

	"airfield/engine/scene"
	"airfield/engine/solve"
)

func TestOneRemoteNodeDoesNotMakeTheFittedGraphTooLarge(t *testing.T) {
	s, err := Generate("uniform", map[string]any{"nodes": 1200.0, "links": 0.0})
	if err != nil {
		t.Fatal(err)
	}
	s.Nodes = append(s.Nodes, scene.Node{ID: "remote", X: 1e5, Y: 50})
	for _, lab := range []string{"recover", "gather", "lifetime", "design"} {
		run, err := Prepare(s, lab, "")
		if err == nil {
			err = run.Solve(solve.Checks(300), nil)
		}
		if err != nil {
			t.Fatalf("%s: %v", lab, err)
		}
		if r := run.Result(); r.Fitted["graph"] != "delaunay" || r.Status == solve.Infeasible {
			t.Errorf("%s: %s on %v", lab, r.Status, r.Fitted)
		}
	}
}
