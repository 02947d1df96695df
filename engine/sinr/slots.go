package sinr

import "slices"

// slots is an assignment of some links to time slots, feasible or not.
type slots struct {
	*matrix
	members [][]int
	slotOf  []int       // -1 for a link without a slot
	load    [][]float64 // load[t][i] is the harm that slot t does to link i
}

func newSlots(m *matrix, count int) *slots {
	s := &slots{matrix: m, members: make([][]int, count), slotOf: slices.Repeat([]int{-1}, m.n)}
	for range count {
		s.load = append(s.load, make([]float64, m.n))
	}
	return s
}

func (s *slots) put(j, t int) {
	s.members[t], s.slotOf[j] = append(s.members[t], j), t
	load := s.load[t]
	for i, harm := range s.inflicts[j] {
		load[i] += harm
	}
}

func (s *slots) take(j int) {
	t := s.slotOf[j]
	k := slices.Index(s.members[t], j)
	s.members[t], s.slotOf[j] = slices.Delete(s.members[t], k, k+1), -1
	load := s.load[t]
	for i, harm := range s.inflicts[j] {
		load[i] -= harm
	}
}

// fits reports whether the feasible slot t stays so with link j.
func (s *slots) fits(j, t int) bool {
	load, harm := s.load[t], s.inflicts[j]
	if load[j] > 1 {
		return false
	}
	for _, i := range s.members[t] {
		if load[i]+harm[i] > 1 {
			return false
		}
	}
	return true
}

// schedule lists the slots by the problem's numbers.
func (s *slots) schedule() [][]int {
	lists := make([][]int, len(s.members))
	for t, members := range s.members {
		lists[t] = s.original(members)
	}
	return lists
}
