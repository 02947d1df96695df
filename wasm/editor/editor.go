// Package editor turns pointer events on a picture into edits. It changes no
// scene: the page owns that, applies the edits and shows the result.
package editor

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/figure"
	"airfield/engine/paint"
)

// Event is one pointer event, in pixels.
type Event struct {
	// Kind is down, move, up, cancel, leave, double, pan or zoom.
	Kind    string
	Pointer int
	At      r2.Vec
	// By is how far a pan moves the field. For a zoom, its X is the factor.
	By r2.Vec
	// Tool is move, select, add, link, erase, or lab for any of a lab's tools.
	Tool string
	// Grab forces a pan, as the middle button and the space bar do.
	Shift, Alt, Grab, Touch bool
}

// Edit is one thing for the page to do. Op says which fields count:
//
//	camera  take the picture's camera
//	point   the user points at Subjects, or at a marker with Text or a Handle
//	select  select Subjects
//	move    put the nodes of Subjects at Points, as part of a gesture
//	handle  put point Index of the parameter Handle at Points[0], likewise
//	finish  the gesture is over
//	revert  the gesture was called off
//	add     add a node at Points[0]
//	link    link two Subjects; where one is 0, add a node at its entry of Points
//	erase   delete Subjects
//	click   a lab's tool was used on Subjects, a Handle, or Points[0]
type Edit struct {
	Op       string
	Subjects []figure.Subject
	Points   []r2.Vec
	Handle   string
	Index    int
	Text     string
}

// Editor follows the pointers. Its zero value is ready.
type Editor struct {
	// pointers has the last place of each pointer that is down.
	pointers map[int]r2.Vec
	gesture  gesture
	// press is where the gesture began; it is a click until the pointer strays.
	press    Event
	dragging bool
	// linkFrom is a node that was clicked with the link tool and awaits its partner.
	linkFrom figure.Subject
}

// A gesture is what one press does when it is dragged, released after a drag,
// or released in place. Each may be nil.
type gesture struct {
	drag, drop func(Event) []Edit
	click      func() []Edit
}

// Dragging reports whether a drag or pinch is under way.
func (e *Editor) Dragging() bool { return e.dragging }

// Handle returns the edits for an event. It moves the picture's camera and
// sets its sketch.
func (e *Editor) Handle(p *paint.Picture, ev Event) []Edit {
	switch ev.Kind {
	case "down":
		return e.down(p, ev)
	case "move":
		return e.move(p, ev)
	case "up":
		return e.up(p, ev)
	case "cancel":
		clear(e.pointers)
		return e.callOff(p)
	case "leave":
		return []Edit{{Op: "point"}}
	case "double":
		if ev.Tool == "move" && hitTest(p, ev).empty() {
			return []Edit{{Op: "add", Points: []r2.Vec{tidy(p.Camera, ev.At)}}}
		}
	case "pan":
		return moveCamera(p, ev.At, r2.Add(ev.At, ev.By), 1)
	case "zoom":
		return moveCamera(p, ev.At, ev.At, ev.By.X)
	}
	return nil
}

func (e *Editor) down(p *paint.Picture, ev Event) []Edit {
	if e.pointers == nil {
		e.pointers = map[int]r2.Vec{}
	}
	if e.pointers[ev.Pointer] = ev.At; len(e.pointers) > 1 {
		// A second finger means that the first was the start of a pinch.
		return e.callOff(p)
	}
	under := hitTest(p, ev)
	e.press, e.dragging, e.gesture = ev, false, e.begin(p, ev, under)
	return []Edit{under.edit("point")}
}

func (e *Editor) move(p *paint.Picture, ev Event) []Edit {
	last, isDown := e.pointers[ev.Pointer]
	if !isDown {
		return e.hover(p, ev)
	}
	e.pointers[ev.Pointer] = ev.At
	if len(e.pointers) > 1 {
		e.dragging = true
		return e.pinch(p, ev, last)
	}
	if !e.dragging && r2.Norm(r2.Sub(ev.At, e.press.At)) < reach(ev)/4 {
		return nil
	}
	if e.dragging = true; e.gesture.drag == nil {
		return nil
	}
	return e.gesture.drag(ev)
}

func (e *Editor) hover(p *paint.Picture, ev Event) []Edit {
	p.Sketch = nil
	if from, ok := e.linkFrom.Node(); ok && ev.Tool == "link" {
		p.Sketch = sketchLink(figure.Node(from), p, ev)
	} else {
		e.linkFrom = 0
	}
	return []Edit{hitTest(p, ev).edit("point")}
}

func (e *Editor) pinch(p *paint.Picture, ev Event, last r2.Vec) []Edit {
	var others r2.Vec
	for pointer, at := range e.pointers {
		if pointer != ev.Pointer {
			others = r2.Add(others, r2.Scale(1/float64(len(e.pointers)-1), at))
		}
	}
	factor := max(r2.Norm(r2.Sub(ev.At, others)), 10) / max(r2.Norm(r2.Sub(last, others)), 10)
	return moveCamera(p, r2.Scale(0.5, r2.Add(last, others)), r2.Scale(0.5, r2.Add(ev.At, others)), factor)
}

func (e *Editor) up(p *paint.Picture, ev Event) []Edit {
	if _, isDown := e.pointers[ev.Pointer]; !isDown {
		return nil
	}
	delete(e.pointers, ev.Pointer)
	g, dragged := e.gesture, e.dragging
	e.gesture, e.dragging, p.Sketch = gesture{}, false, nil
	var edits []Edit
	if dragged && g.drop != nil {
		edits = g.drop(ev)
	} else if !dragged && g.click != nil {
		edits = g.click()
	}
	return append(edits, Edit{Op: "finish"})
}

func (e *Editor) callOff(p *paint.Picture) []Edit {
	e.gesture, e.dragging, e.linkFrom, p.Sketch = gesture{}, false, 0, nil
	return []Edit{{Op: "revert"}, {Op: "point"}}
}

func moveCamera(p *paint.Picture, from, to r2.Vec, factor float64) []Edit {
	p.Camera = p.Camera.Moved(from, to, factor)
	return []Edit{{Op: "camera"}}
}

// tidy returns the point under a pixel, with no more digits than the pixel justifies.
func tidy(c paint.Camera, pixel r2.Vec) r2.Vec {
	at, digits := c.ToField(pixel), math.Ceil(math.Log10(c.Scale))
	round := func(x float64) float64 {
		power := math.Pow(10, math.Abs(digits))
		if digits < 0 {
			x = math.Round(x/power) * power
		} else {
			x = math.Round(x*power) / power
		}
		const limit = 1e15 // of a scene's coordinates
		return max(-limit, min(x, limit)) + 0
	}
	return r2.Vec{X: round(at.X), Y: round(at.Y)}
}

func toggled(list []figure.Subject, s figure.Subject) []figure.Subject {
	if i := slices.Index(list, s); i >= 0 {
		return slices.Delete(slices.Clone(list), i, i+1)
	}
	return append(slices.Clone(list), s)
}
