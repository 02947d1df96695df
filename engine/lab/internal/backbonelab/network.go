package backbonelab

import (
	"math"

	"airfield/engine/backbone"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/scene"
)

// A network is a scene as a backbone problem.
type network struct {
	*kit.Field
	problem backbone.Problem
	model   backbone.Aloha
	// place gives each location's place in the scene.
	place []int
	// valued says that the locations are not all worth 1.
	valued bool

	listed *candidateList
}

// A candidateList saves listing the same candidates for every answer of a run.
type candidateList struct {
	threshold  float64
	candidates []backbone.Candidate
	err        error
}

func newNetwork(f *kit.Field) *network {
	n := &network{Field: f, model: backbone.Aloha{
		Alpha: f.Params.Float("alpha"), RefDistance: f.Params.Float("refDistance"), Approximate: f.Params.Text("model") == "aloha-approx",
	}}
	p := backbone.Problem{K: f.Params.Int("k"), Model: n.model, MinThroughput: f.Params.Float("minThroughput")}
	if f.Params.Text("objective") == "fair" {
		p.Objective = backbone.Fair
	}
	var sites []int
	for i, node := range f.Scene.Nodes {
		if node.Role == scene.Site {
			sites, p.Sites = append(sites, i), append(p.Sites, f.Points[i])
		} else {
			n.place, p.Nodes, p.Reach = append(n.place, i), append(p.Nodes, f.Points[i]), append(p.Reach, node.Number("reach", 0))
		}
	}
	n.place = append(n.place, sites...)
	for _, i := range n.place {
		value := f.Scene.Nodes[i].Number("value", 1)
		p.Values = append(p.Values, value)
		n.valued = n.valued || value != 1 && p.Objective == backbone.Served
	}
	n.problem = p
	return n
}

func (n *network) fair() bool { return n.problem.Objective == backbone.Fair }

func (n *network) candidatesAt(threshold float64) ([]backbone.Candidate, error) {
	if n.listed == nil || n.listed.threshold != threshold {
		p := n.problem
		if p.MinThroughput = min(threshold, math.MaxFloat64); n.fair() {
			p.Values = nil
		}
		candidates, err := backbone.Candidates(p, n.viewBudget())
		n.listed = &candidateList{threshold, candidates, err}
	}
	return n.listed.candidates, n.listed.err
}

type backboneJSON struct {
	X       float64  `json:"x"`
	Y       float64  `json:"y"`
	Radius  float64  `json:"radius"`
	Members []string `json:"members"`
}

type solutionJSON struct {
	Backbones []backboneJSON    `json:"backbones"`
	Moves     map[string]string `json:"moves"`
}

func (n *network) encode(s *backbone.Solution) solutionJSON {
	out := solutionJSON{Backbones: []backboneJSON{}, Moves: map[string]string{}}
	for _, b := range s.Backbones {
		members := make([]string, len(b.Members))
		for i, node := range b.Members {
			members[i] = n.ID(n.place[node])
		}
		out.Backbones = append(out.Backbones, backboneJSON{b.At.X, b.At.Y, b.Radius, members})
	}
	for node, l := range s.Places {
		if l != node {
			out.Moves[n.ID(n.place[node])] = n.ID(n.place[l])
		}
	}
	return out
}
