package channellab

import (
	"errors"
	"fmt"
	"math"
	"sync"
	"time"

	"airfield/engine/channel"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/solve"
)

func solveScene(request *kit.Request) (kit.Answer, error) {
	n, err := newNetwork(request.Field)
	if err != nil {
		return kit.Answer{}, err
	}
	quiet := channel.Options{Budget: request.Budget}
	p := presentation{network: n, optimum: sync.OnceValue(n.glimpse)}
	switch request.Method {
	case "auto":
		return n.solveExactly(request)
	case "combinatorial":
		var grouping channel.Grouping
		p.Result, grouping, err = channel.Combinatorial(n.problem, quiet)
		p.facts = []kit.Fact{{Label: "Groups of links", Value: kit.Num(float64(len(grouping.Groups)))}}
		n.traceGroups(request, grouping, p.Solution)
	default:
		round, name := channel.Round, "LP bound"
		if request.Method == "weak-lp" {
			round, name = channel.RoundWeak, "Weak LP bound"
		}
		var lottery channel.Lottery
		if p.Result, lottery, err = round(n.problem, request.Params.Random(), quiet); p.Solution != nil {
			p.facts = []kit.Fact{{Label: name, Value: kit.Num(lottery.Bound)}}
			n.traceLottery(request, lottery, p.Solution)
		}
	}
	if errors.Is(err, channel.ErrTooLarge) {
		err = fmt.Errorf("method %s: %w; auto and rounding cope with it", request.Method, err)
	}
	return p.answer(), err
}

// glimpse is what a short search, the same on every machine, learns of the optimum.
func (n *network) glimpse() solve.Outcome {
	best, _ := channel.Solve(n.problem, channel.Options{Budget: solve.Checks(3000)})
	return best.Outcome
}

func (n *network) solveExactly(request *kit.Request) (kit.Answer, error) {
	given, byHand := n.byHand()
	if !byHand {
		answer := func(r channel.Result) kit.Answer { return presentation{network: n, Result: r}.answer() }
		result, err := channel.Solve(n.problem, kit.Options(request, answer))
		return answer(result), err
	}
	// Status and bound refer to the free problem, of which this is one solution.
	compare := func(own, best channel.Result) kit.Answer {
		p := presentation{network: n, Result: own, given: given.Stations}
		p.Status, p.Bound, p.HasBound = solve.Feasible, best.Bound, best.HasBound
		if best.HasBound {
			p.optimum = func() solve.Outcome { return best.Outcome }
			if solve.AtMost(best.Bound, own.Value) {
				p.Status, p.Bound = solve.Optimal, own.Value
			}
		}
		return p.answer()
	}
	options := kit.Options(request, func(own channel.Result) kit.Answer { return compare(own, channel.Result{}) })
	options.Budget = request.Budget.Slice(2 * time.Second)
	own, err := channel.Solve(given, options)
	if err != nil {
		return kit.Answer{}, err
	}
	against := func(best channel.Result) kit.Answer { return compare(own, best) }
	best, err := channel.Solve(n.problem, kit.Options(request, against))
	return against(best), err
}

type flow struct {
	From   string  `json:"from"`
	To     string  `json:"to"`
	Amount float64 `json:"amount"`
}

func (p presentation) answer() kit.Answer {
	a := kit.Answer{Outcome: p.Outcome, View: p.view}
	if p.Solution == nil {
		return a
	}
	a.Solution = func() any {
		thresholds, flows := map[string]float64{}, []flow{}
		for b, width := range p.Solution.Widths {
			thresholds[p.ID(p.stations[b])] = width
		}
		for i, amount := range p.Solution.Flows {
			if from, to := p.ends(i); amount > 0 {
				flows = append(flows, flow{p.ID(from), p.ID(to), amount})
			}
		}
		return map[string]any{"thresholds": thresholds, "flows": flows}
	}
	a.Check = func() error {
		value, err := channel.Check(p.problem, *p.Solution)
		if err == nil && math.Abs(value-p.Value) > 1e-9*value {
			err = fmt.Errorf("the flows add up to %g, not %g", value, p.Value)
		}
		return err
	}
	return a
}
