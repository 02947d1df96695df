package scene

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"airfield/engine/internal/geom"
)

func importPublished(t *testing.T, name string) (*Scene, string) {
	t.Helper()
	folder := os.Getenv("AIRFIELD_DATA")
	if folder == "" {
		t.Skip("AIRFIELD_DATA is not set")
	}
	data, err := os.ReadFile(filepath.Join(folder, name))
	if err != nil {
		t.Fatal(err)
	}
	s, notes, err := Import(data, ImportOptions{Name: name})
	if err != nil {
		t.Fatalf("%s: %v", name, err)
	}
	t.Log(name, notes)
	return s, strings.Join(notes, "\n")
}

func TestPublishedFilesOpenWhole(t *testing.T) {
	for name, nodes := range map[string]int{
		"deployments/intel_mote_locs.txt": 54, "deployments/linknyc_kiosks.csv": 2173,
		"deployments/iotlab_euratech.csv": 221, "deployments/iotlab_grenoble.csv": 250,
		"deployments/iotlab_rennes.csv": 222, "deployments/iotlab_strasbourg.csv": 240,
		"tsplib/berlin52.tsp": 52, "tsplib/eil51.tsp": 51, "tsplib/kroA100.tsp": 100, "tsplib/pr1002.tsp": 1002,
	} {
		if s, _ := importPublished(t, name); len(s.Nodes) != nodes || len(s.Links) == 0 {
			t.Errorf("%s: %d nodes and %d links, want %d nodes and some links", name, len(s.Nodes), len(s.Links), nodes)
		}
	}
}

func TestSwappedKiosksReturnToNewYork(t *testing.T) {
	s, notes := importPublished(t, "deployments/linknyc_kiosks.csv")
	if !strings.Contains(notes, "swapped in 21 points") {
		t.Errorf("no warning in %q", notes)
	}
	if size := geom.Bounds(s.Points()).Size(); size.X > 50e3 || size.Y > 50e3 {
		t.Errorf("the field measures %v m", size)
	}
}
