package sinr

import (
	"math"
	"testing"

	"gonum.org/v1/gonum/stat"
)

func TestReceiversAreUniformInTheUnitDisc(t *testing.T) {
	for _, torus := range []bool{false, true} {
		p := Binomial(4000, Region{Side: 3, Torus: torus}, seeded(1))
		squares, outside := newChannel(p).length2, 0
		for i, l := range p.Links {
			if squares[i] > 1 {
				t.Fatalf("link %d is longer than 1", i)
			}
			if at := p.Nodes[l.To]; min(at.X, at.Y) < 0 || max(at.X, at.Y) > 3 {
				outside++
			}
		}
		if mean := stat.Mean(squares, nil); math.Abs(mean-0.5) > 0.02 || torus != (outside == 0) {
			t.Errorf("torus %v: mean squared length %v, %d receivers outside", torus, mean, outside)
		}
	}
}

func TestPoissonCountsHaveEqualMeanAndVariance(t *testing.T) {
	rng, counts := seeded(1), make([]float64, 2000)
	for k := range counts {
		counts[k] = float64(Poisson(2, Region{Side: 3}, rng).Len())
	}
	if mean, variance := stat.MeanVariance(counts, nil); math.Abs(mean-18) > 0.4 || math.Abs(variance-18) > 2 {
		t.Errorf("mean %v, variance %v", mean, variance)
	}
}
