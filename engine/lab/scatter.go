package lab

import (
	"cmp"
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strconv"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/geom"
	"airfield/engine/internal/pairing"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/scene"
)

// scatters are the generators that belong to no one lab. They work in whole
// numbers, so a seed gives the same scene on every machine.
var scatters = []kit.Generator{
	scatter("uniform", "Uniform scatter", uniformPoints),
	scatter("clusters", "Clusters", clusteredPoints),
	scatter("grid", "Grid", gridPoints),
}

const (
	// pitch is the side of the square that each node has to itself, on average.
	// Lengths here are in tenths of the scene's unit.
	pitch = 100
	// elbowRoom is the side of a cell. The eight cells around a node's stay
	// empty, which keeps marks and labels apart.
	elbowRoom = 22
)

func scatter(id, name string, place func(n int, random *rand.Rand) []r2.Vec) kit.Generator {
	return kit.Generator{
		ID: id, Name: name,
		Params: []kit.Param{
			{Name: "nodes", Label: "Nodes", Kind: kit.Integer, Default: 54, Min: 1, Max: 20_000, Slider: kit.Range{Min: 2, Max: 500}},
			{
				Name: "links", Label: "Links", Kind: kit.Integer, Default: 14, Max: 20_000, Slider: kit.Range{Max: 200},
				Help: "Links join near neighbours, each pair at most once.",
			},
			kit.Seed,
		},
		Make: func(v kit.Values) (*scene.Scene, error) {
			random := v.Random()
			points := place(v.Int("nodes"), random)
			s := &scene.Scene{Title: fmt.Sprintf("%s, %s", name, kit.Count(len(points), "node"))}
			for i, p := range points {
				s.Nodes = append(s.Nodes, scene.Node{ID: strconv.Itoa(i + 1), X: p.X / 10, Y: p.Y / 10})
			}
			s.Links = shortLinks(points, v.Int("links"), random)
			return s, nil
		},
	}
}

// A ground is a 3:2 field that is being filled.
type ground struct {
	width, height int
	points        []r2.Vec
	taken         map[[2]int]bool
}

func newGround(n int) *ground {
	third := int(math.Ceil(pitch * math.Sqrt(float64(n)/6)))
	return &ground{width: 3 * third, height: 2 * third, taken: map[[2]int]bool{}}
}

// add draws positions until one is on the field and not crowded. Draw gets the number of failures.
func (g *ground) add(draw func(failures int) (x, y int)) {
	for failures := 0; ; failures++ {
		x, y := draw(failures)
		column, row := x/elbowRoom, y/elbowRoom
		free := x >= 0 && x <= g.width && y >= 0 && y <= g.height
		for i := range 9 {
			free = free && !g.taken[[2]int{column + i%3 - 1, row + i/3 - 1}]
		}
		if free {
			g.taken[[2]int{column, row}] = true
			g.points = append(g.points, r2.Vec{X: float64(x), Y: float64(y)})
			return
		}
	}
}

// leftToRight orders the points so that a node is easy to find by its number.
func (g *ground) leftToRight() []r2.Vec {
	slices.SortFunc(g.points, func(a, b r2.Vec) int { return cmp.Or(cmp.Compare(a.X, b.X), cmp.Compare(a.Y, b.Y)) })
	return g.points
}

func uniformPoints(n int, random *rand.Rand) []r2.Vec {
	g := newGround(n)
	for range n {
		g.add(func(int) (int, int) { return random.IntN(g.width + 1), random.IntN(g.height + 1) })
	}
	return g.leftToRight()
}

// clusteredPoints puts one cluster in each of most cells of a coarse grid, and a tenth of the nodes anywhere.
func clusteredPoints(n int, random *rand.Rand) []r2.Vec {
	g := newGround(n)
	scale := max(1, int(math.Sqrt(float64(n)/100)))
	columns, rows := 3*scale, 2*scale
	cell := g.width / columns
	var centres [][2]int
	for _, i := range random.Perm(columns * rows)[:5*scale*scale] {
		within := func() int { return cell*3/10 + random.IntN(cell*4/10) }
		centres = append(centres, [2]int{i%columns*cell + within(), i/columns*cell + within()})
	}
	for i := range n {
		centre := centres[i%len(centres)]
		g.add(func(failures int) (int, int) {
			if i >= n-n/10 || failures > 200 {
				return random.IntN(g.width + 1), random.IntN(g.height + 1)
			}
			// A sum of three uniform steps is nearly normal. A full cluster grows outwards.
			step := cell/10 + failures
			offset := func() int { return random.IntN(2*step+1) + random.IntN(2*step+1) + random.IntN(2*step+1) - 3*step }
			return centre[0] + offset(), centre[1] + offset()
		})
	}
	return g.leftToRight()
}

// gridPoints fills rows from the top left. It prefers a full last row to an exact 3:2.
func gridPoints(n int, _ *rand.Rand) []r2.Vec {
	columns := int(math.Ceil(math.Sqrt(1.5 * float64(n))))
	for _, c := range []int{columns, columns - 1, columns + 1} {
		if n%c == 0 {
			columns = c
			break
		}
	}
	points := make([]r2.Vec, n)
	for i := range points {
		points[i] = r2.Vec{X: float64(i % columns * pitch), Y: float64(((n-1)/columns - i/columns) * pitch)}
	}
	return points
}

// shortLinks returns count links, or as many as there are pairs. They share no
// node while near neighbours are free.
func shortLinks(points []r2.Vec, count int, random *rand.Rand) []scene.Link {
	n := len(points)
	count = min(count, n*(n-1)/2)
	// The pairing is fixed by the order of the points, so the seed shuffles that.
	order := random.Perm(n)
	shuffled := make([]r2.Vec, n)
	for i, node := range order {
		shuffled[i] = points[node]
	}
	var links []scene.Link
	linked := map[[2]int]bool{}
	add := func(from, to int) {
		if pair := [2]int{min(from, to), max(from, to)}; len(links) < count && !linked[pair] {
			linked[pair] = true
			links = append(links, scene.Link{From: order[from], To: order[to]})
		}
	}
	for _, pair := range pairing.Near(shuffled, count) {
		add(pair[0], pair[1])
	}
	if len(links) < count {
		// With k neighbours each, there are at least nk/2 pairs.
		index, k := geom.NewIndex(shuffled), min(n-1, 2*count/n+1)
		neighbours := make([][]geom.Neighbor, n)
		for from, p := range shuffled {
			neighbours[from] = index.Nearest(p, k+1)
		}
		for rank := 1; rank <= k; rank++ {
			for from := range shuffled {
				add(from, neighbours[from][rank].Point)
			}
		}
	}
	slices.SortFunc(links, func(a, b scene.Link) int { return cmp.Or(a.From-b.From, a.To-b.To) })
	return links
}
