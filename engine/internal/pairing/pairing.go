// Package pairing invents plausible links for a bare field of points.
package pairing

import (
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/geom"
)

// reach is how many of its nearest neighbours a point will pair with.
const reach = 4

// Near returns up to most pairs of near neighbours, spread over the field and
// sorted by their first point. No position is in two pairs, so no pair has
// length zero. The same points give the same pairs.
func Near(points []r2.Vec, most int) [][2]int {
	var places []r2.Vec
	var owners []int
	seen := make(map[r2.Vec]bool, len(points))
	for i, p := range points {
		if !seen[p] {
			seen[p] = true
			places, owners = append(places, p), append(owners, i)
		}
	}
	index := geom.NewIndex(places)
	paired := make([]bool, len(places))
	var pairs [][2]int
	for _, from := range spread(len(places)) {
		if len(pairs) >= most {
			break
		}
		if paired[from] {
			continue
		}
		for _, to := range index.Nearest(places[from], reach+1) {
			if to.Dist2 > 0 && !paired[to.Point] {
				paired[from], paired[to.Point] = true, true
				pairs = append(pairs, [2]int{owners[from], owners[to.Point]})
				break
			}
		}
	}
	slices.SortFunc(pairs, func(a, b [2]int) int { return a[0] - b[0] })
	return pairs
}

// spread lists 0 to n-1 so that every prefix covers the range evenly: lists of
// points are often sorted by place, and their first few would all lie in a corner.
func spread(n int) []int {
	step := n * 618 / 1000
	for n > 1 && gcd(step, n) != 1 {
		step++
	}
	order := make([]int, n)
	for i := 1; i < n; i++ {
		order[i] = (order[i-1] + step) % n
	}
	return order
}

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}
