package backbone

import (
	"math"
	"slices"
)

// A pricing is a set of prices and what they prove. Give each location a price
// w ≥ 0. A solution's value is then at most
//
//	Σ max(0, value − w)  +  k · (the price of the dearest cluster)
//
// whatever the prices are, so no bound rests on the simplex method's accuracy.
// The dearest cluster of a disc is simply its size dearest locations.
type pricing struct {
	location []float64
	node     []float64 // of using a node at all; mobile fields only
	rule     []float64 // of each rule in force

	scores []float64 // the dearest cluster of each live disc
	top    float64   // no cluster is dearer, listed or not
	bound  float64   // in shares of the top value
}

// readPrices takes the master's duals.
func (t *tree) readPrices(p *pricing) {
	p.location, p.node, p.rule = p.location[:0], p.node[:0], p.rule[:0]
	for l := range t.at {
		p.location = append(p.location, max(0, t.model.Dual(l)))
	}
	if t.visitors != nil {
		for node := range t.problem.Nodes {
			p.node = append(p.node, max(0, t.model.Dual(t.nodeRow+node)))
		}
	}
	for _, r := range t.inForce {
		if r.atLeast {
			p.rule = append(p.rule, min(0, t.model.Dual(r.row)))
		} else {
			p.rule = append(p.rule, max(0, t.model.Dual(r.row)))
		}
	}
}

// blend sets p to a point between a and b, at the given share of a.
func (p *pricing) blend(a, b *pricing, share float64) {
	mix := func(into, a, b []float64) []float64 {
		into = into[:0]
		for i := range b {
			into = append(into, share*a[i]+(1-share)*b[i])
		}
		return into
	}
	p.location, p.node, p.rule = mix(p.location, a.location, b.location), mix(p.node, a.node, b.node), mix(p.rule, a.rule, b.rule)
}

// evaluate scores the live discs and works out the bound, which at the root must
// allow for the unlisted discs too. It reports whether it finished.
func (t *tree) evaluate(p *pricing, live []int32, atRoot bool) bool {
	p.scores, p.top, p.bound = p.scores[:0], 0, 0
	for _, i := range live {
		d, score := t.discs[i], 0.0
		switch len(d.cover) - d.size {
		case 0, 1:
			cheapest := math.MaxFloat64
			for _, l := range d.cover {
				w := p.location[l]
				if score += w; w < cheapest {
					cheapest = w
				}
			}
			if len(d.cover) > d.size {
				score -= cheapest
			}
		default:
			for _, entry := range t.dearest(d, p) {
				score -= entry.key
			}
		}
		score -= t.toll(i, p)
		p.scores = append(p.scores, score)
		if score > p.top {
			p.top = score
		}
		if t.budget.Tick(4 * len(d.cover)) {
			return false
		}
	}
	if atRoot {
		p.top = max(p.top, t.unlisted(p))
	}
	for l, value := range t.value {
		profit := value/t.topValue - p.location[l]
		if t.visitors != nil {
			cheapest := math.Inf(1)
			for _, node := range t.visitors[l] {
				cheapest = min(cheapest, p.node[node])
			}
			profit -= cheapest
		}
		p.bound += max(0, profit)
	}
	for _, price := range p.node {
		p.bound += price
	}
	for i, r := range t.inForce {
		p.bound += p.rule[i] * r.limit()
	}
	p.bound += float64(t.k) * p.top
	return true
}

// toll is what the rules in force charge for a backbone on the disc.
func (t *tree) toll(disc int32, p *pricing) (toll float64) {
	for i, price := range p.rule {
		if price != 0 && t.inForce[i].counts(t.catalogue, disc) {
			toll += price
		}
	}
	return toll
}

// dearest returns the dearest cluster of d, keyed by minus the prices. The next
// call overwrites it.
func (t *tree) dearest(d disc, p *pricing) []ranked {
	t.order = t.order[:0]
	for _, l := range d.cover {
		t.order = append(t.order, ranked{-p.location[l], l})
	}
	selectLeast(t.order, d.size)
	return t.order[:d.size]
}

// unlisted bounds the price of the clusters too small to be listed yet.
func (t *tree) unlisted(p *pricing) (price float64) {
	for _, entry := range t.dearest(disc{t.everywhere(), t.next}, p) {
		price -= entry.key
	}
	return price
}

func (p *pricing) clone() *pricing {
	return &pricing{slices.Clone(p.location), slices.Clone(p.node), slices.Clone(p.rule), slices.Clone(p.scores), p.top, p.bound}
}

// survivors keeps the discs on which a backbone can stand without pulling the
// bound below the goal.
func (t *tree) survivors(p *pricing, live []int32) []int32 {
	var kept []int32
	for i, d := range live {
		if !t.hopeless(p.bound - p.top + p.scores[i]) {
			kept = append(kept, d)
		}
	}
	return kept
}
