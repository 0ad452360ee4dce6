package engine

import (
	"slices"

	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func album() sheet.Model {
	return &layout.Album{Name: lang.T("Дизель", "Diesel"), Leaves: leaves}
}

// leaves are all the engine's figures, a part's with its material.
func leaves(r *sheet.Result) (all []layout.Leaf) {
	for _, s := range r.Sheets {
		for _, line := range s.Lines {
			if line.Role == sheet.RoleFigure {
				all = append(all, layout.Leaf{Name: line.Note, Material: materialOn(s), Drawing: line.Draw()})
			}
		}
	}
	return all
}

// materialOn names a part's material as a title block does: the metal, and then its grade.
func materialOn(s *sheet.Sheet) lang.Text {
	if s.Prefix == injectorPart.kind+"." {
		return lang.T("Корпус — сталь ШХ15, голка — сталь Р18", "Body: steel ШХ15, needle: steel Р18")
	}
	metal, grade := lang.T("Сталь", "Steel"), ""
	for _, line := range s.Lines {
		switch {
		case line.Role != sheet.RolePick:
		case line.Q.ID == "material":
			grade = line.Text
		case !slices.Contains([]string{"make", "steel", "crown", "metal"}, line.Q.ID):
		case line.Text == "iron" || line.Text == "cast":
			metal = lang.T("Чавун", "Cast iron")
		case line.Text == "aluminium":
			metal = lang.T("Алюмінієвий сплав", "Aluminium alloy")
		case line.Text == "carbon":
			metal = lang.T("Сталь вуглецева", "Carbon steel")
		}
	}
	if grade == "" {
		return metal
	}
	return lang.Join(" ", metal, lang.Plain(grade))
}
