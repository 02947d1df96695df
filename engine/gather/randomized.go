package gather

import "math/rand/v2"

// RoundRandomly rounds the fractional optimum path by path (van Dijk 8.8): a
// path keeps its whole packets, and gains one more with probability equal to
// its fraction. The expected value is the fractional optimum, and almost surely
// no battery is overdrawn by more than a factor O(log n / log log n). A result
// that overdraws one is Relaxed.
func RoundRandomly(p Problem, rng *rand.Rand, trace Trace, options Options) (Result, error) {
	return runWholeMethod(p, options, func(r *run) error {
		fractional := r.fractionalOptimum(trace)
		if fractional == nil {
			return nil
		}
		all := r.decompose(widestFirst(fractional.flows))
		r.best = r.keepWhole(all, trace)
		for route := range all {
			step := Step{Kind: RoundDown, Path: route.path, Packets: route.packets - roundDown(route.packets)}
			if step.Packets < 1e-6 {
				continue
			}
			if rng.Float64() < step.Packets {
				step.Kind = RoundUp
				r.best.send(1, route.path...)
			}
			trace.record(r, step, r.best)
		}
		return nil
	})
}
