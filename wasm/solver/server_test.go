package main

import (
	"encoding/json"
	"strings"
	"testing"
)

const pair = `{"airfield": 1, "nodes": [{"id": "a", "x": 0, "y": 0}, {"id": "b", "x": 3, "y": 4}], "links": [{"from": "a", "to": "b"}]}`

func newTestServer() (*server, *reply) {
	last := new(reply)
	return newServer(func(r reply) { *last = r }, func() {}), last
}

func TestAShownAnswerIsKeptUntilItIsDropped(t *testing.T) {
	s, last := newTestServer()
	s.accept(1, "solve", []byte(pair), `{"lab": "sinr", "view": "lab", "progress": true}`)()
	var body answerBody
	if err := json.Unmarshal(last.body, &struct{ Result any }{&body.Result}); err != nil || !last.done || *body.Result.Value != 1 || len(last.figures) != 1 {
		t.Fatalf("got %s, %v", last.body, err)
	}
	if s.accept(2, "svg", nil, `{"targets": [1]}`)(); !strings.Contains(string(last.body), "svg") {
		t.Fatalf("got %+v", last)
	}
	if s.accept(3, "drop", nil, `{"targets": [1]}`)(); len(s.jobs) != 0 {
		t.Errorf("%d jobs are left", len(s.jobs))
	}
}

func TestBadInputFailsButAPanicCrashes(t *testing.T) {
	s, last := newTestServer()
	if s.accept(1, "solve", []byte("{"), `{}`)(); !last.done || last.crashed || !strings.Contains(last.failure, "line 1") {
		t.Errorf("got %+v", last)
	}
	if s.accept(2, "review", nil, `{}`)(); !last.done || !last.crashed || last.id != 2 {
		t.Errorf("got %+v", last)
	}
}

func TestAJobDroppedBeforeItsTurnDoesNoWork(t *testing.T) {
	s, last := newTestServer()
	work := s.accept(1, "solve", []byte(pair), `{"view": "lab"}`)
	s.accept(2, "drop", nil, `{"targets": [1]}`)()
	if work(); !last.done || last.id != 1 || last.body != nil {
		t.Errorf("got %+v", last)
	}
}
