package backbone

import (
	"math/bits"
	"testing"
)

func TestCandidatesHoldEveryClusterAndNoMore(t *testing.T) {
	for seed := range uint64(400) {
		p := smallProblem(seed)
		p.Sites, p.Values = nil, nil
		list := must(Candidates(p, nil))
		covers := make([]int, len(list))
		for i, c := range list {
			for _, l := range c.Covers {
				covers[i] |= 1 << l
			}
			if c.Capacity > len(c.Covers) || p.Model.Throughput(c.Capacity, c.Radius*(1-1e-12)) < p.MinThroughput*(1-1e-8) {
				t.Fatalf("seed %d: %+v promises too much", seed, c)
			}
		}
		holders := func(set, size int) (n int) {
			for i, c := range list {
				if set&^covers[i] == 0 && c.Capacity >= size {
					n++
				}
			}
			return n
		}
		for i, c := range list {
			if holders(covers[i], c.Capacity) > 1 {
				t.Fatalf("seed %d: %+v is dominated", seed, c)
			}
		}
		for set, lowest := range lowestAt(p, everyCentre(p)...) {
			if set > 0 && lowest >= p.MinThroughput*(1-1e-9) && holders(set, bits.OnesCount(uint(set))) == 0 {
				t.Fatalf("seed %d: no candidate can serve the cluster %b", seed, set)
			}
		}
	}
}
