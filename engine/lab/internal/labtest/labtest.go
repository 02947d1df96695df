// Package labtest loads scenes for the adapters' tests.
package labtest

import (
	"os"
	"testing"

	"airfield/engine/scene"
)

// Read returns the scene in a file.
func Read(t testing.TB, path string) *scene.Scene {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	s, err := scene.Parse(data)
	if err != nil {
		t.Fatal(path, err)
	}
	return s
}

// Example returns a scene of the gallery, to a test that runs in an adapter's folder.
func Example(t testing.TB, name string) *scene.Scene {
	t.Helper()
	return Read(t, "../../../../assets/examples/"+name+".json")
}
