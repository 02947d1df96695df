package lifetimelab

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func TestInterleaveAddsOneUseAtATimeAndKeepsPace(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for trial := range 200 {
		counts, total := make([]int, 1+rng.IntN(12)), 0
		for i := range counts {
			counts[i] = 1 + rng.IntN([]int{3, 40, 1e9}[trial%3])
			total += counts[i]
		}
		if all := interleave(counts, total); !slices.Equal(all, counts) {
			t.Fatalf("%v ends at %v", counts, all)
		}
		for range 30 {
			done := rng.IntN(total)
			before, after, added := interleave(counts, done), interleave(counts, done+1), 0
			for i, count := range counts {
				added += after[i] - before[i]
				lag := math.Abs(float64(before[i]) - float64(count)*float64(done)/float64(total))
				if after[i] < before[i] || lag > float64(len(counts))/2+1 {
					t.Fatalf("%v goes from %v to %v at %d", counts, before, after, done)
				}
			}
			if added != 1 {
				t.Fatalf("%v goes from %v to %v at %d", counts, before, after, done)
			}
		}
	}
}
