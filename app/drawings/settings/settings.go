// Package settings is what a student says of their drawings' designations. It is
// kept in the project file under the key "drawings".
package settings

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// Key is the project file's key.
const Key = "drawings"

// Field is a setting: one of its Options, or if it has none a text of at most Max characters.
type Field struct {
	ID      string
	Label   lang.Text
	Default string
	Options []string
	Max     int
}

// The settings.
var (
	Prefix   = &Field{ID: "prefix", Label: lang.T("Початок позначень", "Prefix of designations"), Default: "ДМ", Max: 20}
	Letter   = &Field{ID: "letter", Label: lang.T("Літера", "Stage letter"), Default: "Н", Max: 2}
	Assembly = &Field{ID: "assembly_code", Label: lang.T("Код складального кресленика", "Code of an assembly drawing"), Default: "СК", Options: []string{"СК", "СБ"}}
	General  = &Field{ID: "general_code", Label: lang.T("Код кресленика загального виду", "Code of a general view"), Default: "ВЗ", Options: []string{"ВЗ", "ВО"}}
)

// Fields lists them in the order of the form.
var Fields = []*Field{Prefix, Letter, Assembly, General}

// Settings is the checked content of the key. Its zero value has the defaults.
type Settings struct{ given map[*Field]string }

// Text gives a setting.
func (s Settings) Text(f *Field) string {
	if text := s.given[f]; text != "" {
		return text
	}
	return f.Default
}

// Read checks the key's content, which may be Absent. What is blank or at fault is left at its default.
func Read(record sheet.Value) (s Settings, faults sheet.Faults) {
	if record.Kind != sheet.Absent && record.Kind != sheet.RecordKind {
		return s, sheet.Faults{{IDs: []string{Key}, Cause: lang.T("тут має бути об’єкт із налаштуваннями креслеників", "this must be an object of the drawings' settings")}}
	}
	var known []string
	for _, f := range Fields {
		known = append(known, f.ID)
	}
	s.given = map[*Field]string{}
	for i, id := range record.Keys() {
		fault := &sheet.Fault{IDs: []string{Key + "." + id}}
		if at := slices.Index(known, id); at < 0 {
			fault.Cause = sheet.Unknown(id, known).Cause
		} else {
			fault.Subject = Fields[at].Label
			s.given[Fields[at]], fault.Cause = Fields[at].read(record.Items()[i])
		}
		if !fault.Cause.Empty() {
			faults = append(faults, fault)
		}
	}
	return s, faults
}

func (f *Field) read(raw sheet.Value) (text string, refusal lang.Text) {
	if text = strings.Join(strings.Fields(raw.Text), " "); raw.Kind == sheet.NumberKind {
		text = lang.Typed(raw.Num, lang.EN)
	}
	written := raw.Kind == sheet.TextKind || raw.Kind == sheet.NumberKind || raw.Kind == sheet.Absent
	switch {
	case f.Options != nil && (!written || text != "" && !slices.Contains(f.Options, text)):
		return "", lang.T("такого коду немає. Допустимо (кирилицею): {0}", "there is no such code. Accepted (in Cyrillic): {0}").With(lang.Plain(strings.Join(f.Options, ", ")))
	case f.Options == nil && (!written || utf8.RuneCountInString(text) > f.Max || strings.ContainsFunc(text, func(c rune) bool { return !unicode.IsPrint(c) })):
		return "", lang.T("тут має бути текст до {0} друкованих знаків", "this must be text of up to {0} printable characters").With(lang.Exact(f.Max))
	}
	return text, lang.Text{}
}
