package drive

import (
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"pgregory.net/rapid"

	"pryvid/calc/internal/drive/kinematics"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
)

// handedOut gives seeded assignments of 1…10 kW at 20…150 rpm over all the reducers. As a
// teacher's are, each is made so that a motor of 1500 or 1000 rpm can give its speed.
func handedOut(count int) (assignments []sheet.Inputs) {
	random, reducers := rand.New(rand.NewPCG(13, 1)), catalogs.Reducers.Rows()
	for len(assignments) < count {
		reducer := &reducers[len(assignments)%len(reducers)]
		before, after := []string{"coupling", "v-belt"}[random.IntN(2)], []string{"coupling", "chain"}[random.IntN(2)]
		power, speed, outside := 1+9*random.Float64(), 20+130*random.Float64(), 1.0
		if reducer.Text("reducer") == "worm-2" {
			power, speed = power/4, speed/10
		}
		for _, element := range []string{before, after} {
			if element != "coupling" {
				outside *= 2.5
			}
		}
		if u := 1430 / speed / outside; reducer.Num("u_min") <= u && 1.1*u*2/3 <= reducer.Num("u_max")/1.3 {
			assignments = append(assignments, usual(driving(power, speed, nil, before, reducer.Text("reducer"), after)))
		}
	}
	return assignments
}

// tally counts, for each rule, how many parts it applied to and how many met it.
type tally map[string][2]float64

func (c tally) add(rule string, met bool) {
	count := c[rule]
	if count[0]++; met {
		count[1]++
	}
	c[rule] = count
}

func (c tally) addStage(b built, st *kinematics.Stage) {
	of := func(id string) float64 { return b.of(st.Prefix() + id) }
	switch st.Kind {
	case kinematics.VBelt:
		c.add("no section Z above 2 kW", of("P1") <= 2 || b.Line(st.Prefix()+"section").Text != "Z")
		c.add("at most four belts", of("z") <= 4)
	case kinematics.Cylindrical, kinematics.Bevel:
		c.add("improved steels", of("HB1") <= 350 && of("HB1") > of("HB2"))
		c.add("80 % of the contact strength", of("sigma_H") >= 0.8*of("sigma_HP"))
	case kinematics.Worm:
		c.add("sliding at 10 m/s or less", of("v_s") <= 10)
	case kinematics.OpenChain:
		c.add("plate fatigue", of("p") <= of("p_fatigue"))
	}
}

func TestUsualDesignsAreWhatACourseBookWouldGive(t *testing.T) {
	c := tally{}
	for _, in := range handedOut(150) {
		b := build(t, in)
		sheettest.Sound(t, b.Result, in)
		c.add("passes", b.OK())
		c.add("1500 or 1000 rpm", 900 < b.of("n_motor") && b.of("n_motor") < 1500)
		c.add("loaded to 105 %", b.of("load") <= 105 && (b.Line("load_actual") == nil || b.of("load_actual") <= 105))
		for _, st := range kinematics.Stages(in) {
			c.addStage(b, &st)
		}
		for _, line := range b.Where(func(l *sheet.Line) bool { return l.HasValue() && l.Q.ID == "bearing" }) {
			c.add("no 400 series", !strings.HasPrefix(line.Text, "4"))
		}
	}
	for rule, least := range map[string]float64{
		"1500 or 1000 rpm": 0.9, "loaded to 105 %": 1, "no section Z above 2 kW": 1, "at most four belts": 0.85, "improved steels": 0.8,
		"80 % of the contact strength": 0.85, "sliding at 10 m/s or less": 1, "plate fatigue": 0.97, "no 400 series": 1, "passes": 0.98,
	} {
		t.Logf("%s: %.0f of %.0f", rule, c[rule][1], c[rule][0])
		assert.GreaterOrEqual(t, c[rule][1]/c[rule][0], least, rule)
	}
}

func TestAUsualDesignTakesAnyAssignmentAndPins(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) { sheettest.AnyPins(t, Method, usual(anyAssignment(t))) })
}

func TestACouplingsBoreDoesNotSizeTheGear(t *testing.T) {
	b := build(t, usual(driving(4, 80, nil, "coupling", "cylindrical-1", "chain")))
	assert.Empty(t, sheettest.Failed(b.Result))
	assert.LessOrEqual(t, b.of("stage2.HB1"), 350.0)
	assert.GreaterOrEqual(t, b.of("stage2.sigma_H"), 0.8*b.of("stage2.sigma_HP"))
	assert.Less(t, b.of("stage2.a_w"), 160.0)
}

func TestAWormDriveTakesAModerateMotor(t *testing.T) {
	b := build(t, usual(driving(3, 25, nil, "coupling", "worm-1", "chain")))
	assert.Empty(t, sheettest.Failed(b.Result))
	assert.Equal(t, 4.0, b.of("P_motor"))
	assert.InDelta(t, 1450, b.of("n_motor"), 50)
	assert.LessOrEqual(t, b.of("stage2.v_s"), 10.0)
}

func TestUsualShaftsFollowTheirRules(t *testing.T) {
	c := tally{}
	slimPinion := usual(driving(2, 40, nil, "coupling", "cylindrical-2", "coupling"))
	slimPinion["shaft1.d_end"] = sheet.Number(22)
	for _, in := range append(handedOut(96), slimPinion) {
		b := build(t, in)
		first, last := b.meshes[0], b.meshes[len(b.meshes)-1]
		input, output := kinematics.ShaftPrefix(first.Number-1), kinematics.ShaftPrefix(last.Number)
		for _, prefix := range []string{input, output} {
			c.add("even steps", b.of(prefix+"d_bearing") <= 1.6*b.of(prefix+"d_end"))
		}
		if kinematics.Stages(in)[0].Kind == kinematics.VBelt {
			c.add("iron pulley", b.of(input+"key1.sigma_allowed") == 70)
		}
		if pull := b.Line(output + "F_coupling"); pull != nil && last.Kind == kinematics.Worm {
			c.add("coupling after a worm", pull.Num*pull.Num/b.of(output+"T") > 249*249)
		}
		for _, mesh := range b.meshes {
			prefix := kinematics.ShaftPrefix(mesh.Number - 1)
			if mesh.Kind == kinematics.Worm {
				c.add("fixed pair", (b.Line(prefix+"B_pair") != nil) == (b.of(mesh.Prefix()+"a_w") > 160))
			}
			if root := b.Line(mesh.Prefix() + "d_f1"); root != nil && root.Num < b.of(prefix+"d_neck") {
				checked := b.Where(func(l *sheet.Line) bool {
					return strings.HasPrefix(l.Sheet.Prefix, prefix+"section") && l.Role == sheet.RoleCheck && l.Q.ID == "fatigue" && l.Sheet.Find("d") == root
				})
				c.add("fatigue at a cut-in root", len(checked) == 1)
			}
		}
	}
	assert.Len(t, c, 5)
	for rule, count := range c {
		assert.Equal(t, count[0], count[1], rule)
	}
}
