package backbone

import (
	"math"
	"math/rand/v2"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/geom"
	"airfield/engine/solve"
)

// An annealer is a local search that needs no list of candidates, and so works
// at every size. A move lifts one backbone, puts it on the 1-centre of some
// locations near a random point, and refills it by augmenting paths. Moves that
// lose value are taken now and then.
type annealer struct {
	*assignment
	centres []r2.Vec
	random  *rand.Rand
	stuck   int

	near, chosen, spare []int32
	order               []ranked
	tally               sizeTally
}

func newAnnealer(f *field, budget *solve.Budget) *annealer {
	s := &annealer{assignment: newAssignment(f, f.k, budget), centres: make([]r2.Vec, f.k), random: rand.New(rand.NewPCG(1, 2))}
	s.rough = true
	return s
}

// adopt continues from the clusters of p, as far as the field's ranges allow.
func (s *annealer) adopt(p plan) {
	for d := range s.discs {
		s.close(d)
	}
	for d, cluster := range p.clusters {
		if size := min(len(cluster), s.maxSize()); size > 0 {
			s.settle(d, s.oneCentre(cluster), size)
		}
		s.commit()
	}
}

// settle opens the empty slot d at p. A disc that stays short of size widens to
// the range of the members that it has, which gives other discs more to trade.
func (s *annealer) settle(d int, p r2.Vec, size int) {
	s.centres[d] = p
	s.spare = s.within(s.spare[:0], p, s.range2[size])
	s.open(d, disc{s.spare, size})
	if load := int(s.load[d]); 0 < load && load < size {
		s.spare = s.within(s.spare[:0], p, s.range2[load])
		s.discs[d] = disc{s.spare, load}
	}
	s.spare = nil
}

// run makes a number of moves while it cools from a temperature, and offers its best plan to r.
func (s *annealer) run(r *record, moves int, from float64) {
	if s.k == 0 || s.maxSize() == 0 {
		return
	}
	mean := s.ceiling / float64(min(len(s.at), len(s.problem.Nodes)))
	best := r.best
	if s.total > best.value+s.noise() {
		best = s.plan()
	}
	for i := 0; i < moves && best.value < r.bound-s.noise(); i++ {
		heat := mean * (from + (cold-from)*float64(i)/float64(moves))
		s.move(heat * math.Log(1-s.random.Float64()))
		if s.total > best.value+s.noise() {
			best = s.plan()
		}
		if s.budget.Tick(100 + 20*len(s.near)) {
			break
		}
		if i%1024 == 1023 {
			r.offer(best)
		}
	}
	r.offer(best)
}

// Temperatures, as shares of a location's mean value.
const hot, cool, cold = 0.38, 0.2, 0.12

// move tries one change, and keeps it if the value changes by least or more.
func (s *annealer) move(least float64) {
	d, aim := s.propose()
	load := int(s.load[d])
	step := 1 + s.random.IntN(1+load/16)
	size := load
	switch roll := s.random.IntN(10); {
	case roll < 4:
		size += step
	case roll < 5:
		size -= step
	}
	size = max(1, min(size, s.maxSize()))

	was, centre, total := s.discs[d], s.centres[d], s.total
	s.close(d)
	need := total + least - s.total - s.noise()
	if p, ok := s.gather(aim, size, need); ok {
		s.settle(d, p, size)
		if s.total >= total+least-s.noise() {
			s.commit()
			s.spare = was.cover
			return
		}
		s.spare = s.discs[d].cover
	}
	s.undo(d, was, total)
	s.centres[d] = centre
}

// propose picks a backbone and a point to send it to: either a step aside, or
// a jump of a small cluster's backbone to an unserved location.
func (s *annealer) propose() (d int, aim r2.Vec) {
	d = s.random.IntN(s.k)
	if s.load[d] > 0 && s.random.IntN(8) > 0 {
		step := math.Sqrt(s.range2[s.load[d]]) * s.random.Float64()
		return d, r2.Add(s.centres[d], r2.Scale(step, r2.Vec{X: 2*s.random.Float64() - 1, Y: 2*s.random.Float64() - 1}))
	}
	if other := s.random.IntN(s.k); s.load[other] < s.load[d] {
		d = other
	}
	l := s.random.IntN(len(s.at))
	for tries := 0; s.owner[l] != none && tries < 30; tries++ {
		l = s.random.IntN(len(s.at))
	}
	return d, s.at[l]
}

// gather returns the 1-centre of size locations near aim, unserved ones for
// choice, unless a backbone there plainly cannot gain need.
func (s *annealer) gather(aim r2.Vec, size int, need float64) (r2.Vec, bool) {
	if float64(size)*s.topValue < need {
		return r2.Vec{}, false
	}
	s.near = s.within(s.near[:0], aim, 3*s.range2[size])
	shyness := s.range2[size] * 2 * s.random.Float64()
	s.order = s.order[:0]
	for _, l := range s.near {
		key := geom.Dist2(aim, s.at[l])
		if s.owner[l] != none {
			key += shyness
		}
		s.order = append(s.order, ranked{key, l})
	}
	size = min(size, len(s.order))
	if size == 0 || float64(size)*s.topValue < need {
		return r2.Vec{}, false
	}
	selectLeast(s.order, size)
	s.chosen = s.chosen[:0]
	for _, entry := range s.order[:size] {
		s.chosen = append(s.chosen, entry.item)
	}
	p := s.oneCentre(s.chosen)
	inRange := 0
	for _, l := range s.near {
		if geom.Dist2(p, s.at[l]) <= s.range2[size] {
			inRange++
		}
	}
	return p, float64(inRange)*s.topValue >= need
}
