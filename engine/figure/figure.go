// Package figure describes what a lab draws over the field: a short list of
// shapes with roles, never colours. Shapes anchor to nodes, so that they follow
// a dragged node before the next answer arrives.
//
// The painter draws the field itself: every node as a neutral dot (a site as a
// small hollow square, a station as a triangle) with its id, and every drawn
// link as a faint arrow. It paints areas first, then lines, then nodes, then
// markers and labels, each kind in the figure's order.
package figure

import "gonum.org/v1/gonum/spatial/r2"

// Kind is the geometry of a shape.
type Kind uint8

const (
	// Disc is a tinted, outlined circle about A, with Radius in field units.
	Disc Kind = iota
	// Ring is the outline of a Disc.
	Ring
	// Box is a tinted, outlined rectangle with opposite corners A and B.
	Box
	// Segment is a line from A to B.
	Segment
	// Arrow is a Segment with a head at B. It stops short of a node. Arrows in
	// opposite directions between two nodes are drawn side by side.
	Arrow
	// Dot restyles the node at A. Blocked and Muted dots are hollow, and
	// Blocked ones crossed.
	Dot
	// Halo is a small ring of fixed screen size that singles out A.
	Halo
	// Gauge is a Halo filled clockwise to the fraction Weight: a battery, say.
	Gauge
	// Diamond, Square, Triangle and Cross are markers of fixed screen size at A.
	// On a node, they replace its dot.
	Diamond
	Square
	Triangle
	Cross
	// Speck is a tiny dot at A, for things that come in hundreds.
	Speck
	// Label is Text beside the line from A to B: centred on A if B is the same, and
	// just below A if B is unset.
	Label
	// Heat stands for the reception zones in a legend. It is no shape of its own.
	Heat
)

// Role is what a shape means. The painter gives each role a colour and a second
// cue, so that colour is never alone.
type Role uint8

const (
	// Primary is the answer: served, active, chosen. Solid, in the lab's hue.
	Primary Role = iota
	// Secondary supports the answer: a backup, a move, a second tree. Dashed.
	Secondary
	// Blocked is unserved, failed or drowned out. Dotted lines, crossed dots.
	Blocked
	// Warning is a bottleneck, an overdraft or the subject of a step. Bold.
	Warning
	// Muted is context, such as an unused arc or a candidate. Thin and grey.
	Muted
	// Guide is a construction line, such as a reach. Thin, grey and dashed.
	Guide
	// Ink is a fixture, such as a sink or a beacon. Solid, in the text colour.
	Ink
)

// Anchor is a place: a node, or a fixed point. The zero Anchor is unset.
type Anchor struct {
	// Node is the node's place in the scene plus one, 0 if unset, or -1 for a fixed point.
	Node   int
	Offset r2.Vec
}

// Node anchors to the scene's i-th node.
func Node(i int) Anchor { return Anchor{Node: i + 1} }

// Point anchors to a fixed point of the field.
func Point(p r2.Vec) Anchor { return Anchor{Node: -1, Offset: p} }

// Plus shifts the anchor by d, in field units.
func (a Anchor) Plus(d r2.Vec) Anchor { return Anchor{a.Node, r2.Add(a.Offset, d)} }

// Subject is a node or a drawn link that the user can point at. The zero
// Subject is none.
type Subject int

// OfNode is the scene's i-th node.
func OfNode(i int) Subject { return Subject(i + 1) }

// OfLink is the scene's i-th link.
func OfLink(i int) Subject { return Subject(-i - 1) }

// Node returns the subject's place in the scene's nodes, if it is a node.
func (s Subject) Node() (int, bool) { return int(s) - 1, s > 0 }

// Link returns the subject's place in the scene's links, if it is a link.
func (s Subject) Link() (int, bool) { return -int(s) - 1, s < 0 }

// Shape is one element of a figure.
type Shape struct {
	Kind   Kind
	Role   Role
	A, B   Anchor
	Radius float64
	// Weight, from 0 to 1, widens a line or outline from a hairline to a heavy stroke, or
	// fills a Gauge. A line of Weight 0 has its role's usual width.
	Weight float64
	// Group, from 1, tells clusters, slots or trees apart by hue. 0 keeps the role's.
	Group int
	// Text is a Label's text. On a marker, it is what pointing at it explains.
	Text string
	// Only, if set, hides the shape unless the user points at or selects that subject.
	Only Subject
	// Handle makes a marker draggable: it stands for point Index of the
	// parameter named Handle, which is a list of points.
	Handle string
	Index  int
}

// Sender is one transmitter of a heat field.
type Sender struct {
	At    Anchor
	Power float64
}

// MaxSenders is the most that a heat field draws: WebGL 2 promises a fragment
// shader only 224 vectors.
const MaxSenders = 192

// HeatField shades every point at which the strongest sender is heard: where its
// signal is at least Beta times the noise plus all other signals.
type HeatField struct {
	Senders            []Sender
	Alpha, Beta, Noise float64
}

// Key is one line of the legend: a sample shape and what it means.
type Key struct {
	Kind  Kind
	Role  Role
	Group int
	Text  string
}

// Figure is one lab's picture of one answer.
type Figure struct {
	Shapes []Shape
	// Heat is drawn if it has between 1 and MaxSenders senders.
	Heat HeatField
	// Legend lists what is in this picture, in about six short lines at most.
	Legend []Key
	// Extent lists points beyond the nodes that fitting the view must include.
	Extent []r2.Vec
	// HideLinks leaves out the faint drawn links, where the lab ignores them.
	// They still appear while the user draws links. Without it, a link is faint
	// unless the figure has its own Arrow or Segment between the same nodes.
	HideLinks bool
}

// Add appends shapes.
func (f *Figure) Add(shapes ...Shape) { f.Shapes = append(f.Shapes, shapes...) }

// Explain adds a line to the legend.
func (f *Figure) Explain(kind Kind, role Role, text string) {
	f.Legend = append(f.Legend, Key{Kind: kind, Role: role, Text: text})
}
