package splitlinelab

import (
	"airfield/engine/lab/internal/kit"
	"airfield/engine/splitline"
)

func count(name, label string, least, most, value int) kit.Param {
	return kit.Param{
		Name: name, Label: label, Kind: kit.Integer, Min: float64(least), Max: float64(most), Default: value,
		Slider: kit.Range{Min: float64(least), Max: float64(most), Step: 1, Log: most > 100},
	}
}

var experiments = []kit.Experiment{{
	ID: "van-dijk-3.2", Name: "Random splitlines (van Dijk, Figures 3.1 and 3.2)",
	About:  "Expected uncertainty by formula and by simulation. A node beside a beacon does about twice as well as one in the middle.",
	Params: []kit.Param{count("rounds", "Splitlines heard", 1, 1000, 20), count("trials", "Trials", 1, 1e6, 20_000), kit.Seed},
	Run:    runRandom,
}, {
	ID: "van-dijk-3.4", Name: "Two estimators (van Dijk, Figures 3.3 and 3.4)",
	About: "Where a node really is, given its estimate. Without location messages it needs several times as many splitlines to be as sure.",
	Params: []kit.Param{
		count("rounds", "Splitlines heard", 1, 200, 4),
		{Name: "estimate", Label: "Estimate", Symbol: "p̂", Kind: kit.Number, Min: 0.05, Max: 0.95, Default: 0.25, Slider: kit.Range{Min: 0.05, Max: 0.95, Step: 0.05}},
		count("trials", "Trials", 1, 1e7, 300_000), kit.Seed,
	},
	Run: runEstimators,
}, {
	ID: "van-dijk-3.7", Name: "Reverse-binary against random (van Dijk, Figures 3.7 and 3.8)",
	About:  "The guarantee of the reverse-binary schedule beside what random splitlines give on average, and how often they do worse.",
	Params: []kit.Param{count("positions", "Positions", 2, 1024, 64), count("trials", "Trials", 1, 1e6, 10_000), kit.Seed},
	Run:    runReverseBinary,
}, {
	ID: "golden-schedules", Name: "Golden against reverse-binary",
	About:  "How far each schedule strays from the lower bound, for every length. At Fibonacci numbers, golden is as close as any schedule can be.",
	Params: []kit.Param{count("positions", "Positions, up to", 2, 1024, 256)},
	Run:    runGolden,
}, {
	ID: "optimal-schedules", Name: "All optimal schedules (van Dijk, Table 3.2, and beyond)",
	About:  "Searches afresh for the schedules that no other beats. The thesis stops at 14 positions.",
	Params: []kit.Param{count("positions", "Positions, up to", 1, 32, 19)},
	Run:    runSearch,
}, {
	ID: "conjecture-1", Name: "Are regular schedules optimal? (van Dijk, Conjecture 1)",
	About:  "Tries to beat every regular schedule with a step above 1. The thesis confirms that none can be beaten up to 14 positions.",
	Params: []kit.Param{count("positions", "Positions, up to", 5, splitline.MaxSearch, 48)},
	Run:    runConjecture,
}}
