// Package charset turns a text file, however it was saved, into UTF-8.
package charset

import (
	"bytes"
	"encoding/binary"
	"errors"
	"fmt"
	"strings"
	"unicode"
	"unicode/utf16"
	"unicode/utf8"

	"golang.org/x/text/encoding/charmap"
)

const choices = "utf-8, utf-16le, utf-16be, windows-1252, windows-1250, windows-1251, macintosh, cp850, cp437"

var codePages = map[string]*charmap.Charmap{
	"windows1252": charmap.Windows1252, "cp1252": charmap.Windows1252, "latin1": charmap.Windows1252, "iso88591": charmap.Windows1252,
	"windows1250": charmap.Windows1250, "cp1250": charmap.Windows1250,
	"windows1251": charmap.Windows1251, "cp1251": charmap.Windows1251,
	"macintosh": charmap.Macintosh, "macroman": charmap.Macintosh,
	"cp850": charmap.CodePage850, "cp437": charmap.CodePage437,
}

// wide is a form of Unicode with units of several bytes.
type wide struct {
	name, mark string
	size       int
	order      binary.ByteOrder
}

// The mark of UTF-32LE starts with that of UTF-16LE, so it comes first.
var wides = []wide{
	{"utf32le", "\xff\xfe\x00\x00", 4, binary.LittleEndian},
	{"utf32be", "\x00\x00\xfe\xff", 4, binary.BigEndian},
	{"utf16le", "\xff\xfe", 2, binary.LittleEndian},
	{"utf16be", "\xfe\xff", 2, binary.BigEndian},
}

// Decode returns the text, with "\n" for every line end and without byte-order
// marks. A mark overrules the named encoding. If there is neither and Decode has
// to guess a code page, the note says so.
func Decode(data []byte, encoding string) (text, note string, err error) {
	name := strings.NewReplacer("-", "", "_", "", " ", "").Replace(strings.ToLower(encoding))
	if text, note, err = decode(data, name); err != nil {
		return "", "", err
	}
	text = strings.TrimRight(text, "\x00\x1a")
	if strings.ContainsRune(text, 0) {
		return "", "", errNotText
	}
	return strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n", "\ufeff", "").Replace(text), note, nil
}

var errNotText = errors.New("this is not a text file; save the data as CSV")

func decode(data []byte, name string) (text, note string, err error) {
	if err := refuseBinary(data); err != nil {
		return "", "", err
	}
	page := codePages[name]
	known := page != nil || name == "" || name == "utf8" || name == "utf16"
	for _, w := range wides {
		known = known || name == w.name
	}
	if !known {
		return "", "", fmt.Errorf("encoding: there is no %.40q; choose from %s", name, choices)
	}
	if w, found := findWide(data, name); found {
		text, err = w.decode(data)
		return text, "", err
	}
	marked := bytes.HasPrefix(data, []byte("\ufeff"))
	switch {
	case page != nil && !marked:
		return fromCodePage(data, page), "", nil
	case utf8.Valid(data):
		return string(data), "", nil
	case marked || name != "":
		line, _ := firstForeignWord(data)
		return "", "", fmt.Errorf("line %d is not valid UTF-8; save the file again as UTF-8", line)
	}
	return guessCodePage(data)
}

func refuseBinary(data []byte) error {
	starts := func(magic string) bool { return bytes.HasPrefix(data, []byte(magic)) }
	switch {
	case starts("PK\x03\x04"), starts("\xd0\xcf\x11\xe0"):
		return errors.New("this is a workbook or an archive; save the sheet as CSV, or copy its cells and paste them")
	case starts("\x1f\x8b"):
		return errors.New("this file is compressed; unpack it first")
	case starts("\x89PNG"), starts("\xff\xd8\xff"), starts("%PDF-"):
		return errNotText
	}
	return nil
}

// findWide goes by the mark, then by the name, then by the zero bytes that
// digits and separators have in UTF-16.
func findWide(data []byte, name string) (wide, bool) {
	for _, w := range wides {
		if bytes.HasPrefix(data, []byte(w.mark)) {
			return w, true
		}
	}
	var zeros [2]int
	head := bytes.TrimRight(data[:min(len(data), 1024)], "\x00")
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	if name == "" || name == "utf16" {
		if zeros[1] > len(head)/4 {
			name = "utf16le"
		} else if zeros[0] > len(head)/4 {
			name = "utf16be"
		}
	}
	for _, w := range wides {
		if w.name == name {
			return w, true
		}
	}
	return wide{}, false
}

func (w wide) decode(data []byte) (string, error) {
	if len(data)%w.size != 0 {
		return "", fmt.Errorf("the file is in UTF-%d and ends in the middle of a character; it may be cut off", 8*w.size)
	}
	if w.size == 2 {
		units := make([]uint16, len(data)/2)
		for i := range units {
			units[i] = w.order.Uint16(data[2*i:])
		}
		return string(utf16.Decode(units)), nil
	}
	runes := make([]rune, len(data)/4)
	for i := range runes {
		runes[i] = rune(w.order.Uint32(data[4*i:]))
	}
	return string(runes), nil
}

func fromCodePage(data []byte, page *charmap.Charmap) string {
	var out strings.Builder
	for _, b := range data {
		out.WriteRune(page.DecodeByte(b))
	}
	return out.String()
}

// guessCodePage accepts Windows-1252 if that gives Western European text: accented
// letters and common signs, few in a row. Other code pages cannot be told apart.
func guessCodePage(data []byte) (text, note string, err error) {
	if bytes.IndexByte(bytes.TrimRight(data, "\x00"), 0) >= 0 {
		return "", "", errNotText
	}
	text = fromCodePage(data, charmap.Windows1252)
	line, word := firstForeignWord(data)
	sample := fromCodePage(word, charmap.Windows1252)
	run := 0
	for _, r := range text {
		if run++; r < utf8.RuneSelf {
			run = 0
		} else if run > 3 || (r < 'À' || r > 'ÿ') && !strings.ContainsRune("\u00a0°ºªµ²³±·«»‘’“”–—…€£§©®œ", r) {
			return "", "", fmt.Errorf("line %d is not UTF-8, and the file does not say what it is (Windows-1252 gives %.40q); save it as UTF-8, or use "+
				"--encoding windows-1252, --encoding windows-1250, --encoding windows-1251, --encoding macintosh or --encoding cp850", line, sample)
		}
	}
	return text, fmt.Sprintf("The file is not UTF-8, so it was read as Windows-1252: line %d has %.40q. If that is misspelt, save the file as UTF-8.", line, sample), nil
}

// firstForeignWord finds the first word that is not valid UTF-8.
func firstForeignWord(data []byte) (line int, word []byte) {
	isBreak := func(r rune) bool { return r < utf8.RuneSelf && !unicode.IsLetter(r) }
	for text := range bytes.Lines(data) {
		line++
		for word := range bytes.FieldsFuncSeq(text, isBreak) {
			if !utf8.Valid(word) {
				return line, word
			}
		}
	}
	return line, nil
}
