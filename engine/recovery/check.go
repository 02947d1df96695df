package recovery

import (
	"errors"
	"fmt"
	"math"
)

// Check verifies that s is a recoverable path from p.Source to p.Target that
// keeps the rule and costs value. It takes O(edges + steps) time.
func Check(p Problem, s Solution, value float64) error {
	if len(s.Steps) == 0 || s.Steps[0].Main != p.Source || s.Steps[len(s.Steps)-1].Main != p.Target {
		return errors.New("the path does not run from the source to the target")
	}
	if err := checkRelation(p, s.Steps); err != nil {
		return err
	}
	isMain := map[int]bool{}
	for _, step := range s.Steps {
		isMain[step.Main] = true
	}
	costs := map[[2]int]float64{}
	for _, e := range p.Edges {
		if isMain[e.From] || isMain[e.To] {
			costs[[2]int{e.From, e.To}], costs[[2]int{e.To, e.From}] = e.Cost, e.Cost
		}
	}
	failure := func(step Step) float64 {
		if step.Main == step.Backup {
			return 0
		}
		return p.Failure[step.Main]
	}
	total := 0.0
	for i, b := range s.Steps[1:] {
		a := s.Steps[i]
		direct, hasDirect := costs[[2]int{a.Main, b.Main}]
		leaving, hasLeaving := costs[[2]int{a.Backup, b.Main}]
		entering, hasEntering := costs[[2]int{a.Main, b.Backup}]
		switch {
		case !hasDirect || !hasLeaving || !hasEntering:
			return fmt.Errorf("an edge is missing between steps %v and %v", a, b)
		case p.Objective == Hops:
			total++
		case p.Objective == Length || p.Failure == nil:
			total += direct
		default:
			fa, fb := failure(a), failure(b)
			total += fa*leaving + fb*entering + max(0, 1-fa-fb)*direct
		}
	}
	if !(math.Abs(total-value) <= 1e-7*total) {
		return fmt.Errorf("the path costs %v, not %v", total, value)
	}
	return nil
}

func checkRelation(p Problem, steps []Step) error {
	backupOf, mainOf := map[int]int{}, map[int]int{}
	for _, step := range steps {
		if (step.Main == p.Source || step.Main == p.Target) != (step.Main == step.Backup) {
			return fmt.Errorf("step %v: the ends, and only they, back themselves up", step)
		}
		if backup, seen := backupOf[step.Main]; seen && backup != step.Backup && (p.Rule == Functional || p.Rule == OneToOne) {
			return fmt.Errorf("node %d has the backups %d and %d", step.Main, backup, step.Backup)
		}
		if main, seen := mainOf[step.Backup]; seen && main != step.Main && (p.Rule == Injective || p.Rule == OneToOne) {
			return fmt.Errorf("node %d backs up both %d and %d", step.Backup, main, step.Main)
		}
		backupOf[step.Main], mainOf[step.Backup] = step.Backup, step.Main
	}
	return nil
}
