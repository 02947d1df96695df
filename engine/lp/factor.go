package lp

import (
	"math"
	"slices"

	"airfield/engine/solve"
)

const (
	pivotThreshold    = 0.1   // least share of a pivot in its column's largest entry
	singularTolerance = 1e-11 // least size of a pivot
	pivotSearches     = 2     // rows and columns that offer a pivot before one is taken
)

// elimination is the reusable work space of a sparse Gaussian elimination with
// Markowitz's pivot rule.
type elimination struct {
	columns, done     [][]Entry // each column's entries in open rows, and in pivot rows
	rows              [][]int   // the open columns of each open row
	byColumn, byRow   buckets
	owner, seen, next []int
	stamp             int
}

// factor computes f for the given columns of matrix, and reorders them so that
// each stands at its pivot row. Dependent columns give way to the slacks of the
// rows that are left over. It returns false if the budget runs out.
func (el *elimination) factor(f *lu, matrix [][]Entry, columns, slacks []int, budget *solve.Budget) bool {
	n := len(columns)
	el.reset(f, n)
	for k, v := range columns {
		if c := matrix[v]; len(c) == 1 && el.owner[c[0].Index] < 0 && math.Abs(c[0].Value) > singularTolerance {
			el.place(f, c[0].Index, k, c[0].Value)
		}
	}
	for k, v := range columns {
		if c := matrix[v]; len(c) != 1 || el.owner[c[0].Index] != k {
			el.open(k, c)
		}
	}
	for i, row := range el.rows {
		el.byRow.move(i, len(row))
	}
	for len(f.order) < n {
		p, k := el.choosePivot(n - len(f.order))
		if p < 0 {
			break
		}
		if budget.Tick(len(el.rows[p]) * len(el.columns[k])) {
			return false
		}
		el.eliminate(f, p, k)
	}

	f.size, f.added = n+len(f.lower.entries), 0
	for p, k := range el.owner {
		if k < 0 {
			el.next[p], f.diagonal[p] = slacks[p], -1
			f.order = append(f.order, p)
			continue
		}
		el.next[p] = columns[k]
		f.byColumn[p] = append(f.byColumn[p], el.done[k]...)
		for _, e := range el.done[k] {
			f.byRow[e.Index] = append(f.byRow[e.Index], Entry{p, e.Value})
		}
		f.size += len(el.done[k])
	}
	copy(columns, el.next)
	return true
}

func (el *elimination) reset(f *lu, n int) {
	f.lower.reset()
	f.updates.reset()
	f.byColumn, f.byRow = emptied(f.byColumn, n), emptied(f.byRow, n)
	f.diagonal, f.work, f.order = filled(f.diagonal, n, 0), filled(f.work, n, 0), f.order[:0]
	el.columns, el.done, el.rows = emptied(el.columns, n), emptied(el.done, n), emptied(el.rows, n)
	el.owner, el.seen, el.next = filled(el.owner, n, -1), filled(el.seen, n, 0), filled(el.next, n, 0)
	el.byColumn.reset(n)
	el.byRow.reset(n)
}

func (el *elimination) place(f *lu, p, k int, pivot float64) {
	el.owner[p], f.diagonal[p] = k, pivot
	f.order = append(f.order, p)
}

func (el *elimination) open(k int, column []Entry) {
	for _, e := range column {
		if el.owner[e.Index] >= 0 {
			el.done[k] = append(el.done[k], e)
		} else {
			el.columns[k] = append(el.columns[k], e)
			el.rows[e.Index] = append(el.rows[e.Index], k)
		}
	}
	el.byColumn.move(k, len(el.columns[k]))
}

// choosePivot returns a large enough entry that causes little fill, or −1, −1.
func (el *elimination) choosePivot(open int) (row, column int) {
	// A row with one entry changes no other column, so its pivot need not be large.
	if i := el.byRow.first[1]; i >= 0 && el.byColumn.first[1] < 0 {
		k := el.rows[i][0]
		if slices.ContainsFunc(el.columns[k], func(e Entry) bool { return e.Index == i && math.Abs(e.Value) > 1e-3 }) {
			return i, k
		}
	}
	row, column = -1, -1
	best, searched := math.MaxInt, 0
	consider := func(k, onlyRow int) {
		entries, largest := el.columns[k], 0.0
		for _, e := range entries {
			if size := math.Abs(e.Value); size > largest {
				largest = size
			}
		}
		for _, e := range entries {
			size := math.Abs(e.Value)
			if onlyRow >= 0 && e.Index != onlyRow || size < pivotThreshold*largest || size < singularTolerance {
				continue
			}
			if fill := (len(entries) - 1) * (len(el.rows[e.Index]) - 1); fill < best {
				row, column, best = e.Index, k, fill
			}
		}
	}
	enough := func(count int) bool {
		searched++
		return row >= 0 && (searched >= pivotSearches || best <= (count-1)*(count-1))
	}
	for count := 1; count <= open; count++ {
		for k := el.byColumn.first[count]; k >= 0; k = el.byColumn.next[k] {
			if consider(k, -1); enough(count) {
				return row, column
			}
		}
		for i := el.byRow.first[count]; i >= 0; i = el.byRow.next[i] {
			for _, k := range el.rows[i] {
				consider(k, i)
			}
			if enough(count) {
				return row, column
			}
		}
	}
	return row, column
}

// eliminate pivots on row p of column k.
func (el *elimination) eliminate(f *lu, p, k int) {
	pivot := remove(&el.columns[k], p)
	el.place(f, p, k, pivot)
	el.byColumn.move(k, 0)
	el.byRow.move(p, 0)
	multipliers := el.columns[k]
	for t, e := range multipliers {
		multipliers[t].Value /= pivot
		f.work[e.Index] = multipliers[t].Value
		row := el.rows[e.Index]
		row[slices.Index(row, k)] = row[len(row)-1]
		el.rows[e.Index] = el.rows[e.Index][:len(row)-1]
	}
	f.lower.entries = append(f.lower.entries, multipliers...)
	f.lower.close(p)
	for _, j := range el.rows[p] {
		if j == k {
			continue
		}
		u := remove(&el.columns[j], p)
		if math.Abs(u) > dropTolerance {
			el.done[j] = append(el.done[j], Entry{p, u})
			if len(multipliers) > 0 {
				el.subtract(j, u, multipliers, f.work)
			}
		}
		el.byColumn.move(j, len(el.columns[j]))
	}
	for _, e := range multipliers {
		f.work[e.Index] = 0
		el.byRow.move(e.Index, len(el.rows[e.Index]))
	}
}

// subtract takes u times the multipliers, given both sparse and dense, from column j.
func (el *elimination) subtract(j int, u float64, multipliers []Entry, dense []float64) {
	el.stamp++
	column, seen, stamp := el.columns[j], el.seen, el.stamp
	for t, e := range column {
		column[t].Value -= u * dense[e.Index]
		seen[e.Index] = stamp
	}
	for _, e := range multipliers {
		if seen[e.Index] != stamp {
			el.columns[j] = append(el.columns[j], Entry{e.Index, -u * e.Value})
			el.rows[e.Index] = append(el.rows[e.Index], j)
		}
	}
}

// buckets keeps rows or columns in linked lists by their number of entries.
type buckets struct{ first, next, previous, count []int }

func (b *buckets) reset(n int) {
	b.first, b.count = filled(b.first, n+1, -1), filled(b.count, n, 0)
	b.next, b.previous = filled(b.next, n, -1), filled(b.previous, n, -1)
}

// move files item under count. No list is kept for a count of zero.
func (b *buckets) move(item, count int) {
	if old := b.count[item]; old > 0 {
		previous, next := b.previous[item], b.next[item]
		if previous >= 0 {
			b.next[previous] = next
		} else {
			b.first[old] = next
		}
		if next >= 0 {
			b.previous[next] = previous
		}
	}
	if b.count[item] = count; count > 0 {
		next := b.first[count]
		b.first[count], b.previous[item], b.next[item] = item, -1, next
		if next >= 0 {
			b.previous[next] = item
		}
	}
}

// filled returns n copies of value, in s if that has room.
func filled[T any](s []T, n int, value T) []T {
	s = slices.Grow(s[:0], n)[:n]
	for i := range s {
		s[i] = value
	}
	return s
}

// emptied returns n empty lists that reuse the storage of the old ones.
func emptied[T any](lists [][]T, n int) [][]T {
	lists = slices.Grow(lists, max(n-len(lists), 0))[:n]
	for i := range lists {
		lists[i] = lists[i][:0]
	}
	return lists
}
