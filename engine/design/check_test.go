package design

import (
	"math"
	"strings"
	"testing"
)

func TestErrorsNameTheFault(t *testing.T) {
	path := []Arc{{From: 0, To: 1}, {From: 1, To: 2}}
	for _, c := range []struct {
		p      Problem
		copies []int
		want   string
	}{
		{Problem{Nodes: 3, Arcs: path, K: 1}, []int{1, 0}, "lead to node 2"},
		{Problem{Nodes: 3, Arcs: path, K: 1, Connectivity: Strong}, []int{1, 1}, "lead from node 1"},
		{Problem{Nodes: 3, Arcs: path, K: 2}, []int{2, 2}, "2 copies of arc 0"},
		{withOracle(Problem{Nodes: 3, Arcs: path, K: 1}), []int{0, 1}, "a set that needs 1"},
		{Problem{Nodes: 3, Arcs: path}, nil, "lists 0 arcs"},
		{Problem{}, nil, "no nodes"},
		{Problem{Nodes: 1, Root: 1}, nil, "root 1"},
		{Problem{Nodes: 2, Arcs: path}, nil, "arc 1 runs from 1 to 2"},
		{Problem{Nodes: 1, Arcs: []Arc{{Cost: math.NaN()}}}, nil, "arc 0 has cost NaN"},
		{Problem{Nodes: 1, MaxIn: []float64{-1}}, nil, "in-degree bound of node 0"},
	} {
		if _, _, err := Check(c.p, Solution{c.copies}); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("error %v, want one with %q", err, c.want)
		}
	}
}
