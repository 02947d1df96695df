//go:build js

package main

import (
	"strings"
	"syscall/js"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/figure"
	"airfield/engine/paint"
	"airfield/wasm/editor"
)

// bridge is the canvas's side of site/src/field/protocol.ts.
type bridge struct {
	host    js.Value
	picture paint.Picture
	editor  editor.Editor
	changed bool
	redraw  func()
}

func newBridge() *bridge {
	b := &bridge{host: js.Global().Get("host"), redraw: func() {}}
	methods := map[string]any{}
	for name, method := range map[string]func(js.Value) any{"show": b.show, "input": b.input, "fit": b.fit} {
		methods[name] = js.FuncOf(func(_ js.Value, args []js.Value) any { return method(args[0]) })
	}
	b.host.Set("canvas", methods)
	return b
}

func (b *bridge) frameStarts() { b.host.Call("frameStarts") }
func (b *bridge) frameDrawn()  { b.host.Call("frameDrawn") }

func (b *bridge) invalidate() {
	b.changed = true
	b.redraw()
}

// fallBack draws SVG from now on, at most once a frame.
func (b *bridge) fallBack(cause error) {
	b.host.Call("noWebGL", cause.Error())
	drawSVG := js.FuncOf(func(js.Value, []js.Value) any {
		if b.changed && b.picture.Camera.Scale > 0 {
			b.changed = false
			b.frameStarts()
			b.host.Call("showSVG", b.picture.SVG())
			b.frameDrawn()
		}
		return nil
	})
	b.redraw = func() { js.Global().Get("parent").Call("requestAnimationFrame", drawSVG) }
	b.invalidate()
}

// show takes the parts of the picture that have changed.
func (b *bridge) show(update js.Value) any {
	p := &b.picture
	part := func(name string, read func(js.Value)) {
		if v := update.Get(name); !v.IsUndefined() {
			read(v)
		}
	}
	part("points", func(v js.Value) { p.Field.Points = readPoints(v) })
	part("structure", func(v js.Value) {
		p.Field.IDs, p.Field.Roles = strings.Split(v.Get("ids").String(), "\n"), strings.Split(v.Get("roles").String(), "\n")
		ends := readInts[int](v.Get("links"))
		p.Field.Links = make([][2]int, len(ends)/2)
		for i := range p.Field.Links {
			p.Field.Links[i] = [2]int(ends[2*i:])
		}
	})
	part("layers", b.readLayers)
	part("camera", func(v js.Value) {
		p.Camera = paint.Camera{Center: readVec(v), Scale: v.Get("scale").Float(), Width: v.Get("width").Float(), Height: v.Get("height").Float()}
	})
	part("style", func(v js.Value) {
		p.Style = paint.Style{Dark: v.Get("dark").Bool(), Size: v.Get("size").Float(), HideLabels: v.Get("hideLabels").Bool(), ShowLinks: v.Get("showLinks").Bool()}
	})
	part("selected", func(v js.Value) { p.Selected = readInts[figure.Subject](v) })
	part("pointed", func(v js.Value) { p.Pointed = readInts[figure.Subject](v) })
	b.invalidate()
	return nil
}

// readLayers decodes only new figures: a layer that keeps its figure names its old place.
func (b *bridge) readLayers(list js.Value) {
	layers := make([]paint.Layer, list.Length())
	for i := range layers {
		v, l := list.Index(i), &layers[i]
		if source := v.Get("figure"); source.Type() == js.TypeNumber {
			l.Figure = b.picture.Layers[source.Int()].Figure
		} else if l.Figure = new(figure.Figure); l.Figure.UnmarshalBinary(readBytes(source)) != nil {
			l.Figure = new(figure.Figure)
		}
		l.Hue, l.Stale = v.Get("hue").Int(), v.Get("stale").Bool()
		if nodes := v.Get("nodes"); nodes.Truthy() {
			l.Nodes = readInts[int](nodes)
		}
	}
	b.picture.Layers = layers
}

func (b *bridge) input(v js.Value) any {
	hadSketch, wasDragging := b.picture.Sketch != nil, b.editor.Dragging()
	edits := b.editor.Handle(&b.picture, editor.Event{
		Kind: v.Get("kind").String(), Pointer: v.Get("pointer").Int(), At: readVec(v), By: readVec(v.Get("by")), Tool: v.Get("tool").String(),
		Shift: v.Get("shift").Bool(), Alt: v.Get("alt").Bool(), Grab: v.Get("grab").Bool(), Touch: v.Get("touch").Bool(),
	})
	// The end of a drag brings the heat field back to full detail.
	if hadSketch || b.picture.Sketch != nil || wasDragging != b.editor.Dragging() {
		b.invalidate()
	}
	list := make([]any, len(edits))
	for i, e := range edits {
		edit := map[string]any{
			"op": e.Op, "handle": e.Handle, "index": e.Index, "text": e.Text,
			"subjects": writeList(e.Subjects, func(s figure.Subject) any { return int(s) }),
			"points":   writeList(e.Points, func(p r2.Vec) any { return map[string]any{"x": p.X, "y": p.Y} }),
		}
		if e.Op == "camera" {
			edit["camera"] = writeCamera(b.picture.Camera)
		}
		list[i] = edit
	}
	return list
}

func (b *bridge) fit(room js.Value) any {
	return writeCamera(b.picture.Fitted(r2.Box{Min: readVec(room.Get("min")), Max: readVec(room.Get("max"))}))
}
