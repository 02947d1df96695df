// Command solver is the worker's side of the page: it answers requests to solve,
// import, generate and export. Built natively, it is only its tests.
package main

import (
	"encoding/json"
	"errors"
	"fmt"
	"time"

	"airfield/engine/lab"
	"airfield/engine/solve"
)

// slice is how long a job may keep the thread before messages get their turn.
const slice = 8 * time.Millisecond

// request is one message from the page. site/src/solver/protocol.ts is its twin.
type request struct {
	id int
	op string
	// data is a scene as JSON, or a file to import.
	data []byte
	options
}

type options struct {
	Lab, Method string
	TimeLimitMs float64
	// View is "lab" or "overview" if the answers are to be shown, and else empty.
	View     string
	Progress bool
	Trace    bool
	// Follows says that the scene is the next of a drag.
	Follows bool
	Dark    bool
	// Targets are earlier requests: those to stop, drop, review or export.
	Targets []int
	// Name is that of a file, a generator or an experiment.
	Name              string
	Settings          map[string]any
	Base              string
	Decimal, Encoding string
	Sheet             lab.SVGOptions
}

// reply is one message to the page. Each request gets exactly one with done set.
type reply struct {
	id      int
	body    []byte
	figures [][]byte
	done    bool
	failure string
	// crashed says that the failure was a panic, so the worker must be replaced.
	crashed bool
}

// job is a request that takes time, or whose answer is on show.
type job struct {
	request
	run              *lab.Run
	stopped, dropped bool
	answered         bool
}

// server runs each request in a goroutine. There is one thread, and jobs take
// turns only inside yield, so nothing needs a lock.
type server struct {
	send  func(reply)
	yield func()
	jobs  map[int]*job
	// lastShown has each lab's newest run with an answer on show.
	lastShown map[string]*lab.Run
}

func newServer(send func(reply), yield func()) *server {
	return &server{send: send, yield: yield, jobs: map[int]*job{}, lastShown: map[string]*lab.Run{}}
}

// accept registers a request in order of arrival, and returns the work to do.
func (s *server) accept(id int, op string, data []byte, optionsJSON string) (work func()) {
	j := &job{request: request{id: id, op: op, data: data}}
	err := json.Unmarshal([]byte(optionsJSON), &j.options)
	s.jobs[id] = j
	if op == "stop" || op == "drop" {
		s.stop(j.Targets, op == "drop")
	}
	return func() {
		last := reply{id: id}
		defer func() {
			if cause := recover(); cause != nil {
				last = reply{id: id, failure: fmt.Sprint(cause), crashed: true}
			}
			if op != "solve" || j.View == "" || last.failure != "" {
				delete(s.jobs, id)
			}
			last.done = true
			s.send(last)
		}()
		if err == nil {
			last, err = s.serve(j)
		}
		if last.id = id; err != nil {
			last.failure = err.Error()
		}
	}
}

func (s *server) stop(targets []int, drop bool) {
	for _, id := range targets {
		if j := s.jobs[id]; j != nil {
			j.stopped, j.dropped = true, drop
			if drop {
				delete(s.jobs, id)
			}
		}
	}
}

// budget ends when the job is stopped or out of time. Each time before it
// yields, it calls pause.
func (s *server) budget(j *job, pause func()) *solve.Budget {
	start := time.Now()
	limit, resumed := time.Duration(j.TimeLimitMs*float64(time.Millisecond)), time.Duration(0)
	return solve.Until(func() bool {
		now := time.Since(start)
		if now-resumed >= slice {
			pause()
			s.yield()
			now = time.Since(start)
			resumed = now
		}
		return j.stopped || limit > 0 && now >= limit
	})
}

// shown returns the runs behind answers that are on show.
func (s *server) shown(targets []int) ([]*lab.Run, error) {
	var runs []*lab.Run
	for _, id := range targets {
		if j := s.jobs[id]; j != nil && j.answered {
			runs = append(runs, j.run)
		}
	}
	if len(runs) == 0 {
		return nil, errors.New("there is no answer yet")
	}
	return runs, nil
}

// throttle sends the first news at once, and later news no more often than
// keeps its cost a small part of the work.
type throttle struct {
	send    func()
	pending bool
	next    time.Time
	// gap, if set, is a longer least time between news.
	gap time.Duration
}

func (t *throttle) news() {
	if t.pending = true; t.next.IsZero() {
		t.flush()
	}
}

func (t *throttle) flush() {
	if start := time.Now(); t.pending && !start.Before(t.next) {
		t.pending = false
		t.send()
		t.next = time.Now().Add(max(15*time.Millisecond, t.gap, 8*time.Since(start)))
	}
}
