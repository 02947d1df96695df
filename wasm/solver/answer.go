package main

import (
	"airfield/engine/figure"
	"airfield/engine/lab"
	"airfield/engine/paint"
)

type answerBody struct {
	Result *lab.Result `json:"result"`
	View   *lab.View   `json:"view,omitempty"`
	Legend []key       `json:"legend,omitempty"`
	Hue    int         `json:"hue"`
	Steps  []step      `json:"steps,omitempty"`
	// Omitted counts the steps past the trace's bound.
	Omitted int `json:"omitted,omitempty"`
}

type key struct {
	Text string `json:"text"`
	SVG  string `json:"svg"`
}

type step struct {
	Text   string `json:"text"`
	Legend []key  `json:"legend,omitempty"`
}

// answer packs the job's newest answer. Its figure comes first, then each step's.
func (j *job) answer() (reply, error) {
	body := answerBody{Result: j.run.Result(), Hue: j.run.Hue()}
	var figures [][]byte
	pack := func(f *figure.Figure) []key {
		data, _ := f.MarshalBinary() // It cannot fail.
		figures = append(figures, data)
		return legend(f, body.Hue, j.Dark)
	}
	if j.View != "" {
		view := j.run.View(j.View == "overview")
		body.View, body.Legend = &view, pack(&view.Figure)
	}
	steps, omitted := j.run.Steps()
	for _, s := range steps {
		body.Steps = append(body.Steps, step{s.Text, pack(&s.Figure)})
	}
	body.Omitted = omitted
	r, err := withBody(body, nil)
	r.id, r.figures = j.id, figures
	return r, err
}

type sample struct {
	key  figure.Key
	hue  int
	dark bool
}

// swatches saves painting the same few samples for every answer of a drag.
var swatches = map[sample]string{}

func legend(f *figure.Figure, hue int, dark bool) []key {
	keys := make([]key, len(f.Legend))
	for i, k := range f.Legend {
		s := sample{figure.Key{Kind: k.Kind, Role: k.Role, Group: k.Group}, hue, dark}
		if swatches[s] == "" {
			swatches[s] = paint.Swatch(s.key, hue, paint.Style{Dark: dark})
		}
		keys[i] = key{k.Text, swatches[s]}
	}
	return keys
}
