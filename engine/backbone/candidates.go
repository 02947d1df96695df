package backbone

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/geom"
	"airfield/engine/solve"
)

// A Candidate is a 1-centre that no other dominates: none covers all of its
// locations and has at least its capacity. Some optimal solution uses only
// such places, though perhaps one of them several times.
type Candidate struct {
	At     r2.Vec
	Radius float64
	// Capacity is how many of the covered locations it can serve at once.
	Capacity int
	// Covers lists the locations within Radius, in increasing order.
	Covers []int
}

var (
	// ErrTooLarge means that a problem is past the size limit of a method.
	// [Solve] copes with every valid problem.
	ErrTooLarge = errors.New("the field is too large for this method")
	errStopped  = errors.New("stopped before all candidates were found")
	errFair     = errors.New("this method needs a minimum throughput, so it cannot solve the fair objective")
)

// Candidates lists the undominated 1-centres at p.MinThroughput, largest
// capacity first. It fails if they are too many or the budget runs out.
func Candidates(p Problem, budget *solve.Budget) ([]Candidate, error) {
	p.Objective = Served
	f, err := newField(p)
	if err != nil {
		return nil, err
	}
	c := newCatalogue(f, budget)
	if err := c.extendTo(1); err != nil {
		return nil, err
	}
	list := make([]Candidate, len(c.discs))
	for i, d := range c.discs {
		if budget.Tick(30 * len(d.cover)) {
			return nil, errStopped
		}
		list[i] = f.candidate(d)
	}
	return list, nil
}

func (f *field) candidate(d disc) Candidate {
	c := Candidate{At: r2.Scale(f.scale, f.oneCentre(d.cover)), Capacity: d.size, Covers: make([]int, len(d.cover))}
	for i, l := range d.cover {
		c.Covers[i] = f.origin[l]
		c.Radius = max(c.Radius, r2.Norm(r2.Sub(c.At, f.problem.location(f.origin[l]))))
	}
	slices.Sort(c.Covers)
	return c
}

// A catalogue lists the undominated discs, from the largest size downwards and
// only as far as it is asked: small clusters have the most discs and are seldom
// of use.
//
// The paper tries all O(n³) circles through two or three nodes. But a size
// fixes a radius, so it is enough to turn a circle of that radius about each
// location and note where it is about to lose a location just after gaining one.
// With m neighbours, one size takes O(nm log m) time.
type catalogue struct {
	*field
	budget *solve.Budget
	discs  []disc
	// middles holds the mean of each disc's locations.
	middles []r2.Vec
	// next is the largest size not listed yet, or zero when all are.
	next int
	// allowance is the work left before the catalogue gives up.
	allowance int

	largest  []int    // no cluster with this location is larger
	keys     []uint64 // random; their sum identifies a cover
	seen     map[uint64]struct{}
	covering [][]signed // the discs that cover each location

	near, found []int32
	events      []ranked
	inside      []bool
}

// A signed is a disc with its cover folded into one word, which settles most
// subset tests.
type signed struct {
	signature uint64
	disc      int32
}

// catalogueWork holds a catalogue to about a second and 100 MB.
const catalogueWork = 400_000_000

func newCatalogue(f *field, budget *solve.Budget) *catalogue {
	n := len(f.at)
	c := &catalogue{
		field: f, budget: budget, next: f.maxSize(), allowance: catalogueWork,
		keys: make([]uint64, n), seen: map[uint64]struct{}{}, covering: make([][]signed, n), inside: make([]bool, n),
	}
	random := rand.NewPCG(1, 1)
	for l := range c.keys {
		c.keys[l] = random.Uint64()
	}
	return c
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
	if c.largest == nil && c.next > 0 {
		if err := c.boundSizes(); err != nil {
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

// boundSizes uses that the members of a cluster lie within a diameter of each
// other.
func (c *catalogue) boundSizes() error {
	c.largest = make([]int, len(c.at))
	var tally sizeTally
	for l, p := range c.at {
		c.near = c.within(c.near[:0], p, 4*c.range2[1])
		tally.reset(len(c.near))
		for _, other := range c.near {
			tally[c.capacity(geom.Dist2(p, c.at[other])/4, len(c.near))]++
		}
		c.largest[l] = tally.largest()
		if err := c.spend(8 * len(c.near)); err != nil {
			return err
		}
	}
	c.next = slices.Max(c.largest)
	return nil
}

// A sizeTally counts locations by the largest cluster that each may join.
type sizeTally []int32

func (t *sizeTally) reset(limit int) { *t = append((*t)[:0], make([]int32, limit+1)...) }

// largest is the greatest size that enough locations may join.
func (t sizeTally) largest() int {
	able := 0
	for size := len(t) - 1; size > 0; size-- {
		if able += int(t[size]); able >= size {
			return size
		}
	}
	return 0
}

func (c *catalogue) listSize(size int) error {
	var covers [][]int32
	for l := range c.at {
		if c.largest[l] < size {
			continue
		}
		work := 0
		c.turnAbout(int32(l), size, func() {
			c.found = c.found[:0]
			for _, other := range c.near {
				if c.inside[other] {
					c.found = append(c.found, other)
				}
			}
			covers = append(covers, slices.Clone(c.found))
			work += 50 + 12*len(c.near)
		})
		if err := c.spend(work + 40*len(c.near)); err != nil {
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

// turnAbout turns the circle for a size about the pivot. It calls peak, with
// inside set, for each new cover that is large enough and locally maximal.
func (c *catalogue) turnAbout(pivot int32, size int, peak func()) {
	p, radius2 := c.at[pivot], c.range2[size]
	c.near = c.within(c.near[:0], p, 4*radius2)
	c.events = c.events[:0]
	count, key := 0, uint64(0)
	for _, l := range c.near {
		to := r2.Sub(c.at[l], p)
		c.inside[l] = true
		if dist2 := r2.Norm2(to); dist2 > 0 {
			// The two centres lie either side of the line from the pivot to l.
			lean := math.Sqrt(max(0, 4*radius2-dist2)) / math.Sqrt(dist2)
			enter := bearing(to.X+lean*to.Y, to.Y-lean*to.X)
			leave := bearing(to.X-lean*to.Y, to.Y+lean*to.X) + 1e-13
			c.inside[l] = leave < enter
			c.events = append(c.events, ranked{enter, l}, ranked{leave, l})
		}
		if c.inside[l] {
			count, key = count+1, key+c.keys[l]
		}
	}
	note := func() {
		if _, seen := c.seen[key]; !seen {
			c.seen[key] = struct{}{}
			peak()
		}
	}
	if len(c.events) == 0 {
		if count >= size {
			note()
		}
		return
	}
	sortRanked(c.events)
	rising := c.inside[c.events[len(c.events)-1].item]
	for _, event := range c.events {
		l := event.item
		if c.inside[l] {
			if rising && count >= size {
				note()
			}
			count, key = count-1, key-c.keys[l]
		} else {
			count, key = count+1, key+c.keys[l]
		}
		rising = !c.inside[l]
		c.inside[l] = rising
	}
}

// bearing rises from 0 to 4 with the angle of (x, y), without trigonometry.
func bearing(x, y float64) float64 {
	slope := x / (math.Abs(x) + math.Abs(y))
	if y < 0 {
		return 3 + slope
	}
	return 1 - slope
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
