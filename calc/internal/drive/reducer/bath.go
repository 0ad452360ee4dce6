package reducer

import (
	"math"

	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/support/housing"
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
	intro.Say(depthsFromSplit)
	r.lubrication = append(r.lubrication, intro)
	dippers := r.workDippers()
	setter := r.levelSetter(dippers)
	r.workLevel(setter)
	for _, d := range dippers {
		r.workWetting(d, setter)
	}
	r.workBearingOil()
}

func (r *reducer) oilSheet(m *mesh) *sheet.Sheet {
	s := m.part(oilChapter)
	r.lubrication = append(r.lubrication, s)
	return s
}

func (r *reducer) workDippers() []dipper {
	dippers := make([]dipper, len(r.meshes))
	for i, m := range r.meshes {
		dippers[i] = r.workDipper(m)
	}
	return dippers
}

func (r *reducer) workDipper(m *mesh) dipper {
	pair := m.smaller(wheelTip)
	shaft, member := m.follower, &pair.Driven
	way := wheelDips
	switch {
	case m.wormBelow():
		shaft, member = m.driver, &pair.Driving
		way = wormDips
	case m.is(kinematics.Bevel):
		way = bevelDips
	}
	s := m.offer(r.oilSheet(m), pair, member)
	s.Say(way.With(m.Of))
	return dipper{m, s.State(tipDepth, sheet.Number(r.depthOf(shaft)+member.Tip.Num/2)), s.Work(dipNeeded)}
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
	return max(m.wheel().Tip.Num, m.pair(m.reducer.gears-1).Driven.Tip.Num)
}

func (r *reducer) workLevel(setter dipper) {
	r.bath = r.root.Part(housingPrefix, oilChapter)
	r.lubrication = append(r.lubrication, r.bath)
	s, oil := housingPage.On(r.bath), housing.Made(r.oil)
	if len(r.meshes) > 1 {
		s.Say(lang.T("Рівень оливи вибираємо за глибиною занурення {0}.", "The level is set by the dip {0}.").With(setter.Of))
	}
	room := r.survey.Room
	s.State(lowestDepth, sheet.Number(room.Lowest))
	s.State(cavityLength, sheet.Number(math.Round(room.Length)))
	s.State(cavityWidth, sheet.Number(math.Round(room.Width)))
	s.Bind("gap", r.gap)
	s.Bind("reach", setter.reach)
	s.Bind("need", setter.need)
	s.Bind("wall", r.casing.Wall)
	s.Bind("oil_min", oil.LeastOil)
	if s.Take(axisHeight, roomyHeight(s), sumpDeepened).Pinned() {
		s.Work(floorClears)
	}
	r.floor = s.Work(oilLevel).Computed() + setter.surface()
	s.Work(topLevel, oilVolume, bathHolds)
	if s.Of(oilVolume) > oil.MostOil.Num {
		s.Say(moreThanUsualOil)
	}
}

// roomyHeight is the least height of the axis at which the bath holds enough oil.
func roomyHeight(s *rows.Sheet) catalogs.Reading {
	// A sump deeper than this would hold oil that nothing stirs.
	const deepest = 2
	t := s.Trial()
	defer t.Close()
	least := t.Auto(axisHeight)
	height := least
	for _, size := range catalogs.NormalSizes.From(least.Value) {
		if t.Fix(oilLevel, t.Exact(oilLevel)); t.Holds(bathHolds) || size.Value > deepest*least.Value {
			break
		}
		height = size
		t.Set(axisHeight, size.Value)
	}
	return height
}

func (r *reducer) workWetting(d, setter dipper) {
	if d.surface() < setter.surface() && d.surface() < r.floor-r.bath.Of(oilLevel) {
		r.wetFromAbove(d.mesh)
		return
	}
	s := stagePage.On(r.oilSheet(d.mesh))
	borrow(s.Sheet, r.bath, oilLevel.ID, axisHeight.ID, "wall")
	s.Bind("reach", d.reach)
	s.Bind("need", d.need)
	named := *dipDepth
	named.Name = lang.Join(" ", dipDepth.Name, d.Of)
	s.Work(&named, stageWetted)
}

// wetFromAbove brings oil to a stage that the level does not reach.
func (r *reducer) wetFromAbove(m *mesh) {
	s := r.oilSheet(m)
	if m.wetting = byIdler; r.depthOf(m.follower) < 0 || !m.is(kinematics.Cylindrical) {
		m.wetting = byTray
		s.Say(trayOfItsOwn.With(m.Of))
		return
	}
	s.Say(idlerCarriesOil.With(m.Of))
}

// leastToSplash is the speed, in m/s, at which dipped teeth throw oil to the bearings.
const leastToSplash = 1

const splash, grease = "splash", "grease"

// splashSpeed is that of the fastest of the meshes that dip, in the slower gear.
func (r *reducer) splashSpeed(dips func(index int) bool) float64 {
	scratch, slower := r.root.Part(housingPrefix, oilChapter), math.Inf(1)
	defer sheet.Discard(scratch)
	for gear := range r.gears {
		fastest := 0.0
		for i, m := range r.meshes {
			if dips(i) {
				fastest = max(fastest, r.dippedSpeed(scratch, m, gear).Num)
			}
		}
		slower = min(slower, fastest)
	}
	return slower
}

// foreseeGrease tells from the stages alone what workBearingOil will choose, as the layout depends on it.
func (r *reducer) foreseeGrease() bool {
	if pin, pinned := r.oil.Input(bearingOil); pinned {
		return pin.Text == grease
	}
	dippers := r.workDippers()
	defer drop(&r.lubrication)
	level := r.levelSetter(dippers).surface()
	return r.splashSpeed(func(i int) bool { return dippers[i].surface() >= level }) < leastToSplash
}

// workBearingOil oils the bearings by splash if anything in the bath is fast enough to throw it, in every gear.
func (r *reducer) workBearingOil() {
	s, speed := r.root.Part(housingPrefix, oilChapter), r.splashSpeed(func(i int) bool { return r.meshes[i].wetting == dipped })
	r.lubrication = append(r.lubrication, s)
	way, why := splash, fastEnoughToSplash
	if speed < leastToSplash {
		way, why = grease, tooSlowToSplash
	}
	r.bearingOil = s.Choose(bearingOil, way).Because(why.With(lang.Num(lang.Round(speed, 3))))
}
