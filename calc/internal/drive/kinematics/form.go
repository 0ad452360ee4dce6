package kinematics

import (
	"slices"

	"pryvid/calc/internal/book"
	"pryvid/calc/internal/prefer"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

func way(uk, en string, fields ...*sheet.Quantity) sheet.Way {
	return sheet.Way{Title: lang.T(uk, en), Fields: fields}
}

func optional(q *sheet.Quantity) *sheet.Quantity {
	own := *q
	return own.Maybe()
}

func loadWays(power, speed *sheet.Quantity) sheet.Group {
	return sheet.Group{Title: lang.T("Навантаження", "Load"), Ways: []sheet.Way{
		way("Барабан", "Drum", pull, beltSpeed, drum),
		way("Зірочка", "Sprocket", pull, beltSpeed, sprocketTeeth, sprocketPitch),
		way("$P$ і $n$", "$P$ and $n$", power, speed),
		way("$P$ і $ω$", "$P$ and $ω$", power, outOmega),
		way("$T$ і $n$", "$T$ and $n$", outTorque, speed),
		way("$T$ і $ω$", "$T$ and $ω$", outTorque, outOmega),
	}}
}

var (
	givenMotorGroup = sheet.Fields(lang.T("Заданий двигун", "The given motor"), optional(motorPower), optional(motorSpeed), optional(motorName), optional(outSpeed))
	// Beside a motor, the power may be left out, and the speed too if every ratio is pinned.
	loadGroup, optionalLoadGroup = loadWays(outPower, outSpeed), loadWays(
		optional(outPower).Hinted("Якщо не задано, привід розраховується на потужність двигуна.", "If left out, the drive is designed for the motor's power."), optional(outSpeed))
	layoutGroup = sheet.Fields(lang.T("Схема", "Layout"), elementList)
	lowGroup    = sheet.Group{Title: lang.T("Друга швидкість", "Second speed"), Ways: []sheet.Way{
		way("Швидкість", "Travel speed", lowBeltSpeed),
		way("Частота обертання", "Shaft speed", lowOutSpeed),
	}}
	foldedGroups = []sheet.Group{
		book.Group,
		prefer.Group,
		{Title: lang.T("Компонування", "Arrangement"), Folded: true, Ways: []sheet.Way{{Fields: []*sheet.Quantity{shaftEnds}}}},
		{Title: lang.T("Ресурс", "Service life"), Folded: true, Ways: []sheet.Way{
			way("Години", "Hours", life),
			way("Роки й зміни", "Years, shifts", years, shifts),
			way("Роки й коефіцієнти", "Years, factors", years, yearUse, dayUse),
		}},
		{Title: lang.T("Режим навантаження", "Duty"), Folded: true, Ways: []sheet.Way{{Fields: []*sheet.Quantity{shocks, loadSteps}}}},
		{Title: lang.T("Додаткові вимоги", "Further requirements"), Folded: true, Ways: []sheet.Way{{Fields: []*sheet.Quantity{speedTolerance, shortOverload, startDemand, reversing}}}},
	}
)

func motorGroup(in sheet.Inputs) sheet.Group {
	set := prefer.Compact
	if in[prefer.Given.ID].Text == prefer.Usual.Value().Text {
		set = prefer.Usual
	}
	fields := []*sheet.Quantity{motorSeries, syncSpeed, likesOf(book.Named(in[book.Given.ID]), set).maxLoad, motorBasis, torqueBasis}
	return sheet.Group{Title: lang.T("Двигун", "Motor"), Folded: true, Ways: []sheet.Way{{Fields: fields}}}
}

func form(in sheet.Inputs) []sheet.Group {
	has := func(q *sheet.Quantity) bool { return in[q.ID].Kind != sheet.Absent }
	groups := []sheet.Group{loadGroup, layoutGroup}
	switch {
	case in[torqueBasis.ID].Text == basisMotor:
		groups[0] = givenMotorGroup
	case namesMotor(has):
		groups[0] = optionalLoadGroup
	}
	if slices.ContainsFunc(in[elementList.ID].Items(), func(v sheet.Value) bool { return v.Text == gearbox }) {
		low := lowGroup
		if has(outPower) || has(outTorque) || in[torqueBasis.ID].Text == basisMotor {
			low.Ways = low.Ways[1:]
		}
		groups = append(groups, low)
	}
	return append(append(groups, foldedGroups...), motorGroup(in))
}

var (
	conveyorLayout = sheet.Words("v-belt", "cylindrical-2", "coupling")
	elevatorLayout = sheet.Words("coupling", gearbox, "chain")

	// The usual layouts stand in the order of their reducers, the simplest first.
	presets = []sheet.Preset{
		{Label: lang.T("Пас + циліндричний", "Belt + cylindrical"), Value: sheet.Words("v-belt", "cylindrical-1", "coupling")},
		{Label: lang.T("Циліндричний + ланцюг", "Cylindrical + chain"), Value: sheet.Words("coupling", "cylindrical-1", "chain")},
		{Label: lang.T("Циліндричний + відкрита зубчаста", "Cylindrical + open gear"), Value: sheet.Words("coupling", "cylindrical-1", "gear-open")},
		{Label: lang.T("Пас + циліндричний + ланцюг", "Belt + cylindrical + chain"), Value: sheet.Words("v-belt", "cylindrical-1", "chain")},
		{Label: lang.T("Конічний + ланцюг", "Bevel + chain"), Value: sheet.Words("coupling", "bevel-1", "chain")},
		{Label: lang.T("Пас + конічний", "Belt + bevel"), Value: sheet.Words("v-belt", "bevel-1", "coupling")},
		{Label: lang.T("Черв’ячний", "Worm"), Value: sheet.Words("coupling", "worm-1", "coupling")},
		{Label: lang.T("Пас + черв’ячний", "Belt + worm"), Value: sheet.Words("v-belt", "worm-1", "coupling")},
		{Label: lang.T("Черв’ячний + ланцюг", "Worm + chain"), Value: sheet.Words("coupling", "worm-1", "chain")},
		{Label: lang.T("Черв’ячний + відкрита зубчаста", "Worm + open gear"), Value: sheet.Words("coupling", "worm-1", "gear-open")},
		{Label: lang.T("Двоступінчастий", "Two-stage"), Value: sheet.Words("coupling", "cylindrical-2", "coupling")},
		{Label: lang.T("Пас + двоступінчастий", "Belt + two-stage"), Value: conveyorLayout},
		{Label: lang.T("Двоступінчастий + ланцюг", "Two-stage + chain"), Value: sheet.Words("coupling", "cylindrical-2", "chain")},
		{Label: lang.T("Співвісний + ланцюг", "Coaxial + chain"), Value: sheet.Words("coupling", "coaxial-2", "chain")},
		{Label: lang.T("Конічно-циліндричний", "Bevel-cylindrical"), Value: sheet.Words("coupling", "bevel-cylindrical-2", "coupling")},
		{Label: lang.T("Коробка + ланцюг", "Gearbox + chain"), Value: elevatorLayout},
	}

	examples = []sheet.Example{
		{Name: lang.T("Стрічковий конвеєр", "Belt conveyor"), Inputs: sheet.Inputs{
			"F": sheet.Number(6250), "V": sheet.Number(0.8), "D": sheet.Number(400), "layout": conveyorLayout,
			"eta_bearing": sheet.Number(0.99), "stage1.efficiency": sheet.Number(0.96), "stage2.efficiency": sheet.Number(0.98),
			"stage3.efficiency": sheet.Number(0.98), "stage4.efficiency": sheet.Number(0.98),
		}},
		{Name: lang.T("Двошвидкісний ковшовий елеватор", "Two-speed bucket elevator"), Inputs: sheet.Inputs{
			"F": sheet.Number(2800), "V": sheet.Number(1.7), "V_low": sheet.Number(1.2), "D": sheet.Number(300), "layout": elevatorLayout,
			"motor_series": sheet.Text("AIR"), "n_sync": sheet.Number(1000), "max_load": sheet.Number(100),
			"torque_basis": sheet.Text("rated"), "L_h": sheet.Number(5000), "eta_bearing": sheet.Number(0.99),
			"stage1.efficiency": sheet.Number(0.98), "stage2.efficiency": sheet.Number(0.96), "stage3.efficiency": sheet.Number(0.92),
			"n_motor": sheet.Number(970), "stage2.u": sheet.Number(4), "stage2.u_low": sheet.Number(5.5),
		}},
	}
)
