package lab

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"airfield/engine/lab/internal/kit"
	"airfield/engine/scene"
	"airfield/engine/solve"
)

// Run is one method of one lab on one scene, with its newest answer.
type Run struct {
	lab     *kit.Lab
	request kit.Request
	// shown is the request's parameters with the newest view-only values.
	shown    kit.Values
	fitted   []string
	warnings []string
	answer   kit.Answer
	elapsed  time.Duration
}

// Prepare checks the lab's parameters. An empty lab or method means the scene's.
func Prepare(s *scene.Scene, labID, method string) (*Run, error) {
	lab, err := find(labs, "lab", cmp.Or(labID, s.Lab, labs[0].ID), func(l *kit.Lab) string { return l.ID })
	if err != nil {
		return nil, err
	}
	given, place := s.Params[lab.ID], "params."+lab.ID+"."
	saved, _ := given["method"].(string)
	m, err := find(lab.Methods, "method", cmp.Or(method, saved, "auto"), func(m kit.Method) string { return m.ID })
	if err != nil {
		return nil, err
	}
	r := &Run{lab: lab, request: kit.Request{Field: kit.NewField(s), Method: m.ID}}
	if r.fitted, err = r.request.Resolve(lab.Params, m.ID, given, place); err != nil {
		return nil, err
	}
	for _, name := range slices.Sorted(maps.Keys(m.When)) {
		if !(kit.When{name: m.When[name]}).Holds(r.request.Params) {
			return nil, fmt.Errorf("method: %s needs %s to be %s; auto has no such condition", m.ID, name, strings.Join(m.When[name], " or "))
		}
	}
	for _, name := range slices.Sorted(maps.Keys(given)) {
		if name != "method" && !slices.ContainsFunc(lab.Params, func(p kit.Param) bool { return p.Name == name }) {
			r.warnings = append(r.warnings, place+name+": there is no such parameter, so it is ignored")
		}
	}
	r.shown = r.request.Params
	return r, nil
}

// find returns the item with the given id, or an error that lists the ids.
func find[T any](items []T, what, id string, idOf func(T) string) (T, error) {
	ids := make([]string, len(items))
	for i, item := range items {
		if ids[i] = idOf(item); ids[i] == id {
			return item, nil
		}
	}
	var none T
	return none, fmt.Errorf("%s: there is no %.40q; choose from %s", what, id, strings.Join(ids, ", "))
}

// Solve runs the method, calling progress, if given, whenever the answer improves.
func (r *Run) Solve(budget *solve.Budget, progress func()) error {
	start := time.Now()
	r.request.Budget = budget
	r.request.Progress = func(a kit.Answer) {
		r.answer, r.elapsed = a, time.Since(start)
		if progress != nil {
			progress()
		}
	}
	budget.Spent() // a chance to yield between fitting the parameters and building the problem
	answer, err := r.lab.Solve(&r.request)
	if err != nil {
		return err
	}
	r.answer, r.elapsed = answer, time.Since(start)
	if answer.Check != nil {
		if err := answer.Check(); err != nil {
			return fmt.Errorf("%w: %w", ErrFault, err)
		}
	}
	return nil
}
