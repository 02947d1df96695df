package lab

import (
	"errors"
	"maps"
	"math"
	"slices"

	"airfield/engine/solve"
)

// ErrFault marks an error that is Airfield's own, not the input's.
var ErrFault = errors.New("the solver's answer failed its independent check, which is a fault in Airfield")

// Result is an answer as docs/format.md defines it.
type Result struct {
	Lab    string       `json:"lab"`
	Method string       `json:"method"`
	Status solve.Status `json:"status"`
	// Value is nil without a solution, or if it is infinite.
	Value     *float64           `json:"value,omitempty"`
	Bound     *float64           `json:"bound,omitempty"`
	Violation float64            `json:"violation,omitempty"`
	Reason    string             `json:"reason,omitempty"`
	Solution  any                `json:"solution,omitempty"`
	Stats     map[string]float64 `json:"stats"`
	// Fitted has the parameters that the scene left open and the lab chose.
	Fitted   map[string]any `json:"fitted,omitempty"`
	Warnings []string       `json:"warnings,omitempty"`
}

// Result is the newest answer.
func (r *Run) Result() *Result {
	a := r.answer
	result := &Result{
		Lab: r.lab.ID, Method: r.request.Method, Status: a.Status, Reason: a.Reason, Warnings: r.warnings,
		Stats: map[string]float64{"ms": float64(r.elapsed.Microseconds()) / 1000}, Fitted: map[string]any{},
	}
	maps.Copy(result.Stats, a.Stats)
	maps.DeleteFunc(result.Stats, func(_ string, x float64) bool { return finite(x) == nil })
	if a.Solution != nil {
		result.Value, result.Solution = finite(a.Value), a.Solution()
	}
	if a.Status == solve.Optimal {
		result.Bound = finite(a.Value)
	} else if a.HasBound {
		result.Bound = finite(a.Bound)
	}
	if a.Status == solve.Relaxed {
		result.Violation = min(a.Violation, math.MaxFloat64)
	}
	for _, p := range r.lab.Params {
		if slices.Contains(r.fitted, p.Name) {
			result.Fitted[p.Name] = r.request.Encode(p, r.request.Params[p.Name])
		}
	}
	return result
}

func finite(x float64) *float64 {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		return nil
	}
	return &x
}
