package lifetime

// betaPrecision is the width at which the search over β stops.
const betaPrecision = 0.01

// SearchBeta improves on [Relax] by bisecting for the least β at which no battery
// is overdrawn (Lee 9.3, with the printed direction reversed). It keeps the
// guarantee of Relax, and gives that β as the statistic beta. The thesis tries it
// on multiple-topology broadcast; it serves the other problems just as well.
func SearchBeta(p Problem, trace Trace, opts Options) (Result, error) {
	if p.polynomial() {
		return Bottleneck(p, opts)
	}
	s, err := startThesis(p, trace, opts)
	if err != nil {
		return Result{}, err
	}
	for low, high := 1.0, s.guaranteed(); high-low > betaPrecision && s.bound > 0 && !s.budget.Spent(); {
		if mid := (low + high) / 2; s.try(mid) {
			high = mid
		} else {
			low = mid
		}
	}
	return s.result(), nil
}
