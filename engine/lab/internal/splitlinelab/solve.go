package splitlinelab

import (
	"fmt"
	"math"
	"slices"

	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/lab/internal/kit"
	"airfield/engine/solve"
	"airfield/engine/splitline"
)

// broadcast is a scene in the solver's terms.
type broadcast struct {
	*kit.Field
	frame    frame
	signal   signal
	problem  splitline.Problem
	schedule named
	rivals   []named
	// front and verdict are what the methods search and improve add.
	front   splitline.Front
	verdict string
}

func solveScene(r *kit.Request) (kit.Answer, error) {
	b, err := newBroadcast(r)
	if err != nil {
		return kit.Answer{}, err
	}
	if r.Method != "auto" && b.positions() > splitline.MaxSearch {
		return kit.Answer{}, fmt.Errorf("params.splitline.positions: %s takes up to %d positions, not %d; auto evaluates up to %d",
			r.Method, splitline.MaxSearch, b.positions(), splitline.MaxPositions)
	}
	switch r.Method {
	case "search":
		return b.search(r)
	case "improve":
		return b.improve(r)
	}
	result, err := splitline.Solve(b.problem, solve.Options[splitline.Solution]{Budget: r.Budget})
	if err != nil {
		return kit.Answer{}, err
	}
	if result.Solution != nil && r.Trace != nil {
		b.trace(r, result.Solution.Worst)
	}
	return b.answer(result), nil
}

func newBroadcast(r *kit.Request) (broadcast, error) {
	b := broadcast{Field: r.Field, signal: signalOf(r.Params)}
	n, kind := b.positions(), r.Params.Text("schedule")
	var err error
	if r.Method != "search" {
		if b.schedule, err = newSchedule(kind, n, r.Params.Int("step"), r.Params.Ints("order")); err != nil {
			culprit := map[string]string{"regular": "step", "custom": "order"}[kind]
			return b, fmt.Errorf("params.splitline.%s: %w", culprit, err)
		}
	}
	if b.frame, err = newFrame(r.Params.Points("beacons"), n); err != nil {
		return b, err
	}
	shift := b.signal.shift(r.Params.Float("clockError"))
	b.problem = splitline.Problem{
		Schedule: b.schedule.Order, Offset: r.Params.Int("offset"), Heard: r.Params.Int("heard"),
		LocationEvery: r.Params.Int("locationEvery"), Shift: b.frame.toPositions(r2.Vec{X: shift, Y: shift}),
	}
	if kind == "random" {
		b.problem.Random = &splitline.Random{Positions: n, Seed: uint64(r.Params.Int("seed"))}
	}
	for _, p := range r.Points {
		b.problem.Nodes = append(b.problem.Nodes, b.frame.toPositions(r2.Sub(p, b.frame.Min)))
	}
	if r.Method != "search" {
		b.rivals, err = parseRivals(r.Params.Text("compare"), n, r.Budget)
	}
	return b, err
}

func (b broadcast) positions() int { return b.Params.Int("positions") }

// evaluate puts a short, valid schedule that a search found on air.
func (b broadcast) evaluate(name string, order splitline.Schedule) kit.Answer {
	b.schedule.name, b.problem.Schedule, b.problem.Random = name, order, nil
	result, _ := splitline.Solve(b.problem, solve.Options[splitline.Solution]{}) // newBroadcast checked the rest
	return b.answer(result)
}

// search shows, of all optimal schedules, the best for the rounds heard.
func (b broadcast) search(r *kit.Request) (kit.Answer, error) {
	heard := b.problem.Heard
	answer := func(result solve.Result[splitline.Front]) kit.Answer {
		b := b
		b.front = *result.Solution
		b.verdict = kit.Count(len(b.front), "optimal schedule")
		if result.Status != solve.Optimal {
			b.verdict = kit.Count(len(b.front), "unbeaten schedule") + " so far"
		}
		best := slices.MinFunc(b.front, func(x, y splitline.Entry) int { return x.Worst.At(heard) - y.Worst.At(heard) })
		a := b.evaluate(fmt.Sprintf("Best for t = %d", heard), best.Order)
		a.Status, a.Stats = result.Status, result.Stats
		a.Bound, a.HasBound = math.Ceil(b.frame.length/float64(heard+1)), true
		return a
	}
	result, err := splitline.Search(b.positions(), kit.Options(r, answer))
	if err != nil {
		return kit.Answer{}, err
	}
	return answer(result), nil
}

// improve replaces the schedule by better ones for as long as there is one.
func (b broadcast) improve(r *kit.Request) (kit.Answer, error) {
	given := b.schedule
	given.Worst = given.Order.Worst(nil)
	name, order := given.name, given.Order
	for found := 0; ; found++ {
		if found == 1 {
			name, b.rivals = "Improved", append([]named{given}, b.rivals...)
		}
		b.verdict = "No better schedule found yet"
		if found > 0 {
			b.verdict = "Improved, perhaps not yet optimal"
		}
		r.Progress(b.evaluate(name, order))
		result, err := splitline.Beat(order, r.Budget)
		switch {
		case err != nil:
			return kit.Answer{}, err
		case result.Solution != nil:
			order = result.Solution.Order
			continue
		case result.Status == solve.Infeasible && found > 0:
			b.verdict = "Improved until no schedule beats it"
		case result.Status == solve.Infeasible:
			b.verdict = "No schedule beats this one"
		}
		a := b.evaluate(name, order)
		a.Stats = map[string]float64{"improvements": float64(found), "unbeatable": 0}
		if result.Status == solve.Infeasible {
			a.Stats["unbeatable"] = 1
		}
		return a, nil
	}
}

// checkedPositions bounds the cubic check, so that an answer follows a slider.
const checkedPositions = 128

func (b broadcast) answer(result solve.Result[splitline.Solution]) kit.Answer {
	if result.Solution == nil {
		return kit.Answer{Outcome: result.Outcome, View: func(kit.Viewing) kit.View {
			return kit.View{Headline: "Not evaluated", Hint: "Allow more time, or use fewer positions."}
		}}
	}
	b.schedule.Entry = splitline.Entry{Order: b.problem.Schedule, Worst: result.Solution.Worst}
	h := hearing{b, *result.Solution, result.Value}
	a := kit.Answer{Outcome: result.Outcome, Solution: h.solution, View: h.view}
	if b.positions() <= checkedPositions && len(b.Points)*b.problem.Heard <= 1e6 {
		a.Check = func() error { return splitline.Check(b.problem, h.Solution) }
	}
	return a
}

// hearing is a broadcast with what the nodes made of it.
type hearing struct {
	broadcast
	splitline.Solution
	value float64
}

// misled reports whether node i lies outside the box that it deduces.
func (h hearing) misled(i int) bool {
	for axis, known := range h.Boxes[i] {
		if x := h.problem.Nodes[i][axis]; !solve.AtMost(known.Low, x) || !solve.AtMost(x, known.High) {
			return true
		}
	}
	return false
}

func (h hearing) solution() any {
	type box struct {
		MinX float64 `json:"minX"`
		MinY float64 `json:"minY"`
		MaxX float64 `json:"maxX"`
		MaxY float64 `json:"maxY"`
	}
	s := struct {
		Order     splitline.Schedule `json:"order,omitempty"`
		Worst     splitline.Worst    `json:"worst,omitempty"`
		Expected  float64            `json:"expected,omitempty"`
		Positions []float64          `json:"positions"`
		Boxes     map[string]box     `json:"boxes"`
		Misled    []string           `json:"misled"`
		Schedules splitline.Front    `json:"schedules,omitempty"`
	}{Order: h.schedule.Order, Worst: h.Worst, Positions: h.Lines, Boxes: map[string]box{}, Misled: []string{}, Schedules: h.front}
	if h.problem.Random != nil {
		s.Expected = h.value
	}
	for i, known := range h.Boxes {
		b := h.frame.box(known)
		s.Boxes[h.ID(i)] = box{b.Min.X, b.Min.Y, b.Max.X, b.Max.Y}
		if h.misled(i) {
			s.Misled = append(s.Misled, h.ID(i))
		}
	}
	return s
}
