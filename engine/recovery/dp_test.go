package recovery

import (
	"math"
	"math/rand/v2"
	"testing"

	"airfield/engine/solve"
)

func TestDynamicProgramAgreesWithExhaustiveSearch(t *testing.T) {
	random := rand.New(rand.NewPCG(2, 2))
	for range 250 {
		p, _ := plantedProblem(random, 6+random.IntN(6))
		for _, p.Rule = range rules[1:] {
			optimum := exhaustive(p, nil)
			result, err := DynamicProgram(p, Options{})
			mustBeExact(t, p, result, err, optimum)
			result, _ = DynamicProgram(p, within(solve.Checks(random.IntN(3))))
			mustBeSound(t, p, result.Result, optimum)
		}
	}
}

func TestDynamicProgramAgreesWithAutoOnFields(t *testing.T) {
	for seed := range uint64(45) {
		p := fieldProblem(seed, 20, 5)
		p.Rule, p.Objective = rules[1+seed%3], objectives[seed/3%3]
		auto, _ := Auto(p, Options{})
		if auto.Status == solve.Infeasible {
			auto.Value = math.Inf(1)
		}
		result, _ := DynamicProgram(p, within(solve.Checks(1000)))
		mustBeSound(t, p, result.Result, auto.Value)
	}
}

func TestDynamicProgramRefuses(t *testing.T) {
	large := fieldProblem(1, MaxDynamicProgram+1, 6)
	large.Rule = Injective
	for _, p := range []Problem{large, loopProblem(ManyToMany)} {
		if _, err := DynamicProgram(p, Options{}); err == nil {
			t.Errorf("%d nodes under %s were accepted", p.Nodes, p.Rule)
		}
	}
}
