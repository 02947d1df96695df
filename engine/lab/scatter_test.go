package lab

import (
	"hash/crc32"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/geom"
	"airfield/engine/scene"
)

func scattered(t *testing.T, id string, nodes, links, seed int) *scene.Scene {
	t.Helper()
	s, err := Generate(id, map[string]any{"nodes": float64(nodes), "links": float64(links), "seed": float64(seed)})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func TestScattersGiveTheCountsAskedFor(t *testing.T) {
	for _, g := range scatters {
		for _, n := range []int{1, 2, 3, 4, 5, 7, 12, 54, 401, 2000} {
			for _, links := range []int{0, n / 2, 3 * n} {
				s := scattered(t, g.ID, n, links, n+links)
				places, pairs := map[r2.Vec]bool{}, map[[2]int]bool{}
				for _, p := range s.Points() {
					places[p] = true
				}
				for _, l := range s.Links {
					pairs[[2]int{min(l.From, l.To), max(l.From, l.To)}] = true
				}
				if want := min(links, n*(n-1)/2); len(places) != n || len(pairs) != want || len(s.Links) != want {
					t.Errorf("%s: %d places and %d pairs, want %d and %d", g.ID, len(places), len(pairs), n, want)
				}
			}
		}
	}
}

func TestScattersAreWideWithShortSeparateLinks(t *testing.T) {
	for _, g := range scatters {
		s := scattered(t, g.ID, 216, 50, 3)
		points := s.Points()
		size := geom.Bounds(points).Size()
		if ratio := size.X / size.Y; ratio < 1.3 || ratio > 1.7 {
			t.Errorf("%s: the field measures %v", g.ID, size)
		}
		used := map[int]bool{}
		for _, l := range s.Links {
			if length := geom.Dist(points[l.From], points[l.To]); length > size.X/5 || used[l.From] || used[l.To] {
				t.Errorf("%s: link %v, of length %v, is long or shares a node", g.ID, l, length)
			}
			used[l.From], used[l.To] = true, true
		}
	}
}

// The sums hold on every machine, and in WebAssembly.
func TestASeedNamesOneScene(t *testing.T) {
	for id, want := range map[string]uint32{"uniform": 1597180397, "clusters": 2506612217, "grid": 133611113} {
		sum := func(seed int) uint32 {
			data, err := scattered(t, id, 100, 80, seed).MarshalJSON()
			if err != nil {
				t.Fatal(err)
			}
			return crc32.ChecksumIEEE(data)
		}
		if got := sum(7); got != want || got == sum(8) {
			t.Errorf("%s: checksum %d, want %d and another for the next seed", id, got, want)
		}
	}
}
