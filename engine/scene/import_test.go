package scene

import (
	"math"
	"reflect"
	"strings"
	"testing"
	"unicode/utf16"
)

func inUTF16(text string) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune("\ufeff" + text)) {
		data = append(data, byte(unit), byte(unit>>8))
	}
	return string(data)
}

const cleanPoints = "id,x,y,battery\nTür,1.5,2,10\nb,-3,4.25,20\nc,7,0,30\n"

// savedForms are all the same three nodes.
var savedForms = map[string]string{
	"byte-order mark":  "\ufeff" + cleanPoints,
	"UTF-16":           inUTF16(strings.ReplaceAll(cleanPoints, "\n", "\r\n")),
	"Windows-1252":     strings.Replace(cleanPoints, "ü", "\xfc", 1),
	"decimal commas":   "id;x;y;battery\nTür;1,5;2;10\nb;-3;4,25;20\nc;7;0;30",
	"quotes":           "\"id\",\"x\",\"y\",\"battery\"\n\"Tür\",\"1.5\",2,10\n\"b\",-3,4.25,20\nc,7,0,30",
	"order and units":  "Battery [J]\tY (m)\tName\tX (m)\n10\t2\tTür\t1.5\n20\t4.25\tb\t-3\n30\t0\tc\t7\n",
	"title, comments":  "Survey of the hall\n\n# by hand\nid x y battery\nTür 1.5 2 10\n\nb  -3  4.25 20\n# last\nc 7 0 30\n",
	"spreadsheet rows": "id,x,y,battery,,\nTür,1.5,2,10,,\n,,,,,\nb,-3,4.25,20,,\nc,7,0,30,,\n,,,,,\n",
	"JSON list":        `[{"id":"Tür","x":1.5,"y":2,"battery":10},{"id":"b","x":-3,"y":4.25,"battery":20},{"id":"c","x":7,"y":0,"battery":30}]`,
}

func mustImport(t testing.TB, text string, o ImportOptions) (*Scene, string) {
	t.Helper()
	s, notes, err := Import([]byte(text), o)
	if err != nil {
		t.Fatalf("%q: %v", text, err)
	}
	return s, strings.Join(notes, "\n")
}

func TestEverySavedFormGivesTheSameNodes(t *testing.T) {
	want := []Node{
		{ID: "Tür", X: 1.5, Y: 2, Attributes: Attributes{"battery": 10.0}},
		{ID: "b", X: -3, Y: 4.25, Attributes: Attributes{"battery": 20.0}},
		{ID: "c", X: 7, Attributes: Attributes{"battery": 30.0}},
	}
	for name, text := range savedForms {
		if s, _ := mustImport(t, text, ImportOptions{}); !reflect.DeepEqual(s.Nodes, want) {
			t.Errorf("%s: got %+v", name, s.Nodes)
		}
	}
}

func TestOtherFormatsPlaceTheirSecondNode(t *testing.T) {
	for _, c := range []struct {
		text     string
		distance float64
	}{
		{"0 0\n3 4\n", 5},
		{"NAME : t\nTYPE : TSP\nDIMENSION : 2\nEDGE_WEIGHT_TYPE : EUC_2D\nNODE_COORD_SECTION\n1 0 0\n2 3 4\nEOF\n", 5},
		// A hundredth of a degree along the equator.
		{"lat,lon\n0,10\n0,10.01\n", 1113.2},
		{`{"type":"MultiPoint","coordinates":[[10,0],[10.01,0]]}`, 1113.2},
	} {
		s, _ := mustImport(t, c.text, ImportOptions{})
		if got := math.Hypot(s.Nodes[1].X-s.Nodes[0].X, s.Nodes[1].Y-s.Nodes[0].Y); len(s.Nodes) != 2 || math.Abs(got-c.distance) > 0.1 {
			t.Errorf("%q: the nodes are %v apart", c.text, got)
		}
	}
}

func TestNoRowIsLostInSilence(t *testing.T) {
	for _, c := range [][2]string{
		{"id,x,y\na,1,2\nb,,\nc,3,4\n", "line 3"},
		{"id,x,y\na,1,2\nb,2,2\nTotal,3,4\n", "summary row: line 4"},
		{"id,x,y\na,1,2\nb,oops,3\n", "line 3"},
		{"id,x,y\na,1,2\nb,NaN,3\n", "line 3"},
		{"id,x,y\na,1,2\na,3,4\n", "line 3"},
		{"id;x;y\na;1,234;2\nb;3;4\n", "--decimal comma"},
		{"from,to\na,b\n", "open the point list first"},
		{"", "empty"},
	} {
		_, notes, err := Import([]byte(c[0]), ImportOptions{})
		if err != nil {
			notes = []string{err.Error()}
		}
		if said := strings.Join(notes, "\n"); !strings.Contains(said, c[1]) {
			t.Errorf("%q: said %q, want %q", c[0], said, c[1])
		}
	}
}

func TestALinkListReplacesTheStarterLinks(t *testing.T) {
	base, notes := mustImport(t, cleanPoints, ImportOptions{})
	if len(base.Links) != 1 || !strings.Contains(notes, "starter link") {
		t.Fatalf("%v, %s", base.Links, notes)
	}
	s, _ := mustImport(t, "Receiver;Sender;Power\nb;c;2,5\n", ImportOptions{Base: base})
	if want := []Link{{From: 2, To: 1, Attributes: Attributes{"power": 2.5}}}; !reflect.DeepEqual(s.Links, want) {
		t.Errorf("got %+v", s.Links)
	}
}
