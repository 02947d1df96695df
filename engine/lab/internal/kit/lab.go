// Package kit is what a lab's adapter is built from. An adapter exports one
// [Lab]: its controls as data, and a function from a scene to answers. The page
// and the command line build everything else from that.
//
//	var Lab = &kit.Lab{
//		ID: "cover", Name: "Cover", Question: "Which nodes must stay awake?",
//		Params:  []kit.Param{{Name: "k", Label: "Awake nodes", Symbol: "k", Kind: kit.Integer, Default: 3, Slider: kit.Range{Max: 20}}},
//		Methods: []kit.Method{{ID: "auto", Name: "Best available"}},
//		Solve: func(r *kit.Request) (kit.Answer, error) {
//			problem := cover.Problem{Points: r.Points, K: r.Params.Int("k")}
//			answer := func(result solve.Result[cover.Solution]) kit.Answer { ... }
//			result, err := cover.Auto(problem, kit.Options(r, answer))
//			return answer(result), err
//		},
//	}
package kit

import (
	"airfield/engine/scene"
	"airfield/engine/solve"
)

// Lab is one problem as the page and the command line see it.
type Lab struct {
	ID string `json:"id"`
	// Name labels the tab, in one word. Question says what the lab answers.
	Name     string  `json:"name"`
	Question string  `json:"question"`
	Params   []Param `json:"params"`
	// Methods starts with "auto".
	Methods []Method `json:"methods"`
	Tools   []Tool   `json:"tools,omitempty"`
	// NodeAttributes and LinkAttributes are what the inspector offers in this lab.
	NodeAttributes []Attribute  `json:"nodeAttributes,omitempty"`
	LinkAttributes []Attribute  `json:"linkAttributes,omitempty"`
	Experiments    []Experiment `json:"experiments,omitempty"`
	Generators     []Generator  `json:"generators,omitempty"`

	// Solve returns the final answer and passes earlier ones to the request
	// (see [Options]). An error means bad input, a failed precondition or a size
	// limit; it names the place and the cause. A field with too little on it is
	// no error: see [NothingToSolve].
	Solve func(*Request) (Answer, error) `json:"-"`
}

// Method is one algorithm of a lab.
type Method struct {
	ID   string `json:"id"`
	Name string `json:"name"`
	// Help gives the idea, the source and the guarantee in a sentence or two.
	Help string `json:"help,omitempty"`
	// When limits the method to some parameter values. Asking for it under others is refused.
	When When `json:"when,omitempty"`
	// Traced says that the method records steps with [Request.Step].
	Traced bool `json:"traced,omitempty"`
}

// Attribute is a number on a node or link that the lab reads.
type Attribute struct {
	Name  string `json:"name"`
	Label string `json:"label"`
	// Absent is shown in the empty input: "1", "its length", "no limit".
	Absent string `json:"absent"`
}

// ToolKind is what a click on the field does under a tool.
type ToolKind string

const (
	// PickNode sets a Node parameter. Picking the same node again unsets it.
	PickNode ToolKind = "pickNode"
	// ToggleNode adds a node to a Nodes parameter, or removes it.
	ToggleNode ToolKind = "toggleNode"
	// ExtendPath appends a node to a Nodes parameter, or takes back the last.
	ExtendPath ToolKind = "extendPath"
	// ToggleLink adds a link to a Links parameter, or removes it.
	ToggleLink ToolKind = "toggleLink"
	// PlacePoint appends to a Points parameter; a click on a point's handle removes it.
	PlacePoint ToolKind = "placePoint"
	// AddNode adds a node with the tool's Role.
	AddNode ToolKind = "addNode"
)

// Tool is a button on the field's tool bar. Its clicks set a parameter, starting
// from the value in use or else from View.Start. The panel shows a parameter that
// a tool has set with a button to clear it.
type Tool struct {
	Kind ToolKind `json:"kind"`
	// Label is one or two words. Help says what to click, in a short sentence.
	Label string `json:"label"`
	Help  string `json:"help"`
	Param string `json:"param,omitempty"`
	Role  string `json:"role,omitempty"`
	When  When   `json:"when,omitempty"`
}

// Experiment is a study that draws charts: a paper's figure rerun from a seed,
// or a sweep over the current scene.
type Experiment struct {
	// ID is unique among all labs: "craparo-3", "served-by-k".
	ID   string `json:"id"`
	Name string `json:"name"`
	// About says what is measured and what to look for.
	About string `json:"about"`
	// Params should have defaults that finish within about 20 s in the browser.
	// Include [Seed] if the experiment is random.
	Params []Param `json:"params,omitempty"`
	// OnScene marks a sweep of the current scene, which the lab's panel offers
	// as a fold that follows the field while it is open.
	OnScene bool `json:"onScene,omitempty"`
	// Run calls Study.Report as results gather, and at the end. When the budget
	// is spent, it returns nil promptly.
	Run func(*Study) error `json:"-"`
}

// Study is one run of an experiment.
type Study struct {
	// Params are the experiment's own.
	Params Values
	Budget *solve.Budget
	// Field is the current scene with the lab's parameters, if OnScene is set.
	Field  *Field
	Report func(Findings)
}

// Findings is the state of a study. The page and the command line export its
// charts and tables as CSV.
type Findings struct {
	// Done runs from 0 to 1.
	Done    float64 `json:"done"`
	Summary string  `json:"summary,omitempty"`
	Charts  []Chart `json:"charts,omitempty"`
	Tables  []Table `json:"tables,omitempty"`
}

// Generator makes a whole scene, with the parameters that suit it.
type Generator struct {
	// ID is unique among all labs.
	ID     string                             `json:"id"`
	Name   string                             `json:"name"`
	Params []Param                            `json:"params"`
	Make   func(Values) (*scene.Scene, error) `json:"-"`
}
