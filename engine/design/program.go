package design

import (
	"slices"

	"airfield/engine/lp"
	"airfield/engine/solve"
)

// A program is the LP relaxation of an instance. It has a row for each cut found
// so far, and a column for each arc that has seemed promising.
type program struct {
	separator
	model *lp.Model
	// taken is the copies of each arc that are already bought, or nil. The
	// columns are the amounts on top of them.
	taken []int
	// minimal says that a node has exactly K arcs at its served end, as in every
	// minimal rooted design. That tightens the LP, but is not the thesis's polytope.
	minimal bool

	unit    float64 // the price that counts as 1 in the model
	arcs    []int   // by column
	column  []int   // by arc; -1 for none
	loadRow [2][]int
	cuts    []cutRow
	known   map[string]bool // the sets of the cuts
	breadth int             // the arcs a node has been given before any pricing
	// onCuts, if set, sees each design that is about to be cut off.
	onCuts func(amount []float64, cuts []Cut)
}

type cutRow struct {
	Cut
	row int
}

// newProgram starts a model with the given arcs and cuts, and the cuts around
// single nodes. limit is the room that is left of each bound.
func newProgram(in *instance, limit [2][]float64, taken, arcs []int, cuts []Cut, minimal bool) *program {
	p := &program{separator: separator{instance: in}, model: lp.New(lp.Minimize), taken: taken, known: map[string]bool{}}
	p.minimal = minimal && in.Oracle == nil && in.Connectivity != Strong
	p.column = slices.Repeat([]int{-1}, len(in.Arcs))
	for _, i := range arcs {
		p.unit += in.price[i] / float64(len(arcs))
	}
	if p.unit == 0 {
		p.unit = 1
	}
	for _, e := range bothEnds {
		p.loadRow[e] = slices.Repeat([]int{-1}, in.Nodes)
		for v, arcs := range in.at[e] {
			most := 0.0
			for _, i := range arcs {
				most += float64(in.offer[i]) * in.Arcs[i].Weight
			}
			if in.budget.Tick(len(arcs)); most > max(limit[e][v], 0) {
				p.loadRow[e][v] = p.model.AddRow(-lp.Inf, max(limit[e][v], 0)*(1+solve.Tolerance)/p.loadUnit(e, v))
			}
		}
	}
	p.addArcs(arcs)
	for _, e := range bothEnds {
		for v := range in.Nodes {
			if in.needs(e, v) && !in.budget.Tick(in.Nodes) {
				inside := make([]bool, in.Nodes)
				if inside[v] = true; e == tail {
					complement(inside)
				}
				p.addCut(Cut{inside, in.K}, p.minimal)
			}
		}
	}
	for _, cut := range cuts {
		p.addCut(cut, false)
	}
	return p
}

// loadUnit is the weight that counts as 1 in a node's row.
func (p *program) loadUnit(e end, v int) float64 {
	if bound := p.bound[e][v]; bound > 0 {
		return bound / float64(p.K)
	}
	heaviest := 0.0
	for _, i := range p.at[e][v] {
		heaviest = max(heaviest, p.Arcs[i].Weight)
	}
	return heaviest
}

// addArcs gives columns to those of the arcs that have none.
func (p *program) addArcs(arcs []int) {
	var entries []lp.Entry
	for _, i := range arcs {
		if p.column[i] >= 0 || p.budget.Tick(20+len(p.cuts)) {
			continue
		}
		a := p.Arcs[i]
		entries = entries[:0]
		for _, e := range bothEnds {
			if v := a.node(e); p.loadRow[e][v] >= 0 && a.Weight > 0 {
				entries = append(entries, lp.Entry{Index: p.loadRow[e][v], Value: a.Weight / p.loadUnit(e, v)})
			}
		}
		for _, cut := range p.cuts {
			if cut.enters(a.From, a.To) {
				entries = append(entries, lp.Entry{Index: cut.row, Value: 1})
			}
		}
		p.column[i] = p.model.AddColumn(p.price[i]/p.unit, 0, float64(p.offer[i]), entries...)
		p.arcs = append(p.arcs, i)
	}
}

// addCut adds a row for the cut, and reports whether it is new.
func (p *program) addCut(cut Cut, exactly bool) bool {
	key := make([]byte, (p.Nodes+7)/8)
	for v, inside := range cut.Inside {
		if inside {
			key[v/8] |= 1 << (v % 8)
		}
	}
	if p.known[string(key)] || p.budget.Tick(2*len(p.arcs)+len(p.taken)) {
		return false
	}
	p.known[string(key)] = true
	var entries []lp.Entry
	for j, i := range p.arcs {
		if cut.enters(p.Arcs[i].From, p.Arcs[i].To) {
			entries = append(entries, lp.Entry{Index: j, Value: 1})
		}
	}
	need, most := cut.Need, lp.Inf
	for i, n := range p.taken {
		if n > 0 && cut.enters(p.Arcs[i].From, p.Arcs[i].To) {
			need -= n
		}
	}
	if exactly {
		most = float64(need)
	}
	p.cuts = append(p.cuts, cutRow{cut, p.model.AddRow(float64(need), most, entries...)})
	return true
}

// noise is the LP's error on an amount.
func (p *program) noise() float64 { return 1e-7 + 1e-13*float64(p.K) }

func (p *program) objective() float64 { return p.model.Objective() * p.unit }

// amounts is the last solution by arc, with the copies already taken.
func (p *program) amounts() []float64 {
	amount := make([]float64, len(p.Arcs))
	for i, n := range p.taken {
		amount[i] = float64(n)
	}
	for j, i := range p.arcs {
		if x := p.model.Value(j); x > 1e-11 {
			amount[i] += x
		}
	}
	return amount
}

// cutLoop solves the model and adds violated cuts until there are none, or until
// the objective reaches cutoff.
func (p *program) cutLoop(cutoff float64) lp.Status {
	for !p.budget.Spent() {
		status := p.model.SolveWithCutoff(p.budget, cutoff/p.unit)
		if status == lp.Trouble {
			p.model.SetBasis(lp.Basis{})
			status = p.model.SolveWithCutoff(p.budget, cutoff/p.unit)
		}
		if status != lp.Optimal {
			return status
		}
		amount := p.amounts()
		cuts := slices.DeleteFunc(p.violated(shares(p.Arcs, amount), p.noise()), func(c Cut) bool { return !p.addCut(c, false) })
		if len(cuts) == 0 && !p.budget.Spent() {
			return lp.Optimal
		}
		if p.onCuts != nil && len(cuts) > 0 {
			p.onCuts(amount, cuts)
		}
	}
	return lp.Stopped
}

// binding lists the cuts that the last solution meets without slack.
func (p *program) binding() (cuts []Cut) {
	design := shares(p.Arcs, p.amounts())
	for _, cut := range p.cuts {
		if !p.budget.Tick(len(design)) && cut.shortfall(design) > -1e-6 {
			cuts = append(cuts, cut.Cut)
		}
	}
	return cuts
}
