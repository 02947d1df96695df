package lab

import (
	"go/build"
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func TestProblemPackagesKnowNeitherScenesNorDrawing(t *testing.T) {
	presenters := regexp.MustCompile(`engine/(scene|figure|paint|lab|cmd)\b`)
	err := filepath.WalkDir("..", func(folder string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.IsDir() {
			return err
		}
		p, _ := build.ImportDir(folder, 0)
		isSolver := !presenters.MatchString("engine" + filepath.ToSlash(folder)[2:])
		for _, path := range p.Imports {
			if path == "syscall/js" || strings.Contains(path, "ebiten") || isSolver && presenters.MatchString(path) {
				t.Errorf("%s imports %s", folder, path)
			}
		}
		return nil
	})
	if err != nil {
		t.Fatal(err)
	}
}

func TestEveryLabHasExamplesALessonAndAManual(t *testing.T) {
	examples := scenesIn(t, examplesFolder)
	read := func(path string) string {
		data, err := os.ReadFile("../../" + path)
		if err != nil {
			t.Error(err)
		}
		return string(data)
	}
	for _, l := range labs {
		count := 0
		for _, s := range examples {
			if s.Lab == l.ID {
				count++
			}
		}
		tasks := regexp.MustCompile(`data-example="(.*?)"`).FindAllStringSubmatch(read("assets/lessons/"+l.ID+".html"), -1)
		if count < 3 || len(tasks) < 2 {
			t.Errorf("%s has %d examples and %d tasks", l.ID, count, len(tasks))
		}
		for _, task := range tasks {
			if examples[task[1]] == nil {
				t.Errorf("%s: there is no example %s", l.ID, task[1])
			}
		}
		manual := read("docs/labs/"+l.ID+".md") + read("docs/format.md")
		var names []string
		for _, p := range l.Params {
			names = append(names, p.Name)
		}
		for _, m := range l.Methods {
			names = append(names, m.ID)
		}
		for _, name := range names {
			if !strings.Contains(manual, "`"+name+"`") {
				t.Errorf("the manual of %s lacks %s", l.ID, name)
			}
		}
	}
}

func TestEveryProblemPackageHasAnExample(t *testing.T) {
	for _, l := range labs {
		folder := strings.Replace(l.ID, "recover", "recovery", 1)
		if text, _ := os.ReadFile("../" + folder + "/example_test.go"); !strings.Contains(string(text), "// Output:") {
			t.Errorf("package %s has no Example that runs", folder)
		}
	}
}
