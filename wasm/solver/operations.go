package main

import (
	"encoding/json"
	"fmt"
	"time"

	"airfield/engine/lab"
	"airfield/engine/scene"
)

func (s *server) serve(j *job) (reply, error) {
	switch j.op {
	case "stop", "drop":
		return reply{}, nil
	case "catalog":
		return withBody(lab.Describe(), nil)
	case "solve":
		return s.solve(j)
	case "review":
		return s.review(j)
	case "import":
		return withBody(importFile(j))
	case "check":
		return withBody(scene.Parse(j.data))
	case "generate":
		return withBody(lab.Generate(j.Name, j.Settings))
	case "experiment":
		return s.experiment(j)
	case "thumbnail":
		return withBody(s.thumbnail(j))
	case "svg", "csv":
		return withBody(s.export(j))
	}
	return reply{}, fmt.Errorf("there is no operation %q", j.op)
}

func withBody(body any, err error) (reply, error) {
	if err != nil {
		return reply{}, err
	}
	data, err := json.Marshal(body)
	return reply{body: data}, err
}

func (j *job) prepare() (err error) {
	s, err := scene.Parse(j.data)
	if err == nil {
		j.run, err = lab.Prepare(s, j.Lab, j.Method)
	}
	j.data = nil
	return err
}

func (s *server) solve(j *job) (reply, error) {
	if j.dropped {
		return reply{}, nil
	}
	if err := j.prepare(); err != nil {
		return reply{}, err
	}
	if j.Trace {
		j.run.Record()
	}
	if j.Follows {
		j.run.Follow(s.lastShown[j.Lab])
	}
	progress := throttle{send: func() {
		if !j.Progress || j.dropped {
			return
		}
		// The last reply reports whatever fails here.
		if r, err := j.answer(); err == nil {
			s.send(r)
		}
	}}
	if j.Follows {
		// The next scene of a drag usually comes before a second answer could be shown.
		progress.gap = 60 * time.Millisecond
	}
	err := j.run.Solve(s.budget(j, progress.flush), func() {
		s.noteAnswer(j)
		progress.news()
	})
	if err != nil || j.dropped {
		return reply{}, err
	}
	s.noteAnswer(j)
	return j.answer()
}

func (s *server) noteAnswer(j *job) {
	if j.answered = true; j.View != "" && !j.dropped {
		s.lastShown[j.Lab] = j.run
	}
}

// review shows an answer again, after a change that needs no new solve.
func (s *server) review(j *job) (reply, error) {
	target := s.jobs[j.Targets[0]]
	if target == nil || target.run == nil {
		return reply{}, nil
	}
	target.Dark, target.View = j.Dark, j.View
	if err := target.run.Review(j.Settings); err != nil || !target.answered {
		return reply{}, err
	}
	return target.answer()
}

func (s *server) export(j *job) (string, error) {
	runs, err := s.shown(j.Targets)
	if err != nil {
		return "", err
	}
	if j.op == "csv" {
		return runs[0].Result().CSV()
	}
	return lab.SVG(j.Sheet, runs[0], runs[1:]...), nil
}

func (s *server) thumbnail(j *job) (string, error) {
	if err := j.prepare(); err != nil {
		return "", err
	}
	if err := j.run.Solve(s.budget(j, func() {}).Slice(150*time.Millisecond), nil); err != nil {
		return "", err
	}
	return lab.SVG(lab.SVGOptions{Width: 480, Dark: j.Dark, Thumbnail: true}, j.run), nil
}

type studyBody struct {
	lab.Findings
	CSV string `json:"csv"`
}

func (s *server) experiment(j *job) (reply, error) {
	var field *scene.Scene
	var err error
	if len(j.data) > 0 {
		if field, err = scene.Parse(j.data); err != nil {
			return reply{}, err
		}
	}
	var findings lab.Findings
	progress := throttle{send: func() {
		if r, err := withBody(studyBody{Findings: findings}, nil); err == nil && !j.dropped {
			r.id = j.id
			s.send(r)
		}
	}}
	budget := s.budget(j, progress.flush)
	err = lab.Experiment(j.Name, j.Settings, field, budget, func(f lab.Findings) {
		findings = f
		progress.news()
	})
	return withBody(studyBody{findings, lab.FindingsCSV(findings)}, err)
}

type importBody struct {
	Scene *scene.Scene `json:"scene"`
	Notes []string     `json:"notes"`
	// AddsLinks says that the file was a link list, and Scene is the base with those links.
	AddsLinks bool `json:"addsLinks"`
}

// importFile reads a user's file, and refuses parameters that a lab would refuse.
func importFile(j *job) (body importBody, err error) {
	o := scene.ImportOptions{Name: j.Name, Decimal: j.Decimal, Encoding: j.Encoding}
	if j.Base != "" {
		if o.Base, err = scene.Parse([]byte(j.Base)); err != nil {
			return body, err
		}
	}
	if body.Scene, body.Notes, err = scene.Import(j.data, o); err != nil {
		return body, err
	}
	if o.Base != nil && len(o.Base.Nodes) > 0 && len(body.Scene.Nodes) > 0 && &body.Scene.Nodes[0] == &o.Base.Nodes[0] {
		// The page knows the base's parameters, and renumbers those that name links.
		body.AddsLinks = true
		return body, nil
	}
	_, err = lab.Prepare(body.Scene, "", "")
	for _, l := range lab.Describe().Labs {
		if err == nil && len(body.Scene.Params[l.ID]) > 0 {
			_, err = lab.Prepare(body.Scene, l.ID, "")
		}
	}
	return body, err
}
