package channel

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"

	"airfield/engine/solve"
)

// ErrTooLarge is returned for a problem past the limit of one method. [Solve] copes with it.
var ErrTooLarge = errors.New("channel: the problem is too large for this method")

// A Lottery is the answer of a linear program: odds on each station's widths.
type Lottery struct {
	// Bound is the LP's value, which no solution exceeds.
	Bound float64
	// Odds is by station, narrowest width first. A station's chances add up to 1.
	Odds [][]Chance
}

// A Chance is the probability with which a station takes a width.
type Chance struct{ Width, Probability float64 }

// Round is the randomized algorithm of section 3.3 of Azar et al. It solves the
// paper's stronger LP, draws each station's width from the LP's odds, and ends with
// a maximum flow. In expectation it satisfies at least 1 − 1/e of the LP's value,
// which is the result's bound. If the budget runs out first, the status is Unknown.
func Round(p Problem, random *rand.Rand, opts Options) (Result, Lottery, error) {
	if err := p.validate(); err != nil {
		return Result{}, Lottery{}, err
	}
	in := newInstance(p, opts.Budget)
	r := relaxation{shares: make([]float64, len(in.options))}
	stats := map[string]float64{}
	if in.largestFlow() > 0 {
		useful := in.undominated()
		choice := in.greedy(useful)
		m, value := newMaster(in), in.serve(choice)
		m.seed(choice)
		tolls := m.subgradient(useful, func(int, float64) float64 { return value })
		r = m.relax(useful, tolls, func(float64, float64) bool { return false })
		stats["columns"], stats["pivots"] = float64(m.generated), float64(m.model.Iterations())
	}
	result, lottery := in.draw(r, random, stats)
	opts.Report(result)
	return result, lottery, nil
}

// draw rounds a relaxation.
func (in *instance) draw(r relaxation, random *rand.Rand, stats map[string]float64) (Result, Lottery) {
	if r.shares == nil {
		reason := "rounding errors left the linear program without an answer"
		if in.budget.Spent() {
			reason = "stopped before the linear program was solved"
		}
		return Result{Outcome: solve.Outcome{Status: solve.Unknown, Reason: reason, Bound: r.bound, HasBound: !math.IsInf(r.bound, 1), Stats: stats}}, Lottery{}
	}
	lottery := Lottery{Bound: r.bound, Odds: make([][]Chance, len(in.Stations))}
	choice := make([]int, len(in.Stations))
	for b := range in.Stations {
		shares := r.shares[in.first[b]:in.first[b+1]]
		// Where the LP lets a station idle, any width will do at least as well.
		idle := 1.0
		for o, share := range shares {
			if share < 1e-9 {
				shares[o] = 0
			}
			idle -= shares[o]
		}
		shares[slices.Index(shares, slices.Max(shares))] += idle
		ticket := random.Float64()
		for o, share := range shares {
			if share > 0 {
				lottery.Odds[b] = append(lottery.Odds[b], Chance{in.options[in.first[b]+o].width, share})
				if ticket >= 0 {
					choice[b] = in.first[b] + o
				}
				ticket -= share
			}
		}
	}
	stats["lpBound"] = r.bound
	return in.result(in.solution(choice), r.bound, stats), lottery
}
