package splitlinelab

import (
	"fmt"
	"strconv"
	"strings"

	"airfield/engine/solve"
	"airfield/engine/splitline"
)

// named is a schedule as the user knows it. A nil Order means random splitlines.
type named struct {
	name string
	splitline.Entry
}

// newSchedule builds a schedule of one of the parameter's kinds, without its w(t).
func newSchedule(kind string, n, step int, typed []int) (s named, err error) {
	switch kind {
	case "random":
		s.name = "Random (expected)"
	case "reverse-binary":
		s.name = "Reverse-binary"
		s.Order, err = splitline.ReverseBinary(n)
	case "golden":
		step = splitline.GoldenStep(n)
		s.name = fmt.Sprintf("Golden (step %d)", step)
		s.Order, err = splitline.Regular(n, step)
	case "regular":
		s.name = fmt.Sprintf("Regular, step %d", step)
		s.Order, err = splitline.Regular(n, step)
	default:
		s.name, s.Order = "Your order", typed
		if len(typed) != n {
			return s, fmt.Errorf("has %d entries, but with %d positions it must be a permutation of 1 to %d; change the order or the positions", len(typed), n, n)
		}
		err = s.Order.Validate()
	}
	return s, err
}

const maxRivals = 6

// parseRivals reads the parameter compare. It leaves out those schedules that
// the budget leaves no time to evaluate.
func parseRivals(text string, n int, budget *solve.Budget) ([]named, error) {
	var rivals []named
	count := 0
	for item := range strings.SplitSeq(text, ";") {
		words := strings.FieldsFunc(strings.ToLower(item), func(r rune) bool { return strings.ContainsRune(" \t\r\n,()[]", r) })
		if len(words) == 0 {
			continue
		}
		if count++; count > maxRivals {
			return nil, fmt.Errorf("params.splitline.compare: the chart has room for %d schedules", maxRivals)
		}
		rival, err := parseRival(words, n)
		if err != nil {
			return nil, fmt.Errorf("params.splitline.compare: %.40q: %w", strings.TrimSpace(item), err)
		}
		if rival.Order != nil {
			if rival.Worst = rival.Order.Worst(budget); rival.Worst == nil {
				continue
			}
		}
		rivals = append(rivals, rival)
	}
	return rivals, nil
}

func parseRival(words []string, n int) (named, error) {
	switch kind := strings.Join(words, "-"); kind {
	case "random", "golden", "reverse-binary":
		return newSchedule(kind, n, 0, nil)
	}
	isRegular := len(words) == 2 && (words[0] == "regular" || words[0] == "step")
	if isRegular {
		words = words[1:]
	}
	numbers := make([]int, len(words))
	for i, word := range words {
		var err error
		if numbers[i], err = strconv.Atoi(word); err != nil {
			return named{}, fmt.Errorf("expected golden, reverse-binary, random, regular with a step, or an order of 1 to %d", n)
		}
	}
	if isRegular {
		return newSchedule("regular", n, numbers[0], nil)
	}
	s, err := newSchedule("custom", n, 0, numbers)
	s.name = spell(numbers, 8)
	return s, err
}

// spell writes the first few numbers of a list.
func spell(numbers []int, most int) string {
	if len(numbers) > most {
		return spell(numbers[:most], most) + " …"
	}
	return strings.Trim(fmt.Sprint(numbers), "[]")
}

// kindOf says whether a found schedule is regular.
func kindOf(s splitline.Schedule) string {
	if step := s.Step(); step != 0 {
		return fmt.Sprintf("regular, step %d", step)
	}
	return ""
}
