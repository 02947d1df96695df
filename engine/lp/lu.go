package lp

import (
	"math"
	"slices"
)

// dropTolerance is the size below which a computed entry counts as zero.
const dropTolerance = 1e-14

// lu holds a basis matrix as triangular factors with Forrest–Tomlin updates.
// The column at basis position p has its pivot in row p, so one index serves
// for both.
type lu struct {
	lower   etas // column operations of the elimination
	updates etas // row operations of the updates

	// The upper factor, stored both ways, without its diagonal.
	byColumn, byRow [][]Entry
	diagonal        []float64
	order           []int // positions, in the order that makes it triangular

	spike       []Entry // the entering column, solved up to the upper factor
	work        []float64
	size, added int // entries after factoring, and entries that updates added
}

// etas is a sequence of elementary row or column operations.
type etas struct {
	pivot, end []int
	entries    []Entry
}

func (e *etas) reset() { e.pivot, e.end, e.entries = e.pivot[:0], append(e.end[:0], 0), e.entries[:0] }

// close ends the operation whose entries have just been appended.
func (e *etas) close(pivot int) {
	if len(e.entries) > e.end[len(e.pivot)] {
		e.pivot, e.end = append(e.pivot, pivot), append(e.end, len(e.entries))
	}
}

func (e *etas) at(k int) []Entry { return e.entries[e.end[k]:e.end[k+1]] }

// addTo adds factor times a sparse vector to x.
func addTo(x []float64, factor float64, entries []Entry) {
	for _, e := range entries {
		x[e.Index] += factor * e.Value
	}
}

func dot(x []float64, entries []Entry) float64 {
	sum := 0.0
	for _, e := range entries {
		sum += x[e.Index] * e.Value
	}
	return sum
}

// remove deletes the entry with the given index, and returns its value.
func remove(list *[]Entry, index int) float64 {
	entries := *list
	for k, e := range entries {
		if e.Index == index {
			entries[k] = entries[len(entries)-1]
			*list = (*list)[:len(entries)-1]
			return e.Value
		}
	}
	return 0
}

// solve overwrites x with B⁻¹x.
func (f *lu) solve(x []float64) {
	f.solveLower(x)
	f.solveUpper(x)
}

// solveEntering is solve for the column that the next update brings in.
func (f *lu) solveEntering(x []float64) {
	f.solveLower(x)
	f.spike = f.spike[:0]
	for i, value := range x {
		if math.Abs(value) > dropTolerance {
			f.spike = append(f.spike, Entry{i, value})
		}
	}
	f.solveUpper(x)
}

func (f *lu) solveLower(x []float64) {
	for k, p := range f.lower.pivot {
		if value := x[p]; value != 0 {
			addTo(x, -value, f.lower.at(k))
		}
	}
	for k, p := range f.updates.pivot {
		x[p] += dot(x, f.updates.at(k))
	}
}

func (f *lu) solveUpper(x []float64) {
	order := f.order
	for k := len(order) - 1; k >= 0; k-- {
		if p := order[k]; x[p] != 0 {
			f.substitute(x, p, f.byColumn[p])
		}
	}
}

func (f *lu) substitute(x []float64, p int, entries []Entry) {
	if math.Abs(x[p]) <= dropTolerance {
		x[p] = 0
		return
	}
	x[p] /= f.diagonal[p]
	addTo(x, -x[p], entries)
}

// solveTransposed overwrites x with B⁻ᵀx.
func (f *lu) solveTransposed(x []float64) {
	for _, p := range f.order {
		if x[p] != 0 {
			f.substitute(x, p, f.byRow[p])
		}
	}
	for k := len(f.updates.pivot) - 1; k >= 0; k-- {
		if value := x[f.updates.pivot[k]]; value != 0 {
			addTo(x, value, f.updates.at(k))
		}
	}
	for k := len(f.lower.pivot) - 1; k >= 0; k-- {
		x[f.lower.pivot[k]] -= dot(x, f.lower.at(k))
	}
}

// extend borders the basis with a row, given by position, and that row's slack.
// Placed first, they leave the upper factor triangular.
func (f *lu) extend(row []Entry) {
	p := len(f.order)
	for _, e := range row {
		f.byColumn[e.Index] = append(f.byColumn[e.Index], Entry{p, e.Value})
	}
	f.byColumn, f.byRow = append(f.byColumn, nil), append(f.byRow, slices.Clone(row))
	f.diagonal, f.work, f.order = append(f.diagonal, -1), append(f.work, 0), slices.Insert(f.order, 0, p)
	f.size += len(row) + 1
}

// update puts the column of the last solveEntering, whose solution had the
// value pivot there, at position p. It reports whether the factors are still
// accurate and lean enough to keep.
func (f *lu) update(p int, pivot float64) bool {
	for _, e := range f.byColumn[p] {
		remove(&f.byRow[e.Index], p)
	}
	for _, e := range f.byRow[p] {
		remove(&f.byColumn[e.Index], p)
	}
	// Position p moves to the end, and the rows it passes eliminate its row.
	addTo(f.work, -1, f.byRow[p])
	f.byColumn[p], f.byRow[p] = f.byColumn[p][:0], f.byRow[p][:0]
	from, first := slices.Index(f.order, p), len(f.updates.entries)
	for _, i := range f.order[from+1:] {
		if f.work[i] != 0 {
			if f.substitute(f.work, i, f.byRow[i]); f.work[i] != 0 {
				f.updates.entries = append(f.updates.entries, Entry{i, f.work[i]})
			}
		}
	}
	f.updates.close(p)
	f.order = append(slices.Delete(f.order, from, from+1), p)

	f.work[p] = 1
	diagonal, expected := dot(f.work, f.spike), f.diagonal[p]*pivot
	f.work[p] = 0
	for _, e := range f.updates.entries[first:] {
		f.work[e.Index] = 0
	}
	f.diagonal[p] = diagonal
	for _, e := range f.spike {
		if e.Index != p {
			f.byColumn[p] = append(f.byColumn[p], e)
			f.byRow[e.Index] = append(f.byRow[e.Index], Entry{p, e.Value})
		}
	}
	f.added += len(f.spike) + len(f.updates.entries) - first
	return math.Abs(diagonal-expected) <= 1e-8*math.Abs(expected) && f.added < f.size+200
}
