package design

import (
	"math"
	"slices"

	"airfield/engine/lp"
)

// optimize solves the LP over all usable arcs, adding columns as their reduced
// costs turn negative. It returns those costs by arc, and a lower bound on the
// price that holds whatever the status.
func (p *program) optimize() (status lp.Status, bound float64, reduced []float64) {
	for {
		switch status = p.cutLoop(lp.Inf); {
		case status == lp.Infeasible && len(p.arcs) < len(p.usable):
			p.breadth = max(2*p.breadth, 2*coreBreadth)
			p.addArcs(p.core(p.breadth))
			continue
		case status != lp.Optimal:
			return status, bound, nil
		}
		reduced = p.reducedCosts()
		hope, promising := p.objective(), []int(nil)
		for _, arcs := range p.at[head] {
			var here []int
			for _, i := range arcs {
				if p.column[i] < 0 && reduced[i] < -1e-10*p.unit {
					hope += reduced[i] * float64(p.offer[i])
					here = append(here, i)
				}
			}
			promising = append(promising, p.lowest(here, coreBreadth, func(i int) float64 { return reduced[i] })...)
		}
		if p.budget.Spent() {
			return lp.Stopped, bound, nil
		}
		if bound = math.Max(bound, hope); len(promising) == 0 {
			return lp.Optimal, bound, reduced
		}
		p.addArcs(promising)
	}
}

func (p *program) reducedCosts() []float64 {
	reduced := slices.Clone(p.price)
	for _, e := range bothEnds {
		for v, row := range p.loadRow[e] {
			if row < 0 || p.model.Dual(row) == 0 {
				continue
			}
			dual := p.model.Dual(row) * p.unit
			unit := p.loadUnit(e, v)
			for _, i := range p.at[e][v] {
				reduced[i] -= dual * (p.Arcs[i].Weight / unit)
			}
		}
	}
	for _, cut := range p.cuts {
		dual := p.model.Dual(cut.row) * p.unit
		if dual == 0 {
			continue
		}
		// Walk the arcs from the smaller side.
		e := head
		if 2*cut.size() > p.Nodes {
			e = tail
		}
		for v, inside := range cut.Inside {
			if inside != (e == head) || p.budget.Tick(len(p.at[e][v])) {
				continue
			}
			for _, i := range p.at[e][v] {
				if cut.enters(p.Arcs[i].From, p.Arcs[i].To) {
					reduced[i] -= dual
				}
			}
		}
	}
	return reduced
}

// coreBreadth is how many arcs at each end of each node the first model has.
const coreBreadth = 5

// core lists the cheapest and the lightest few arcs at each node, some repeatedly.
func (in *instance) core(breadth int) (arcs []int) {
	for _, e := range bothEnds {
		for v, here := range in.at[e] {
			if in.budget.Tick(1) {
				return arcs
			}
			arcs = append(arcs, in.lowest(here, breadth, func(i int) float64 { return in.price[i] })...)
			if !math.IsInf(in.bound[e][v], 1) {
				arcs = append(arcs, in.lowest(here, breadth, func(i int) float64 { return in.Arcs[i].Weight })...)
			}
		}
	}
	return arcs
}
