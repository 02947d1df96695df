package backbone

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/geom"
	"airfield/engine/lp"
)

// A family is one disc, or all discs of some size or more in a round region.
type family struct {
	only    int32 // the disc, or none
	size    int
	centre  r2.Vec
	radius2 float64
}

func (f *family) counts(c *catalogue, disc int32) bool {
	if f.only != none {
		return disc == f.only
	}
	return c.discs[disc].size >= f.size && geom.Dist2(c.middles[disc], f.centre) <= f.radius2
}

// A rule limits the number of backbones on a family. Branching on such counts
// leaves pricing as easy as at the root, and once every disc has a whole number
// of backbones, the rest is a flow.
type rule struct {
	family
	// The count is at most below, or else at least below + 1.
	below   float64
	atLeast bool

	model          *lp.Model // in which the rule has a row
	row, shortfall int
}

func (r *rule) limit() float64 {
	if r.atLeast {
		return r.below + 1
	}
	return r.below
}

// A split is a family with a fractional count, and a guess at its merit.
type split struct {
	family
	count, merit float64
}

// fractionality is the distance from x to the nearest whole number, or zero if
// that is mere rounding.
func fractionality(x float64) float64 {
	if gap := math.Abs(x - math.Round(x)); gap > 1e-6 {
		return gap
	}
	return 0
}

// splits proposes a few families to branch on, or none if the support is whole.
// Regions do most of the work: barring one disc only shifts its weight to a
// near twin.
func (t *tree) splits(support []ranked) []split {
	var discs, sizes, regions []split
	for _, entry := range support {
		if fractionality(entry.key) == 0 || t.budget.Tick(20*len(support)) {
			continue
		}
		discs = append(discs, split{family{only: entry.item}, entry.key, fractionality(entry.key)})

		large := split{family: family{only: none, size: t.discs[entry.item].size, radius2: math.Inf(1)}}
		for _, other := range support {
			if large.counts(t.catalogue, other.item) {
				large.count += other.key
			}
		}
		large.merit = fractionality(large.count)
		sizes = append(sizes, large)

		regions = t.addRegions(regions, support, t.middles[entry.item], large.size*t.random.IntN(2))
	}
	return slices.Concat(bestSplits(regions, 6), bestSplits(sizes, 1), bestSplits(discs, 1))
}

// addRegions proposes small regions about a centre. A good one has no disc of
// the support near its rim, across which weight could slip.
func (t *tree) addRegions(regions []split, support []ranked, centre r2.Vec, size int) []split {
	t.order = t.order[:0]
	for i, other := range support {
		if t.discs[other.item].size >= size {
			t.order = append(t.order, ranked{geom.Dist(centre, t.middles[other.item]), int32(i)})
		}
	}
	nearest := t.order[:min(13, len(t.order))]
	selectLeast(t.order, len(nearest))
	sortRanked(nearest)
	count := 0.0
	for i, outer := range nearest[1:] {
		inner := nearest[i]
		count += support[inner.item].key
		if gap, radius := outer.key-inner.key, (inner.key+outer.key)/2; gap > 1e-9*radius {
			regions = append(regions, split{family{none, size, centre, radius * radius}, count, fractionality(count) * gap * gap})
		}
	}
	return regions
}

// bestSplits keeps up to n splits of merit. Of those with equal counts, which
// are mostly the same in effect, it keeps one.
func bestSplits(all []split, n int) (best []split) {
	slices.SortStableFunc(all, func(a, b split) int { return cmp.Compare(b.merit, a.merit) })
	for _, s := range all {
		if len(best) == n || s.merit == 0 {
			break
		}
		if !slices.ContainsFunc(best, func(b split) bool { return math.Abs(b.count-s.count) < 1e-9 }) {
			best = append(best, s)
		}
	}
	return best
}
