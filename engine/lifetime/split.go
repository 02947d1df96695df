package lifetime

import "errors"

// SplitBatteries is the simple method for mixedcast (Lee 8.1, after Nutov and
// Segal). It gives each task a fixed part of every battery, in the ratio of their
// factors β, and solves the two apart as [Relax] does.
//
// If k rounds are possible, it finds at least ⌊k/6⌋ under single topology. Under
// multiple topology it finds ⌊k/8⌋, if no arc takes more than 1/8 of its battery.
func SplitBatteries(p Problem, trace Trace, opts Options) (Result, error) {
	if p.Task != Mixedcast {
		return Result{}, errors.New("splitting the batteries is a method for mixedcast; use auto")
	}
	s, err := startThesis(p, trace, opts)
	if err != nil {
		return Result{}, err
	}
	s.split()
	return s.result(), nil
}

func (s *scaler) split() {
	// A part of βB/(βB + βC), divided again by βB, is 1/(βB + βC); likewise for βC.
	beta := float64(broadcastBeta + convergecastBeta)
	if s.single {
		beta = broadcastBeta + 1
	}
	if s.notePrecondition(beta); s.over() {
		return
	}
	var purchases []purchase
	s.beta, s.aim = beta, s.bound
	for _, c := range s.casts {
		alone := s.only(c)
		var bought purchase
		if s.single && c.task == Convergecast {
			bought = alone.bottleneckPurchase(s.aim)
		} else if alone.scale(beta, s.aim); alone.aim > 0 {
			bought, _ = alone.buy(c, alone.evenly())
		}
		if bought.counts == nil {
			return
		}
		purchases, s.aim = append(purchases, bought), alone.aim
	}
	if s.judge(purchases) {
		s.deliver(purchases)
	}
}

// only is a scaler for one of the casts.
func (s *scaler) only(c *cast) *scaler {
	alone, r := *s, *s.run
	r.network = &network{nodes: s.nodes, single: s.single, casts: []*cast{c}}
	alone.run, alone.lifetimes = &r, map[int]float64{}
	return &alone
}

// bottleneckPurchase solves a single-topology convergecast exactly on the divided
// batteries, for at most so many rounds. It buys nothing if there is no round.
func (s *scaler) bottleneckPurchase(most int) purchase {
	c := s.casts[0]
	t, sends := c.bottleneck(s.budget)
	if s.aim = min(sends/int(s.beta)/c.times, most); s.aim == 0 || s.budget.Spent() {
		return purchase{}
	}
	return purchase{c, plan{{c, t, 1}}.counts(c), 1, s.aim * c.times}
}
