package lab

import (
	"encoding/json"
	"encoding/xml"
	"errors"
	"fmt"
	"io"
	"maps"
	"strings"
	"testing"

	"airfield/engine/gather"
	"airfield/engine/lab/internal/kit"
	"airfield/engine/scene"
	"airfield/engine/solve"
)

const examplesFolder = "../../assets/examples"

func degenerateFields() map[string]*scene.Scene {
	field := func(n int, place func(i float64) scene.Node) *scene.Scene {
		s := &scene.Scene{}
		for i := range n {
			node := place(float64(i))
			node.ID = fmt.Sprintf("<%d>&", i)
			if s.Nodes = append(s.Nodes, node); i%2 == 1 {
				s.Links = append(s.Links, scene.Link{From: i - 1, To: i})
			}
		}
		return s
	}
	scattered := func(origin, scale float64, attributes scene.Attributes) *scene.Scene {
		return field(7, func(i float64) scene.Node {
			return scene.Node{X: origin + scale*i, Y: origin + scale*float64(int(i*i)%5), Attributes: attributes}
		})
	}
	line := func(i float64) scene.Node { return scene.Node{X: i} }
	return map[string]*scene.Scene{
		"empty": field(0, line), "one node": field(1, line), "two nodes": field(2, line), "collinear": field(7, line),
		"coincident":   field(6, func(float64) scene.Node { return scene.Node{X: 3, Y: 3} }),
		"disconnected": field(8, func(i float64) scene.Node { return scene.Node{X: i + 1e6*float64(int(i)/4), Y: float64(int(i) % 2)} }),
		"only sites":   field(4, func(i float64) scene.Node { return scene.Node{X: i, Role: scene.Site} }),
		"all stations": field(4, func(i float64) scene.Node { return scene.Node{X: i, Role: scene.Station} }),
		"zeros":        scattered(0, 1, scene.Attributes{"battery": 0.0, "value": 0.0, "maxOut": 0.0, "budget": 0.0, "demand": 0.0, "failure": 1.0}),
		"far away":     scattered(5e6, 1, nil), "huge": scattered(0, 1e14, nil), "tiny": scattered(0, 1e-14, nil),
	}
}

// exercise runs a method and everything that presents its answer. A refusal is
// fine, as long as it is not a fault.
func exercise(s *scene.Scene, l *kit.Lab, m kit.Method, changes map[string]any, checks int, drawn bool) (refusal, fault error) {
	params := map[string]any{}
	maps.Copy(params, s.Params[l.ID])
	for name, allowed := range m.When {
		if given, _ := params[name].(string); !strings.Contains(strings.Join(allowed, " "), given) || given == "" {
			params[name] = allowed[0]
		}
	}
	maps.Copy(params, changes)
	changed := *s
	changed.Params = map[string]map[string]any{l.ID: params}
	defer func() {
		if cause := recover(); cause != nil {
			fault = fmt.Errorf("panic: %v", cause)
		}
	}()
	run, err := Prepare(&changed, l.ID, m.ID)
	if err == nil {
		run.Record()
		err = run.Solve(solve.Checks(checks), nil)
	}
	if errors.Is(err, ErrFault) {
		return nil, err
	} else if err != nil {
		return err, nil
	}
	view := run.View(false)
	if m.ID == "auto" && run.Result().Status == solve.Relaxed || view.Headline == "" || strings.Contains(view.Headline, "NaN") {
		return nil, fmt.Errorf("%s: %q", run.Result().Status, view.Headline)
	}
	if _, err := json.Marshal([]any{run.Result(), view, run.View(true)}); err != nil || !drawn {
		return nil, err
	}
	return nil, checkSVG(SVG(SVGOptions{Width: 200}, run))
}

func checkSVG(svg string) error {
	if strings.Contains(svg, "NaN") || strings.Contains(svg, "Inf") && !strings.Contains(svg, "Infe") {
		return errors.New("the SVG has a number that is not finite")
	}
	for decoder := xml.NewDecoder(strings.NewReader(svg)); ; {
		if _, err := decoder.Token(); err == io.EOF {
			return nil
		} else if err != nil {
			return err
		}
	}
}

func TestEveryMethodCopesWithEveryField(t *testing.T) {
	fields := degenerateFields()
	maps.Copy(fields, scenesIn(t, examplesFolder))
	for _, l := range labs {
		t.Run(l.ID, func(t *testing.T) {
			t.Parallel()
			for name, s := range fields {
				for _, m := range l.Methods {
					for _, checks := range []int{0, 150} {
						refusal, fault := exercise(s, l, m, nil, checks, m.ID == "auto" && checks > 0)
						if fault != nil || refusal != nil && m.ID == "auto" && !errors.Is(refusal, gather.ErrFreePath) {
							t.Errorf("%s on %s after %d checks: %v", m.ID, name, checks, errors.Join(refusal, fault))
						}
					}
				}
			}
		})
	}
}

func TestEveryChoiceCopesWithDegenerateFields(t *testing.T) {
	for name, s := range degenerateFields() {
		for _, l := range labs {
			for _, p := range l.Params {
				for _, choice := range p.Choices {
					for _, m := range l.Methods {
						if _, fault := exercise(s, l, m, map[string]any{p.Name: choice.Value}, 150, false); fault != nil {
							t.Errorf("%s %s on %s with %s = %s: %v", l.ID, m.ID, name, p.Name, choice.Value, fault)
						}
					}
				}
			}
		}
	}
}

func TestEveryExperimentObeysAStop(t *testing.T) {
	field := scenesIn(t, examplesFolder)["overview"]
	for _, l := range labs {
		for _, e := range l.Experiments {
			var last Findings
			if err := Experiment(e.ID, nil, field, solve.Checks(300), func(f Findings) { last = f }); err != nil {
				t.Errorf("%s: %v", e.ID, err)
			}
			if _, err := json.Marshal(last); err != nil || last.Done > 1 || len(last.Charts) > 0 && FindingsCSV(last) == "" {
				t.Errorf("%s: %+v, %v", e.ID, last, err)
			}
		}
	}
}
