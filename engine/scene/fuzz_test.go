package scene

import "testing"

// mustReopen fails unless whatever a reader accepts can be saved and opened again.
func mustReopen(t *testing.T, s *Scene, readErr error) {
	if readErr != nil {
		return
	}
	data, err := s.MarshalJSON()
	if err != nil {
		t.Fatal(err)
	}
	again, err := Parse(data)
	if err != nil || len(again.Nodes) != len(s.Nodes) || len(again.Links) != len(s.Links) {
		t.Fatalf("%v in %s", err, data)
	}
}

func FuzzScene(f *testing.F) {
	f.Add([]byte(`{"airfield":1,"lab":"sinr","nodes":[{"id":"a","x":0,"y":1,"role":"site"},{"id":2,"x":3,"y":4}],"links":[{"from":"a","to":2,"power":2}],"params":{"sinr":{}},"meta":1,"z":[]}`))
	f.Fuzz(func(t *testing.T, data []byte) {
		s, err := Parse(data)
		mustReopen(t, s, err)
	})
}

func FuzzPointList(f *testing.F) {
	for _, text := range savedForms {
		f.Add([]byte(text))
	}
	f.Add([]byte("id,lat,lon,role\na,40.7,-74,site\nb,-74,40.8,\nc,40°45'N,73.9° W,station"))
	f.Add([]byte("EDGE_WEIGHT_TYPE: GEO\nDIMENSION: 1\nNODE_COORD_SECTION\n1 38.24 20.42\n"))
	f.Add([]byte(`{"type":"FeatureCollection","features":[{"type":"Feature","id":1,"geometry":{"type":"Point","coordinates":[1,2]},"properties":{"value":2}}]}`))
	f.Fuzz(func(t *testing.T, data []byte) {
		s, _, err := Import(data, ImportOptions{})
		mustReopen(t, s, err)
	})
}

func FuzzLinkList(f *testing.F) {
	base, _ := mustImport(f, cleanPoints, ImportOptions{})
	f.Add([]byte("from,to,power\nb,c,2\n"))
	f.Add([]byte("b c\nc Tür 3\n"))
	f.Fuzz(func(t *testing.T, data []byte) {
		s, _, err := ImportLinks(data, ImportOptions{Base: base})
		mustReopen(t, s, err)
	})
}
