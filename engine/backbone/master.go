package backbone

import (
	"airfield/engine/lp"
)

// A master is the linear relaxation over the clusters generated so far:
//
//	maximize Σ value(l)·z(l)
//	z(l) ≤ Σ λ(S) over the clusters S with l     (row l)
//	Σ λ(S) ≤ k                                   (the next row)
//
// with a matching of nodes to locations under z if nodes move, and a row for
// each rule branched on. It is as tight as the paper's MILP with (4h), but has
// one row per location instead of one per location and candidate. Values are
// shares of the top value.
type master struct {
	*catalogue
	model    *lp.Model
	clusters []cluster
	known    map[uint64]struct{}
	nodeRow  int // the first of the rows that keep each node in one place

	rules   []*rule // those that have a row, in force or not
	penalty float64 // the price of missing a rule's lower limit

	// rebate, if positive, is paid for every idle backbone and charged for every
	// extra one. When all nodes must be served, this turns a relaxation with
	// countless optima into one that counts backbones, whose prices say more.
	rebate float64

	builds, pivots, entryCount int
	entries                    []lp.Entry
}

// A cluster is a column of the master: members that one disc can serve.
type cluster struct {
	disc    int32
	members []int32
	column  int
	barred  bool
	// used is the number of builds when the cluster last had weight.
	used int
}

// build starts a new model with the rules in force, and with the clusters that
// keep accepts. It is also how rows and columns are removed.
func (m *master) build(inForce []*rule, keep func(cluster) bool) {
	if m.model != nil {
		m.pivots += m.model.Iterations()
	}
	m.model, m.known, m.rules, m.entryCount = lp.New(lp.Maximize), map[uint64]struct{}{}, nil, 0
	for l, value := range m.value {
		m.model.AddColumn(value/m.topValue, 0, 1)
		m.model.AddRow(-lp.Inf, 0, lp.Entry{Index: l, Value: 1})
	}
	count := m.model.AddRow(-lp.Inf, float64(m.k))
	if m.rebate > 0 {
		m.model.AddColumn(-m.rebate, -float64(m.k), lp.Inf, lp.Entry{Index: count, Value: -1})
	}
	if m.visitors != nil {
		m.nodeRow = m.addMoves(m.model)
	}
	old := m.clusters
	m.clusters = nil
	for _, c := range old {
		if keep(c) {
			m.add(c)
		}
	}
	for _, r := range inForce {
		m.addRow(r)
		m.enforce(r)
	}
	m.builds++
}

// addMoves makes column l of model need a node at location l. It returns
// the first node's row.
func (f *field) addMoves(model *lp.Model) (nodeRow int) {
	nodeRow = model.Rows()
	for range f.problem.Nodes {
		model.AddRow(-lp.Inf, 1)
	}
	for l, nodes := range f.visitors {
		row := model.AddRow(-lp.Inf, 0, lp.Entry{Index: l, Value: 1})
		for _, node := range nodes {
			model.AddColumn(0, 0, 1, lp.Entry{Index: row, Value: -1}, lp.Entry{Index: nodeRow + int(node), Value: 1})
		}
	}
	return nodeRow
}

// add gives c a column unless it has one, and reports whether it did.
func (m *master) add(c cluster) bool {
	key := uint64(c.disc)
	m.entries = append(m.entries[:0], lp.Entry{Index: len(m.at), Value: 1})
	for _, l := range c.members {
		key += m.keys[l]
		m.entries = append(m.entries, lp.Entry{Index: int(l), Value: -1})
	}
	if _, known := m.known[key]; known {
		return false
	}
	m.known[key] = struct{}{}
	for _, r := range m.rules {
		if r.counts(m.catalogue, c.disc) {
			m.entries = append(m.entries, lp.Entry{Index: r.row, Value: 1})
		}
	}
	c.column, c.barred = m.model.AddColumn(0, 0, lp.Inf, m.entries...), false
	m.clusters, m.entryCount = append(m.clusters, c), m.entryCount+len(m.entries)
	return true
}

// addRow gives r a row that does not bind yet. The row has a costly column of
// its own, so that the model stays feasible until pricing finds real ones.
func (m *master) addRow(r *rule) {
	r.shortfall = m.model.AddColumn(-m.penalty, 0, lp.Inf)
	m.entries = append(m.entries[:0], lp.Entry{Index: r.shortfall, Value: 1})
	for _, c := range m.clusters {
		if r.counts(m.catalogue, c.disc) {
			m.entries = append(m.entries, lp.Entry{Index: c.column, Value: 1})
		}
	}
	r.row, r.model = m.model.AddRow(-lp.Inf, lp.Inf, m.entries...), m.model
	m.rules = append(m.rules, r)
}

func (m *master) enforce(r *rule) {
	if r.model != m.model {
		m.addRow(r)
	}
	if r.atLeast {
		m.model.SetRowBounds(r.row, r.limit(), lp.Inf)
	} else {
		m.model.SetRowBounds(r.row, -lp.Inf, r.limit())
	}
}

func (m *master) release(r *rule) {
	if r.model == m.model {
		m.model.SetRowBounds(r.row, -lp.Inf, lp.Inf)
	}
}

// allow bars the clusters of all discs but the live ones.
func (m *master) allow(live []int32) {
	alive := make([]bool, len(m.discs))
	for _, d := range live {
		alive[d] = true
	}
	for i := range m.clusters {
		if c := &m.clusters[i]; c.barred == alive[c.disc] {
			upper := lp.Inf
			if c.barred = !c.barred; c.barred {
				upper = 0
			}
			m.model.SetBounds(c.column, 0, upper)
		}
	}
}

// raisePenalty reports whether the solution misses a rule in force, and if so
// makes that dearer.
func (m *master) raisePenalty(inForce []*rule) bool {
	for _, r := range inForce {
		if m.model.Value(r.shortfall) > 1e-7 && m.penalty < 1e7 {
			m.penalty *= 10
			for _, r := range m.rules {
				m.model.SetCost(r.shortfall, -m.penalty)
			}
			return true
		}
	}
	return false
}

// support lists the discs that the solution uses, with how much of a backbone
// stands on each.
func (m *master) support() []ranked {
	var used []ranked
	position := map[int32]int{}
	for i, c := range m.clusters {
		weight := m.model.Value(c.column)
		if weight <= 1e-9 {
			continue
		}
		m.clusters[i].used = m.builds
		if at, ok := position[c.disc]; ok {
			used[at].key += weight
		} else {
			position[c.disc] = len(used)
			used = append(used, ranked{weight, c.disc})
		}
	}
	return used
}
