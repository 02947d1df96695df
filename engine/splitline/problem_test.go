package splitline

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"airfield/engine/solve"
)

func TestBoxesInAnyDimension(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for trial := range 600 {
		n, d := 1+random.IntN(20), 1+random.IntN(4)
		p := Problem{Schedule: randomSchedule(random, n), Offset: random.IntN(50), Heard: random.IntN(25), LocationEvery: random.IntN(6)}
		if trial%3 == 0 {
			p.Schedule, p.Random = nil, &Random{n, uint64(trial)}
		}
		coordinates := func() (c []float64) {
			for range d {
				c = append(c, float64(random.IntN(2*n+3))/2) // half of them on a position
			}
			return c
		}
		p.Nodes = [][]float64{coordinates(), coordinates(), coordinates()}
		if trial%4 == 0 {
			p.Shift = coordinates()
		}
		result, err := Solve(p, solve.Options[Solution]{})
		if err != nil || result.Status != solve.Evaluated {
			t.Fatal(result.Status, err)
		}
		if err := Check(p, *result.Solution); err != nil {
			t.Fatalf("%+v: %v", p, err)
		}
		for i, box := range result.Solution.Boxes {
			for axis, known := range box {
				x := p.Nodes[i][axis]
				if p.Shift == nil && (x < known.Low || x > known.High) || p.Random == nil && known.High-known.Low > result.Value {
					t.Fatalf("%+v: %v deduces %v, with a worst case of %v", p, x, known, result.Value)
				}
			}
		}
	}
}

func TestCheckFindsFaults(t *testing.T) {
	p := Problem{Schedule: Schedule{1, 3, 2, 4}, Heard: 2, Nodes: [][]float64{{2.5}}}
	for i, spoil := range []func(*Solution){
		func(s *Solution) { s.Worst[1]-- }, func(s *Solution) { s.Lines[0] = 2 },
		func(s *Solution) { s.Boxes[0][0].Low = 2 }, func(s *Solution) { s.Located = false },
	} {
		result, _ := Solve(p, solve.Options[Solution]{})
		if spoil(result.Solution); Check(p, *result.Solution) == nil {
			t.Errorf("fault %d passed", i)
		}
	}
}

func TestALaterOffsetHearsTheSameRandomBroadcast(t *testing.T) {
	early, _ := Locate(Problem{Random: &Random{9, 7}, Heard: 8})
	late, _ := Locate(Problem{Random: &Random{9, 7}, Offset: 3, Heard: 5})
	if !slices.Equal(early.Lines[3:], late.Lines) {
		t.Errorf("%v, then %v", early.Lines, late.Lines)
	}
}

func TestBadProblems(t *testing.T) {
	s := Schedule{2, 1}
	for i, p := range []Problem{
		{}, {Schedule: s, Random: &Random{2, 1}}, {Random: &Random{}}, {Schedule: s, Heard: -1}, {Schedule: s, Offset: -1},
		{Schedule: s, LocationEvery: -1}, {Schedule: s, Nodes: [][]float64{{1}, {1, 2}}}, {Schedule: s, Nodes: [][]float64{{math.NaN()}}},
		{Schedule: s, Nodes: [][]float64{{1}}, Shift: []float64{1, 1}},
	} {
		if _, err := Solve(p, solve.Options[Solution]{}); err == nil {
			t.Errorf("problem %d was accepted", i)
		}
	}
}

func TestASpentBudgetStopsALongEvaluation(t *testing.T) {
	s, _ := ReverseBinary(MaxPositions)
	if result, err := Solve(Problem{Schedule: s}, solve.Options[Solution]{Budget: solve.Checks(0)}); err != nil || result.Status != solve.Unknown {
		t.Error(result.Status, err)
	}
}
