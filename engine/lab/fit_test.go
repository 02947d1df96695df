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

func TestStarterLinksAreNoChannelNetwork(t *testing.T) {
	const points = "Name;Lat;Lon\nGate;52,0850;5,1700\nLab;52,0855;5,1710\nLibrary;52,0846;5,1716\n" +
		"Canteen;52,0858;5,1725\nGym;52,0849;5,1731\nCar park;52,0841;5,1706\n"
	s, _, err := scene.Import([]byte(points), scene.ImportOptions{})
	if err != nil {
		t.Fatal(err)
	}
	run, err := Prepare(s, "channel", "")
	if err != nil {
		t.Fatal(err)
	}
	if graph := run.Result().Fitted["graph"]; graph != "range" {
		t.Errorf("the graph is %v", graph)
	}
}
