package kit

import (
	"fmt"
	"math/rand/v2"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"
)

// Values holds valid parameter values by name. An accessor returns its zero
// value for a parameter that is not set, except Node.
type Values map[string]any

// Has reports whether an optional parameter is set. An empty list is set.
func (v Values) Has(name string) bool { return v[name] != nil }

func (v Values) Float(name string) float64           { return as[float64](v[name]) }
func (v Values) Int(name string) int                 { return as[int](v[name]) }
func (v Values) Text(name string) string             { return as[string](v[name]) }
func (v Values) Bool(name string) bool               { return as[bool](v[name]) }
func (v Values) Ints(name string) []int              { return as[[]int](v[name]) }
func (v Values) Points(name string) []r2.Vec         { return as[[]r2.Vec](v[name]) }
func (v Values) Matrix(name string) [][]float64      { return as[[][]float64](v[name]) }
func (v Values) PerNode(name string) map[int]float64 { return as[map[int]float64](v[name]) }

// Nodes returns places in the scene's nodes.
func (v Values) Nodes(name string) []int { return v.Ints(name) }

// Node returns a place in the scene's nodes, or -1 if the parameter is not set.
func (v Values) Node(name string) int {
	if !v.Has(name) {
		return -1
	}
	return v.Int(name)
}

// Random returns a generator started from the parameter [Seed].
func (v Values) Random() *rand.Rand { return rand.New(rand.NewPCG(uint64(v.Int(Seed.Name)), 0)) }

// as panics on a value of another type: that is a slip in the adapter.
func as[T any](v any) (t T) {
	if v != nil {
		t = v.(T)
	}
	return t
}

// Holds reports whether the values meet the condition.
func (w When) Holds(v Values) bool {
	for name, allowed := range w {
		if !slices.Contains(allowed, fmt.Sprint(v[name])) {
			return false
		}
	}
	return true
}
