package project

import (
	"encoding/json"
	"errors"
	"io"
	"math"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"

	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Limits on a file's structure.
const (
	maxDepth = 8
	maxItems = 5000
)

type decoder struct {
	*json.Decoder
	text string
}

// decode reads JSON token by token, to bound its depth and to refuse a key
// that is given twice, of which one would be lost in silence.
func decode(text string) (sheet.Value, sheet.Faults) {
	d := decoder{json.NewDecoder(strings.NewReader(text)), text}
	value, faults := d.value(0)
	if faults != nil {
		return value, faults
	}
	if _, err := d.Token(); !errors.Is(err, io.EOF) {
		return value, d.broken()
	}
	return value, nil
}

func (d decoder) broken() sheet.Faults {
	rest := d.text[min(int(d.InputOffset()), len(d.text)):]
	rest = strings.TrimLeft(rest, blanks)
	before := d.text[:len(d.text)-len(rest)]
	return refusal("", "це не коректний JSON: помилка біля рядка {0}. {1}", "this is not valid JSON: the mistake is near line {0}. {1}",
		lang.Exact(1+strings.Count(before, "\n")), mistake(strings.TrimRight(before, blanks), rest))
}

const blanks = " \t\r\n"

// mistake names the usual slip, from the text on either side of where reading stopped.
func mistake(before, rest string) lang.Text {
	afterComma := strings.HasSuffix(before, ",") || strings.HasPrefix(rest, ",")
	rest = strings.TrimLeft(rest, ",:"+blanks)
	next, _ := utf8.DecodeRuneInString(rest)
	switch {
	case before == "" && rest == "":
		return lang.T("Файл порожній", "The file is empty")
	case rest == "":
		return lang.T("Файл обривається: бракує кінця або дужки", "The file breaks off: its end or a bracket is missing")
	case next == '/' || next == '#':
		return lang.T("Приберіть коментар", "Remove the comment")
	case before == "" || next == '`':
		return lang.T("Приберіть усе, що стоїть поза фігурними дужками", "Remove all that is outside the braces")
	case strings.ContainsRune("'“”„«", next):
		return lang.T("Лапки мають бути прямі й подвійні: \"F\"", "Quotes must be straight and double: \"F\"")
	case afterComma && (next == '}' || next == ']'):
		return lang.T("Приберіть кому перед дужкою", "Remove the comma before the bracket")
	case afterComma && unicode.IsDigit(next):
		return lang.T("Число з комою беріть у лапки: \"7,8\"", "Quote a number that has a comma: \"7,8\"")
	case unicode.IsLetter(next):
		return lang.T("Текст і число з одиницею беріть у лапки", "Quote text, and a number that has a unit")
	}
	return lang.T("Перевірте коми, лапки й дужки", "Check the commas, quotes and brackets")
}

func (d decoder) value(depth int) (sheet.Value, sheet.Faults) {
	token, err := d.Token()
	if err != nil {
		return sheet.Value{}, d.broken()
	}
	switch token := token.(type) {
	case float64:
		return sheet.Number(token), nil
	case string:
		return sheet.Text(token), nil
	case bool:
		return sheet.Flag(token), nil
	case json.Delim:
		if depth == maxDepth {
			return sheet.Value{}, refusal("", "завелика вкладеність: допустимо до {0} рівнів", "nested too deeply: the limit is {0} levels", lang.Exact(maxDepth))
		}
		return d.members(token == '{', depth)
	}
	return sheet.Value{}, nil
}

func (d decoder) members(keyed bool, depth int) (sheet.Value, sheet.Faults) {
	var keys []string
	var items []sheet.Value
	seen := map[string]bool{}
	for d.More() {
		if len(items) == maxItems {
			return sheet.Value{}, refusal("", "забагато елементів: допустимо до {0}", "too many items: the limit is {0}", lang.Exact(maxItems))
		}
		if keyed {
			token, err := d.Token()
			key, isKey := token.(string)
			if err != nil || !isKey {
				return sheet.Value{}, d.broken()
			}
			if key = strings.TrimSpace(key); seen[key] {
				return sheet.Value{}, refusal(key, "двічі задано ключ «{0}»", "given twice: the key “{0}”", lang.Plain(string([]rune(key)[:min(utf8.RuneCountInString(key), 40)])))
			}
			seen[key], keys = true, append(keys, key)
		}
		item, faults := d.value(depth + 1)
		if faults != nil {
			return item, faults
		}
		items = append(items, item)
	}
	if _, err := d.Token(); err != nil {
		return sheet.Value{}, d.broken()
	}
	if keyed {
		return sheet.Record(keys, items), nil
	}
	return sheet.List(items...), nil
}

// Indented writes a value as JSON with a line for each key of its upper levels.
func Indented(v sheet.Value) []byte { return append(encode(nil, v, 0), '\n') }

// Compact writes a value as JSON on one line.
func Compact(v sheet.Value) []byte { return encode(nil, v, -1) }

// encode appends JSON. An indent below zero writes it on one line.
func encode(out []byte, v sheet.Value, indent int) []byte {
	switch v.Kind {
	case sheet.NumberKind:
		if size := math.Abs(v.Num); size != 0 && (size < 1e-6 || size >= 1e15) {
			return strconv.AppendFloat(out, v.Num, 'e', -1, 64)
		}
		return strconv.AppendFloat(out, v.Num, 'f', -1, 64)
	case sheet.TextKind, sheet.FormulaKind:
		quoted, _ := json.Marshal(v.Text) // a string always can be
		return append(out, quoted...)
	case sheet.FlagKind:
		return strconv.AppendBool(out, v.On())
	case sheet.ListKind:
		return encodeMembers(out, v, "[]", -1)
	case sheet.RecordKind:
		return encodeMembers(out, v, "{}", indent)
	}
	return append(out, "null"...)
}

func encodeMembers(out []byte, v sheet.Value, brackets string, indent int) []byte {
	inner, before, colon, after := -1, "", ":", ""
	if indent >= 0 && len(v.Items()) > 0 {
		inner, colon, after = indent+1, ": ", "\n"+strings.Repeat("  ", indent)
		before = after + "  "
	}
	out = append(out, brackets[0])
	for i, item := range v.Items() {
		if i > 0 {
			out = append(out, ',')
		}
		out = append(out, before...)
		if v.Kind == sheet.RecordKind {
			out = append(encode(out, sheet.Text(v.Keys()[i]), -1), colon...)
		}
		out = encode(out, item, inner)
	}
	return append(append(out, after...), brackets[1])
}
