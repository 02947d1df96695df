package editor

import (
	"reflect"
	"slices"
	"testing"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/figure"
	"airfield/engine/paint"
)

// hand drives an editor on three nodes, at the pixels (100, 100), (200, 100) and (100, 50).
type hand struct {
	Editor
	picture paint.Picture
	tool    string
}

func newHand(tool string) *hand {
	return &hand{tool: tool, picture: paint.Picture{
		Field:  paint.Field{Points: []r2.Vec{{}, {X: 10}, {Y: 5}}, Links: [][2]int{{0, 1}, {1, 0}}},
		Camera: paint.Camera{Scale: 10, Width: 200, Height: 200},
	}}
}

func (h *hand) do(kind string, pointer int, x, y float64) []Edit {
	edits := h.Handle(&h.picture, Event{Kind: kind, Pointer: pointer, At: r2.Vec{X: x, Y: y}, Tool: h.tool})
	return slices.DeleteFunc(edits, func(e Edit) bool { return e.Op == "point" || e.Op == "finish" })
}

func (h *hand) drag(x0, y0, x1, y1 float64) []Edit {
	return slices.Concat(h.do("down", 1, x0, y0), h.do("move", 1, x1, y1), h.do("up", 1, x1, y1))
}

func TestGestures(t *testing.T) {
	subjects := func(s ...figure.Subject) []figure.Subject { return s }
	for name, c := range map[string]struct {
		tool string
		path [4]float64
		want Edit
	}{
		"a drag keeps its grip":     {"move", [4]float64{103, 100, 126.04, 80}, Edit{Op: "move", Subjects: subjects(1), Points: []r2.Vec{{X: 2.3, Y: 2}}}},
		"a wobble is a click":       {"move", [4]float64{100, 100, 101, 101}, Edit{Op: "select", Subjects: subjects(1)}},
		"the link on this side":     {"erase", [4]float64{150, 103, 150, 103}, Edit{Op: "erase", Subjects: subjects(-1)}},
		"the link on that side":     {"erase", [4]float64{150, 97, 150, 97}, Edit{Op: "erase", Subjects: subjects(-2)}},
		"a box takes inner links":   {"select", [4]float64{70, 80, 230, 130}, Edit{Op: "select", Subjects: subjects(-2, -1, 1, 2)}},
		"a link to the empty field": {"link", [4]float64{100, 50, 150, 20}, Edit{Op: "link", Subjects: subjects(3, 0), Points: []r2.Vec{{Y: 5}, {X: 5, Y: 8}}}},
		"a click adds":              {"add", [4]float64{20, 20, 20, 20}, Edit{Op: "add", Points: []r2.Vec{{X: -8, Y: 8}}}},
	} {
		if got := newHand(c.tool).drag(c.path[0], c.path[1], c.path[2], c.path[3]); !reflect.DeepEqual(got, []Edit{c.want}) {
			t.Errorf("%s: got %+v", name, got)
		}
	}
}

func TestASecondFingerTurnsADragIntoAPinch(t *testing.T) {
	h := newHand("move")
	h.do("down", 1, 100, 100)
	h.do("move", 1, 110, 100)
	if got := h.do("down", 2, 160, 100); len(got) != 1 || got[0].Op != "revert" {
		t.Fatalf("got %+v", got)
	}
	held := h.picture.Camera.ToField(r2.Vec{X: 110, Y: 100})
	h.do("move", 2, 210, 100)
	if c := h.picture.Camera; c.Scale != 20 || c.ToScreen(held) != (r2.Vec{X: 110, Y: 100}) {
		t.Errorf("the camera is %+v", c)
	}
}

func TestACancelledPointerMovesNothing(t *testing.T) {
	h := newHand("move")
	h.do("down", 1, 100, 100)
	h.do("cancel", 1, 100, 100)
	if got := slices.Concat(h.do("move", 1, 150, 150), h.do("up", 1, 150, 150)); len(got) > 0 {
		t.Errorf("got %+v", got)
	}
}
