package gather

import (
	"math"
	"slices"
)

const (
	// maxSignatures bounds the size of one table, and maxCombinations the work in all.
	maxSignatures   = 200_000
	maxCombinations = 10_000_000
)

// A signature is all that the rest of the network can see of a partial flow:
// what each node of a bag has received but not sent, and what it has spent.
type signature struct{ surplus, spent [maxBag]float64 }

// A partial is a flow on the arcs seen so far: one arc's packets on top of up to two others.
type partial struct {
	flow          Flow
	parts         [2]*partial
	value, energy float64
}

func (p *partial) flows(list []Flow) []Flow {
	if p == nil {
		return list
	}
	if p.flow.Packets > 0 {
		list = append(list, p.flow)
	}
	return p.parts[1].flows(p.parts[0].flows(list))
}

// A table keeps the partial flows that no other dominates, grouped by surplus.
type table struct {
	bag    []int
	groups [][]*tableRow
	index  map[[maxBag]float64]int
	size   int
}

type tableRow struct {
	signature
	partial *partial
}

func newTable(bag []int) *table { return &table{bag: bag, index: map[[maxBag]float64]int{}} }

func (t *table) rows() []*tableRow { return slices.Concat(t.groups...) }

// dominates reports whether r is as good as other, and leaves each node as much energy.
func (r *tableRow) dominates(other *tableRow) bool {
	for i, spent := range r.spent {
		if spent > other.spent[i] {
			return false
		}
	}
	p, q := r.partial, other.partial
	return p.value > q.value || p.value == q.value && p.energy <= q.energy
}

// A tabulator builds tables, and counts its work.
type tabulator struct {
	*run
	// cheapest is the least energy of an arc out of each node.
	cheapest               []float64
	stored, largest, tried int
}

func (d *tabulator) overflowed() bool { return d.largest > maxSignatures || d.tried > maxCombinations }

func (d *tabulator) halted(work int) bool {
	d.tried += work
	return d.budget.Tick(32*work) || d.overflowed()
}

func (d *tabulator) store(t *table, s signature, p partial) {
	for i, v := range t.bag {
		// A node must be able to pass on its surplus, and no more than the bound ever passes it.
		if math.Abs(s.surplus[i]) > d.bound || s.surplus[i] > d.packets(d.battery[v]-s.spent[i], d.cheapest[v]) {
			return
		}
	}
	i, known := t.index[s.surplus]
	if !known {
		i = len(t.groups)
		t.index[s.surplus], t.groups = i, append(t.groups, nil)
	}
	group, candidate := t.groups[i], tableRow{s, &p}
	d.halted(len(group) / 8)
	for _, row := range group {
		if row.dominates(&candidate) {
			return
		}
	}
	kept := p
	row := &tableRow{s, &kept}
	t.groups[i] = append(slices.DeleteFunc(group, row.dominates), row)
	t.size += len(t.groups[i]) - len(group)
	d.stored, d.largest = d.stored+1, max(d.largest, t.size)
}

// joinAll combines the children's tables, whose bags are parts of bag (Algorithm 9).
func (d *tabulator) joinAll(bag []int, children []*table) *table {
	t := newTable(bag)
	d.store(t, signature{}, partial{})
	for _, child := range children {
		joined, childRows := newTable(bag), child.rows()
		places := make([]int, len(child.bag))
		for i, v := range child.bag {
			places[i] = slices.Index(bag, v)
		}
		for _, a := range t.rows() {
			for _, b := range childRows {
				if d.halted(1) {
					return joined
				}
				s, fits := a.signature, true
				for i, place := range places {
					s.surplus[place] += b.surplus[i]
					s.spent[place] += b.spent[i]
					fits = fits && s.spent[place] <= d.battery[bag[place]]
				}
				if fits {
					d.store(joined, s, partial{parts: [2]*partial{a.partial, b.partial},
						value: a.partial.value + b.partial.value, energy: a.partial.energy + b.partial.energy})
				}
			}
		}
		t = joined
	}
	return t
}

// introduce tries every number of packets on an arc (Algorithm 7). It skips
// those after which the bag's own node could not be balanced by the later arcs.
func (d *tabulator) introduce(t *table, a Arc, later []Arc) *table {
	own := t.bag[0]
	var canSend, canReceive float64
	for _, b := range later {
		if b.From == own {
			canSend += d.capacity(b)
		} else {
			canReceive += d.capacity(b)
		}
	}
	tail, head := slices.Index(t.bag, a.From), slices.Index(t.bag, a.To)
	extended := newTable(t.bag)
	for _, row := range t.rows() {
		if d.halted(1) {
			break
		}
		most := min(d.bound, d.packets(d.battery[a.From]-row.spent[tail], a.Energy))
		least := 0.0
		switch {
		case a.To == own:
			least, most = max(0, -canReceive-row.surplus[0]), min(most, canSend-row.surplus[0])
		case !d.isSource[own]:
			least, most = max(0, row.surplus[0]-canSend), min(most, row.surplus[0]+canReceive)
		}
		for packets := least; packets <= most; packets++ {
			if d.halted(1) {
				return extended
			}
			s, p := row.signature, partial{Flow{a, packets}, [2]*partial{row.partial}, row.partial.value, row.partial.energy + packets*a.Energy}
			if s.spent[tail] += packets * a.Energy; !d.isSource[a.From] {
				s.surplus[tail] -= packets
			}
			if a.To == d.Sink {
				p.value += packets
			} else {
				s.surplus[head] += packets
			}
			d.store(extended, s, p)
		}
	}
	return extended
}

// forget drops the bag's own node, which must be balanced (Algorithm 8).
func (d *tabulator) forget(t *table) *table {
	rest := newTable(t.bag[1:])
	for _, row := range t.rows() {
		if d.halted(1) {
			break
		}
		if row.surplus[0] == 0 {
			var s signature
			copy(s.surplus[:], row.surplus[1:])
			copy(s.spent[:], row.spent[1:])
			d.store(rest, s, *row.partial)
		}
	}
	return rest
}
