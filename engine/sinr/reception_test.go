package sinr

import (
	"slices"
	"testing"

	"airfield/engine/solve"

	"gonum.org/v1/gonum/spatial/r2"
)

func TestReceptionsNameTheCause(t *testing.T) {
	p := Problem{
		Nodes: []r2.Vec{{X: 0}, {X: 1}, {X: 1.5}, {X: 1.75}, {X: 9}, {X: 30}},
		Links: []Link{{0, 1}, {2, 3}, {4, 1}, {4, 5}},
		Alpha: 2, Beta: 1, Noise: 0.01,
	}
	all, err := Receptions(p, []int{0}, nil)
	if err != nil {
		t.Fatal(err)
	}
	if r := all[0]; !r.Heard || !near(r.SINR, 100) || r.Loudest != -1 {
		t.Errorf("the active link: %+v", r)
	}
	if r := all[1]; !r.Heard || r.Loudest != 0 || r.Victim != 0 || !near(r.VictimSINR, 1/4.01) {
		t.Errorf("the link that would drown it: %+v", r)
	}
	if r := all[2]; r.Heard || r.Busy != 0 || r.TooWeak {
		t.Errorf("the link with the same receiver: %+v", r)
	}
	if r := all[3]; r.Heard || !r.TooWeak || !near(r.SNR, 100.0/441) {
		t.Errorf("the long link: %+v", r)
	}
	if got := p.GainAt(0, 1); got != 4 {
		t.Errorf("GainAt(0, 1) = %v", got)
	}
}

func TestReceptionsPredictWhoMayJoin(t *testing.T) {
	for seed := range 500 {
		p := smallProblem(seed, 12)
		r, _ := Greedy(p, solve.Options[Set]{})
		active := r.Solution.Active[len(r.Solution.Active)/3:]
		all, _ := Receptions(p, active, nil)
		for i, reception := range all {
			with := slices.Clone(active)
			if !slices.Contains(with, i) {
				with = append(with, i)
			}
			if _, err := Check(p, Set{Active: with}); (err == nil) != (reception.Heard && reception.Victim < 0) {
				t.Fatalf("seed %d, link %d: %+v, but Check says %v", seed, i, reception, err)
			}
		}
	}
}
