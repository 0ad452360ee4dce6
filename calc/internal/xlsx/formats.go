package xlsx

import (
	"fmt"
	"math"
	"strconv"
	"strings"
)

// format is what a cell's number format does to the meaning of its number.
type format struct {
	date, percent bool
	// suffix is text that is shown after the figure, such as a unit.
	suffix string
}

func builtIn(id int) format {
	return format{date: id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 45 && id <= 47 || id >= 50 && id <= 58, percent: id == 9 || id == 10}
}

func (b *Book) readFormats(part string) error {
	own := map[int]format{}
	return b.parts.walk(part, func(e element) error {
		switch id := e.number("numFmtId"); {
		case e.name == "numFmt" && e.parent == "numFmts":
			own[id] = parseFormat(e.get("formatCode"))
		case e.name == "xf" && e.parent == "cellXfs":
			f, found := own[id]
			if !found {
				f = builtIn(id)
			}
			b.formats = append(b.formats, f)
		}
		return nil
	})
}

// parseFormat reads the section of a code that is for positive numbers.
func parseFormat(code string) (f format) {
	const longest = 255
	rest := []rune(strings.NewReplacer("General", "0", "GENERAL", "0").Replace(code[:min(len(code), longest)]))
	through := func(end rune) (inside string) {
		inside, after, _ := strings.Cut(string(rest), string(end))
		rest = []rune(after)
		return inside
	}
	for len(rest) > 0 && rest[0] != ';' {
		r := rest[0]
		switch rest = rest[1:]; {
		case r == '"':
			f.suffix += through('"')
		case r == '[':
			// Elapsed time is in brackets, as are a colour, a locale and a condition.
			inside := through(']')
			f.date = f.date || inside != "" && strings.Trim(inside, "hmsHMS") == ""
		case strings.ContainsRune(`\_*`, r) && len(rest) > 0:
			if r == '\\' {
				f.suffix += string(rest[0])
			}
			rest = rest[1:]
		case r == '%':
			f.percent = true
		case strings.ContainsRune("0#?@", r):
			f.suffix = ""
		case strings.ContainsRune("dmyhsDMYHS", r):
			f.date = true
		default:
			f.suffix += string(r)
		}
	}
	f.suffix = strings.TrimSpace(f.suffix)
	return f
}

// figure writes a number without the noise that binary fractions gather.
func figure(v float64) string {
	const trusted = 12
	if v != math.Trunc(v) {
		v, _ = strconv.ParseFloat(strconv.FormatFloat(v, 'e', trusted-1, 64), 64)
	}
	if size := math.Abs(v); size >= 1e21 || size > 0 && size < 1e-9 {
		return strconv.FormatFloat(v, 'e', -1, 64)
	}
	return strconv.FormatFloat(v, 'f', -1, 64)
}

// date writes a count of days as 01.05.2026, or less than a day as 08:30.
func date(serial float64, from1904 bool) string {
	const lastDay, daysTo1904, minutesADay = 2_958_465, 1462, 24 * 60
	if serial < 0 || serial > lastDay {
		return "#####"
	}
	if minutes := int(math.Round(serial * minutesADay)); serial < 1 {
		return fmt.Sprintf("%02d:%02d", minutes/60, minutes%60)
	}
	if from1904 {
		serial += daysTo1904
	}
	// Fliegel and Van Flandern's calendar date of a Julian day. Day 0 is 30 December 1899.
	l := int(serial) + 2_415_019 + 68_569
	centuries := 4 * l / 146_097
	l -= (146_097*centuries + 3) / 4
	years := 4000 * (l + 1) / 1_461_001
	l += 31 - 1461*years/4
	months := 80 * l / 2447
	return fmt.Sprintf("%02d.%02d.%d", l-2447*months/80, months+2-months/11*12, 100*(centuries-49)+years+months/11)
}
