package gather

import "slices"

const (
	// maxSignatures bounds the size of one table, and maxCombinations the work in all.
	maxSignatures   = 200_000
	maxCombinations = 30_000_000
)

// A signature is all that the rest of the network can see of a partial flow:
// what each node of a bag has received but not sent, and what it has spent.
type signature [maxBag]struct{ surplus, spent float64 }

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

// A table keeps the best partial flow of each signature.
type table struct {
	bag   []int
	rows  []tableRow
	index map[signature]int
}

type tableRow struct {
	signature signature
	partial   *partial
}

func newTable(bag []int) *table { return &table{bag: bag, index: map[signature]int{}} }

// A tabulator builds tables, and counts its work.
type tabulator struct {
	*run
	stored, largest, tried int
}

func (d *tabulator) overflowed() bool { return d.largest > maxSignatures || d.tried > maxCombinations }

func (d *tabulator) halted(work int) bool {
	d.tried += work
	return d.budget.Tick(32*work) || d.overflowed()
}

func (d *tabulator) store(t *table, s signature, p partial) {
	i, known := t.index[s]
	if !known {
		i = len(t.rows)
		t.index[s], t.rows = i, append(t.rows, tableRow{signature: s})
		d.stored, d.largest = d.stored+1, max(d.largest, len(t.rows))
	}
	if old := t.rows[i].partial; old == nil || p.value > old.value || p.value == old.value && p.energy < old.energy {
		kept := p
		t.rows[i].partial = &kept
	}
}

// joinAll combines the children's tables, whose bags are parts of bag (Algorithm 9).
func (d *tabulator) joinAll(bag []int, children []*table) *table {
	t := newTable(bag)
	d.store(t, signature{}, partial{})
	for _, child := range children {
		joined := newTable(bag)
		places := make([]int, len(child.bag))
		for i, v := range child.bag {
			places[i] = slices.Index(bag, v)
		}
		for _, a := range t.rows {
			for _, b := range child.rows {
				if d.halted(1) {
					return joined
				}
				s, fits := a.signature, true
				for i, place := range places {
					s[place].surplus += b.signature[i].surplus
					s[place].spent += b.signature[i].spent
					fits = fits && s[place].spent <= d.battery[bag[place]]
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
	for _, row := range t.rows {
		most := min(d.bound, d.packets(d.battery[a.From]-row.signature[tail].spent, a.Energy))
		for packets := 0.0; packets <= most; packets++ {
			if d.halted(1) {
				return extended
			}
			s, p := row.signature, partial{Flow{a, packets}, [2]*partial{row.partial}, row.partial.value, row.partial.energy + packets*a.Energy}
			if s[tail].spent += packets * a.Energy; !d.isSource[a.From] {
				s[tail].surplus -= packets
			}
			if a.To == d.Sink {
				p.value += packets
			} else {
				s[head].surplus += packets
			}
			if -canReceive <= s[0].surplus && s[0].surplus <= canSend {
				d.store(extended, s, p)
			}
		}
	}
	return extended
}

// forget drops the bag's own node, which must be balanced (Algorithm 8).
func (d *tabulator) forget(t *table) *table {
	rest := newTable(t.bag[1:])
	for _, row := range t.rows {
		if d.halted(1) {
			break
		}
		if row.signature[0].surplus == 0 {
			var s signature
			copy(s[:], row.signature[1:])
			d.store(rest, s, *row.partial)
		}
	}
	return rest
}
