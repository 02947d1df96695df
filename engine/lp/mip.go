package lp

// A Row is the constraint Lower ≤ Σ Entries ≤ Upper.
type Row struct {
	Lower, Upper float64
	Entries      []Entry
}
