// Package lab solves scenes: it is the one entry to all of Airfield's labs.
//
//	s, err := scene.Parse(data)
//	result, err := lab.Solve(ctx, s, lab.Options{TimeLimit: time.Second})
package lab

import (
	"context"
	"time"

	"airfield/engine/scene"
	"airfield/engine/solve"
)

// Options controls one solve. The zero value runs the scene's lab and method
// without a time limit.
type Options struct {
	Lab, Method string
	TimeLimit   time.Duration
	// Progress receives improving results before the last.
	Progress func(*Result)
}

// Solve returns the best result found. An error means bad input; a solve that
// ctx or the time limit stops has a result like any other.
func Solve(ctx context.Context, s *scene.Scene, o Options) (*Result, error) {
	run, err := Prepare(s, o.Lab, o.Method)
	if err != nil {
		return nil, err
	}
	var progress func()
	if o.Progress != nil {
		progress = func() { o.Progress(run.Result()) }
	}
	if err := run.Solve(solve.Within(ctx, o.TimeLimit), progress); err != nil {
		return nil, err
	}
	return run.Result(), nil
}
