package backbone

import (
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/geom"
	"airfield/engine/solve"
)

// A catalogue lists the undominated discs, from the largest size downwards and
// only as far as it is asked: small clusters have the most discs and are seldom
// of use.
//
// The paper tries all O(n³) circles through two or three nodes. But a size
// fixes a radius, so it is enough to turn a circle of that radius about each
// location and note where it is about to lose a location just after gaining one.
// With m neighbours, one size takes O(nm log m) time.
type catalogue struct {
	sweep
	budget *solve.Budget
	discs  []disc
	// middles holds the mean of each disc's locations.
	middles []r2.Vec
	// next is the largest size not listed yet, or zero when all are.
	next int
	// allowance is the work left before the catalogue gives up.
	allowance int

	started  bool
	seen     map[uint64]struct{} // the keys of the covers met so far
	covering [][]signed          // the discs that cover each location
}

// A signed is a disc with its cover folded into one word, which settles most
// subset tests.
type signed struct {
	signature uint64
	disc      int32
}

const (
	// catalogueWork holds a catalogue to about a second and 100 MB.
	catalogueWork = 600_000_000
	// maxCatalogueSpan limits the locations times the largest size. Past it the
	// work would run out anyway, only later.
	maxCatalogueSpan = 100_000
)

func newCatalogue(f *field, budget *solve.Budget) *catalogue {
	return &catalogue{
		sweep: newSweep(f), budget: budget, next: f.maxSize(), allowance: catalogueWork,
		seen: map[uint64]struct{}{}, covering: make([][]signed, len(f.at)),
	}
}

// spend accounts for work, and says why to stop if it is time to.
func (c *catalogue) spend(work int) error {
	if c.allowance -= work; c.allowance < 0 {
		return ErrTooLarge
	}
	if c.budget.Tick(work) {
		return errStopped
	}
	return nil
}

// extendTo lists all discs of the given size or more. After an error the
// catalogue is of no further use.
func (c *catalogue) extendTo(size int) error {
	if !c.started && c.next > 0 {
		if err := c.start(); err != nil {
			return err
		}
	}
	for c.next >= max(size, 1) {
		if err := c.listSize(c.next); err != nil {
			return err
		}
		c.next--
		if n := len(c.discs); n > 0 && len(c.discs[n-1].cover) == len(c.at) {
			c.next = 0
		}
	}
	return nil
}

// start finds the largest size that any disc has.
func (c *catalogue) start() error {
	c.started = true
	all := c.everywhere()
	centre := c.oneCentre(all)
	if !slices.ContainsFunc(c.at, func(p r2.Vec) bool { return geom.Dist2(p, centre) > c.range2[c.next] }) {
		c.admit(disc{all, c.next})
		c.next = 0
		return nil
	}
	top := 1
	for _, pivot := range rand.New(rand.NewPCG(1, 2)).Perm(len(c.at)) {
		// In random order, few pivots beat the record and need a bisection.
		for size, bad := top+1, c.maxSize()+1; size < bad; size = (top + bad + 1) / 2 {
			if c.turnAbout(int32(pivot), size, nil) >= size {
				top = size
			} else {
				bad = size
			}
			if err := c.spend(20 + 40*len(c.near)); err != nil {
				return err
			}
		}
		if top*len(c.at) > maxCatalogueSpan {
			return ErrTooLarge
		}
	}
	c.next = top
	return nil
}

func (c *catalogue) listSize(size int) error {
	var covers [][]int32
	for l := range c.at {
		work := 0
		c.turnAbout(int32(l), size, func(key uint64) {
			if _, seen := c.seen[key]; !seen {
				c.seen[key] = struct{}{}
				covers = append(covers, c.cover())
				work += 50 + 8*len(c.near)
			}
		})
		if err := c.spend(work + 20 + 40*len(c.events)); err != nil {
			return err
		}
	}
	order := make([]ranked, len(covers))
	for i, cover := range covers {
		order[i] = ranked{float64(i) - float64(len(cover))*float64(len(covers)), int32(i)}
	}
	sortRanked(order)
	for _, entry := range order {
		if err := c.spend(c.admit(disc{covers[entry.item], size})); err != nil {
			return err
		}
	}
	return nil
}

// admit lists d unless a listed disc covers all that it does. It returns the
// work done.
func (c *catalogue) admit(d disc) (work int) {
	signature, rarest := uint64(0), d.cover[0]
	for _, l := range d.cover {
		signature |= 1 << (l & 63)
		if len(c.covering[l]) < len(c.covering[rarest]) {
			rarest = l
		}
	}
	work = len(d.cover) + len(c.covering[rarest])
	for _, other := range slices.Backward(c.covering[rarest]) {
		if signature&^other.signature == 0 {
			if work += 8; isSubset(d.cover, c.discs[other.disc].cover) {
				return work
			}
		}
	}
	var sum r2.Vec
	for _, l := range d.cover {
		c.covering[l] = append(c.covering[l], signed{signature, int32(len(c.discs))})
		sum = r2.Add(sum, c.at[l])
	}
	c.middles = append(c.middles, r2.Scale(1/float64(len(d.cover)), sum))
	c.discs = append(c.discs, d)
	return work + 100*len(d.cover)
}

// isSubset takes two increasing lists.
func isSubset(part, whole []int32) bool {
	if len(part) > len(whole) || part[len(part)-1] > whole[len(whole)-1] {
		return false
	}
	j := 0
	for _, l := range part {
		for whole[j] < l {
			j++
		}
		if whole[j] != l {
			return false
		}
	}
	return true
}
