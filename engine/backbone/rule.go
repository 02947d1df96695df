package backbone

import (
	"cmp"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/geom"
	"airfield/engine/lp"
)

// A rule limits the number of backbones on some family of discs. Branching on
// such counts leaves pricing as easy as at the root, and once every disc has a
// whole number of backbones, the rest is a flow.
type rule struct {
	family
	// The count is at most below, or else at least below + 1.
	below   float64
	atLeast bool

	build          *lp.Model // the model in which the rule has a row
	row, shortfall int
}

func (r *rule) limit() float64 {
	if r.atLeast {
		return r.below + 1
	}
	return r.below
}

type familyKind int

const (
	oneDisc   familyKind = iota // disc a
	largeDisc                   // the discs of size a or more
	overPair                    // the discs that cover locations a and b
	inRegion                    // the discs whose middle is near a point
)

type family struct {
	kind    familyKind
	a, b    int32
	centre  r2.Vec
	radius2 float64
}

func (f *family) counts(c *catalogue, disc int32) bool {
	switch f.kind {
	case oneDisc:
		return disc == f.a
	case largeDisc:
		return c.discs[disc].size >= int(f.a)
	case overPair:
		_, hasA := slices.BinarySearch(c.discs[disc].cover, f.a)
		if !hasA {
			return false
		}
		_, hasB := slices.BinarySearch(c.discs[disc].cover, f.b)
		return hasB
	}
	return geom.Dist2(c.middles[disc], f.centre) <= f.radius2
}

// A split is a family with a fractional count, and a guess at its merit.
type split struct {
	family
	count, merit float64
}

// fractionality is the distance from x to the nearest whole number.
func fractionality(x float64) float64 { return math.Abs(x - math.Round(x)) }

var tuneKinds = [4]int{1, 1, 3, 3}
var tuneRegion = 12

// splits lists the most promising families of each kind, or none if the support
// is whole.
func (t *tree) splits(support []ranked) []split {
	var fractional []ranked
	for _, entry := range support {
		if fractionality(entry.key) > 1e-6 {
			fractional = append(fractional, entry)
		}
	}
	var all []split
	consider := func(f family, count, weight float64) {
		if gap := fractionality(count); gap > 1e-6 {
			all = append(all, split{f, count, gap * weight})
		}
	}
	tally := func(f family) (count float64) {
		for _, entry := range support {
			if f.counts(t.catalogue, entry.item) {
				count += entry.key
			}
		}
		return count
	}
	for _, entry := range fractional {
		if t.budget.Tick(40 * len(support)) {
			return nil
		}
		d := t.discs[entry.item]
		consider(family{kind: oneDisc, a: entry.item}, entry.key, 1)
		large := family{kind: largeDisc, a: int32(d.size)}
		consider(large, tally(large), 1)
		for range 2 {
			pair := family{kind: overPair, a: d.cover[t.random.IntN(len(d.cover))], b: d.cover[t.random.IntN(len(d.cover))]}
			consider(pair, tally(pair), 1)
		}

		// A region is best cut where no disc of the support is near its rim.
		centre := t.middles[entry.item]
		t.order = t.order[:0]
		for i, other := range support {
			t.order = append(t.order, ranked{geom.Dist(centre, t.middles[other.item]), int32(i)})
		}
		sortRanked(t.order)
		count := 0.0
		for i, inner := range t.order[:min(tuneRegion, len(t.order)-1)] {
			count += support[inner.item].key
			if outer := t.order[i+1].key; outer > inner.key*(1+1e-9) {
				radius := (inner.key + outer) / 2
				consider(family{kind: inRegion, centre: centre, radius2: radius * radius}, count, outer-inner.key)
			}
		}
	}
	slices.SortStableFunc(all, func(a, b split) int { return cmp.Compare(b.merit, a.merit) })
	var chosen []split
	room := tuneKinds
	for _, s := range all {
		repeated := slices.ContainsFunc(chosen, func(c split) bool {
			return c.kind == s.kind && math.Abs(c.count-s.count) < 1e-9 && (c.family == s.family || s.kind == inRegion)
		})
		if room[s.kind] > 0 && !repeated {
			room[s.kind]--
			chosen = append(chosen, s)
		}
	}
	return chosen
}
