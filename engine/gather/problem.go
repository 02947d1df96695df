package gather

import (
	"errors"
	"fmt"
	"math"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/internal/geom"
	"airfield/engine/solve"
)

// A Problem asks how many packets the sources can deliver to the sink before
// the batteries run out. Nodes are numbered from 0.
type Problem struct {
	// Batteries has the energy of each node. That of the sink is never used.
	Batteries []float64
	Sources   []int
	Sink      int
	// Whole forbids splitting packets.
	Whole bool

	// Arcs lists the network, unless Range is set. Of parallel arcs, only the
	// cheapest counts.
	Arcs []Arc
	// Range, if positive, joins all Points that near to each other, at the cost
	// that Radio gives. These arcs are never all stored. Infinity makes the
	// network complete.
	Range float64
	Radio Radio
	// Points places the nodes. Only Range and Reroute need it.
	Points []r2.Vec
}

// An Arc lets From pass packets to To, and pay Energy for each.
type Arc struct {
	From, To int
	Energy   float64
}

// A Radio prices one packet: a node pays Send + Amplifier·d^Alpha to send it
// over a distance d, and a relay has paid Receive before that.
type Radio struct {
	Alpha, Amplifier float64
	Send, Receive    float64
}

// FirstOrderRadio is the model of Heinzelman et al. for packets of the given
// number of bits, in joules and metres: 50 nJ a bit to run the circuits, and
// 100 pJ a bit and square metre for the amplifier.
func FirstOrderRadio(bits float64) Radio {
	return Radio{Alpha: 2, Amplifier: 100e-12 * bits, Send: 50e-9 * bits, Receive: 50e-9 * bits}
}

// Energy is the cost of passing on one packet over a squared distance. A source
// pays nothing for receiving: it can always send a packet of its own instead.
func (r Radio) Energy(dist2 float64, source bool) float64 {
	energy := r.Send + r.Amplifier*geom.PathLoss(dist2, r.Alpha)
	if !source {
		energy += r.Receive
	}
	return energy
}

// A Flow is the number of packets that cross an arc.
type Flow struct {
	Arc
	Packets float64
}

// A Solution routes packets from the sources to the sink.
type Solution struct {
	// Flows lists the arcs in use, ordered by From and To.
	Flows []Flow
	// Spent is the energy that each node uses.
	Spent []float64
	// Prices has the dual value of each battery in the fractional problem, in
	// packets for a unit of energy. A positive price marks a bottleneck. It is
	// nil if the method did not get as far, or needs no linear program.
	Prices []float64
	// LeastEnergy is set if provably no flow of this value spends less in all.
	LeastEnergy bool
}

type (
	// Result is the outcome of a method. Its value is the packets delivered.
	Result = solve.Result[Solution]
	// Options controls one run of a method.
	Options = solve.Options[Solution]
)

// ErrFreePath means that the answer is infinite.
var ErrFreePath = errors.New("a source reaches the sink without spending energy, so there is no limit on the packets")

// A PreconditionError says why a method does not apply to a sound problem.
type PreconditionError struct{ Reason string }

func (e *PreconditionError) Error() string { return e.Reason }

func refuse(format string, args ...any) error {
	return &PreconditionError{fmt.Sprintf(format, args...)}
}

func (p Problem) validate() error {
	n := len(p.Batteries)
	isNode := func(v int) bool { return 0 <= v && v < n }
	if !isNode(p.Sink) {
		return fmt.Errorf("the sink %d is not one of the %d nodes", p.Sink, n)
	}
	if len(p.Sources) == 0 {
		return errors.New("there is no source")
	}
	for _, s := range p.Sources {
		if !isNode(s) || s == p.Sink {
			return fmt.Errorf("source %d must be one of the %d nodes, and not the sink", s, n)
		}
	}
	for v, battery := range p.Batteries {
		if !isAmount(battery) {
			return fmt.Errorf("node %d: the battery must be finite and not negative, but is %v", v, battery)
		}
	}
	for i, a := range p.Arcs {
		if !isNode(a.From) || !isNode(a.To) {
			return fmt.Errorf("arc %d: an end is not one of the %d nodes", i, n)
		}
		if !(a.Energy >= 0) {
			return fmt.Errorf("arc %d: the energy must not be negative, but is %v", i, a.Energy)
		}
	}
	return p.validateGeometry()
}

func (p Problem) validateGeometry() error {
	for v, at := range p.Points {
		if !isAmount(r2.Norm2(at)) {
			return fmt.Errorf("node %d: the position (%v, %v) is out of range", v, at.X, at.Y)
		}
	}
	switch r := p.Radio; {
	case (p.Points != nil || p.Range > 0) && len(p.Points) != len(p.Batteries):
		return fmt.Errorf("there are %d points for %d batteries", len(p.Points), len(p.Batteries))
	case p.Range == 0:
		return nil
	case !(p.Range > 0):
		return fmt.Errorf("the range must not be negative, but is %v", p.Range)
	case len(p.Arcs) > 0:
		return errors.New("give either arcs or a range, not both")
	case !isAmount(r.Alpha) || !isAmount(r.Amplifier) || !isAmount(r.Send) || !isAmount(r.Receive):
		return fmt.Errorf("the radio's constants must be finite and not negative, but are %+v", r)
	}
	return nil
}

func isAmount(x float64) bool { return x >= 0 && !math.IsInf(x, 0) }
