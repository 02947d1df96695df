package splitlinelab

import (
	"fmt"
	"slices"

	"airfield/engine/lab/internal/kit"
	"airfield/engine/solve"
	"airfield/engine/splitline"
)

func runGolden(s *kit.Study) error {
	last := s.Params.Int("positions")
	golden, binary := make([]float64, last+1), make([]float64, last+1)
	table := kit.Table{Title: "Fibonacci numbers and powers of two", Columns: []string{"Positions", "Golden step", "Golden", "Reverse-binary"}}
	fibonacci, next := 2, 3
	for n := 2; n <= last; n++ {
		step := splitline.GoldenStep(n)
		regular, _ := splitline.Regular(n, step) // n is within the parameter's range
		reversed, _ := splitline.ReverseBinary(n)
		worst := reversed.Worst(s.Budget)
		if worst == nil || s.Budget.Spent() {
			return nil
		}
		golden[n], binary[n] = regular.Worst(nil).Ratio(), worst.Ratio()
		if n == fibonacci || n&(n-1) == 0 {
			table.Rows = append(table.Rows, []string{fmt.Sprint(n), fmt.Sprint(step), kit.Num(golden[n]), kit.Num(binary[n])})
		}
		if n == fibonacci {
			fibonacci, next = next, fibonacci+next
		}
		if n%16 != 0 && n != last {
			continue
		}
		s.Report(kit.Findings{
			Done: float64(n) / float64(last), Tables: []kit.Table{table},
			Summary: fmt.Sprintf("Up to %d positions, golden strays from the bound by a factor of at most %s, and reverse-binary by %s.",
				n, kit.Num(slices.Max(golden)), kit.Num(slices.Max(binary))),
			Charts: []kit.Chart{{Title: "Furthest from the lower bound", XLabel: "Positions n", YLabel: "Greatest w(t) · (t + 1) / ℓ", Series: []kit.Series{
				overRounds("Golden", kit.Line, 2, n, func(n int) float64 { return golden[n] }),
				overRounds("Reverse-binary", kit.Line, 2, n, func(n int) float64 { return binary[n] }),
				overRounds("No schedule does better", kit.Dashed, 2, n, func(n int) float64 { return 2 * float64(n) / float64(n+1) }),
			}}},
		})
	}
	return nil
}

func runSearch(s *kit.Study) error {
	last := s.Params.Int("positions")
	counts := make([]float64, last+1)
	var all splitline.Front
	for n := 1; n <= last; n++ {
		result, err := splitline.Search(n, solve.Options[splitline.Front]{Budget: s.Budget})
		if result.Status != solve.Optimal {
			return err
		}
		counts[n], all = result.Value, append(all, *result.Solution...)
		s.Report(kit.Findings{
			Done:    float64(n) / float64(last),
			Summary: fmt.Sprintf("For n = %d, the search proves that it has all: %s.", n, kit.Count(int(result.Value), "optimal schedule")),
			Tables:  []kit.Table{frontTable("Optimal schedules", all)},
			Charts: []kit.Chart{{Title: "Optimal schedules", XLabel: "Positions n", YLabel: "Distinct uncertainty tuples", Series: []kit.Series{
				overRounds("Optimal schedules", kit.Bars, 1, n, func(n int) float64 { return counts[n] }),
			}}},
		})
	}
	return nil
}

func runConjecture(s *kit.Study) error {
	const first = 5 // the least n with a step above 1
	last := s.Params.Int("positions")
	table := kit.Table{Title: "Regular schedules", Columns: []string{"Positions", "Steps proved optimal", "Steps beaten"}}
	nodes := make([]float64, last+1)
	tried, failed := 0, 0
	for n := first; n <= last; n++ {
		var optimal, beaten []int
		for _, step := range splitline.RegularSteps(n)[1:] {
			order, _ := splitline.Regular(n, step) // the step is coprime
			result, err := splitline.Beat(order, s.Budget)
			switch {
			case err != nil || result.Status == solve.Unknown:
				return err
			case result.Solution == nil:
				optimal = append(optimal, step)
			default:
				beaten = append(beaten, step)
			}
			nodes[n] += result.Stats["nodes"]
		}
		tried, failed = tried+len(optimal)+len(beaten), failed+len(beaten)
		table.Rows = append(table.Rows, []string{fmt.Sprint(n), spell(optimal, n), spell(beaten, n)})
		s.Report(kit.Findings{
			Done: float64(n) / float64(last), Tables: []kit.Table{table},
			Summary: fmt.Sprintf("Up to %d positions, %d of %d regular schedules are proved optimal.", n, tried-failed, tried),
			Charts: []kit.Chart{{Title: "Size of the proofs", XLabel: "Positions n", YLabel: "Search nodes", Series: []kit.Series{
				overRounds("Search nodes", kit.Bars, first, n, func(n int) float64 { return nodes[n] }),
			}}},
		})
	}
	return nil
}
