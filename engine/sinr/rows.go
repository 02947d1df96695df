package sinr

import (
	"iter"

	"airfield/engine/solve"
)

// rows is the one gain matrix that Algorithm 1 modifies on the way into a branch
// and restores on the way out, scaled so that every signal starts at 1.
type rows struct {
	*matrix
	// next and prev chain the optional rows as dancing links, with n for the head.
	// Only optional rows are ever asked for their interferences, so this one chain
	// serves for every column.
	next, prev []int
	optional   int
	required   []int
	trees      []rowTree // nil in plain enumeration
	// signals[k] has the signals left over by the first k required rows.
	signals [][]float64
	trail   []int // the rows that are no longer optional, in order
}

// newRows returns nil if the budget runs out.
func newRows(m *matrix, withTrees bool, budget *solve.Budget) *rows {
	r := &rows{matrix: m, optional: m.n, signals: square(m.n + 1)}
	for i := range m.n + 1 {
		r.next, r.prev = append(r.next, (i+1)%(m.n+1)), append(r.prev, (i+m.n)%(m.n+1))
		r.signals[0][i] = 1
	}
	for i := 0; withTrees && i < m.n; i++ {
		if budget.Tick(32 * m.n) {
			return nil
		}
		r.trees = append(r.trees, newRowTree(m.suffers[i], i))
	}
	return r
}

// optionalRows yields the optional rows. The loop body may forbid the row it was given.
func (r *rows) optionalRows() iter.Seq[int] {
	return func(yield func(int) bool) {
		for i := r.next[r.n]; i != r.n && yield(i); i = r.next[i] {
		}
	}
}

func (r *rows) signal() []float64 { return r.signals[len(r.required)] }

// forbid is Definition 4.8: it takes row and column i out.
func (r *rows) forbid(i int) {
	r.next[r.prev[i]], r.prev[r.next[i]] = r.next[i], r.prev[i]
	r.optional, r.trail = r.optional-1, append(r.trail, i)
	if r.trees != nil {
		for row := range r.optionalRows() {
			r.trees[row].remove(i)
		}
	}
}

// require is Definition 4.6: it subtracts column i from the signals.
func (r *rows) require(i int) {
	r.forbid(i)
	r.commit(i)
}

func (r *rows) commit(i int) {
	before := r.signal()
	r.required = append(r.required, i)
	after := r.signal()
	for row, harm := range r.inflicts[i] {
		after[row] = before[row] - harm
	}
}

// undo makes rows optional again until the trail is down to the given length.
func (r *rows) undo(length int) {
	for len(r.trail) > length {
		i := r.trail[len(r.trail)-1]
		if last := len(r.required) - 1; last >= 0 && r.required[last] == i {
			r.required = r.required[:last]
		}
		if r.trees != nil {
			for row := range r.optionalRows() {
				r.trees[row].restore(i)
			}
		}
		r.next[r.prev[i]], r.prev[r.next[i]] = i, i
		r.optional, r.trail = r.optional+1, r.trail[:len(r.trail)-1]
	}
}

// bustedRequired returns a required row with a negative signal, or -1.
func (r *rows) bustedRequired() int {
	signal := r.signal()
	for _, i := range r.required {
		if signal[i] < 0 {
			return i
		}
	}
	return -1
}

// A pair is a row and its largest optional interference. With both required,
// the row bears at most limit more senders; a busted pair has the limit -1.
type pair struct{ row, other, limit int }

// bestPair returns the first busted pair, or else the most limiting pair. It
// reports false if all optional rows are safe. It takes O(n log n) time.
func (r *rows) bestPair() (best pair, found bool) {
	signal := r.signal()
	for row := range r.optionalRows() {
		tree := &r.trees[row]
		if tree.total() <= signal[row] {
			continue
		}
		other := tree.maxInterference()
		room := signal[row] - r.suffers[row][other]
		if room < 0 {
			return pair{row, other, -1}, true
		}
		if limit := tree.countLimit(room); !found || limit < best.limit {
			best, found = pair{row, other, limit}, true
		}
	}
	return best, found
}
