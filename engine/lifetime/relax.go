package lifetime

// The factors by which iterative relaxation may overdraw a battery (Lee, Lemma 7.1).
const broadcastBeta, convergecastBeta = 5, 3

// Relax is the thesis's algorithm for the problem: iterative relaxation on
// batteries divided by β, and then Edmonds' packing (Lee 7.3 to 7.5). A mixedcast
// takes the improved method of 8.2, in which an LP shares each battery between
// the two tasks. Single-topology unicast and convergecast go to [Bottleneck].
//
// If k rounds are possible, it finds at least ⌊k/β⌋, with β = 3 for unicast and
// convergecast and 5 otherwise. Under multiple topology, that holds only if no arc
// takes more than 1/β of its battery; the statistic heavyArcs counts those that do.
//
// The proof in 8.2 overlooks that an arc may outweigh a task's share of a battery,
// and supports only β = 6. Relax tries 5 and falls back on 6 if a battery is overdrawn.
func Relax(p Problem, trace Trace, opts Options) (Result, error) {
	if p.polynomial() {
		return Bottleneck(p, opts)
	}
	s, err := startThesis(p, trace, opts)
	if err != nil {
		return Result{}, err
	}
	s.guaranteed()
	return s.result(), nil
}

// guaranteed runs the algorithm with a β that is sure to work, and returns that β.
func (s *scaler) guaranteed() float64 {
	beta := float64(convergecastBeta)
	if s.casts[0].task == Broadcast {
		beta = broadcastBeta
	}
	s.notePrecondition(beta)
	if !s.over() && !s.try(beta) && len(s.casts) > 1 && !s.over() {
		beta++
		s.notePrecondition(beta)
		s.try(beta)
	}
	return beta
}

// try runs the algorithm with any β, and reports whether the batteries held.
func (s *scaler) try(beta float64) bool {
	if s.scale(beta, s.bound); s.aim == 0 {
		return true
	}
	allowances := s.allowances()
	if allowances == nil {
		return false
	}
	purchases := make([]purchase, len(s.casts))
	for i, c := range s.casts {
		var ok bool
		if purchases[i], ok = s.buy(c, allowances[i]); !ok {
			return false
		}
	}
	if !s.judge(purchases) {
		return false
	}
	s.stats["beta"] = beta
	if s.aim > s.value() {
		s.deliver(purchases)
	}
	return true
}

// allowances shares the divided batteries among the casts, as an LP solution for
// all of them together does. It returns nil if the budget runs out.
func (s *scaler) allowances() [][]float64 {
	if len(s.casts) == 1 {
		return [][]float64{s.evenly()}
	}
	p := s.relaxAt(s.aim).solveArcs()
	if p == nil {
		return nil
	}
	var allowances [][]float64
	for _, span := range p.spans {
		allowances = append(allowances, p.load(span, float64(s.aim)))
	}
	return allowances
}
