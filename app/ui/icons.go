package ui

import "pryvid/app/internal/markup"

// icon is the path of a line drawing on a grid of 24.
type icon string

const (
	iconBack     icon = "M19 12H5m6-7-7 7 7 7"
	iconChevron  icon = "m6 9 6 6 6-6"
	iconUndo     icon = "M8 5 4 9l4 4M4 9h10a5.5 5.5 0 0 1 0 11h-3"
	iconRedo     icon = "m16 5 4 4-4 4m4-4H10a5.5 5.5 0 0 0 0 11h3"
	iconMore     icon = "M12 4.5v1m0 6v1m0 6v1"
	iconClose    icon = "m6 6 12 12M18 6 6 18"
	iconPlus     icon = "M12 5v14M5 12h14"
	iconMinus    icon = "M5 12h14"
	iconTick     icon = "m5 12.5 5 5 9-10.5"
	iconPrevious icon = "m15 6-6 6 6 6"
	iconNext     icon = "m9 6 6 6-6 6"
	iconWhole    icon = "M4 9V4h5m6 0h5v5m0 6v5h-5m-6 0H4v-5"
	iconSquare   icon = "M4 3v17h17zm4 9.5V16h3.5z"
	iconUp       icon = "M12 19V5m-6 6 6-6 6 6"
	iconPass     icon = "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M8 12.5l3 3 5-6.5"
	iconFail     icon = "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18M9 9l6 6m0-6-6 6"
	iconAlert    icon = "M12 4 2.5 20h19zm0 6v4.5m0 2.5v.5"
	iconInfo     icon = "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18m0 8v5.5m0-9v.5"
	iconPin      icon = "M8 3h8m-6.5 0v6L6 14h12l-3.5-5V3M12 14v7"
	iconEdit     icon = "m4 20 1-4.5L16.5 4 20 7.5 8.5 19zM14 6.5l3.5 3.5"
	iconCopy     icon = "M9 9h11v11H9zM15 9V4H4v11h5"
	iconLink     icon = "m9.5 14.5 5-5M11 6.5l1.5-1.5a4.6 4.6 0 0 1 6.5 6.5L17.5 13M13 17.5 11.5 19A4.6 4.6 0 0 1 5 12.5L6.5 11"
	iconSave     icon = "M12 4v11m-5-5 5 5 5-5M4 20h16"
	iconShare    icon = "M12 15V3M8 7l4-4 4 4M8 11H5v10h14V11h-3"
	iconOpen     icon = "M3 6h6l2 2.5h10V19H3z"
	iconTrash    icon = "M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13"
	iconTable    icon = "M4 5h16v14H4zm0 4.5h16M4 14.2h16M10 5v14"
	iconBook     icon = "M12 6.5C10 5 7 4.5 3 5v13.5c4-.5 7 0 9 1.5 2-1.5 5-2 9-1.5V5c-4-.5-7 0-9 1.5V20"
	iconSettings icon = "M4 7h9m4 0h3M4 17h3m4 0h9M15 4.5v5M9 14.5v5"
	iconDraft    icon = "M6 3h8l4 4v14H6zm8 0v4h4M9 12h6m-6 4h6"
	iconSearch   icon = "M10.5 4a6.5 6.5 0 1 0 0 13 6.5 6.5 0 0 0 0-13m4.8 11.3L20 20"
	iconMachine  icon = "M7.5 6.5a5.5 5.5 0 1 0 0 11 5.5 5.5 0 0 0 0-11m0 5v1M19 9a3 3 0 1 0 0 6 3 3 0 0 0 0-6M8.7 6.6l11 2.5M8.7 17.4l11-2.5"
)

func (i icon) node() *node {
	return el("svg", "icon", markup.Trusted(`<path d="`+string(i)+`"/>`)).Set("viewBox", "0 0 24 24").Set("aria-hidden", "true")
}
