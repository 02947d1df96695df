package splitline

// GoldenStep returns the step of the regular schedule on n positions with the
// least [Worst.Ratio]. Ties go to the least sum of w(t), then to the smaller
// step. For a Fibonacci number it is the Fibonacci number two before. Each step
// costs one run of Euclid's algorithm by subtraction.
func GoldenStep(n int) int {
	var best, bestPeak, bestSum int
	for _, step := range RegularSteps(n) {
		peak, sum := 0, 0
		eachPlateau(n, step, func(first, last, gap int) {
			peak = max(peak, gap*(last+1))
			sum += gap * (last - first + 1)
		})
		if best == 0 || peak < bestPeak || peak == bestPeak && sum < bestSum {
			best, bestPeak, bestSum = step, peak, sum
		}
	}
	return best
}

func regularWorst(n, step int) Worst {
	worst := make(Worst, n)
	eachPlateau(n, step, func(first, last, gap int) {
		for t := first; t <= last; t++ {
			worst[t-1] = gap
		}
	})
	return worst
}

// eachPlateau reports that w(t) = gap for t from first to last, for the regular
// schedule with the given step. Any t entries in a row are the same points on a
// circle of length n, turned, so w(t) is the longest arc between them. By the
// three-distance theorem, new points cut the long arcs one by one, each into a
// short arc and a remainder.
func eachPlateau(n, step int, report func(first, last, gap int)) {
	report(1, 1, n)
	if n == 1 {
		return
	}
	type arcs struct{ length, count int }
	long, short := arcs{n - step, 1}, arcs{step, 1}
	for long.length != short.length {
		if long.length < short.length {
			long, short = short, long
		}
		t := long.count + short.count
		report(t, t+long.count-1, long.length)
		long.length -= short.length
		short.count += long.count
	}
	report(n, n, 1)
}
