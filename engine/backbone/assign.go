package backbone

import (
	"airfield/engine/solve"
)

// A disc is a place for a backbone: it may serve any size of the locations
// that it covers.
type disc struct {
	cover []int32 // in increasing order, if the disc is in a catalogue
	size  int
}

const none = -1

// An assignment is a flow of greatest value from nodes through locations to
// open discs (Figures 2 and 4 of the paper). It grows by augmenting paths, and
// keeps a journal so that a trial can be taken back.
type assignment struct {
	*field
	budget *solve.Budget
	discs  []disc
	total  float64

	// state backs the four slices below, so that one journal serves them all.
	state   []int32
	owner   []int32 // the disc that serves a location
	holder  []int32 // the node at a served location; mobile fields only
	seat    []int32 // the served location of a node; mobile fields only
	load    []int32 // the number of locations that a disc serves
	journal []change

	// rough is set once a disc has been closed. The flow may then have
	// improving cycles, and a search must not label a vertex twice.
	rough bool

	// The search has a vertex for each disc ("has a free slot") and, after
	// those, one for each location ("needs a node").
	labels []label
	queue  []int32
	search uint32
}

type change struct{ index, old int32 }

type label struct {
	gain      float64
	from, via int32
	search    uint32
	queued    bool
}

func newAssignment(f *field, discs int, budget *solve.Budget) *assignment {
	n, nodes := len(f.at), len(f.problem.Nodes)
	a := &assignment{field: f, budget: budget, discs: make([]disc, discs), labels: make([]label, discs+n)}
	a.state = make([]int32, 2*n+nodes+discs)
	a.owner, a.holder, a.seat, a.load = a.state[:n], a.state[n:2*n], a.state[2*n:2*n+nodes], a.state[2*n+nodes:]
	for i := range 2*n + nodes {
		a.state[i] = none
	}
	return a
}

// assign serves as much value as the discs can, unless the budget runs out.
func (f *field) assign(discs []disc, budget *solve.Budget) *assignment {
	a := newAssignment(f, len(discs), budget)
	for d, disc := range discs {
		a.open(d, disc)
		a.commit()
	}
	return a
}

func (a *assignment) set(index int, to int32) {
	a.journal = append(a.journal, change{int32(index), a.state[index]})
	a.state[index] = to
}

func (a *assignment) setOwner(l, d int32)       { a.set(int(l), d) }
func (a *assignment) setHolder(l, node int32)   { a.set(len(a.owner)+int(l), node) }
func (a *assignment) setSeat(node, l int32)     { a.set(2*len(a.owner)+int(node), l) }
func (a *assignment) setLoad(d int, load int32) { a.set(len(a.state)-len(a.load)+d, load) }

// commit makes the changes so far permanent.
func (a *assignment) commit() { a.journal = a.journal[:0] }

// undo returns to the last commit, when disc d was as given and the value total.
func (a *assignment) undo(d int, was disc, total float64) {
	for i := len(a.journal) - 1; i >= 0; i-- {
		a.state[a.journal[i].index] = a.journal[i].old
	}
	a.commit()
	a.discs[d], a.total = was, total
}

// open puts a disc in slot d, which must be empty or hold only members that
// the new disc covers, and fills it.
func (a *assignment) open(d int, with disc) {
	a.discs[d] = with
	load := a.load[d]
	if a.visitors == nil {
		// No path can beat taking a free location of top value.
		for _, l := range with.cover {
			if int(load) < with.size && a.owner[l] == none && a.value[l] == a.topValue {
				a.setOwner(l, int32(d))
				a.total += a.topValue
				load++
			}
		}
		a.setLoad(d, load)
	}
	for int(a.load[d]) < with.size && a.augment(d) {
	}
}

// close empties slot d, and leaves the other discs as they are.
func (a *assignment) close(d int) {
	a.rough = true
	for _, l := range a.discs[d].cover {
		if a.owner[l] == int32(d) {
			a.setOwner(l, none)
			a.total -= a.value[l]
			if a.visitors != nil {
				a.setSeat(a.holder[l], none)
				a.setHolder(l, none)
			}
		}
	}
	a.setLoad(d, 0)
	a.discs[d] = disc{}
}

// A pathEnd is the last vertex of an augmenting path, and what it takes there:
// a free location for a disc, a free node for a location, or none.
type pathEnd struct {
	vertex, takes int32
	gain          float64
}

// augment gives disc d one more member along the path of greatest gain, and
// reports whether any path gains.
func (a *assignment) augment(d int) bool {
	end, work := a.bestPath(int32(d))
	if a.budget.Tick(work) || end.vertex == none {
		return false
	}
	discs := int32(len(a.discs))
	a.total += end.gain
	a.setLoad(d, a.load[d]+1)
	if end.takes == none {
		a.setLoad(int(end.vertex), a.load[end.vertex]-1)
	}
	// Walking back, every vertex takes what its successor gave up.
	for v, takes, next := end.vertex, end.takes, int32(none); v != none; {
		switch {
		case takes == none:
		case v < discs:
			a.setOwner(takes, v)
		case next != none && next < discs:
			a.setOwner(v-discs, none)
			a.setHolder(v-discs, none)
		default:
			a.setHolder(v-discs, takes)
			a.setSeat(takes, v-discs)
		}
		v, takes, next = a.labels[v].from, a.labels[v].via, v
	}
	return true
}

// bestPath is a label-correcting search from a disc with a free slot.
func (a *assignment) bestPath(start int32) (best pathEnd, work int) {
	a.search++
	a.queue = a.queue[:0]
	a.reach(start, none, none, 0)
	discs, enough := int32(len(a.discs)), a.topValue-a.noise()
	best = pathEnd{vertex: none, gain: a.noise()}
	for head := 0; head < len(a.queue) && best.gain < enough; head++ {
		v := a.queue[head]
		a.labels[v].queued = false
		gain := a.labels[v].gain
		if v >= discs {
			l := v - discs
			work += len(a.visitors[l])
			for _, node := range a.visitors[l] {
				if seat := a.seat[node]; seat != none {
					a.reach(discs+seat, v, node, gain)
				} else if gain > best.gain {
					best = pathEnd{v, node, gain}
				}
			}
			if a.owner[l] != none {
				a.reach(a.owner[l], v, l, gain-a.value[l])
			}
			continue
		}
		if gain > best.gain {
			best = pathEnd{v, none, gain}
		}
		work += len(a.discs[v].cover)
		for _, l := range a.discs[v].cover {
			switch owner := a.owner[l]; {
			case owner == v:
			case owner != none:
				a.reach(owner, v, l, gain)
			case a.visitors != nil:
				a.reach(discs+l, v, l, gain+a.value[l])
			case a.value[l] > best.gain:
				best = pathEnd{v, l, a.value[l]}
			}
		}
	}
	return best, work
}

func (a *assignment) reach(v, from, via int32, gain float64) {
	at := &a.labels[v]
	seen := at.search == a.search
	if seen && (a.rough || gain <= at.gain+a.noise() || at.from == none) {
		return
	}
	if !seen || !at.queued {
		a.queue = append(a.queue, v)
	}
	*at = label{gain: gain, from: from, via: via, search: a.search, queued: true}
}

// members appends the locations that disc d serves.
func (a *assignment) members(list []int32, d int) []int32 {
	for _, l := range a.discs[d].cover {
		if a.owner[l] == int32(d) {
			list = append(list, l)
		}
	}
	return list
}

// plan copies out the clusters.
func (a *assignment) plan() plan {
	var p plan
	all := make([]int32, 0, len(a.at))
	for d := range a.discs {
		first := len(all)
		if all = a.members(all, d); len(all) > first {
			p.clusters = append(p.clusters, all[first:len(all):len(all)])
		}
	}
	for _, l := range all {
		p.value += a.value[l]
	}
	return p
}
