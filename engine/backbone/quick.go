package backbone

import (
	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/geom"
	"airfield/engine/internal/pqueue"
)

// fill gives a first answer without listing candidates: while a backbone is
// idle, it goes to the location around which the most unserved value clusters.
// In large fields only an even sample of the locations is tried.
func (s *annealer) fill() {
	var queue pqueue.Queue[int]
	for d := range s.discs {
		for s.load[d] == 0 {
			if queue.Len() == 0 && !s.seed(&queue) {
				return
			}
			l, _ := queue.Pop()
			size, worth := s.clusterAround(s.at[l])
			if s.budget.Tick(8*len(s.near) + len(s.at)/4) {
				return
			}
			if size == 0 {
				continue
			}
			if queue.Len() > 0 {
				if _, rival := queue.Peek(); worth < -rival-s.noise() {
					queue.Push(l, -worth)
					continue
				}
			}
			s.settle(d, s.at[l], size)
			s.commit()
			if s.load[d] > 0 {
				queue.Push(l, -worth)
			} else if s.stuck++; s.stuck > len(s.at) {
				return // the free locations are out of every free node's reach
			}
		}
	}
}

// seed queues unserved locations, and reports whether there are any.
func (s *annealer) seed(queue *pqueue.Queue[int]) bool {
	if s.total >= s.ceiling-s.noise() || s.maxSize() == 0 {
		return false
	}
	stride, free := 1+len(s.at)/max(200, 6*s.k), 0
	for l := range s.at {
		if s.owner[l] == none {
			if free%stride == 0 {
				queue.Push(l, -s.ceiling)
			}
			free++
		}
	}
	return free > 0
}

// clusterAround finds the largest cluster of unserved locations that a backbone
// at p can serve, and estimates its value.
func (s *annealer) clusterAround(p r2.Vec) (size int, worth float64) {
	s.near = s.within(s.near[:0], p, s.range2[1])
	s.tally.reset(len(s.near))
	s.order = s.order[:0]
	for _, l := range s.near {
		if s.owner[l] == none {
			dist2 := geom.Dist2(p, s.at[l])
			s.tally[s.capacity(dist2, len(s.near))]++
			s.order = append(s.order, ranked{dist2, l})
		}
	}
	size = s.tally.largest()
	selectLeast(s.order, size)
	for _, entry := range s.order[:size] {
		worth += s.value[entry.item]
	}
	return size, worth
}
