package kit

import "encoding/json"

// ParamKind is a parameter's type. Each has its accessor on [Values].
type ParamKind string

const (
	Number  ParamKind = "number"  // Float
	Integer ParamKind = "integer" // Int
	Choice  ParamKind = "choice"  // Text
	Toggle  ParamKind = "toggle"  // Bool
	// Words is free text that the adapter parses.
	Words ParamKind = "words" // Text
	// Node is a node's id, and Nodes a list of them.
	Node  ParamKind = "node"  // Node
	Nodes ParamKind = "nodes" // Nodes
	// Links is a list of places in the scene's links.
	Links ParamKind = "links" // Ints
	// Integers is a list that the user types.
	Integers ParamKind = "integers" // Ints
	// Points is a list of {x, y}, which a figure can show as handles.
	Points ParamKind = "points" // Points
	// Matrix is a list of equally long lists of numbers.
	Matrix ParamKind = "matrix" // Matrix
	// PerNode maps node ids to numbers. The inspector edits the selected node's.
	PerNode ParamKind = "perNode" // PerNode
)

// Param describes one parameter and its control.
type Param struct {
	Name string `json:"name"`
	// Label is in words; Symbol is the paper's.
	Label   string    `json:"label"`
	Symbol  string    `json:"symbol,omitempty"`
	Help    string    `json:"help,omitempty"`
	Kind    ParamKind `json:"kind"`
	Choices []Option  `json:"choices,omitempty"`

	// Min and Max bound the numbers of a valid value. Max 0 means no limit.
	// Positive excludes 0.
	Min      float64 `json:"min"`
	Max      float64 `json:"max,omitempty"`
	Positive bool    `json:"positive,omitempty"`
	// Slider is the useful range; any valid number can be typed. If it is zero,
	// a fitted number's slider spans a factor of 10 each way, on a log scale.
	// View.Sliders overrides it.
	Slider Range `json:"slider,omitzero"`

	// Default has the accessor's type. With neither Default nor Fit the parameter
	// is optional: see [Values.Has].
	Default any `json:"default,omitempty"`
	// Fit returns a default that suits the field, of the accessor's type, or nil for none.
	// It runs only if the scene gives no value and When holds; the field's Params
	// then have every given value, every Default and all earlier fitted values.
	// It must be quick, O(n log n), and cope with an empty field. Round numbers
	// with [Round]. When the user first drags a node, the page writes fitted values
	// into the scene, so that they hold still; a Refit button clears them.
	Fit func(*Field) any `json:"-"`

	// Derived says that Fit reads other parameters, not the field. Such a value is
	// never written into the scene, where it would fall out of step with them.
	Derived bool `json:"derived,omitempty"`

	// ByHand says that the value is the user's own solution, or part of one. Choosing
	// a method clears it, and a comparison of methods leaves it out.
	ByHand bool `json:"byHand,omitempty"`
	// When hides the control unless other parameters have certain values.
	When When `json:"when,omitempty"`
	// Advanced folds the control away. Keep about five in sight.
	Advanced bool `json:"advanced,omitempty"`
	// ViewOnly says that only Answer.View reads the parameter, so that changing
	// it redraws the answer without solving again.
	ViewOnly bool `json:"viewOnly,omitempty"`
	// Play gives an Integer play, step and scrub controls over its slider's range.
	Play bool `json:"play,omitempty"`
}

// MarshalJSON adds whether the parameter can be fitted.
func (p Param) MarshalJSON() ([]byte, error) {
	type plain Param
	return json.Marshal(struct {
		plain
		Fits bool `json:"fits,omitempty"`
	}{plain(p), p.Fit != nil})
}

// Option is one value of a Choice.
type Option struct {
	Value string `json:"value"`
	Label string `json:"label"`
}

// Range is a slider's span.
type Range struct {
	Min  float64 `json:"min"`
	Max  float64 `json:"max"`
	Step float64 `json:"step,omitempty"`
	Log  bool    `json:"log,omitempty"`
}

// When holds if each named Choice has one of the listed values. A Toggle has
// "true" or "false", and the name "method" stands for the method.
type When map[string][]string

// Seed is the parameter of whatever is random.
var Seed = Param{Name: "seed", Label: "Seed", Kind: Integer, Default: 1, Slider: Range{Min: 1, Max: 100}}

// Alpha is the path-loss exponent.
var Alpha = Param{
	Name: "alpha", Label: "Path-loss exponent", Symbol: "α", Kind: Number, Positive: true, Max: 10, Default: 2.0,
	Slider: Range{Min: 1, Max: 6, Step: 0.1},
	Help:   "How fast a signal fades with distance: 2 in free space, 3 to 5 indoors.",
}
