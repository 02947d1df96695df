package splitline

import (
	"math"
	"math/rand/v2"
	"testing"
)

func integrate(f func(float64) float64, from, to float64) float64 {
	const steps = 20000
	sum, width := 0.0, (to-from)/steps
	for i := range steps {
		sum += f(from+(float64(i)+0.5)*width) * width
	}
	return sum
}

func TestFormulasAgreeWithSimulation(t *testing.T) {
	const heard, trials, estimate = 4, 400_000, 0.25
	random := rand.New(rand.NewPCG(3, 3))
	var anywhere, fixed, midpoints, midpointsLow, counts, countsLow float64
	for seed := range uint64(trials) {
		x := random.Float64()
		s, _ := Locate(Problem{Random: &Random{1, seed}, Heard: heard, Nodes: [][]float64{{2 * x, 2 * 0.2}}})
		known, other := s.Boxes[0][0], s.Boxes[0][1]
		anywhere += (known.High - known.Low) / 2 / trials
		fixed += (other.High - other.Low) / 2 / trials
		low := 0.0
		if x < 0.15 {
			low = 1
		}
		if math.Abs((known.Low+known.High)/4-estimate) < 0.01 {
			midpoints, midpointsLow = midpoints+1, midpointsLow+low
		}
		if known.Below == heard*estimate {
			counts, countsLow = counts+1, countsLow+low
		}
	}
	for name, pair := range map[string][2]float64{
		"anywhere": {anywhere, Expected(heard)},
		"at 0.2":   {fixed, ExpectedAt(heard, 0.2)},
		"midpoint": {midpointsLow / midpoints, integrate(func(x float64) float64 { return MidpointDensity(heard, estimate, x) }, 0, 0.15)},
		"count":    {countsLow / counts, integrate(func(x float64) float64 { return CountDensity(heard, estimate, x) }, 0, 0.15)},
	} {
		if math.Abs(pair[0]-pair[1]) > 0.006 {
			t.Errorf("%s: simulated %v, formula %v", name, pair[0], pair[1])
		}
	}
}

func TestDensitiesIntegrateToOne(t *testing.T) {
	for _, heard := range []int{0, 1, 4, 100} {
		for _, estimate := range []float64{0.1, 0.5, 0.9} {
			for _, density := range []func(int, float64, float64) float64{CountDensity, MidpointDensity} {
				if total := integrate(func(x float64) float64 { return density(heard, estimate, x) }, 0, 1); math.Abs(total-1) > 1e-3 {
					t.Errorf("t = %d, estimate %v: %v", heard, estimate, total)
				}
			}
		}
	}
}
