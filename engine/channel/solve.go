package channel

import (
	"math"
	"slices"

	"airfield/engine/internal/pqueue"
)

// Solve finds widths that satisfy the most demand. It reports a greedy answer,
// improves that by local search, and then runs branch-and-price on the LP of
// section 3.3. The problem is APX-hard, so that takes exponential time at worst.
// The result always has a solution and a bound.
func Solve(p Problem, opts Options) (Result, error) {
	if err := p.validate(); err != nil {
		return Result{}, err
	}
	in := newInstance(p, opts.Budget)
	s := &search{instance: in, opts: opts, useful: in.undominated()}
	choice := in.greedy(s.useful)
	s.bound = in.tighten(in.ceiling())
	s.consider(choice, in.serve(choice))
	if s.open(s.bound) && !in.budget.Spent() {
		s.consider(choice, in.improve(choice, s.useful))
	}
	if s.open(s.bound) && !in.budget.Spent() {
		s.master = newMaster(in)
		s.master.seed(choice)
		s.branch()
	}
	return s.result(), nil
}

// A search keeps the best solution and the best bound.
type search struct {
	*instance
	opts         Options
	master       *master
	useful       []bool // the undominated options
	incumbent    *Solution
	value, bound float64
	nodes        int
}

// A node allows each station some of its options.
type node struct {
	allowed []bool
	tolls   []float64
	bound   float64
}

// open reports whether a bound leaves room for a better solution.
func (s *search) open(bound float64) bool { return s.beats(bound, s.value) }

func (s *search) result() Result {
	stats := map[string]float64{"nodes": float64(s.nodes)}
	if m := s.master; m != nil {
		stats["columns"], stats["pivots"] = float64(m.generated), float64(m.pivots+m.model.Iterations())
	}
	return s.instance.result(s.incumbent, s.bound, stats)
}

func (s *search) consider(choice []int, value float64) {
	if s.incumbent == nil || s.open(value) {
		s.incumbent, s.value = s.solution(choice), value
		s.opts.Report(s.result())
	}
}

// lower records an upper bound, and reports it if it is news.
func (s *search) lower(bound float64) {
	if bound = s.tighten(bound); bound >= s.bound {
		return
	}
	// Thresholds on a logarithmic grid keep the reports few.
	news := math.Floor(2000*math.Log(bound)) < math.Floor(2000*math.Log(s.bound))
	if s.bound = bound; news && s.open(bound) {
		s.opts.Report(s.result())
	}
}

// branch takes the node with the highest bound, and follows its better children down.
func (s *search) branch() {
	var queue pqueue.Queue[*node]
	n := &node{slices.Clone(s.useful), s.firstTolls(), s.bound}
	for n != nil && !s.budget.Spent() {
		highest := n.bound
		if queue.Len() > 0 {
			top, _ := queue.Peek()
			highest = max(highest, top.bound)
		}
		s.lower(highest)
		next, other := s.visit(n)
		if s.budget.Spent() {
			return
		}
		if other != nil {
			queue.Push(other, -other.bound)
		}
		for n = next; (n == nil || !s.open(n.bound)) && queue.Len() > 0; {
			n, _ = queue.Pop()
		}
		if n != nil && !s.open(n.bound) {
			n = nil
		}
	}
	if n == nil {
		s.bound = s.value
	}
}

// firstTolls finds good tolls without any LP, and tries the widths that they suggest.
func (s *search) firstTolls() []float64 {
	return s.master.subgradient(s.useful, func(step int, bound float64) float64 {
		if step%10 == 9 {
			s.lower(bound)
		}
		// On a large problem, each local search takes longer than the LP.
		if step%30 == 29 && (step < 30 || len(s.Links) < 2000) {
			choice := slices.Clone(s.master.best)
			s.consider(choice, s.improve(choice, s.useful))
		}
		return s.value
	})
}

// visit bounds a node and splits it. It returns the more promising child first, or
// none if the node is settled.
func (s *search) visit(n *node) (next, other *node) {
	s.nodes++
	// Once the LP so far is well above the incumbent, the node must be split
	// anyway, and the last digits of its bound are not worth the wait.
	r := s.master.relax(n.allowed, n.tolls, func(bound, reached float64) bool {
		if s.nodes == 1 {
			s.lower(bound)
		}
		return !s.open(bound) || s.open(reached) && bound-reached < 0.3*(bound-s.value)
	})
	if n.bound = min(n.bound, r.bound); !s.open(n.bound) || !s.discard(n.allowed, r.tolls) {
		return nil, nil
	}
	choice := slices.Clone(s.master.best)
	if r.shares != nil {
		for o, share := range r.shares {
			if b := s.options[o].station; n.allowed[o] && share > r.shares[choice[b]] {
				choice[b] = o
			}
		}
		s.master.thin()
	}
	if s.nodes < 10 || s.nodes%10 == 0 {
		polished := slices.Clone(choice)
		s.consider(polished, s.improve(polished, s.useful))
	} else {
		s.consider(choice, s.serve(choice))
	}
	last := s.splitPoint(n.allowed, r.shares)
	if last < 0 {
		s.consider(choice, s.serve(choice))
		return nil, nil
	}
	b := s.options[last].station
	narrow, wide := &node{n.allowed, r.tolls, n.bound}, &node{slices.Clone(n.allowed), r.tolls, n.bound}
	clear(narrow.allowed[last+1 : s.first[b+1]])
	clear(wide.allowed[s.first[b] : last+1])
	if choice[b] <= last {
		return narrow, wide
	}
	return wide, narrow
}

// discard forbids the options whose loss of profit under the tolls already closes
// the gap. It reports whether the node is still open.
func (s *search) discard(allowed []bool, tolls []float64) bool {
	m := s.master
	bound, ok := m.price(tolls, allowed)
	if !ok || !s.open(bound) {
		return false
	}
	for o, opt := range s.options {
		if best := m.best[opt.station]; allowed[o] && o != best {
			allowed[o] = s.open(bound - m.profit[best] + m.profit[o])
		}
	}
	return true
}

// splitPoint returns the option after which to split a station's allowed widths, or
// -1 if no station has a choice left. It prefers the split whose two sides differ
// most in what the LP makes of them.
func (s *search) splitPoint(allowed []bool, shares []float64) int {
	best, most := -1, -1.0
	var left []int
	for b := range s.Stations {
		left = left[:0]
		total, totalLog := 0.0, 0.0
		weight := func(o int) float64 {
			if shares == nil {
				return 1
			}
			return shares[o] + 1e-9
		}
		for o := s.first[b]; o < s.first[b+1]; o++ {
			if allowed[o] {
				left = append(left, o)
				total += weight(o)
				totalLog += weight(o) * math.Log(s.options[o].width)
			}
		}
		below, belowLog := 0.0, 0.0
		for _, o := range left[:len(left)-1] {
			below += weight(o)
			belowLog += weight(o) * math.Log(s.options[o].width)
			// This is p(1−p) times the distance between the two sides' mean log widths.
			spread := math.Abs(totalLog*below-belowLog*total) / (total * total)
			if score := spread * s.options[o].width * float64(len(s.options[o].links)); score > most {
				best, most = o, score
			}
		}
	}
	return best
}
