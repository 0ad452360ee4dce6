package scheme

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/app/figure/figuretest"
	"pryvid/calc/drawing"
	"pryvid/calc/internal/drive/arrangement"
	"pryvid/catalogs/lang"
)

var openElements = []string{"coupling", "v-belt", "flat-belt", "toothed-belt", "chain", "chain-closed", "friction", "poly-v-belt", "gear-open", "bevel-open"}

const (
	spur, cone   = arrangement.Cylindrical, arrangement.Bevel
	below, above = arrangement.WormBelow, arrangement.WormAbove
)

func meshes(kinds ...arrangement.Kind) arrangement.Brief { return arrangement.Brief{Meshes: kinds} }

var briefs = []arrangement.Brief{
	meshes(spur), meshes(cone), meshes(below), meshes(above), meshes(arrangement.Sliding),
	meshes(spur, spur), {Meshes: []arrangement.Kind{spur, spur}, Coaxial: true}, meshes(cone, spur), meshes(spur, spur, spur), meshes(cone, spur, spur),
	meshes(below, spur), meshes(above, spur), meshes(spur, below), meshes(below, above), meshes(above, below),
}

func withEnds(b arrangement.Brief, same bool) arrangement.Brief {
	b.SameSide = same && !b.Coaxial
	return b
}

func captioned(machine Machine, before []string, brief arrangement.Brief, after []string) Drive {
	drive := Drive{Before: before, Reducer: arrangement.Of(brief), After: after, Machine: machine, Motor: Lines{lang.Plain("4А112М4")}}
	power, speed := 5.763, 1445.0
	addShaft := func() {
		drive.Shafts = append(drive.Shafts, Lines{
			lang.T("$P$ = {0} кВт", "$P$ = {0} kW").With(lang.Num(power)),
			lang.T("$n$ = {0} хв⁻¹", "$n$ = {0} rpm").With(lang.Num(speed)),
			lang.T("$T$ = {0} Н·м", "$T$ = {0} N·m").With(lang.Num(9550 * power / speed)),
		})
	}
	addShaft()
	for _, element := range slices.Concat(before, make([]string, len(brief.Meshes)), after) {
		var lines Lines
		if element != "coupling" {
			speed /= 2.24
			lines = Lines{lang.Join(" = ", lang.Symbol(fmt.Sprint("u_", len(drive.Shafts))), lang.Num(2.24))}
		}
		power *= 0.96
		drive.Stages = append(drive.Stages, lines)
		addShaft()
	}
	return drive
}

func requireSound(t require.TestingT, drive Drive) *drawing.Drawing {
	d := Kinematic(drive).Drawing
	figuretest.Legible(t, d)
	var texts, want []string
	for _, label := range d.Labels {
		texts = append(texts, lang.String(label.Text, lang.EN))
	}
	for i, lines := range drive.Shafts {
		want = append(want, fmt.Sprint(i), lang.String(lines[2], lang.EN))
	}
	for _, lines := range drive.Stages {
		for _, line := range lines {
			want = append(want, lang.String(line, lang.EN))
		}
	}
	require.Subset(t, texts, want)
	require.NotContains(t, texts, fmt.Sprint(len(drive.Shafts)), "a shaft too many")
	return d
}

func TestUsualLayouts(t *testing.T) {
	for name, around := range map[string][2]string{
		"belt": {"v-belt", "coupling"}, "chain": {"coupling", "chain"}, "both": {"v-belt", "chain"}, "direct": {"coupling", "coupling"},
	} {
		for _, ends := range []string{"opposite", "same"} {
			var shots []figuretest.Shot
			for i, brief := range briefs {
				brief = withEnds(brief, ends == "same")
				drive := captioned([]Machine{Drum, Sprocket, Drum, PlainShaft}[i%4], around[:1], brief, around[1:])
				shots = append(shots, figuretest.Shot{Title: fmt.Sprintf("%+v", brief), Drawing: requireSound(t, drive)})
				require.Zero(t, styles[0].arrange(choices(drive, false)).collisions, "%s, %+v", name, brief)
			}
			figuretest.Sheet(t, "scheme-"+name+"-"+ends, shots...)
		}
	}
}

func TestOddLayouts(t *testing.T) {
	var shots []figuretest.Shot
	for _, odd := range []struct {
		before string
		brief  arrangement.Brief
		after  string
	}{
		{"", meshes(below), ""},
		{"friction", meshes(spur), "chain-closed"},
		{"flat-belt", meshes(cone), "coupling chain"},
		{"toothed-belt", meshes(spur), "unheard-of"},
		{"coupling coupling coupling", meshes(cone, spur, spur), "coupling coupling coupling coupling"},
		{"v-belt flat-belt toothed-belt friction", meshes(above, below), "chain chain-closed coupling"},
		{"coupling v-belt coupling", meshes(spur, spur, spur), "coupling chain coupling"},
		{"", meshes(spur, spur, spur), strings.Repeat("friction ", 7)},
		{strings.Repeat("chain ", 7), arrangement.Brief{Meshes: []arrangement.Kind{spur, spur}, Coaxial: true}, ""},
	} {
		drive := captioned(Drum, strings.Fields(odd.before), odd.brief, strings.Fields(odd.after))
		shots = append(shots, figuretest.Shot{Title: fmt.Sprint(odd), Drawing: requireSound(t, drive)})
	}
	figuretest.Sheet(t, "scheme-odd", shots...)
}

func anyDrive(t *rapid.T) Drive {
	outside := rapid.SliceOfN(rapid.SampledFrom(openElements), 0, 7).Draw(t, "outside")
	place := rapid.IntRange(0, len(outside)).Draw(t, "place")
	brief := withEnds(rapid.SampledFrom(briefs).Draw(t, "reducer"), rapid.Bool().Draw(t, "same"))
	return captioned(rapid.SampledFrom([]Machine{PlainShaft, Drum, Sprocket}).Draw(t, "machine"), outside[:place], brief, outside[place:])
}

// drawnAt gives the places of a shaft's parts of one kind, in the order of the power's flow.
func drawnAt(s Scheme, shaft int, kind PartKind) (places []point) {
	for _, part := range s.Parts {
		if part.Shaft == shaft && part.Kind == kind {
			places = append(places, part.At)
		}
	}
	return places
}

func TestZonesAreDrawnInTheOrderGiven(t *testing.T) {
	for _, brief := range []arrangement.Brief{meshes(spur, spur), meshes(cone, spur), meshes(above, spur)} {
		drive := Drive{Reducer: arrangement.Of(brief)}
		zones := drive.Reducer.Runs[len(drive.Reducer.Runs)-1].Zones
		for range 2 {
			slices.Reverse(zones)
			s := Kinematic(drive)
			a, wheels := drawnAt(s, 1, SupportA)[0], drawnAt(s, 1, Wheel)
			along := drawnAt(s, 1, SupportB)[0].Sub(a)
			require.Equal(t, zones[0].Mesh == 0, wheels[1].Sub(wheels[0]).Dot(along) > 0, "%+v", drive.Reducer)
		}
	}
}

func TestOnlyAWormBelowIsDashed(t *testing.T) {
	for _, kind := range []arrangement.Kind{below, above} {
		s := Kinematic(Drive{Reducer: arrangement.Of(meshes(kind))})
		middle := drawing.BoxOf(drawnAt(s, 0, Wheel)...).Grow(0.1)
		var top drawing.Shape
		for _, shape := range s.Drawing.Shapes {
			if shape.Closed && shape.Pen != drawing.NoPen && shape.Box().Overlaps(middle) {
				top = shape
			}
		}
		require.InDelta(t, 2*wormLength, max(top.Box().Width(), top.Box().Height()), 1e-9, "the worm is drawn last")
		require.Equal(t, kind == below, top.Pen == drawing.Hidden)
	}
}

func TestPartsAreWhereTheirSymbolsAre(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		s := Kinematic(anyDrive(t))
		for _, part := range s.Parts {
			require.True(t, slices.ContainsFunc(s.Drawing.Shapes, func(shape drawing.Shape) bool {
				off := shape.Box().Centre().Sub(part.At)
				return (shape.Fill == drawing.Tint || shape.Fill == drawing.Paper) && off.Dot(off) < 1e-9
			}), "%+v", part)
		}
	})
}

func TestAnyLayoutIsLegible(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		drive := anyDrive(t)
		d := requireSound(t, drive)
		dots, captions := 0, 1+len(drive.Shafts)
		for _, lines := range drive.Stages {
			captions += len(lines)
		}
		for _, shape := range d.Shapes {
			if shape.Radius > 0 && shape.Fill == drawing.Ink {
				dots++
			}
		}
		require.Equal(t, captions, dots, "every caption has a leader")
	})
}

func TestPiecesNeverCollide(t *testing.T) {
	rapid.Check(t, func(t *rapid.T) {
		var wheels []box
		for _, shape := range Kinematic(anyDrive(t)).Drawing.Shapes {
			// The neck of a sliding block is the one slender body, and lies under its wheels.
			if b := shape.Box(); shape.Fill != drawing.Tint || max(b.Width(), b.Height()) < 2.1 {
				continue
			}
			core := drawing.BoxOf(shape.Box().Centre()).Grow(0.15)
			require.False(t, hits(wheels, core))
			wheels = append(wheels, shape.Box())
		}
	})
}

func TestCaptionsMayBeMissingOrTooLong(t *testing.T) {
	long := lang.Plain(strings.Repeat("довгий ", 20))
	d := Kinematic(Drive{Before: []string{"v-belt"}, Reducer: arrangement.Of(meshes(above)), Shafts: []Lines{{nil, long}}}).Drawing
	require.True(t, d.Finite())
	require.Empty(t, d.Overlaps(lang.UK))
	require.Empty(t, d.Crossed(lang.UK))
	require.Len(t, d.Labels, 6, "M, the belt's name, three numbers and the long line")
}

func BenchmarkKinematic(b *testing.B) {
	drive := captioned(Drum, []string{"v-belt"}, meshes(spur, spur), []string{"coupling"})
	for b.Loop() {
		Kinematic(drive)
	}
}
