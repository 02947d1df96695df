package sinrlab

import (
	"fmt"
	"slices"

	"airfield/engine/lab/internal/kit"
	"airfield/engine/sinr"
	"airfield/engine/solve"
)

func solveRequest(r *kit.Request) (kit.Answer, error) {
	n, err := newNetwork(r.Field)
	if err != nil {
		return kit.Answer{}, err
	}
	if r.Params.Text("objective") == "schedule" {
		method := sinr.MinSchedule
		if r.Method == "greedy" {
			method = sinr.FirstFit
		}
		result, err := method(n.Problem, kit.Options(r, n.scheduleAnswer))
		return n.scheduleAnswer(result), err
	}
	answer := n.setAnswer
	if r.Params.Has("on") && n.Len() > 0 {
		if answer, err = n.byHand(r); err != nil {
			return kit.Answer{}, err
		}
	}
	result, err := n.findSet(r, kit.Options(r, answer))
	if err != nil {
		return kit.Answer{}, err
	}
	return answer(result), nil
}

func (n *network) findSet(r *kit.Request, opts solve.Options[sinr.Set]) (solve.Result[sinr.Set], error) {
	switch r.Method {
	case "greedy":
		return sinr.Greedy(n.Problem, opts)
	case "ilp":
		return sinr.ILP(n.Problem, opts)
	case "branch":
		variant := sinr.Variant{NoRules: !r.Params.Bool("rules"), NoBound: !r.Params.Bool("bound")}
		if r.Trace != nil {
			return n.traceBranching(r, variant, opts)
		}
		return sinr.Branch(n.Problem, variant, opts)
	}
	return sinr.MaxSet(n.Problem, opts)
}

// solution adds the links to a result's fields when the scene does not list them.
func (n *network) solution(fields map[string]any) map[string]any {
	if n.origin == derived && n.Len() > 0 {
		var links [][2]string
		for _, l := range n.Links {
			links = append(links, [2]string{n.field.ID(l.From), n.field.ID(l.To)})
		}
		fields["links"] = links
	}
	return fields
}

func (n *network) checkSet(active []int) func() error {
	return func() error {
		_, err := sinr.Check(n.Problem, sinr.Set{Active: active})
		return err
	}
}

func (n *network) setAnswer(r solve.Result[sinr.Set]) kit.Answer {
	return kit.Answer{
		Outcome:  r.Outcome,
		Solution: func() any { return n.solution(map[string]any{"active": r.Solution.Active}) },
		Check:    n.checkSet(r.Solution.Active),
		View:     func(v kit.Viewing) kit.View { return n.setView(r, v) },
	}
}

// byHand scores the links that the user has switched on. The answers that it
// returns only set that score beside the solver's.
func (n *network) byHand(r *kit.Request) (func(solve.Result[sinr.Set]) kit.Answer, error) {
	on := slices.Compact(slices.Sorted(slices.Values(r.Params.Ints("on"))))
	if len(on) > 0 && on[len(on)-1] >= n.Len() {
		return nil, fmt.Errorf("params.sinr.on: there is no link %d; links count from 0 to %d", on[len(on)-1], n.Len()-1)
	}
	receptions, err := sinr.Receptions(n.Problem, on, r.Budget)
	if err != nil {
		return nil, err
	}
	if receptions == nil {
		return func(solve.Result[sinr.Set]) kit.Answer {
			return kit.NothingToSolve("Stopped before the links were scored", "Allow more time, or switch fewer on.")
		}, nil
	}
	heard := slices.DeleteFunc(append([]int{}, on...), func(i int) bool { return !receptions[i].Heard })
	return func(best solve.Result[sinr.Set]) kit.Answer {
		return kit.Answer{
			Outcome:  solve.Outcome{Status: solve.Evaluated, Value: n.weightOf(heard), Stats: map[string]float64{"best": best.Value}},
			Solution: func() any { return n.solution(map[string]any{"active": heard, "on": append([]int{}, on...)}) },
			Check:    n.checkSet(heard),
			View:     func(v kit.Viewing) kit.View { return n.handView(moment{n, on, receptions}, heard, best, v) },
		}
	}, nil
}

func (n *network) scheduleAnswer(r solve.Result[sinr.Schedule]) kit.Answer {
	if r.Status == solve.Infeasible {
		return n.noSchedule(r.Outcome)
	}
	return kit.Answer{
		Outcome:  r.Outcome,
		Solution: func() any { return n.solution(map[string]any{"slots": r.Solution.Slots}) },
		Check:    func() error { return sinr.CheckSchedule(n.Problem, *r.Solution) },
		View:     func(v kit.Viewing) kit.View { return n.scheduleView(r.Solution.Slots, v) },
	}
}

// noSchedule names the links that noise alone defeats.
func (n *network) noSchedule(outcome solve.Outcome) kit.Answer {
	silence := n.moment(nil)
	weak := silence.tooWeak()
	outcome.Reason = fmt.Sprintf("Noise alone defeats link %d (%s): its signal is %s times the noise, and it needs %s.",
		weak[0], n.name(weak[0]), kit.Num(silence.receptions[weak[0]].SNR), kit.Num(n.Beta))
	if len(weak) > 1 {
		outcome.Reason += " The same goes for " + n.names(weak[1:]) + "."
	}
	return kit.Answer{Outcome: outcome, View: func(v kit.Viewing) kit.View {
		view := silence.view(v, "Link")
		view.Headline, view.Hint = "No schedule exists", "Lower the noise or the threshold, or shorten the marked links or raise their power."
		return view
	}}
}
