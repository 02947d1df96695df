package channel

import (
	"errors"
	"math"
	"math/rand/v2"
	"testing"
)

// gapExample is the construction of section 3.2 for r = 2^levels.
func gapExample(levels int) Problem {
	p := Problem{Stations: []Station{{Budget: math.Inf(1)}}}
	for i := 0; i <= levels; i++ {
		for range 1 << (levels - i) {
			p.Links = append(p.Links, Link{0, len(p.Demands), math.Ldexp(1, i)})
			p.Demands = append(p.Demands, math.Ldexp(1, i)/float64(levels))
		}
	}
	return p
}

func TestOnlyTheWeakLPHasAGrowingGap(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 0))
	for _, c := range []struct {
		levels        int
		optimum, weak float64
	}{{4, 15, 20}, {8, 159, 288}} {
		p := gapExample(c.levels)
		exact, _ := Solve(p, Options{})
		_, strong, _ := Round(p, rng, Options{})
		_, weak, _ := RoundWeak(p, rng, Options{})
		if !near(exact.Value, c.optimum) || !near(strong.Bound, c.optimum) || !near(weak.Bound, c.weak) {
			t.Errorf("optimum %g, strong LP %g, weak LP %g; want %+v", exact.Value, strong.Bound, weak.Bound, c)
		}
	}
	if _, _, err := RoundWeak(gapExample(12), rng, Options{}); !errors.Is(err, ErrTooLarge) {
		t.Errorf("8191 links give error %v", err)
	}
}
