package main

import (
	"context"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

const points = "id,x,y\n=a,0,0\nb,3,4\nc,50,0\nd,53,4\n"

func airfield(t *testing.T, terminal bool, input, line string) (stdout, stderr string, status int) {
	var out, errs strings.Builder
	c := &console{
		stdin: strings.NewReader(input), stdout: &out, stderr: &errs, isTerminal: terminal,
		interrupts: func() (context.Context, context.CancelFunc) { return context.WithCancel(t.Context()) },
	}
	status = c.exitStatus(func() error { return c.run(strings.Fields(line)) })
	return out.String(), errs.String(), status
}

func TestCommands(t *testing.T) {
	links := filepath.Join(t.TempDir(), "links.txt")
	if err := os.WriteFile(links, []byte("b c\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	for line, want := range map[string]string{
		"solve --set k=1 --set minThroughput=0.01 -": `"status":"optimal","value":2,`,
		"solve - --lab sinr --method branch":         `"method":"branch","status":"optimal","value":2,`,
		"solve --lab sinr - " + links:                `"value":1,`,
		"solve --format csv --set k=4 -":             ",'=a\n",
		"solve --lab gather --set sources=b,c -":     `"status":"optimal"`,
		"figure --lab sinr -":                        "Activelink</text>",
		"import - --lab sinr --set beta=2":           `"params":{"sinr":{"beta":2}}`,
		"generate grid --set nodes=4 --seed 3":       `"airfield":1`,
		"experiment served-by-k -":                   "chart,series,",
		"labs":                                       "lifetime",
		"labs sinr":                                  "beta",
		"--help":                                     "experiment",
		"solve --help":                               "--time-limit",
	} {
		out, errs, status := airfield(t, false, points, line)
		squeezed := strings.NewReplacer(" ", "", "\n", "")
		if status != 0 || !strings.Contains(squeezed.Replace(out), squeezed.Replace(want)) || strings.Contains(errs, "\r") {
			t.Errorf("%s: status %d, %.300s, %s", line, status, out, errs)
		}
	}
}

func TestBadInputGetsOneMessageAndStatus2(t *testing.T) {
	for line, want := range map[string]string{
		"":                          "name a command",
		"solv -":                    "solve",
		"solve missing.json":        "missing.json",
		"solve --set k=-1 -":        "k: must be at least 0",
		"solve --set alpha=0 -":     "alpha: must be more than 0",
		"solve --set alpha=NaN -":   "alpha",
		"solve --set kk=1 -":        "kk",
		"solve --lab nope -":        "nope",
		"solve --method nope -":     "greedy",
		"solve --time-limit soon -": "soon",
	} {
		out, errs, status := airfield(t, false, points, line)
		if status != exitBadInput || out != "" || strings.Count(errs, "\n") != 1 || !strings.Contains(errs, want) {
			t.Errorf("%s: status %d, %q", line, status, errs)
		}
	}
}
