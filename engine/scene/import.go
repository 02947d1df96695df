package scene

import "bytes"

// ImportOptions controls [Import]. The zero value detects everything.
type ImportOptions struct {
	// Name is the file's name, for the title.
	Name string
	// Base is the scene that a link list is added to.
	Base *Scene
	// Decimal and Encoding settle an ambiguity.
	Decimal, Encoding string
}

// Import reads a scene from a user's file.
func Import(data []byte, o ImportOptions) (s *Scene, notes []string, err error) {
	s, err = Parse(bytes.TrimPrefix(data, []byte("\ufeff")))
	return s, nil, err
}
