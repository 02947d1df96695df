package lifetime

import "testing"

func TestSearchBetaKeepsTheGuaranteeAndGainsOnIt(t *testing.T) {
	var plain, searched float64
	eachKnown(t, 120, func(p Problem, optimum int) {
		if keepsGuarantee(t, untraced(SearchBeta), p, optimum, thesisBeta[p.Task]) && !p.polynomial() {
			plain += solved(t, untraced(Relax), p, nil, optimum).Value / float64(optimum)
			searched += solved(t, untraced(SearchBeta), p, nil, optimum).Value / float64(optimum)
		}
	})
	if plain == 0 || searched < 2.5*plain {
		t.Fatalf("summed shares of the optimum: %v with the search, %v without", searched, plain)
	}
}
