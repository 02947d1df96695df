package gather

// A Trace receives the steps of a method as it takes them. It may be nil.
type Trace func(Step)

// StepKind tells the steps apart.
type StepKind int

const (
	// FlowColumn adds Path, of the given Length under the prices, to deliver more.
	FlowColumn StepKind = iota
	// EnergyColumn adds Path to deliver as much for less energy.
	EnergyColumn
	// Relaxed has the answer to the fractional problem.
	Relaxed
	// KeepWhole sets aside the whole Packets that Path carries.
	KeepWhole
	// RoundUp sends one packet along Path, in place of a fraction, Packets.
	RoundUp
	// RoundDown drops the fraction Packets on Path.
	RoundDown
	// Bunch sends one packet along Path, in place of the fractions on Others.
	Bunch
	// IntegerColumns has the best whole packets on the columns that were found.
	IntegerColumns
)

// A Step is one move of a method, with the flow after it.
type Step struct {
	Kind    StepKind
	Path    []Arc
	Others  []Arc
	Packets float64
	// Length is the cost of a column's path, as a share of what a packet is worth.
	Length float64
	// Value is what the flow delivers, and Columns counts the paths found so far.
	Value   float64
	Columns int
	// Flow builds the flow. It must be called before the Trace returns.
	Flow func() *Solution
}

func (t Trace) record(r *run, s Step, p *plan) {
	if t == nil {
		return
	}
	s.Value, s.Columns = p.value, int(r.stats["columns"])
	s.Flow = func() *Solution {
		solution := p.solution()
		solution.Prices = r.prices
		return solution
	}
	t(s)
}
