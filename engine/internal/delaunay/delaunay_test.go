package delaunay

import (
	"math/rand/v2"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/solve"
)

// byDefinition lists the sides of all triangles whose circle is empty.
func byDefinition(points []r2.Vec) (edges [][2]int) {
	for a := range points {
		for b := a + 1; b < len(points); b++ {
			for c := range points {
				u, v := r2.Sub(points[b], points[a]), r2.Sub(points[c], points[a])
				if c == a || c == b {
					continue
				}
				centre := r2.Scale(0.5/r2.Cross(u, v), r2.Vec{X: v.Y*r2.Norm2(u) - u.Y*r2.Norm2(v), Y: u.X*r2.Norm2(v) - v.X*r2.Norm2(u)})
				inside := func(p r2.Vec) bool { return r2.Norm(r2.Sub(r2.Sub(p, points[a]), centre)) < r2.Norm(centre)*(1-1e-11) }
				if !slices.ContainsFunc(points, inside) {
					edges = append(edges, [2]int{a, b})
					break
				}
			}
		}
	}
	return edges
}

func TestAgreesWithTheDefinition(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for range 200 {
		points := make([]r2.Vec, 3+rng.IntN(25))
		for i := range points {
			points[i] = r2.Vec{X: rng.Float64(), Y: rng.Float64()}
		}
		if got, want := Edges(points, nil), byDefinition(points); !slices.Equal(got, want) {
			t.Fatalf("%v:\n got %v\nwant %v", points, got, want)
		}
	}
}

func TestDegenerateFields(t *testing.T) {
	var grid []r2.Vec
	for i := range 30 {
		grid = append(grid, r2.Vec{X: 5e5 + float64(i%6)/10, Y: 5e6 + float64(i/6)/10})
	}
	for name, c := range map[string]struct {
		points []r2.Vec
		edges  int
	}{
		"empty":      {nil, 0},
		"one":        {[]r2.Vec{{}}, 0},
		"coincident": {make([]r2.Vec, 4), 3},
		"collinear":  {[]r2.Vec{{X: 2, Y: 2}, {}, {X: 3, Y: 3}, {X: 1, Y: 1}}, 3},
		"fan":        {[]r2.Vec{{}, {Y: 1}, {Y: 2}, {X: 1}}, 5},
		"grid":       {grid, 5*5 + 6*4 + 5*4},
	} {
		if got := Edges(c.points, nil); len(got) != c.edges {
			t.Errorf("%s: %d edges, want %d", name, len(got), c.edges)
		}
	}
}

func TestTiesGiveAFullTriangulation(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	for range 500 {
		points := []r2.Vec{{}, {X: 5}, {Y: 5}, {X: 5, Y: 5}}
		onHull := len(points)
		for range rng.IntN(30) {
			if p := (r2.Vec{X: float64(rng.IntN(6)), Y: float64(rng.IntN(6))}); !slices.Contains(points, p) {
				if points = append(points, p); min(p.X, p.Y) == 0 || max(p.X, p.Y) == 5 {
					onHull++
				}
			}
		}
		edges := Edges(points, nil)
		if want := 3*len(points) - 3 - onHull; len(edges) != want {
			t.Fatalf("%v: %d edges, want %d", points, len(edges), want)
		}
		straddles := func(e, f [2]int) bool {
			side := func(v int) float64 {
				return r2.Cross(r2.Sub(points[e[1]], points[e[0]]), r2.Sub(points[v], points[e[0]]))
			}
			return side(f[0])*side(f[1]) < 0
		}
		for _, e := range edges {
			if slices.ContainsFunc(edges, func(f [2]int) bool { return straddles(e, f) && straddles(f, e) }) {
				t.Fatalf("%v: edge %v is crossed", points, e)
			}
		}
	}
}

func TestACorridorTakesLittleWork(t *testing.T) {
	points := make([]r2.Vec, 5000)
	for i := range points {
		points[i] = r2.Vec{X: float64(i % 2 * 1000), Y: float64(i / 2)}
	}
	if got := Edges(points, solve.Checks(1000)); len(got) != 2*len(points)-3 {
		t.Errorf("%d edges, want %d", len(got), 2*len(points)-3)
	}
}
