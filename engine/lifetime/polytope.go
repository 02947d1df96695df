package lifetime

import (
	"math"
	"slices"

	"airfield/engine/internal/maxflow"
	"airfield/engine/lp"
)

// A polytope is the LP over arcs for a fixed number of rounds. Each variable
// counts the trees that use an arc. By Edmonds' theorem, whole counts split into
// trees if enough of them enter every set of nodes; those cuts are added as they
// are violated. The LP minimises the peak, the largest load on any battery.
type polytope struct {
	*run
	model *lp.Model // a column for each variable, then the peak; a row for each battery first
	vars  []variable
	spans []span
	paid  [][]int // variables by payer
	peak  int
	cuts  []lp.Row // the model's last rows

	lower, upper []float64 // by variable: the current bounds
	values       []float64
	flow         maxflow.Network
	side         []bool
	solved       func() // if set, it runs after each solve of optimise
}

// A span is the variables of one cast, which must hold need trees.
type span struct {
	*cast
	need     float64
	from, to int
}

type variable struct {
	arc   int
	payer int
	drain float64 // of the payer's battery, for each unit
	most  float64
}

// newPolytope builds the LP. For each arc, most gives the highest count worth trying.
func (r *run) newPolytope(rounds float64, most func(c *cast, arc int) float64) *polytope {
	p := &polytope{run: r, paid: make([][]int, r.nodes)}
	for _, c := range r.casts {
		s, uses := span{cast: c, need: rounds * float64(c.times), from: len(p.vars)}, 1.0
		if r.single {
			s.need, uses = 1, s.need
		}
		for a, payer := range c.payer {
			if v := (variable{a, payer, uses * c.share[a], min(s.need, most(c, a))}); v.most > 0 {
				if v.drain > 0 {
					p.paid[payer] = append(p.paid[payer], len(p.vars))
				}
				p.vars, p.upper = append(p.vars, v), append(p.upper, v.most)
			}
		}
		s.to = len(p.vars)
		p.spans = append(p.spans, s)
	}
	p.peak, p.lower = len(p.vars), make([]float64, len(p.vars))
	p.budget.Spent() // a chance to yield between two long steps
	p.build()
	return p
}

func (p *polytope) build() {
	p.model = lp.New(lp.Minimize)
	for j, v := range p.vars {
		// A slight wish to save energy keeps the LP from wandering where the peak is not at stake.
		p.model.AddColumn(1e-3*v.drain/float64(p.nodes), p.lower[j], p.upper[j])
	}
	p.model.AddColumn(1, 0, 1)
	for _, paid := range p.paid {
		row := []lp.Entry{{Index: p.peak, Value: -1}}
		for _, j := range paid {
			row = append(row, lp.Entry{Index: j, Value: p.vars[j].drain})
		}
		p.model.AddRow(-lp.Inf, 0, row...)
	}
	for _, s := range p.spans {
		p.budget.Spent()
		entering, passing := make([][]lp.Entry, p.nodes), make([][]lp.Entry, p.nodes)
		for j := s.from; j < s.to; j++ {
			a := p.vars[j].arc
			arc := s.arcs[a]
			entering[arc.To] = append(entering[arc.To], lp.Entry{Index: j, Value: 1})
			if s.task == Unicast && s.origin[a] != free {
				passing[arc.To] = append(passing[arc.To], lp.Entry{Index: j, Value: 1})
				passing[arc.From] = append(passing[arc.From], lp.Entry{Index: j, Value: -1})
			}
		}
		for v := range p.nodes {
			if v != s.root {
				p.model.AddRow(s.need, s.need, entering[v]...)
			}
			// A relay on a path sends what it receives, which implies nearly all cuts.
			if s.task == Unicast && v != s.root && v != s.source {
				p.model.AddRow(0, 0, passing[v]...)
			}
		}
	}
	for _, cut := range p.cuts {
		p.model.AddRow(cut.Lower, cut.Upper, cut.Entries...)
	}
}

func (p *polytope) addCut(cut lp.Row) {
	p.cuts = append(p.cuts, cut)
	p.model.AddRow(cut.Lower, cut.Upper, cut.Entries...)
	p.stats["cuts"]++
}

// dropSlackCuts starts a new model with only the cuts that bind.
func (p *polytope) dropSlackCuts() {
	row := p.model.Rows() - len(p.cuts) - 1
	p.cuts = slices.DeleteFunc(p.cuts, func(cut lp.Row) bool {
		row++
		activity := p.model.Activity(row)
		return min(activity-cut.Lower, cut.Upper-activity) > 1e-4
	})
	p.build()
}

// optimise solves the LP with every cut for connectivity that it needs.
func (p *polytope) optimise() lp.Status {
	for steps := -1; ; steps = p.model.Iterations() {
		if status := p.model.Solve(p.budget); status != lp.Optimal {
			return status
		}
		if p.model.Iterations() == steps {
			return lp.Optimal // the last cuts held within the LP's tolerance
		}
		if p.solved != nil {
			p.solved()
		}
		p.values = p.model.Values(p.values)
		for j := range p.vars {
			p.values[j] = min(max(p.values[j], p.lower[j]), p.upper[j])
		}
		before := len(p.cuts)
		for _, s := range p.spans {
			p.connect(s)
		}
		if p.budget.Spent() {
			return lp.Stopped
		}
		if len(p.cuts) == before {
			return lp.Optimal
		}
	}
}

// connect adds cuts for the sets of nodes that too few trees enter. A node joins
// the root once it is done, which keeps the later flows short.
func (p *polytope) connect(s span) {
	g := &p.flow
	g.Reset(p.nodes)
	for j := s.from; j < s.to; j++ {
		if arc := s.arcs[p.vars[j].arc]; p.values[j] > 1e-9 {
			g.AddArc(arc.From, arc.To, p.values[j])
		}
	}
	want := s.need - max(1e-6, 1e-9*s.need)
	for v := range p.nodes {
		if v == s.root || p.budget.Tick(4*g.Arcs()) {
			continue
		}
		if g.Augment(s.root, v, want) < want {
			p.side = g.SinkSide(v, p.side)
			p.addCut(p.cutAround(s, p.side))
		}
		g.AddArc(s.root, v, math.Inf(1))
	}
}

// cutAround says that enough enters a set or, which is the same and may be
// shorter, that not too much stays within it.
func (p *polytope) cutAround(s span, inside []bool) lp.Row {
	p.budget.Tick(s.to - s.from)
	var entering, within []lp.Entry
	for j := s.from; j < s.to; j++ {
		switch arc := s.arcs[p.vars[j].arc]; {
		case inside[arc.To] && inside[arc.From]:
			within = append(within, lp.Entry{Index: j, Value: 1})
		case inside[arc.To]:
			entering = append(entering, lp.Entry{Index: j, Value: 1})
		}
	}
	if len(entering) <= len(within) {
		return lp.Row{Lower: s.need, Upper: lp.Inf, Entries: entering}
	}
	most := -s.need
	for _, is := range inside {
		if is {
			most += s.need
		}
	}
	return lp.Row{Lower: -lp.Inf, Upper: most, Entries: within}
}

// counts returns the values of a span by arc of its cast, made whole by round.
func (p *polytope) counts(s span, round func(float64) float64) []int {
	counts := make([]int, len(s.arcs))
	for j := s.from; j < s.to; j++ {
		counts[p.vars[j].arc] = int(round(p.values[j]))
	}
	return counts
}

// load is what a span's values, scaled to so many rounds, take from each battery.
func (p *polytope) load(s span, rounds float64) []float64 {
	load := make([]float64, p.nodes)
	for j := s.from; j < s.to; j++ {
		load[p.vars[j].payer] += p.values[j] / s.need * rounds * float64(s.times) * s.share[p.vars[j].arc]
	}
	return load
}
