package backbone

import (
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/pqueue"
	"airfield/engine/solve"
)

// A Pick is one round of the paper's greedy algorithm.
type Pick struct {
	// Candidate is the 1-centre chosen, and Gain the value that it adds.
	Candidate Candidate
	Gain      float64
	// Value and Solution describe the network after this round. Each backbone
	// stands at its candidate, in the order of the picks.
	Value    float64
	Solution *Solution
}

// Greedy is Algorithms 1 and 2 of the paper: K times, add the 1-centre that
// raises the maximum flow most. Its value is at least 1 − (1 − 1/K)^K > 1 − 1/e
// of the optimum. If onPick is not nil, it receives each round.
//
// A candidate's gain never rises from round to round, so only the leader needs
// a fresh flow. That changes the time, not the picks.
//
// Greedy solves only the Served objective, and returns [ErrTooLarge] if the
// candidates are too many to list.
func Greedy(p Problem, o Options, onPick func(Pick)) (Result, error) {
	if p.Objective == Fair {
		return Result{}, errFair
	}
	f, err := newField(p)
	if err != nil {
		return Result{}, err
	}
	r := newRecord(f, o)
	g := &greedy{flow: newAssignment(f, f.k, o.Budget), list: newCatalogue(f, o.Budget)}
	var picked []Candidate
	for round := range f.k {
		best, gain, err := g.leader(round)
		if err == ErrTooLarge {
			return Result{}, fmt.Errorf("%w: it has too many candidate 1-centres", err)
		}
		if err != nil {
			break
		}
		// No K more backbones can add more than K times the best gain.
		r.bound = min(r.bound, f.roundDown(g.flow.total+float64(f.k)*gain))
		if gain <= f.noise() {
			break
		}
		g.flow.open(round, best)
		g.flow.commit()
		r.best, r.shown = g.flow.plan(), nil
		if onPick != nil {
			picked = append(picked, f.candidate(best))
			onPick(Pick{picked[round], gain, r.best.value, g.flow.solutionAt(picked)})
		}
	}
	r.stats["candidates"], r.stats["flows"] = float64(len(g.list.discs)), float64(g.flows)
	if !o.Budget.Spent() && f.k > 0 {
		r.bound = min(r.bound, f.roundDown(r.best.value/guarantee(f.k)*(1+solve.Tolerance)))
	}
	return r.result(), nil
}

// guarantee is the share of the optimum that k greedy picks are sure to reach.
func guarantee(k int) float64 { return 1 - math.Pow(1-1/float64(k), float64(k)) }

type greedy struct {
	flow *assignment
	list *catalogue
	// queue holds the listed discs by minus their last known gain.
	queue  pqueue.Queue[int]
	queued int
	flows  int
}

// leader finds the disc that gains most in the empty slot.
func (g *greedy) leader(slot int) (best disc, gain float64, err error) {
	f := g.flow
	var tried []ranked
	for {
		unlisted := float64(g.list.next) * f.topValue
		listed := 0.0
		if g.queue.Len() > 0 {
			_, key := g.queue.Peek()
			listed = -key
		}
		if max(listed, unlisted) <= gain+f.noise() || f.total >= f.ceiling-f.noise() {
			break
		}
		if unlisted > listed {
			if err := g.listMore(); err != nil {
				return disc{}, 0, err
			}
			continue
		}
		i, _ := g.queue.Pop()
		total := f.total
		f.open(slot, g.list.discs[i])
		fresh := f.total - total
		f.undo(slot, disc{}, total)
		g.flows++
		if f.budget.Tick(len(g.list.discs[i].cover)) {
			return disc{}, 0, errStopped
		}
		tried = append(tried, ranked{-fresh, int32(i)})
		if fresh > gain+f.noise() {
			best, gain = g.list.discs[i], fresh
		}
	}
	for _, entry := range tried {
		g.queue.Push(int(entry.item), entry.key)
	}
	return best, gain, nil
}

func (g *greedy) listMore() error {
	if err := g.list.extendTo(g.list.next); err != nil {
		return err
	}
	for ; g.queued < len(g.list.discs); g.queued++ {
		g.queue.Push(g.queued, -float64(g.list.discs[g.queued].size)*g.flow.topValue)
	}
	return nil
}

// solutionAt shows the flow with a backbone at each pick, even one that later
// picks have left without members.
func (a *assignment) solutionAt(picks []Candidate) *Solution {
	centres, clusters := make([]r2.Vec, len(picks)), make([][]int32, len(picks))
	for d, pick := range picks {
		centres[d], clusters[d] = pick.At, a.members(nil, d)
	}
	return a.field.solutionAt(centres, clusters)
}
