package recoverlab

import (
	"maps"

	"airfield/engine/lab/internal/kit"
	"airfield/engine/recovery"
	"airfield/engine/solve"
)

func fitSource(f *kit.Field) any {
	left, right := f.FarApart()
	return firstOtherThan(f.Params.Node("target"), left, right)
}

func fitTarget(f *kit.Field) any {
	left, right := f.FarApart()
	return firstOtherThan(f.Params.Node("source"), right, left)
}

func firstOtherThan(taken int, nodes ...int) any {
	for _, v := range nodes {
		if v >= 0 && v != taken {
			return v
		}
	}
	return nil
}

// mostFittedArcs leaves room for widening the range.
const mostFittedArcs = 100_000

// graphParams are the usual ones, made denser: a connected field is not enough,
// since each main node needs a backup.
func graphParams() []kit.Param {
	params := kit.GraphParams(1, mostFittedArcs)
	for i, p := range params {
		switch p.Name {
		case "range":
			params[i].Fit = func(f *kit.Field) any { return widenRange(f, p.Fit(f).(float64)) }
		case "neighbors":
			params[i].Default = 10
		}
	}
	return params
}

// widenRange returns the first range that leaves a path under the strictest
// rule. Its effort is bounded by count, so every machine chooses alike.
func widenRange(f *kit.Field, start float64) float64 {
	const tries, mostArcs, checks = 12, 60_000, 600
	trial := kit.NewField(f.Scene)
	trial.Params = maps.Clone(f.Params)
	trial.Params["backup"], trial.Params["objective"] = string(recovery.OneToOne), string(recovery.Hops)
	budget, reach := solve.Checks(checks), start
	for range tries {
		trial.Params["range"] = reach
		problem, err := newProblem(trial, mostArcs)
		if err != nil {
			break
		}
		result, err := recovery.Auto(problem, recovery.Options{Options: solve.Options[recovery.Solution]{Budget: budget}})
		if result.Solution != nil {
			return reach
		}
		if err != nil || result.Status != solve.Infeasible {
			break
		}
		reach = kit.Round(reach * 1.15)
	}
	// The field is too large to try, so err on the long side.
	return max(reach, kit.Round(start*1.3))
}
