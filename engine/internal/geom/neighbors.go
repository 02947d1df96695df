package geom

import (
	"cmp"
	"slices"

	"gonum.org/v1/gonum/spatial/kdtree"
	"gonum.org/v1/gonum/spatial/r2"
)

// Index answers neighbour queries on a fixed set of points.
type Index struct{ tree *kdtree.Tree }

// Neighbor is a point's number and its squared distance from a query.
type Neighbor struct {
	Point int
	Dist2 float64
}

// NewIndex builds a k-d tree on the points.
func NewIndex(points []r2.Vec) Index {
	list := make(numberedPoints, len(points))
	for i, p := range points {
		list[i] = numberedPoint{p, i}
	}
	return Index{kdtree.New(list, false)}
}

// Within lists the points at squared distance dist2 or less from p, nearest
// first and equals by number.
func (ix Index) Within(p r2.Vec, dist2 float64) []Neighbor {
	var found []Neighbor
	query := numberedPoint{Vec: p}
	// kdtree's keepers allocate for every point that they see.
	var visit func(*kdtree.Node)
	visit = func(n *kdtree.Node) {
		for n != nil {
			at := n.Point.(numberedPoint)
			if d := Dist2(p, at.Vec); d <= dist2 {
				found = append(found, Neighbor{at.number, d})
			}
			gap := query.coordinate(n.Plane) - at.coordinate(n.Plane)
			near, far := n.Left, n.Right
			if gap > 0 {
				near, far = far, near
			}
			if gap*gap <= dist2 {
				visit(far)
			}
			n = near
		}
	}
	visit(ix.tree.Root)
	slices.SortFunc(found, func(a, b Neighbor) int {
		switch {
		case a.Dist2 < b.Dist2:
			return -1
		case a.Dist2 > b.Dist2:
			return 1
		}
		return a.Point - b.Point
	})
	return found
}

// Nearest lists the k points nearest to p, nearest first and equals by number.
// If p is one of the points, it is among them.
func (ix Index) Nearest(p r2.Vec, k int) []Neighbor {
	k = min(k, ix.tree.Count)
	if k <= 0 {
		return nil
	}
	keeper := kdtree.NewNKeeper(k)
	ix.tree.NearestSet(keeper, numberedPoint{Vec: p})
	// The keeper breaks ties by the tree's shape, so ask again by distance.
	return ix.Within(p, keeper.Heap[keeper.Len()-1].Dist)[:k]
}

type numberedPoint struct {
	r2.Vec
	number int
}

func (p numberedPoint) coordinate(d kdtree.Dim) float64 {
	if d == 0 {
		return p.X
	}
	return p.Y
}

func (p numberedPoint) Compare(c kdtree.Comparable, d kdtree.Dim) float64 {
	return p.coordinate(d) - c.(numberedPoint).coordinate(d)
}
func (numberedPoint) Dims() int { return 2 }
func (p numberedPoint) Distance(c kdtree.Comparable) float64 {
	return Dist2(p.Vec, c.(numberedPoint).Vec)
}

type numberedPoints []numberedPoint

func (l numberedPoints) Index(i int) kdtree.Comparable         { return l[i] }
func (l numberedPoints) Len() int                              { return len(l) }
func (l numberedPoints) Slice(start, end int) kdtree.Interface { return l[start:end] }

// Pivot sorts, where gonum's own lists sample: the tree stays balanced when
// many points coincide.
func (l numberedPoints) Pivot(d kdtree.Dim) int {
	slices.SortFunc(l, func(a, b numberedPoint) int { return cmp.Compare(a.coordinate(d), b.coordinate(d)) })
	return len(l) / 2
}
