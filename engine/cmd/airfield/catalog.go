package main

import (
	"encoding/json"
	"sync"

	"airfield/engine/lab"
)

// catalog is the engine's catalogue, read as data just as the page reads it.
type catalog struct {
	Labs       []labEntry
	Generators []entry
}

// An entry is a generator, a method or an experiment, or the like part of a lab.
type entry struct {
	ID, Name, Help, About string
	Params                []param
	OnScene               bool
	When                  map[string][]string
}

type labEntry struct {
	entry
	Question                       string
	Methods, Experiments           []entry
	NodeAttributes, LinkAttributes []struct{ Name, Label, Absent string }
}

type param struct {
	Name, Label, Symbol, Help, Kind string
	Choices                         []struct{ Value string }
	Min, Max                        float64
	Positive, Fits                  bool
	Default                         any
	When                            map[string][]string
}

var describe = sync.OnceValue(func() (c catalog) {
	data, err := json.Marshal(lab.Describe())
	if err == nil {
		err = json.Unmarshal(data, &c)
	}
	if err != nil {
		panic(err)
	}
	return c
})

func findLab(id string) (labEntry, error) {
	return find(describe().Labs, "lab", id, func(l labEntry) string { return l.ID })
}

func findEntry(entries []entry, what, id string) (entry, error) {
	return find(entries, what, id, func(e entry) string { return e.ID })
}
