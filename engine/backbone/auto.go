package backbone

// Solve reports a quick first answer, then better answers and bounds until one
// is proved optimal or the budget runs out. It copes with every valid problem,
// though it proves optima only where it can list the candidates: in practice,
// up to a few hundred nodes.
func Solve(p Problem, o Options) (Result, error) {
	f, err := newField(p)
	if err != nil {
		return Result{}, err
	}
	if p.Objective == Fair {
		return solveFair(f, o), nil
	}
	r, local := firstAnswer(f, o)
	r.improve(local)
	return r.result(), nil
}

// Quick returns the first answer of [Solve], from a greedy start and a short
// local search, in time roughly linear in the number of nodes.
func Quick(p Problem, o Options) (Result, error) {
	f, err := newField(p)
	if err != nil {
		return Result{}, err
	}
	if p.Objective == Fair {
		s := newFairSearch(f, o)
		s.climb()
		return s.result(), nil
	}
	r, _ := firstAnswer(f, o)
	return r.result(), nil
}

func firstAnswer(f *field, o Options) (*record, *annealer) {
	r, local := newRecord(f, o), newAnnealer(f, o.Budget)
	local.fill()
	local.run(r, 60*f.k)
	return r, local
}

// improve works on r until it is settled, the budget is spent or no method
// has more to offer.
func (r *record) improve(local *annealer) {
	local.run(r, 100*r.k)
	if !r.done() {
		r.prove(local)
	}
}
