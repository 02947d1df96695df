package splitline

import "testing"

func TestGoldenStepIsTheBestStep(t *testing.T) {
	for n := 1; n <= 40; n++ {
		golden := regularWorst(n, GoldenStep(n)).Ratio()
		for step := 1; step <= n; step++ {
			if s, err := Regular(n, step); err == nil && worstByDefinition(s).Ratio() < golden {
				t.Errorf("n = %d: step %d beats step %d", n, step, GoldenStep(n))
			}
		}
	}
}

func TestGoldenMeetsTheLeastPossibleRatioAtFibonacciNumbers(t *testing.T) {
	for step, between := 2, 3; step+between <= MaxPositions; step, between = between, step+between {
		n := step + between
		if GoldenStep(n) != step || regularWorst(n, step).peak() != 2*n {
			t.Errorf("n = %d: step %d, ratio %v", n, GoldenStep(n), regularWorst(n, step).Ratio())
		}
	}
}

func TestGoldenBeatsReverseBinaryAtPowersOfTwo(t *testing.T) {
	for n := 32; n <= 256; n *= 2 {
		s, _ := ReverseBinary(n)
		golden, binary := regularWorst(n, GoldenStep(n)).Ratio(), s.Worst(nil).Ratio()
		if golden < 2.05 || golden > 2.35 || binary < 2.75 || binary > 3 {
			t.Errorf("n = %d: golden %v, reverse-binary %v", n, golden, binary)
		}
	}
}

func BenchmarkGoldenStep1024(b *testing.B) {
	for b.Loop() {
		GoldenStep(1024)
	}
}
