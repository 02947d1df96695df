package figure

import (
	"reflect"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"
)

func TestBinaryFormKeepsEverythingButTheLegend(t *testing.T) {
	want := Figure{
		Shapes: []Shape{
			{Kind: Arrow, Role: Warning, A: Node(3).Plus(r2.Vec{X: 1}), B: Point(r2.Vec{X: 5e6, Y: -0.1}), Weight: 0.5, Group: 2, Only: OfLink(4)},
			{Kind: Diamond, Radius: 2, Text: "Knoten ä", Handle: "placed", Index: 7},
		},
		Heat:      HeatField{Senders: []Sender{{Node(0), 2}}, Alpha: 3, Beta: 1.5, Noise: 1e-9},
		Extent:    []r2.Vec{{X: 1, Y: 2}},
		HideLinks: true,
	}
	data, _ := want.MarshalBinary()
	var got Figure
	if err := got.UnmarshalBinary(data); err != nil || !reflect.DeepEqual(got, want) {
		t.Fatalf("got %+v, %v", got, err)
	}
	for n := range len(data) {
		if got.UnmarshalBinary(data[:n]) == nil {
			t.Fatalf("accepted the first %d of %d bytes", n, len(data))
		}
	}
}
