package splitline

import (
	"math/rand/v2"
	"slices"
	"sort"
)

// aim returns where the splitline of a round is aimed. A random one depends only
// on the seed and the round, so a later offset hears the same broadcast.
func (p Problem) aim(round int) float64 {
	if p.Random == nil {
		return float64(p.Schedule[round%len(p.Schedule)])
	}
	const spread = 0x9e3779b97f4a7c15 // keeps the streams of adjacent rounds apart
	source := rand.NewPCG(p.Random.Seed, uint64(round)*spread)
	return float64(source.Uint64()>>11) / (1 << 53) * p.Length()
}

// Locate works out what each node knows, without the cost of w(t): the
// solution's Worst is nil. A node exactly on a splitline counts as above it.
func Locate(p Problem) (Solution, error) {
	if err := p.validate(); err != nil {
		return Solution{}, err
	}
	return p.listen(), nil
}

func (p Problem) listen() Solution {
	every := max(p.LocationEvery, 1)
	s := Solution{
		Lines:   make([]float64, p.Heard),
		Located: p.Offset%every+p.Heard >= every,
		Boxes:   make([][]Interval, len(p.Nodes)),
	}
	for i := range s.Lines {
		s.Lines[i] = p.aim(p.Offset + i)
	}
	cuts := slices.Concat([]float64{0}, s.Lines, []float64{p.Length()})
	lines := cuts[1 : len(cuts)-1]
	slices.Sort(lines)
	for i, node := range p.Nodes {
		s.Boxes[i] = make([]Interval, len(node))
		for axis, x := range node {
			if p.Shift != nil {
				x -= p.Shift[axis]
			}
			below := sort.Search(len(lines), func(j int) bool { return lines[j] > x })
			s.Boxes[i][axis] = Interval{0, p.Length(), below}
			if s.Located {
				s.Boxes[i][axis] = Interval{cuts[below], cuts[below+1], below}
			}
		}
	}
	return s
}
