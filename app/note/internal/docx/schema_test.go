package docx_test

import (
	"encoding/xml"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

const schemas = "http://schemas.openxmlformats.org/"

var prefixes = map[string]string{
	"": "", "http://www.w3.org/XML/1998/namespace": "xml:", "http://purl.org/dc/elements/1.1/": "dc:",
	schemas + "wordprocessingml/2006/main": "w:", schemas + "officeDocument/2006/math": "m:", schemas + "officeDocument/2006/relationships": "r:",
	schemas + "drawingml/2006/wordprocessingDrawing": "wp:", schemas + "drawingml/2006/main": "a:", schemas + "drawingml/2006/picture": "pic:",
	schemas + "package/2006/content-types": "ct:", schemas + "package/2006/relationships": "rel:", schemas + "package/2006/metadata/core-properties": "cp:",
}

type element struct {
	XMLName   xml.Name
	Attrs     []xml.Attr `xml:",any,attr"`
	Children  []*element `xml:",any"`
	Text      string     `xml:",chardata"`
	qualified string
}

func qualified(name xml.Name) string {
	if prefix, known := prefixes[name.Space]; known {
		return prefix + name.Local
	}
	return "{" + name.Space + "}" + name.Local
}

func (e *element) name() string {
	if e.qualified == "" {
		e.qualified = qualified(e.XMLName)
	}
	return e.qualified
}

func (e *element) attr(name string) string {
	for _, a := range e.Attrs {
		if qualified(a.Name) == name {
			return a.Value
		}
	}
	return ""
}

// all finds the descendants of a name, in order.
func (e *element) all(name string) (found []*element) {
	for _, child := range e.Children {
		if child.name() == name {
			found = append(found, child)
		}
		found = append(found, child.all(name)...)
	}
	return found
}

func (e *element) values(name, attribute string) (values []string) {
	for _, found := range e.all(name) {
		values = append(values, found.attr(attribute))
	}
	return values
}

func (e *element) text(name string) (text string) {
	for _, found := range e.all(name) {
		text += found.Text
	}
	return text
}

type rule struct {
	holdsText  bool
	children   *regexp.Regexp
	attributes map[string]*regexp.Regexp
	required   []string
}

type schema map[string]rule

func readSchema(t *testing.T) schema {
	t.Helper()
	file, err := os.ReadFile("testdata/schema.txt")
	require.NoError(t, err)
	s, word := schema{}, regexp.MustCompile(`[a-zA-Z:]+`)
	for line := range strings.Lines(string(file)) {
		fields := strings.Split(line, " :")
		if line[0] == '#' || len(fields) != 3 {
			continue
		}
		for name := range strings.FieldsSeq(fields[0]) {
			prefix, _, _ := strings.Cut(name, ":")
			model, holdsText := strings.CutSuffix(strings.TrimSpace(fields[1]), "TEXT")
			model = word.ReplaceAllStringFunc(model, func(child string) string {
				if !strings.Contains(child, ":") {
					child = prefix + ":" + child
				}
				return "(?:" + child + ",)"
			})
			r := rule{holdsText, regexp.MustCompile("^" + strings.ReplaceAll(model, " ", "") + "$"), map[string]*regexp.Regexp{}, nil}
			for attribute := range strings.FieldsSeq(fields[2]) {
				attribute, pattern, restricted := strings.Cut(attribute, "=")
				if !restricted {
					pattern = ".+"
				}
				attribute, optional := strings.CutSuffix(attribute, "?")
				r.attributes[attribute] = regexp.MustCompile("^(?:" + pattern + ")$")
				if !optional {
					r.required = append(r.required, attribute)
				}
			}
			s[name] = r
		}
	}
	return s
}

func (s schema) check(e *element, parent string) error {
	name := e.name()
	r, known := s[name]
	if !known {
		if r, known = s[parent+">"+name]; !known {
			return fmt.Errorf("unknown element %s", name)
		}
	}
	var children strings.Builder
	for _, child := range e.Children {
		children.WriteString(child.name() + ",")
		if err := s.check(child, name); err != nil {
			return err
		}
	}
	if !r.children.MatchString(children.String()) || e.Text != "" && !r.holdsText {
		return fmt.Errorf("%s holds %.200s %q", name, children.String(), e.Text)
	}
	for _, attribute := range r.required {
		if !slices.ContainsFunc(e.Attrs, func(a xml.Attr) bool { return qualified(a.Name) == attribute }) {
			return fmt.Errorf("%s lacks %s", name, attribute)
		}
	}
	for _, a := range e.Attrs {
		pattern := r.attributes[qualified(a.Name)]
		if declares := a.Name.Space == "xmlns" || a.Name.Local == "xmlns"; !declares && (pattern == nil || !pattern.MatchString(a.Value)) {
			return fmt.Errorf("%s has %s=%q", name, qualified(a.Name), a.Value)
		}
	}
	return nil
}

func TestTheSchemaRefusesWhatWordWould(t *testing.T) {
	s := readSchema(t)
	for content, fault := range map[string]string{
		`<w:pPr><w:jc w:val="left"/><w:keepNext/></w:pPr>`: "w:pPr holds", `<w:pPr><w:jc/></w:pPr>`: "lacks w:val",
		`<w:r><w:rPr><w:sz w:val="8.5"/></w:rPr><w:t/></w:r>`: "has w:val", `<w:run/>`: "unknown", `words`: "w:p holds",
	} {
		var e element
		require.NoError(t, xml.Unmarshal([]byte(`<w:p xmlns:w="`+schemas+`wordprocessingml/2006/main">`+content+`</w:p>`), &e))
		assert.ErrorContains(t, s.check(&e, ""), fault)
	}
}
