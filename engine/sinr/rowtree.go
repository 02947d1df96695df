package sinr

import (
	"cmp"
	"math/bits"
	"slices"
)

// A rowTree is the structure of van Dijk's section 4.8 for one row of the gain
// matrix: a static binary tree whose leaves are the row's interferences in
// increasing order. Node 1 is the root, and v has the children 2v and 2v+1.
// Every operation takes O(log n) time.
type rowTree struct {
	row    []float64
	count  []int32   // the live leaves below each node
	sum    []float64 // and their total
	leaf   []int32   // the node of each column
	column []int32   // the column of each leaf, from the left
}

// newRowTree leaves out the diagonal entry, in column self.
func newRowTree(row []float64, self int) rowTree {
	leaves := 1 << bits.Len(uint(len(row)-1))
	t := rowTree{row: row, count: make([]int32, 2*leaves), sum: make([]float64, 2*leaves), leaf: make([]int32, len(row))}
	for j := range row {
		t.column = append(t.column, int32(j))
	}
	slices.SortFunc(t.column, func(a, b int32) int { return cmp.Or(cmp.Compare(row[a], row[b]), int(a-b)) })
	for rank, j := range t.column {
		t.leaf[j] = int32(leaves + rank)
		if int(j) != self {
			t.restore(int(j))
		}
	}
	return t
}

func (t *rowTree) remove(column int)  { t.set(t.leaf[column], 0, 0) }
func (t *rowTree) restore(column int) { t.set(t.leaf[column], 1, t.row[column]) }

// set sums afresh on the way up, so that rounding errors never gather.
func (t *rowTree) set(v, count int32, sum float64) {
	for t.count[v], t.sum[v] = count, sum; v > 1; v /= 2 {
		t.count[v/2], t.sum[v/2] = t.count[v]+t.count[v^1], t.sum[v]+t.sum[v^1]
	}
}

func (t *rowTree) total() float64 { return t.sum[1] }

// maxInterference is Algorithm 2: the column of the largest live entry, which must exist.
func (t *rowTree) maxInterference() int {
	v, leaves := 1, len(t.count)/2
	for v < leaves {
		if v *= 2; t.count[v+1] > 0 {
			v++
		}
	}
	return int(t.column[v-leaves])
}

// countLimit is Algorithm 3: how many of the smallest live entries fit in room.
func (t *rowTree) countLimit(room float64) int {
	v, leaves, fit := 1, len(t.count)/2, int32(0)
	for v < leaves {
		if v *= 2; t.sum[v] <= room {
			room, fit = room-t.sum[v], fit+t.count[v]
			v++
		}
	}
	if t.sum[v] <= room {
		fit += t.count[v]
	}
	return int(fit)
}
