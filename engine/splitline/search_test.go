package splitline

import (
	"encoding/json"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"airfield/engine/solve"
)

// exhaustiveFront tries every schedule that starts with 1.
func exhaustiveFront(n int) Front {
	var front Front
	s, _ := Regular(n, 1)
	var permute func(from int)
	permute = func(from int) {
		if from == n {
			worst := s.Worst(nil)
			if !slices.ContainsFunc(front, func(e Entry) bool { return e.Worst.atMost(worst) }) {
				front = front.with(Entry{slices.Clone(s), worst})
			}
		}
		for i := from; i < n; i++ {
			s[from], s[i] = s[i], s[from]
			permute(from + 1)
			s[from], s[i] = s[i], s[from]
		}
	}
	permute(1)
	return front
}

func sameTuples(a, b Front) bool {
	return slices.EqualFunc(a, b, func(x, y Entry) bool { return slices.Equal(x.Worst, y.Worst) })
}

func mustSearch(t testing.TB, n int) Front {
	result, err := Search(n, solve.Options[Front]{})
	if err != nil || result.Status != solve.Optimal {
		t.Fatal(n, result.Status, err)
	}
	return *result.Solution
}

func TestSearchAgreesWithExhaustiveSearch(t *testing.T) {
	for n := 1; n <= 10; n++ {
		if got, want := mustSearch(t, n), exhaustiveFront(n); !sameTuples(got, want) {
			t.Errorf("n = %d: got %v, want %v", n, got, want)
		}
	}
}

func TestSearchReproducesTheThesis(t *testing.T) {
	for i, want := range []int{1, 1, 1, 1, 1, 1, 2, 1, 5, 5, 5, 7, 5, 20} {
		if got := len(mustSearch(t, i+1)); got != want {
			t.Errorf("n = %d: %d optimal schedules, want %d", i+1, got, want)
		}
	}
}

func TestSearchReproducesTheTuplesOfTheThesis(t *testing.T) {
	folder := os.Getenv("AIRFIELD_DATA")
	if folder == "" {
		t.Skip("AIRFIELD_DATA is not set")
	}
	data, err := os.ReadFile(filepath.Join(folder, "splitline-optimal.json"))
	var table Front
	if err != nil || json.Unmarshal(data, &table) != nil {
		t.Fatal("cannot read the table: ", err)
	}
	for n := 1; n <= 14; n++ {
		want := slices.DeleteFunc(slices.Clone(table), func(e Entry) bool { return len(e.Order) != n })
		slices.SortFunc(want, func(a, b Entry) int { return slices.Compare(a.Worst, b.Worst) })
		if got := mustSearch(t, n); !sameTuples(got, want) {
			t.Errorf("n = %d: got %v, want %v", n, got, want)
		}
	}
}

// A limit that a schedule meets must never be refuted, or the proofs are void.
func TestFitFindsAScheduleWhereverThereIsOne(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	var limits []Worst
	for n := 5; n <= MaxSearch; n++ {
		if n <= 12 {
			for range 20 {
				limits = append(limits, randomSchedule(random, n).Worst(nil))
			}
		}
		limits = append(limits, regularWorst(n, GoldenStep(n)))
	}
	for _, limit := range limits {
		s := newFitter(len(limit), nil).fit(limit)
		if s.Validate() != nil || !worstByDefinition(s).atMost(limit) {
			t.Fatalf("limit %v: got %v", limit, s)
		}
	}
}

func TestBeatAgreesWithTheTable(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	for trial := range 200 {
		n := 1 + trial%14
		entry := Entry{Order: randomSchedule(random, n)}
		for entry.Worst = entry.Order.Worst(nil); ; {
			result, err := Beat(entry.Order, nil)
			optimal := slices.ContainsFunc(Known(n), func(e Entry) bool { return slices.Equal(e.Worst, entry.Worst) })
			if err != nil || optimal != (result.Status == solve.Infeasible) {
				t.Fatal(entry, result.Status, err)
			}
			if optimal {
				break
			}
			if Compare(worstByDefinition(result.Solution.Order), entry.Worst) != Better {
				t.Fatal(result.Solution, "does not beat", entry)
			}
			entry = *result.Solution
		}
	}
}

func TestConjecture1(t *testing.T) {
	for n := 5; n <= 36; n++ {
		for _, step := range RegularSteps(n) {
			s, _ := Regular(n, step)
			if result, _ := Beat(s, nil); (result.Status == solve.Infeasible) != (step > 1) {
				t.Errorf("n = %d, step %d: %s", n, step, result.Status)
			}
		}
	}
}

func TestAStoppedSearchClaimsNoProof(t *testing.T) {
	for checks := 0; checks < 3000; checks += 1 + checks/3 {
		result, err := Search(14, solve.Options[Front]{Budget: solve.Checks(checks)})
		if err != nil || len(*result.Solution) == 0 || result.Status == solve.Optimal && !sameTuples(*result.Solution, Known(14)) {
			t.Fatal(checks, result.Status, err)
		}
	}
	s, _ := Regular(60, 7)
	if result, _ := Beat(s, solve.Checks(0)); result.Status != solve.Unknown {
		t.Error(result.Status)
	}
}

func BenchmarkSearch(b *testing.B) {
	for _, n := range []int{14, 16} {
		b.Run(fmt.Sprint(n), func(b *testing.B) {
			for b.Loop() {
				mustSearch(b, n)
			}
		})
	}
}
