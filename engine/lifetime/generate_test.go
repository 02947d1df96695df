package lifetime

import (
	"math"
	"math/rand/v2"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
)

func TestGenerateFollowsTheThesis(t *testing.T) {
	p, points, err := Generate(30, 5, 10, rand.New(rand.NewPCG(1, 1)))
	if err != nil || len(p.Arcs) != 150 || points[p.Root] != (r2.Vec{X: 50, Y: 50}) {
		t.Fatalf("%v, %d arcs, root at %v", err, len(p.Arcs), points[p.Root])
	}
	for v, battery := range p.Batteries {
		sum := 0.0
		for _, a := range p.Arcs[5*v : 5*v+5] {
			sum += r2.Norm2(r2.Sub(points[v], points[a.To]))
		}
		if math.Abs(battery-2*sum) > 1e-9*sum {
			t.Errorf("node %d has %v, not ten mean sends of %v", v, battery, sum/5)
		}
	}
	if _, _, err := Generate(200, 1, 10, rand.New(rand.NewPCG(1, 1))); err == nil {
		t.Error("one neighbour each spanned 200 nodes")
	}
}
