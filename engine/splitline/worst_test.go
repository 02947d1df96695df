package splitline

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func randomSchedule(random *rand.Rand, n int) Schedule {
	s := Schedule(random.Perm(n))
	for i := range s {
		s[i]++
	}
	return s
}

func TestWorstAgreesWithTheDefinition(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for n := 1; n <= 48; n++ {
		schedules := []Schedule{randomSchedule(random, n), randomSchedule(random, n)}
		for step := 1; step <= n+1; step++ {
			if s, err := Regular(n, step); err == nil {
				schedules = append(schedules, s, slices.Concat(s[n/3:], s[:n/3]))
			}
		}
		for _, s := range schedules {
			if got, want := s.Worst(nil), worstByDefinition(s); !slices.Equal(got, want) {
				t.Fatalf("%v: got %v, want %v", s, got, want)
			}
		}
	}
}

func TestCompare(t *testing.T) {
	three, two, one := regularWorst(7, 3), regularWorst(7, 2), regularWorst(7, 1)
	got := []Relation{Compare(two, two), Compare(two, one), Compare(one, three), Compare(two, three)}
	if !slices.Equal(got, []Relation{Equal, Better, Worse, Incomparable}) {
		t.Errorf("got %v", got)
	}
}

func BenchmarkWorst1024(b *testing.B) {
	s := randomSchedule(rand.New(rand.NewPCG(1, 1)), 1024)
	for b.Loop() {
		s.Worst(nil)
	}
}
