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
	if t := r.prepare(local, true); t != nil {
		t.prove()
	}
	r.persist(local)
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
	r.best = f.startPlan(o)
	local.adopt(r.best)
	local.fill()
	local.run(r, 30*f.k, cool)
	if r.shown == nil {
		r.report() // nothing beat the start
	}
	return r, local
}

// largeField is the number of locations past which the root of the tree takes
// long enough for cheaper bounds and plans to be worth having first.
const largeField = 200

// prepare does all that comes before branching. It returns the tree, unless the
// run is over, no tree is wanted or the problem is too large for one.
func (r *record) prepare(local *annealer, wantTree bool) *tree {
	if len(r.at) > largeField {
		r.boundByDensity(0.25)
		local.run(r, 300*r.k, cool)
		r.boundByDensity(0.05)
		local.run(r, 1000*r.k, hot)
		if len(r.at) > 30*r.k {
			r.boundByDensity(0.015) // the tree is slow on large clusters
		}
	} else {
		local.run(r, 130*r.k, cool)
	}
	if r.done() || !wantTree {
		return nil
	}
	return r.plant(local)
}

// persist is for a problem that the tree cannot settle: ever longer local
// searches, and ever finer density bounds.
func (r *record) persist(local *annealer) {
	for round := 0; round < 4 && !r.done(); round++ {
		local.adopt(r.best)
		local.run(r, r.k*1000<<(2*round), hot)
		r.boundByDensity(0.01 / float64(int(1)<<round))
	}
}

func (r *record) boundByDensity(precision float64) {
	if !r.done() {
		r.limit(r.densityBound(precision, r.options.Budget))
	}
}
