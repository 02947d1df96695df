package kit

import (
	"gonum.org/v1/gonum/spatial/r2"

	"airfield/engine/figure"
	"airfield/engine/scene"
	"airfield/engine/solve"
)

// Field is a valid scene with one lab's parameters.
type Field struct {
	Scene  *scene.Scene
	Points []r2.Vec
	Params Values
	places map[string]int
	// leastRange connects the field. It is 0 until it is needed.
	leastRange float64
}

// NewField returns s with no parameters yet: see [Field.Resolve].
func NewField(s *scene.Scene) *Field { return &Field{Scene: s, Points: s.Points()} }

// ID is the id of the i-th node.
func (f *Field) ID(i int) string { return f.Scene.Nodes[i].ID }

// IDs lists the nodes' ids. It is never nil, so JSON has a list.
func (f *Field) IDs(nodes []int) []string {
	ids := make([]string, len(nodes))
	for k, i := range nodes {
		ids[k] = f.ID(i)
	}
	return ids
}

// Overridden lists the parameter for [View.Moot] if each node that it concerns has
// an attribute of that name.
func (f *Field) Overridden(name string, concerns func(node int) bool) []string {
	for v, node := range f.Scene.Nodes {
		if node.Attributes[name] == nil && concerns(v) {
			return nil
		}
	}
	return []string{name}
}

// Request is one run of one method.
type Request struct {
	*Field
	Method string
	Budget *solve.Budget
	// Progress takes an answer that is not the last. It is never nil.
	Progress func(Answer)
	// Previous is the Memo of the answer that this one follows in a drag, or nil.
	Previous any
	// Trace is nil unless the user is stepping through the method.
	Trace *Trace
}

// Options returns solver options that pass each improvement on as an answer.
func Options[S any](r *Request, answer func(solve.Result[S]) Answer) solve.Options[S] {
	return solve.Options[S]{Budget: r.Budget, Progress: func(result solve.Result[S]) { r.Progress(answer(result)) }}
}

// Answer is a result in the scene's terms. Most answers are soon overtaken, so
// making one must cost next to nothing: the work is in its functions, which may
// be called late, repeatedly or never.
type Answer struct {
	solve.Outcome
	// Solution returns the result's "solution" for encoding/json, with empty
	// lists instead of nil ones. It is nil if there is no solution.
	Solution func() any
	// Check runs the problem's independent checker. It is nil if there is no
	// solution. A final answer that fails it is reported as a fault, not shown.
	Check func() error
	// Memo lets the next solve of a drag start from this answer, so that ties do
	// not make the picture jump.
	Memo any
	// View presents the answer. Its argument has the newest ViewOnly parameters.
	View func(Viewing) View
}

// Viewing is how an answer is being looked at.
type Viewing struct {
	Params Values
	// Overview asks for the calmest form of the figure, with at most three legend
	// lines and no groups: it shares the field with two other labs.
	Overview bool
}

// NothingToSolve is the answer for a field with too little on it, where the
// problem has no trivial solution to offer. The hint says what to do next.
func NothingToSolve(headline, hint string) Answer {
	return Answer{
		Outcome: solve.Outcome{Status: solve.Unknown, Reason: headline + ". " + hint},
		View:    func(Viewing) View { return View{Headline: headline, Hint: hint, Idle: true} },
	}
}

// Trace is the record of a run, bounded in steps and in shapes.
type Trace struct {
	Steps []Step
	// Omitted counts the steps past the bound.
	Omitted int
	shapes  int
}

// Step is one move of an algorithm: a sentence, and the whole picture after it.
type Step struct {
	Text   string
	Figure figure.Figure
}

const (
	maxSteps      = 300
	maxStepShapes = 300_000
)

// Step records a step. It calls describe at once, and only if the step is kept.
func (r *Request) Step(describe func() (string, figure.Figure)) {
	t := r.Trace
	if t == nil {
		return
	}
	if len(t.Steps) >= maxSteps || t.shapes >= maxStepShapes {
		t.Omitted++
		return
	}
	text, picture := describe()
	t.Steps = append(t.Steps, Step{text, picture})
	t.shapes += len(picture.Shapes)
}
