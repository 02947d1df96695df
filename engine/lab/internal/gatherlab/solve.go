package gatherlab

import (
	"math"
	"slices"

	"airfield/engine/gather"
	"airfield/engine/internal/delaunay"
	"airfield/engine/internal/geom"
	"airfield/engine/lab/internal/kit"
)

// maxArcs limits the graphs that are listed. Those by range, and complete ones, never are.
const maxArcs = 500_000

// A network is a field read as a gathering problem.
type network struct {
	*kit.Field
	gather.Problem
	isSource []bool
}

func solveScene(r *kit.Request) (kit.Answer, error) {
	sink := r.Params.Node("sink")
	sources := slices.DeleteFunc(slices.Clone(r.Params.Nodes("sources")), func(v int) bool { return v == sink })
	switch {
	case len(r.Points) < 2:
		return kit.NothingToSolve("Nothing to gather yet", "Add at least two nodes: a source and a sink."), nil
	case len(sources) == 0:
		return kit.NothingToSolve("No source", "Choose the Sources tool and click a node other than the sink."), nil
	case sink < 0:
		return kit.NothingToSolve("No sink", "Choose the Sink tool and click a node."), nil
	}
	net, err := newNetwork(r, sources, sink)
	if err != nil {
		return kit.Answer{}, err
	}
	result, err := net.run(r)
	return net.answer(result), err
}

func (net *network) run(r *kit.Request) (gather.Result, error) {
	p, options, trace := net.Problem, kit.Options(r, net.answer), net.trace(r)
	switch r.Method {
	case "edge":
		return gather.EdgeProgram(p, options)
	case "cg":
		return gather.GenerateColumns(p, gather.Basic, trace, options)
	case "cg-a":
		return gather.GenerateColumns(p, gather.Alternating, trace, options)
	case "cg-bat":
		return gather.GenerateColumns(p, gather.Combined, trace, options)
	case "additive":
		return gather.RoundAdditive(p, trace, options)
	case "reroute":
		return gather.Reroute(p, trace, options)
	case "randomized":
		return gather.RoundRandomly(p, r.Params.Random(), trace, options)
	case "tree":
		return gather.SolveTree(p, options)
	case "treewidth-two":
		return gather.SolveTreewidthTwo(p, options)
	case "tree-decomposition":
		return gather.SolveTreeDecomposition(p, options)
	}
	return gather.Solve(p, options)
}

func radioOf(params kit.Values) gather.Radio {
	if params.Text("radio") == "first-order" {
		return gather.FirstOrderRadio(float64(params.Int("bits")))
	}
	return gather.Radio{Alpha: params.Float("alpha"), Amplifier: 1}
}

func newNetwork(r *kit.Request, sources []int, sink int) (*network, error) {
	net := &network{Field: r.Field, isSource: make([]bool, len(r.Points))}
	net.Problem = gather.Problem{
		Points: r.Points, Sources: sources, Sink: sink,
		Whole: r.Params.Text("packets") == "whole", Radio: radioOf(r.Params),
	}
	for _, s := range sources {
		net.isSource[s] = true
	}
	for v, node := range r.Scene.Nodes {
		usual := r.Params.Float("battery")
		if net.isSource[v] {
			usual *= r.Params.Float("sourceFactor")
		}
		net.Batteries = append(net.Batteries, node.Number("battery", usual))
	}
	var arcs []gather.Arc
	switch r.Params.Text("graph") {
	case "complete":
		net.Range = math.Inf(1)
	case "range":
		// To the problem, a range of 0 would mean that the arcs are listed.
		net.Range = max(r.Params.Float("range"), math.SmallestNonzeroFloat64)
	case "delaunay":
		// Not through Arcs, which cannot be stopped: this lab takes far larger fields than the others.
		for _, e := range delaunay.Edges(r.Points, r.Budget) {
			arcs = append(arcs, net.radioArc(e[0], e[1]), net.radioArc(e[1], e[0]))
		}
	default:
		listed, err := r.Arcs(maxArcs)
		if err != nil {
			return nil, err
		}
		for _, a := range listed {
			arc := net.radioArc(a.From, a.To)
			if a.Link >= 0 {
				arc.Energy = r.Scene.Links[a.Link].Number("energy", arc.Energy)
			}
			arcs = append(arcs, arc)
		}
	}
	net.Problem.Arcs = arcs
	return net, nil
}

func (net *network) radioArc(from, to int) gather.Arc {
	dist2 := geom.Dist2(net.Field.Points[from], net.Field.Points[to])
	return gather.Arc{From: from, To: to, Energy: net.Radio.Energy(dist2, net.isSource[from])}
}

func (net *network) answer(result gather.Result) kit.Answer {
	return kit.Answer{
		Outcome:  result.Outcome,
		Solution: func() any { return net.encode(result.Solution) },
		Check: func() error {
			_, err := gather.Check(net.Problem, result.Solution.Flows, max(1, result.Violation))
			return err
		},
		View: func(viewing kit.Viewing) kit.View { return net.view(result, viewing) },
	}
}

func (net *network) encode(s *gather.Solution) any {
	type flow struct {
		From    string  `json:"from"`
		To      string  `json:"to"`
		Packets float64 `json:"packets"`
	}
	flows, spent, prices := []flow{}, map[string]float64{}, map[string]float64{}
	for _, f := range s.Flows {
		flows = append(flows, flow{net.ID(f.From), net.ID(f.To), f.Packets})
		spent[net.ID(f.From)] = s.Spent[f.From]
	}
	for _, v := range net.bottlenecks(s) {
		prices[net.ID(v)] = s.Prices[v]
	}
	return map[string]any{"flows": flows, "spent": spent, "prices": prices, "leastEnergy": s.LeastEnergy}
}
