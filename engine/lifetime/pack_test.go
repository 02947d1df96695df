package lifetime

import (
	"math/rand/v2"
	"testing"
)

// Capacities that are a sum of trees leave no room to spare, so a packing that
// takes one wrong arc falls short.
func TestPackSplitsASumOfTreesWhateverItsSize(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for trial := range 120 {
		p := thesisProblem(t, 4+rng.IntN(20), 5, 1e3, uint64(trial))
		c := newCast(p, Broadcast, 1)
		capacity, k := make([]int, len(c.arcs)), 0
		for range 1 + rng.IntN(12) {
			for a := range c.cost {
				c.cost[a] = rng.Float64()
			}
			count := 1 + rng.IntN([]int{3, 1e6, 1e11}[trial%3])
			k += count
			tree, _ := c.cheapest()
			for _, a := range tree[1:] {
				capacity[a] += count
			}
		}
		packing := c.pack(capacity, k, nil)
		if packing.uses(c) != k || len(packing) > 2*len(c.arcs) {
			t.Fatalf("trial %d: %d trees with %d of %d uses", trial, len(packing), packing.uses(c), k)
		}
		for _, u := range packing {
			if err := checkRoute(p, Tree{Task: Broadcast, Arcs: c.route(u.tree)}); err != nil {
				t.Fatalf("trial %d: %v", trial, err)
			}
			for _, a := range u.tree[1:] {
				if capacity[a] -= u.count; capacity[a] < 0 {
					t.Fatalf("trial %d: arc %d is overused", trial, a)
				}
			}
		}
	}
}
