package ui

import (
	"strconv"
	"strings"

	"pryvid/app/internal/markup"
	"pryvid/catalogs/lang"
)

type node = markup.Node

var el = markup.El

// s and t give wording in the current language, as a string and as markup.
func (r *root) s(uk, en string) string { return lang.T(uk, en).In(r.lang) }

func (r *root) t(uk, en string, args ...lang.Phrase) *node {
	return r.say(lang.T(uk, en).With(args...))
}

func (r *root) say(p lang.Phrase) *node { return markup.Phrase(p, r.lang) }

// sentence is a paragraph, or nothing when there is nothing to say.
func (r *root) sentence(class string, text lang.Text) *node {
	if text.Empty() {
		return nil
	}
	return el("p", class, r.say(text))
}

func button(class string, does action, arg string, content ...*node) *node {
	return el("button", class, content...).Set("type", "button").Set("data-do", does.name).Set("data-arg", arg)
}

func iconButton(glyph icon, label string, does action, arg string) *node {
	return button("icon-button", does, arg, glyph.node()).Set("aria-label", label).Set("title", label)
}

// toggle is a button that shows whether it is the chosen one.
func toggle(class string, on bool, does action, arg string, content ...*node) *node {
	return button(class, does, arg, content...).Set("aria-pressed", strconv.FormatBool(on))
}

// row is a wide button of a list: an icon, a title, and a line under it.
func row(does action, arg string, glyph icon, title, detail *node) *node {
	text := el("span", "row-text", el("span", "row-title", title))
	if detail != nil {
		text.Add(el("span", "row-detail", detail))
	}
	return button("row", does, arg, glyph.node(), text)
}

// textField is an input that runs an action at each keystroke.
func (r *root) textField(id string, does action, arg, text string) *node {
	r.texts[id] = text
	return el("input", "").Keep().Set("id", id).Set("type", "text").Set("autocomplete", "off").
		Set("data-type", does.name).Set("data-arg", arg)
}

func (r *root) numberField(id string, does action, arg, text string) *node {
	return r.textField(id, does, arg, text).Set("inputmode", "decimal").Set("maxlength", "60").Set("spellcheck", "false")
}

// selectField is a list that runs an action when its choice changes.
func (r *root) selectField(id string, does action, arg, chosen string, options ...*node) *node {
	r.texts[id] = chosen
	return el("select", "", options...).Keep().Set("id", id).Set("data-choose", does.name).Set("data-arg", arg)
}

// chooser lays a list over the text of its choice, which can wrap as a list's own cannot.
func (r *root) chooser(class string, list *node) *node {
	var label []*node
	for _, child := range list.Children {
		for _, o := range append([]*node{child}, child.Children...) {
			if o.Tag == "option" && o.Attr("value") == r.texts[list.Attr("id")] {
				label = o.Children
			}
		}
	}
	return el("div", class, el("span", "choice", label...).Add(iconChevron.node()).Set("aria-hidden", "true"), list)
}

func option(value, label string) *node {
	return el("option", "", markup.Text(label)).Set("value", value)
}

// fold is the heading of something that opens.
func fold(tag string, open bool, does action, key string, content ...*node) *node {
	return el(tag, "", button("fold", does, key, content...).Add(iconChevron.node()).Set("aria-expanded", strconv.FormatBool(open)))
}

// notice is a box of a kind: "info", "warn" or "fail".
func notice(kind string, content ...*node) *node {
	glyph := iconAlert
	if kind == "info" {
		glyph = iconInfo
	}
	return el("div", "notice "+kind, glyph.node(), el("div", "", content...))
}

// bar is the top of a screen other than home.
func (r *root) bar(back string, title *node, tools ...*node) *node {
	class := "bar"
	if tools != nil {
		class += " crowded"
	}
	return el("header", class, iconButton(iconBack, r.s("Назад", "Back"), goTo, back), el("h1", "", title), r.findButton()).Add(tools...).Keep()
}

// scroller lets a wide table move sideways by itself, with the keyboard too.
func scroller(label string, content *node) *node {
	return el("div", "scroller", content).Set("tabindex", "0").Set("role", "group").Set("aria-label", label)
}

// join and split carry several values in one data-arg.
func join(parts ...string) string { return strings.Join(parts, "|") }

func split(arg string) (first, rest string) {
	first, rest, _ = strings.Cut(arg, "|")
	return first, rest
}

func whole(text string) int {
	n, _ := strconv.Atoi(text)
	return n
}

var itoa = strconv.Itoa
