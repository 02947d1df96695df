//go:build js

package main

import (
	"encoding/binary"
	"math"
	"syscall/js"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/paint"
)

var uint8Array = js.Global().Get("Uint8Array")

// readBytes copies any typed array. One made in the page is no instance of this
// frame's Uint8Array, so it needs a new view.
func readBytes(array js.Value) []byte {
	data := make([]byte, array.Get("byteLength").Int())
	js.CopyBytesToGo(data, uint8Array.New(array.Get("buffer"), array.Get("byteOffset"), len(data)))
	return data
}

func readInts[T ~int](int32Array js.Value) []T {
	data := readBytes(int32Array)
	list := make([]T, len(data)/4)
	for i := range list {
		list[i] = T(int32(binary.LittleEndian.Uint32(data[4*i:])))
	}
	return list
}

func readPoints(float64Array js.Value) []r2.Vec {
	data := readBytes(float64Array)
	number := func(at int) float64 { return math.Float64frombits(binary.LittleEndian.Uint64(data[at:])) }
	points := make([]r2.Vec, len(data)/16)
	for i := range points {
		points[i] = r2.Vec{X: number(16 * i), Y: number(16*i + 8)}
	}
	return points
}

func readVec(v js.Value) r2.Vec { return r2.Vec{X: v.Get("x").Float(), Y: v.Get("y").Float()} }

func writeCamera(c paint.Camera) any {
	return map[string]any{"x": c.Center.X, "y": c.Center.Y, "scale": c.Scale, "width": c.Width, "height": c.Height}
}

func writeList[T any](items []T, write func(T) any) []any {
	list := make([]any, len(items))
	for i, item := range items {
		list[i] = write(item)
	}
	return list
}
