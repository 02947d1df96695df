package lab

import (
	"maps"

	"airfield/engine/lab/internal/kit"
)

// View is the newest answer as the page shows it.
type View struct {
	kit.View
	// Values has every parameter in use, and Start what a tool starts from, both
	// as a scene holds them.
	Values map[string]any `json:"values"`
	Start  map[string]any `json:"start,omitempty"`
}

// View presents the newest answer: in full, or in its calm form for the overview.
func (r *Run) View(overview bool) View {
	v := View{Values: map[string]any{"method": r.request.Method}, Start: map[string]any{}}
	if r.answer.View != nil {
		v.View = r.answer.View(kit.Viewing{Params: r.shown, Overview: overview})
	}
	for _, p := range r.lab.Params {
		// A matrix is large, and has no control that needs it back.
		if r.shown.Has(p.Name) && p.Kind != kit.Matrix {
			v.Values[p.Name] = r.request.Encode(p, r.shown[p.Name])
		}
		if v.View.Start.Has(p.Name) {
			v.Start[p.Name] = r.request.Encode(p, v.View.Start[p.Name])
		}
	}
	return v
}

// Review takes new values for the parameters that only change the view, from
// all the lab's parameters as encoding/json decodes them.
func (r *Run) Review(params map[string]any) error {
	f := kit.NewField(r.request.Scene)
	if _, err := f.Resolve(r.lab.Params, r.request.Method, params, "params."+r.lab.ID+"."); err != nil {
		return err
	}
	r.shown = maps.Clone(r.request.Params)
	for _, p := range r.lab.Params {
		if p.ViewOnly {
			r.shown[p.Name] = f.Params[p.Name]
		}
	}
	return nil
}

// Follow lets Solve start from the answer of an earlier run on a similar scene,
// which may be nil. The optimum is the same, but among equals it stays put.
func (r *Run) Follow(earlier *Run) {
	if earlier != nil && earlier.lab == r.lab {
		r.request.Previous = earlier.answer.Memo
	}
}

// Record makes Solve keep the method's steps.
func (r *Run) Record() { r.request.Trace = &kit.Trace{} }

// Steps returns the recorded steps, and how many more there were.
func (r *Run) Steps() (steps []kit.Step, omitted int) {
	if t := r.request.Trace; t != nil {
		return t.Steps, t.Omitted
	}
	return nil, 0
}
