package backbone

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/geom"
	"airfield/engine/solve"
)

// Nearest is the baseline that the paper warns against. It spreads the
// backbones as for the K-centre problem, and gives each node to the nearest
// one, however crowded. Under Served each backbone then keeps the most valuable
// cluster that it can serve. No node moves, and nothing is guaranteed.
func Nearest(p Problem, o Options) (Result, error) {
	if err := p.validate(); err != nil {
		return Result{}, err
	}
	if p.Values != nil {
		p.Values = p.Values[:len(p.Nodes)]
	}
	p.Sites, p.Start = nil, nil
	f, err := newField(p)
	if err != nil {
		return Result{}, err
	}
	if p.Objective == Fair {
		result := newFairSearch(f, o).result()
		if result.Status == solve.Optimal {
			result.Status, result.HasBound = solve.Feasible, false
		}
		return result, nil
	}
	var kept plan
	for _, group := range f.nearestGroups(o.Budget) {
		if cluster, value := f.bestCluster(f.oneCentre(group), group, o.Budget); value > 0 {
			kept.clusters, kept.value = append(kept.clusters, cluster), kept.value+value
		}
	}
	return Result{Outcome: solve.Outcome{Status: solve.Feasible, Value: kept.value}, Solution: f.solution(kept)}, nil
}

// nearestGroups splits the nodes' homes among at most k centres. The centres
// start farthest first, then move to their groups' 1-centres a few times.
func (f *field) nearestGroups(budget *solve.Budget) [][]int32 {
	var homes []int32
	for l, origin := range f.origin {
		if origin < len(f.problem.Nodes) {
			homes = append(homes, int32(l))
		}
	}
	if len(homes) == 0 || f.k == 0 {
		return nil
	}
	group, gap := make([]int, len(homes)), slices.Repeat([]float64{math.Inf(1)}, len(homes))
	// attract offers centre g to all homes, and returns the one left worst off.
	attract := func(g int, centre r2.Vec) (farthest int) {
		for i, l := range homes {
			if d := geom.Dist2(centre, f.at[l]); d < gap[i] {
				group[i], gap[i] = g, d
			}
			if gap[i] > gap[farthest] {
				farthest = i
			}
		}
		return farthest
	}
	collect := func() [][]int32 {
		groups := make([][]int32, f.k)
		for i, l := range homes {
			groups[group[i]] = append(groups[group[i]], l)
		}
		return slices.DeleteFunc(groups, func(g []int32) bool { return g == nil })
	}
	for g, next := 0, 0; g < f.k && gap[next] > 0 && !budget.Tick(len(homes)); g++ {
		next = attract(g, f.at[homes[next]])
	}
	groups := collect()
	for range min(5, 20_000_000/(len(groups)*len(homes))) {
		for i := range gap {
			gap[i] = math.Inf(1)
		}
		for g, members := range groups {
			if budget.Tick(len(homes)) {
				return groups
			}
			attract(g, f.oneCentre(members))
		}
		groups = collect()
	}
	return groups
}

// bestCluster is the most valuable part of group that a backbone at p can serve.
func (f *field) bestCluster(p r2.Vec, group []int32, budget *solve.Budget) (best []int32, bestValue float64) {
	var order []ranked
	for _, l := range group {
		order = append(order, ranked{-f.value[l], l})
	}
	for size := 1; size <= f.maxSize() && !budget.Tick(4*len(order)); size++ {
		order = slices.DeleteFunc(order, func(e ranked) bool { return geom.Dist2(p, f.at[e.item]) > f.range2[size] })
		if len(order) < size {
			break
		}
		selectLeast(order, size)
		value := 0.0
		for _, entry := range order[:size] {
			value -= entry.key
		}
		if value > bestValue {
			best, bestValue = best[:0], value
			for _, entry := range order[:size] {
				best = append(best, entry.item)
			}
		}
	}
	return best, bestValue
}
