package paint

import (
	"math"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/figure"
)

func pictureOf(f *figure.Figure, points ...r2.Vec) *Picture {
	return &Picture{
		Field:  Field{Points: points, IDs: make([]string, len(points)), Roles: make([]string, len(points))},
		Layers: []Layer{{Figure: f}},
		Camera: Camera{Scale: 10, Width: 600, Height: 400},
	}
}

func TestFittingFillsTheRoomAtAnyScale(t *testing.T) {
	room := r2.NewBox(50, 100, 550, 380)
	for _, c := range [][2]float64{{0, 1}, {5e6, 3}, {0, 1e-12}, {-1e14, 1e14}} {
		origin, size := c[0], c[1]
		p := pictureOf(&figure.Figure{}, r2.Vec{X: origin, Y: origin}, r2.Vec{X: origin + size, Y: origin})
		camera := p.Fitted(room)
		a, b := camera.ToScreen(p.Field.Points[0]), camera.ToScreen(p.Field.Points[1])
		if r2.Norm(r2.Sub(a, r2.Vec{X: 50, Y: 240})) > 0.01 || math.Abs(b.X-550) > 0.01 {
			t.Errorf("%v: the nodes are at %v and %v", c, a, b)
		}
	}
}

func TestShapesFollowTheirNodesAndGoWithThem(t *testing.T) {
	f := &figure.Figure{Shapes: []figure.Shape{{Kind: figure.Ring, A: figure.Node(1), Radius: 7}}}
	p := pictureOf(f, r2.Vec{X: 3})
	ring := func() int { return slices.IndexFunc(p.Marks(nil), func(m Mark) bool { return m.Radius == 70 }) }
	p.Layers[0].Nodes = []int{-1, 0}
	if i := ring(); i < 0 || p.Marks(nil)[i].A != (r2.Vec{X: 330, Y: 200}) {
		t.Error("the ring is not on its renumbered node")
	}
	if p.Layers[0].Nodes = []int{0, -1}; ring() >= 0 {
		t.Error("the ring outlived its node")
	}
}

func TestALoneSendersZoneEndsWhereNoiseDrownsIt(t *testing.T) {
	// 4/d² ≥ 2 · 0.02 within d = 10, which is 100 pixels.
	heat := figure.HeatField{Senders: []figure.Sender{{At: figure.Node(0), Power: 4}}, Alpha: 2, Beta: 2, Noise: 0.02}
	p := pictureOf(&figure.Figure{Heat: heat}, r2.Vec{})
	curves := p.Zones().sample(p.Camera).contours(0)
	if len(curves) != 1 {
		t.Fatalf("%d curves", len(curves))
	}
	for _, at := range curves[0] {
		if d := r2.Norm(r2.Sub(at, r2.Vec{X: 300, Y: 200})); math.Abs(d-100) > 0.2 {
			t.Fatalf("the edge is %v pixels out", d)
		}
	}
}
