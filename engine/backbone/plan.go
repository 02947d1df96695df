package backbone

import (
	"maps"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/solve"
)

// A plan is a solution in a field's terms: disjoint clusters of locations.
type plan struct {
	clusters [][]int32
	value    float64
}

// sizes lists the clusters' sizes in increasing order.
func (p plan) sizes() (sizes []int) {
	for _, cluster := range p.clusters {
		sizes = append(sizes, len(cluster))
	}
	slices.Sort(sizes)
	return sizes
}

// solution puts a backbone at the 1-centre of each cluster.
func (f *field) solution(p plan) *Solution {
	centres := make([]r2.Vec, len(p.clusters))
	for i, cluster := range p.clusters {
		centres[i] = r2.Scale(f.scale, f.oneCentre(cluster))
	}
	return f.solutionAt(centres, p.clusters)
}

func (f *field) solutionAt(centres []r2.Vec, clusters [][]int32) *Solution {
	s := &Solution{Backbones: make([]Backbone, len(clusters)), Places: make([]int, len(f.problem.Nodes))}
	for node := range s.Places {
		s.Places[node] = node
	}
	holder := f.seatNodes(clusters)
	for i, cluster := range clusters {
		b := Backbone{At: centres[i], Members: make([]int, len(cluster))}
		for j, l := range cluster {
			b.Members[j], s.Places[holder[l]] = holder[l], f.origin[l]
			b.Radius = max(b.Radius, r2.Norm(r2.Sub(b.At, f.problem.location(f.origin[l]))))
		}
		slices.Sort(b.Members)
		s.Backbones[i] = b
	}
	return s
}

// seatNodes finds a node for each served location. Served homes start with
// their own nodes, and each served site then draws a node along a shortest
// chain of moves. No unserved location is ever entered, so the unserved nodes
// can all stay at home.
func (f *field) seatNodes(clusters [][]int32) (holder []int) {
	if f.visitors == nil {
		return f.origin
	}
	nodes := len(f.problem.Nodes)
	holder, seat := make([]int, len(f.at)), slices.Repeat([]int32{none}, nodes)
	var sites []int32
	for _, l := range slices.Concat(clusters...) {
		if home := f.origin[l]; home < nodes {
			holder[l], seat[home] = home, l
		} else {
			sites = append(sites, l)
		}
	}
	calledBy, calledFor := make([]int32, nodes), slices.Repeat([]int32{none}, nodes)
	for _, site := range sites {
		free := none
		for queue := []int32{site}; free == none; queue = queue[1:] {
			for _, node := range f.visitors[queue[0]] {
				if calledFor[node] == site {
					continue
				}
				calledFor[node], calledBy[node] = site, queue[0]
				if seat[node] == none {
					free = int(node)
					break
				}
				queue = append(queue, seat[node])
			}
		}
		for node, l := free, int32(none); l != site; {
			l = calledBy[node]
			seat[node] = l
			node, holder[l] = holder[l], node
		}
	}
	return holder
}

// A record holds the best plan and bound of a run, and reports their changes.
type record struct {
	*field
	options Options
	best    plan
	bound   float64
	stats   map[string]float64

	// floor is a value that a plan must exceed to be of any use.
	floor float64
	// show turns a plan into a solution, and shown caches that of best.
	show  func(plan) *Solution
	shown *Solution
}

func newRecord(f *field, o Options) *record {
	bound := f.roundDown(float64(f.k*f.maxSize()) * f.topValue)
	return &record{field: f, options: o, bound: bound, stats: map[string]float64{}, show: f.solution}
}

// offer keeps p if it is the best so far, and reports whether it is.
func (r *record) offer(p plan) bool {
	if p.value <= r.best.value+r.noise() {
		return false
	}
	r.best, r.shown = p, nil
	r.report()
	return true
}

// limit takes note that no plan better than the best has more value than bound.
func (r *record) limit(bound float64) {
	if bound = max(r.roundDown(bound), r.best.value); bound < r.bound {
		r.bound = bound
		r.report()
	}
}

// target is the least bound that leaves room for a better plan.
func (r *record) target() float64 {
	have := max(r.best.value, r.floor)
	if r.grain > 0 {
		return have + r.grain*(1-1e-6)
	}
	return have + 1e-7*max(have, r.topValue)
}

// settled reports whether nothing is left to find.
func (r *record) settled() bool { return r.bound <= r.best.value || r.bound < r.target() }

// done reports whether the run is over, one way or the other.
func (r *record) done() bool { return r.settled() || r.options.Budget.Spent() }

func (r *record) report() {
	if r.options.Progress != nil {
		r.options.Report(r.result())
	}
}

func (r *record) result() Result {
	if r.shown == nil {
		r.shown = r.show(r.best)
	}
	outcome := solve.Outcome{Status: solve.Feasible, Value: r.best.value, Bound: r.bound, HasBound: true, Stats: maps.Clone(r.stats)}
	if r.settled() {
		outcome.Status, outcome.Bound = solve.Optimal, r.best.value
	}
	return Result{Outcome: outcome, Solution: r.shown}
}
