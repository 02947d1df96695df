package sinr

import (
	"strings"
	"testing"

	"airfield/engine/solve"
)

// fewestSlots is a dynamic programme over subsets. It gives -1 if there is no schedule.
func fewestSlots(p Problem) int {
	weights := feasibleSets(p)
	fewest := make([]int, len(weights))
	for mask := 1; mask < len(weights); mask++ {
		fewest[mask] = 99
		for slot := mask; slot > 0; slot = (slot - 1) & mask {
			if weights[slot] >= 0 {
				fewest[mask] = min(fewest[mask], fewest[mask&^slot]+1)
			}
		}
	}
	if all := fewest[len(weights)-1]; all < 99 {
		return all
	}
	return -1
}

type scheduleMethod func(Problem, solve.Options[Schedule]) (solve.Result[Schedule], error)

// soundSchedule runs a method and checks all that it reports against the optimum.
func soundSchedule(t *testing.T, method scheduleMethod, p Problem, budget *solve.Budget, optimum int) solve.Result[Schedule] {
	t.Helper()
	judge := func(r solve.Result[Schedule]) {
		t.Helper()
		if optimum < 0 {
			if r.Status != solve.Infeasible || r.Solution != nil || !strings.Contains(r.Reason, "noise alone defeats link") {
				t.Fatalf("got %+v, but there is no schedule for %+v", r, p)
			}
			return
		}
		if err := CheckSchedule(p, *r.Solution); err != nil {
			t.Fatalf("%v in %+v", err, p)
		}
		if int(r.Value) != len(r.Solution.Slots) || int(r.Bound) > optimum || r.Status == solve.Optimal && int(r.Value) != optimum {
			t.Fatalf("got %+v, but the optimum is %d in %+v", r.Outcome, optimum, p)
		}
	}
	r, err := method(p, solve.Options[Schedule]{Budget: budget, Progress: judge})
	if err != nil {
		t.Fatal(err)
	}
	judge(r)
	return r
}

func TestSchedulesAgreeWithExhaustiveSearch(t *testing.T) {
	for seed := range 1000 {
		p := smallProblem(seed, 11)
		optimum := fewestSlots(p)
		soundSchedule(t, FirstFit, p, nil, optimum)
		if r := soundSchedule(t, MinSchedule, p, nil, optimum); r.Status == solve.Feasible {
			t.Fatalf("seed %d is not proved", seed)
		}
	}
}

func TestColouringAloneIsExact(t *testing.T) {
	for seed := range 500 {
		p := smallProblem(seed, 10)
		optimum := fewestSlots(p)
		if optimum < 1 {
			continue
		}
		c := newChannel(p)
		m := newMatrix(c, c.audible(), nil)
		if schedule, _, finished := colour(m, optimum-1, nil, make([]int, m.n), nil); schedule != nil || !finished {
			t.Fatalf("seed %d: %v beats the optimum", seed, schedule)
		}
		schedule, _, _ := colour(m, optimum, nil, make([]int, m.n), nil)
		if err := CheckSchedule(p, Schedule{Slots: schedule}); err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
	}
}

func TestStoppedSchedulesAreSound(t *testing.T) {
	p := Binomial(45, Region{Side: 4}, seeded(2))
	full, _ := MinSchedule(p, solve.Options[Schedule]{})
	for checks := range 40 {
		soundSchedule(t, MinSchedule, p, solve.Checks(checks), int(full.Value))
	}
}

func TestFractionalBoundIsTrueAndMostlyTight(t *testing.T) {
	tight, tried := 0, 0
	for seed := range 400 {
		p := smallProblem(seed, 11)
		optimum := fewestSlots(p)
		if optimum < 2 {
			continue
		}
		start, _ := startTimetable(p, solve.Options[Schedule]{})
		s := scheduler{timetable: start, matrix: newMatrix(start.channel, start.order, nil)}
		if s.relax(nil); s.bound > optimum {
			t.Fatalf("seed %d: the bound %d is above the optimum %d", seed, s.bound, optimum)
		}
		if tried++; s.bound == optimum {
			tight++
		}
	}
	if tight < tried*9/10 {
		t.Errorf("the bound is tight for only %d of %d", tight, tried)
	}
}
