package xlsx

import (
	"fmt"
	"strconv"
	"strings"
	"unicode/utf8"
)

// richText gathers a string's runs as they look: a raised 3 after 10 is not 103.
type richText struct {
	text            []byte
	alignment, font string
}

func (r *richText) add(e element) {
	switch {
	case e.name == "vertAlign":
		r.alignment = e.get("val")
	case e.name == "rFont":
		r.font = e.get("val")
	case e.name == "r":
		r.alignment, r.font = "", ""
	case e.name == "t" && e.parent != "rPh":
		run := unescape(e.text)
		if r.font == "Symbol" {
			run = swap(run, "abcdefghijklmnopqrstuwxyzDFSW", "αβχδεφγηιφκλμνοπθρστυωξψζΔΦΣΩ")
		}
		switch r.alignment {
		case "superscript":
			run = swap(run, "0123456789-−–", "⁰¹²³⁴⁵⁶⁷⁸⁹⁻⁻⁻")
		case "subscript":
			run = swap(run, "0123456789", "₀₁₂₃₄₅₆₇₈₉")
		}
		r.text = append(r.text, run...)
	}
}

func (r *richText) take() string {
	text := string(r.text)
	r.text = r.text[:0]
	return text
}

// swap replaces each letter of from by the letter at its place in to.
func swap(text, from, to string) string {
	others := []rune(to)
	return strings.Map(func(r rune) rune {
		if at := strings.IndexRune(from, r); at >= 0 {
			return others[utf8.RuneCountInString(from[:at])]
		}
		return r
	}, text)
}

// escaped reads a character in the form _x000D_ from the start of text.
func escaped(text string) (r rune, rest string, found bool) {
	if len(text) < len("_x000D_") || text[:2] != "_x" || text[6] != '_' {
		return 0, text, false
	}
	code, err := strconv.ParseUint(text[2:6], 16, 16)
	return rune(code), text[7:], err == nil
}

func unescape(text string) string {
	if !strings.Contains(text, "_x") {
		return text
	}
	var out []byte
	for text != "" {
		if r, rest, found := escaped(text); found {
			out, text = utf8.AppendRune(out, r), rest
		} else {
			out, text = append(out, text[0]), text[1:]
		}
	}
	return string(out)
}

var markup = map[rune]string{'<': "&lt;", '>': "&gt;", '&': "&amp;", '"': "&quot;"}

// escape makes any text fit for XML, cut to what a cell can hold.
func escape(text string) string {
	const mostLetters = 32_767 / 2 // Excel counts some letters twice.
	var out strings.Builder
	letters := 0
	for at, r := range text {
		if letters++; letters == mostLetters {
			return out.String() + "…"
		}
		_, _, readsAsEscape := escaped(text[at:])
		switch {
		case markup[r] != "":
			out.WriteString(markup[r])
		case readsAsEscape, r < ' ' && r != '\n' && r != '\t', r == 0xfffe, r == 0xffff:
			fmt.Fprintf(&out, "_x%04X_", r)
		default:
			out.WriteRune(r)
		}
	}
	return out.String()
}
