package reducer

import (
	"math"
	"slices"

	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

var oilChapter = lang.T("Змащування", "Lubrication")

// The ways in which oil reaches a stage.
type wetting uint8

const (
	dipped wetting = iota
	byIdler
	byTray
)

// dipper is the member of a stage that reaches for the oil. Depths are below the output shaft's axis.
type dipper struct {
	*mesh
	reach, need *sheet.Line
}

// surface is how deep the oil's surface may lie for the member to be wetted.
func (d dipper) surface() float64 { return d.reach.Num - d.need.Num }

// workBath finds the oil level that wets the stages, the height of the housing, and the volume of oil.
func (r *reducer) workBath() {
	intro := r.root.Part(housingPrefix, oilChapter)
	intro.Say(lang.T("Рівень оливи визначаємо за компоновкою. Глибини відлічуємо вниз від осі тихохідного вала, що лежить у площині рознімання.",
		"The oil level follows from the layout. Depths are measured down from the output shaft's axis, which lies in the split."))
	r.oil = append(r.oil, intro)
	dippers := make([]dipper, len(r.meshes))
	for i, m := range r.meshes {
		dippers[i] = r.workDipper(m)
	}
	setter := r.levelSetter(dippers)
	s := r.workLevel(setter)
	for _, d := range dippers {
		r.workWetting(d, setter, s)
	}
	r.workBearingOil()
}

func (r *reducer) depthOf(sh *rotor) float64 {
	return r.shafts[len(r.shafts)-1].frame.origin.Z - sh.frame.origin.Z
}

func (r *reducer) oilSheet(m *mesh) *sheet.Sheet {
	s := r.root.Part(m.Prefix(), oilChapter)
	s.About, r.oil = m.sheet(high).About, append(r.oil, s)
	return s
}

func (r *reducer) workDipper(m *mesh) dipper {
	s, gear := r.oilSheet(m), m.smaller(m.ids.wheelTip)
	shaft, tip, need := m.follower, m.ids.wheelTip, "max(2*m, 10)"
	way := lang.T("Колесо {0} занурюємо в оливу на два модулі, але не менш ніж на 10 мм.", "The wheel {0} should dip two modules, and at least 10 mm.")
	switch {
	case m.wormBelow():
		shaft, tip, need = m.driver, m.ids.pinionTip, "2.2*m"
		way = lang.T("Черв’як {0} занурюємо в оливу на висоту витка.", "The worm {0} should dip to the depth of its thread.")
	case m.is(kinematics.Bevel):
		need = "b*sin(delta2) + m_e*cos(delta2)"
		way = lang.T("Конічне колесо {0} занурюємо в оливу на всю довжину зуба.", "The bevel wheel {0} should dip its whole face.")
	}
	s.Say(way.With(m.Of))
	return dipper{m, s.State(tipDepth, sheet.Number(r.depthOf(shaft)+m.sheet(gear).Find(tip).Num/2)), s.Derive(dipNeeded, borrow(s, need, m.sheet(gear)))}
}

// levelSetter is the stage that asks for the most oil, unless that sinks the largest wheel past a third of its diameter.
func (r *reducer) levelSetter(dippers []dipper) dipper {
	highest, largest := dippers[0], dippers[0]
	for _, d := range dippers {
		if d.surface() < highest.surface() {
			highest = d
		}
		if d.largestTip() > largest.largestTip() {
			largest = d
		}
	}
	tip := largest.largestTip()
	if sunk := r.depthOf(largest.follower) + tip/2 - highest.surface(); sunk > tip/3 {
		return largest
	}
	return highest
}

func (m *mesh) largestTip() float64 {
	return max(m.of(m.ids.wheelTip), m.sheet(m.reducer.gears-1).Find(m.ids.wheelTip).Num)
}

func (r *reducer) workLevel(setter dipper) *sheet.Sheet {
	s := r.root.Part(housingPrefix, oilChapter)
	r.bath, r.oil = s, append(r.oil, s)
	if len(r.meshes) > 1 {
		s.Say(lang.T("Рівень оливи вибираємо за глибиною занурення {0}.", "The level is set by the dip {0}.").With(setter.Of))
	}
	room := layout.RoomOf(r.model())
	s.State(lowestDepth, sheet.Number(room.Lowest))
	area := s.State(cavityLength, sheet.Number(math.Round(room.Length))).Num * s.State(cavityWidth, sheet.Number(math.Round(room.Width))).Num
	s.Bind("gap", r.gap)
	s.Bind("reach", setter.reach)
	s.Bind("need", setter.need)
	borrow(s, "wall + oil_min", r.shell[0], r.oil[0])

	// Between the floor and the soles lie the wall and 4 mm.
	height := s.Round(axisHeight, "h_low + max(3*gap, 30) + wall + 4", catalogs.NormalSizes.AtLeast)
	roomy := catalogs.NormalSizes.AtLeast(setter.surface() + 1e6*s.Find("oil_min").Num/area + s.Find("wall").Num + 4)
	if !height.Pinned() && roomy.Value > height.Num {
		// A sump deeper than this would hold oil that nothing stirs.
		const deepest = 2
		if roomy.Value > deepest*height.Num {
			roomy = catalogs.NormalSizes.AtMost(deepest * height.Num)
		}
		height.Num, height.Pick.Auto.Num, height.Pick.Reading = roomy.Value, roomy.Value, roomy
		height.Because(lang.T("Піддон поглиблюємо, щоб умістити потрібний об’єм оливи.", "The sump is deepened to hold the volume of oil that is needed."))
	}
	if height.Pinned() {
		s.Check(floorClears, "H_axis - wall - 4 - h_low >= gap")
	}
	s.Round(oilLevel, "H_axis - wall - 4 - reach + need", sheet.Up(1))
	s.Step(topLevel, "oil_level + 10")
	volume := s.Step(oilVolume, "L_cavity*B_cavity*oil_level/1e6")
	s.Advise(bathHolds, "oil_volume >= oil_min")
	if volume.Num > r.oil[0].Find("oil_max").Num {
		s.Say(lang.T("Це більше за орієнтовний об’єм $V_max$, знайдений за потужністю: його задають розміри корпусу й потрібне занурення, а надлишок оливи лише поліпшує охолодження.",
			"This is above the rough $V_max$ from the power: the housing and the dip set it, and more oil only cools better."))
	}
	return s
}

func floorDepth(level *sheet.Sheet) float64 { return level.Of(axisHeight) - level.Find("wall").Num - 4 }

func (r *reducer) workWetting(d, setter dipper, level *sheet.Sheet) {
	const source = "oil_level + reach - (H_axis - wall - 4)"
	surface := floorDepth(level) - level.Of(oilLevel)
	if d.wetting = dipped; d.surface() < setter.surface() && d.surface() < surface {
		r.wetFromAbove(d.mesh)
		return
	}
	s := r.oilSheet(d.mesh)
	borrow(s, source, level)
	s.Bind("reach", d.reach)
	s.Bind("need", d.need)
	named := *dipDepth
	named.Name = lang.Join(" ", dipDepth.Name, d.Of)
	s.Step(&named, source)
	s.Check(stageWetted, "dip >= need")
}

// wetFromAbove brings oil to a stage that the level does not reach.
func (r *reducer) wetFromAbove(m *mesh) {
	s := r.oilSheet(m)
	if m.wetting = byIdler; r.depthOf(m.follower) < 0 || m.is(kinematics.Worm) {
		m.wetting = byTray
		s.Say(lang.T("До передачі {0} олива зі спільної ванни не дістає, тому під нею робимо окрему ванну з переливом на потрібній глибині занурення.",
			"The common bath does not reach the gears {0}, so they have a tray of their own, which overflows at the dip needed.").With(m.Of))
		return
	}
	s.Say(lang.T("Щоб дістати до колеса {0}, довелося б занурити найбільше колесо глибше, ніж на третину діаметра. Тому оливу на нього подає занурена текстолітова змащувальна шестерня.",
		"To reach the wheel {0}, the oil would sink the largest wheel past a third of its diameter. So a dipped laminate idler carries oil to it.").With(m.Of))
}

// workBearingOil oils the bearings by splash if anything in the bath is fast enough to throw it, in every gear.
func (r *reducer) workBearingOil() {
	const leastToSplash = 1 // m/s
	speeds := make([]float64, r.gears)
	for gear := range speeds {
		for _, m := range r.meshes {
			if m.wetting == dipped {
				speeds[gear] = max(speeds[gear], r.dippedSpeed(r.root.Part(housingPrefix, oilChapter), m, gear).Num)
			}
		}
	}
	s, speed := r.root.Part(housingPrefix, oilChapter), slices.Min(speeds)
	r.oil = append(r.oil, s)
	way, why := "splash", lang.T("Колова швидкість занурених зубців, {0} м/с, достатня для розбризкування: потрібно щонайменше 1 м/с.", "The dipped teeth run at {0} m/s, and 1 m/s is enough to throw the oil.")
	if speed < leastToSplash {
		way, why = "grease", lang.T("Колова швидкість занурених зубців, {0} м/с, менша за 1 м/с, тож бризки до підшипників не долітають.", "The dipped teeth run at {0} m/s, and below 1 m/s no oil is thrown to the bearings.")
	}
	s.Choose(bearingOil, way).Because(why.With(lang.Num(lang.Round(speed, 3))))
}
