// Package splitlinelab presents package splitline as a lab.
package splitlinelab

import (
	"airfield/engine/lab/internal/kit"
	"airfield/engine/splitline"
)

// Lab is the splitline lab.
var Lab = &kit.Lab{
	ID: "splitline", Name: "Splitline", Question: "How soon can a listening node locate itself?",
	Params: params,
	Methods: []kit.Method{{
		ID: "auto", Name: "Evaluate the schedule", Traced: true,
		Help: "Works out the worst case over every place and every starting round, exactly (van Dijk 3.5).",
	}, {
		ID: "improve", Name: "Improve the schedule",
		When: kit.When{"schedule": {"regular", "reverse-binary", "golden", "custom"}},
		Help: "Replaces the schedule by one that is never worse, until it is proved that none beats it. Up to 61 positions.",
	}, {
		ID: "search", Name: "Find all optimal ones",
		Help: "Lists the schedules that no other beats, and shows the best for the rounds heard. Quick up to about 20 positions.",
	}},
	Experiments: experiments,
	Solve:       solveScene,
}

const defaultPositions = 32

// scheduled lists the methods that start from the user's schedule.
var scheduled = []string{"auto", "improve"}

var params = []kit.Param{{
	Name: "heard", Label: "Splitlines heard", Symbol: "t", Kind: kit.Integer, Max: splitline.MaxHeard, Default: 16,
	Slider: kit.Range{Max: defaultPositions}, Play: true,
}, {
	Name: "schedule", Label: "Schedule", Kind: kit.Choice, Default: "reverse-binary", When: kit.When{"method": scheduled},
	Choices: []kit.Option{
		{Value: "reverse-binary", Label: "Reverse-binary"}, {Value: "golden", Label: "Golden"},
		{Value: "regular", Label: "Regular"}, {Value: "random", Label: "Random"}, {Value: "custom", Label: "Your own"},
	},
	Help: "The order in which the beacons aim at the positions. Golden is the regular schedule that stays closest to the lower bound.",
}, {
	Name: "positions", Label: "Positions", Symbol: "n", Kind: kit.Integer, Min: 1, Max: splitline.MaxPositions, Derived: true,
	Slider: kit.Range{Min: 2, Max: 1024, Step: 1, Log: true},
	Help:   "The places at which a splitline can be aimed. They cut each side of the field into ℓ = n + 1 parts.",
	Fit: func(f *kit.Field) any {
		if n := len(f.Params.Ints("order")); n > 0 && f.Params.Text("schedule") == "custom" {
			return n
		}
		return defaultPositions
	},
}, {
	Name: "step", Label: "Step", Symbol: "k", Kind: kit.Integer, Derived: true, Min: 1, Slider: kit.Range{Min: 1, Max: defaultPositions, Step: 1},
	When: kit.When{"schedule": {"regular"}, "method": scheduled},
	Help: "Each splitline is this many positions after the last, wrapping round. It must share no factor with n.",
	Fit:  func(f *kit.Field) any { return splitline.GoldenStep(f.Params.Int("positions")) },
}, {
	Name: "order", Label: "Order", Kind: kit.Integers, Derived: true, When: kit.When{"schedule": {"custom"}, "method": scheduled},
	Help: "Every position from 1 to n, once.",
	Fit: func(f *kit.Field) any {
		sweep, _ := splitline.Regular(f.Params.Int("positions"), 1) // step 1 suits every n
		return []int(sweep)
	},
}, {
	Name: "seed", Label: "Seed", Kind: kit.Integer, Default: 1, Slider: kit.Seed.Slider, When: kit.When{"schedule": {"random"}, "method": scheduled},
}, {
	Name: "offset", Label: "First round heard", Symbol: "t₀", Kind: kit.Integer, Max: 1e9, Default: 0,
	Slider: kit.Range{Max: defaultPositions - 1},
	Help:   "The nodes wake at this round of the schedule, counted from 0. The worst case covers every choice.",
}, {
	Name: "compare", Label: "Compare with", Kind: kit.Words, Default: "", When: kit.When{"method": scheduled},
	Help: "Schedules for the chart, with semicolons between them: golden; reverse-binary; regular 5; random; 1 3 5 2 4.",
}, {
	Name: "locationEvery", Label: "Rounds per location message", Kind: kit.Integer, Min: 1, Max: splitline.MaxHeard, Default: 1,
	Slider: kit.Range{Min: 1, Max: 32}, Advanced: true,
	Help: "Until a message says where a splitline was aimed, a node can only count the splitlines on each side of it.",
}, {
	Name: "medium", Label: "Signal", Kind: kit.Choice, Default: "radio", Advanced: true,
	Choices: []kit.Option{{Value: "radio", Label: "Radio"}, {Value: "sound", Label: "Sound"}},
	Help:    "Sets the transmit times, taking the field to be in metres.",
}, {
	Name: "clockError", Label: "Clock error (ns for radio, ms for sound)", Symbol: "Δ", Kind: kit.Number,
	Min: -1e18, Max: 1e18, Default: 0.0, Slider: kit.Range{Min: -50, Max: 50}, Advanced: true,
	Help: "Beacon A sends this much too early, which moves every splitline away from it.",
}, {
	Name: "beacons", Label: "Beacons", Kind: kit.Points, Advanced: true,
	Help: "Two opposite corners of the beacons' rectangle. Drag them on the field.",
	Fit:  func(f *kit.Field) any { return cornersAround(f.Points) },
}}
