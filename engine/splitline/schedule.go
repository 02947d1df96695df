package splitline

import (
	"fmt"
	"math/bits"
)

// MaxPositions is the length of the longest schedule.
const MaxPositions = 8192

// A Schedule is a permutation of the positions 1 to n, repeated for ever.
type Schedule []int

// Validate says why s is not a permutation of 1 to len(s), if it is not.
func (s Schedule) Validate() error {
	if err := checkPositions(len(s)); err != nil {
		return err
	}
	entry := make([]int, len(s)+1)
	for i, position := range s {
		if position < 1 || position > len(s) {
			return fmt.Errorf("entry %d is %d, but an order must be a permutation of 1 to %d", i+1, position, len(s))
		}
		if entry[position] != 0 {
			return fmt.Errorf("entries %d and %d are both %d, but an order must be a permutation of 1 to %d",
				entry[position], i+1, position, len(s))
		}
		entry[position] = i + 1
	}
	return nil
}

func checkPositions(n int) error {
	if n < 1 || n > MaxPositions {
		return fmt.Errorf("a schedule has 1 to %d positions, not %d", MaxPositions, n)
	}
	return nil
}

// Regular returns the schedule whose entry i, from 0, is i·step mod n + 1
// (Definition 3.15). The step must be positive and share no factor with n.
func Regular(n, step int) (Schedule, error) {
	if err := checkPositions(n); err != nil {
		return nil, err
	}
	if step < 1 {
		return nil, fmt.Errorf("the step must be at least 1, not %d", step)
	}
	if factor := gcd(n, step); factor != 1 {
		return nil, fmt.Errorf("step %d shares the factor %d with %d positions, so it would reach only %d of them; try step %d",
			step, factor, n, n/factor, nearestCoprime(n, step))
	}
	s := make(Schedule, n)
	for i := range s {
		s[i] = i*(step%n)%n + 1
	}
	return s, nil
}

// RegularSteps lists the steps of the distinct regular schedules on n
// positions. Step n−k gives step k in reverse, so the list ends by n/2.
func RegularSteps(n int) []int {
	steps := []int{1}
	for step := 2; step <= n/2; step++ {
		if gcd(n, step) == 1 {
			steps = append(steps, step)
		}
	}
	return steps
}

// ReverseBinary returns the schedule that counts in binary and reads each
// number backwards (section 3.7). If n is no power of two, it counts to the next
// one and skips the positions past n.
func ReverseBinary(n int) (Schedule, error) {
	if err := checkPositions(n); err != nil {
		return nil, err
	}
	width := bits.Len(uint(n - 1))
	s := make(Schedule, 0, n)
	for i := range uint32(1) << width {
		if position := int(bits.Reverse32(i)>>(32-width)) + 1; position <= n {
			s = append(s, position)
		}
	}
	return s, nil
}

// Step returns the least k for which s is k-regular up to rotation and
// reversal, or 0 if there is none.
func (s Schedule) Step() int {
	n := len(s)
	if n < 2 {
		return n
	}
	step := (s[1] - s[0] + n) % n
	for i := 2; i < n; i++ {
		if (s[i]-s[i-1]+n)%n != step {
			return 0
		}
	}
	return min(step, n-step)
}

func gcd(a, b int) int {
	for b != 0 {
		a, b = b, a%b
	}
	return a
}

func nearestCoprime(n, step int) int {
	for d := 1; ; d++ {
		if gcd(n, step+d) == 1 {
			return step + d
		}
		if gcd(n, step-d) == 1 {
			return step - d
		}
	}
}
