package batch_test

import (
	"fmt"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
	"pgregory.net/rapid"

	"pryvid/calc/batch"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/catalogs/lang"
)

// assertRowIs holds a row of all values against its project, worked alone.
func assertRowIs(t *testing.T, alone project.Project, got row) {
	t.Helper()
	result, faults := alone.Run()
	require.Empty(t, faults)
	for id, value := range project.Report(result, lang.UK).Field("values").Fields() {
		require.Contains(t, got, id, alone.Kind)
		if value.Kind == sheet.NumberKind {
			assert.InDelta(t, value.Num, got.number(id), 1e-9*max(1, value.Num, -value.Num), "%s %s", alone.Kind, id)
		}
	}
}

func TestEverySampleGivesItsProjectsOwnValues(t *testing.T) {
	for _, m := range project.Methods() {
		p := project.New(m, "", m.Examples[0].Inputs)
		table := read(t, p, batch.Sample(p))
		assert.Equal(t, []string{"№"}, table.PassedThrough, m.Kind)
		assertRowIs(t, p, parse(t, table.Work(lang.UK, true, nil).CSV(), ',')[0])
		assert.NotEmpty(t, batch.Sample(project.New(m, "", nil)), m.Kind)
	}
}

func TestARowDoesNotDependOnItsNeighbours(t *testing.T) {
	rapid.Check(t, func(r *rapid.T) {
		line := rapid.Custom(func(r *rapid.T) string {
			return fmt.Sprintf("x;%d;%s", rapid.IntRange(-1, 12).Draw(r, "P1"), rapid.SampledFrom([]string{"", "8", "20", "?"}).Draw(r, "u"))
		})
		lines := rapid.SliceOfN(line, 1, 3).Draw(r, "lines")
		together := work(t, worm, "name;P1;u\n"+strings.Join(lines, "\n"))
		for id, cell := range work(t, worm, "name;P1;u\n"+lines[len(lines)-1])[0] {
			assert.Equal(r, cell, together[len(lines)-1][id], id)
		}
	})
}

func TestRowsAreLaidOverTheProject(t *testing.T) {
	rows := work(t, drive, "F;P_вих;n_out;omega_out\n;4;50;\n5000;;;\n—;4;;5\n5000;4;50;")
	assert.InDelta(t, 50, rows[0].number("n_out"), 1e-9, rows[0]["error"])
	assert.Empty(t, rows[0]["V"])
	assert.InDelta(t, 5, rows[1].number("P_out"), 1e-9)
	assert.InDelta(t, 4000.0/5, rows[2].number("shaft4.T"), 1e-6)
	assert.Contains(t, rows[3]["error"], "two ways")

	rows = work(t, open("drive", ""), "F;V;D;layout;stage1.d1\n3000;1;400;v-belt cylindrical-2 coupling;140\n3000;1;400;муфта → worm-1 → chain;")
	assert.Equal(t, "140", rows[0]["stage1.d1"], rows[0]["error"])
	assert.Equal(t, "coupling worm-1 chain", rows[1]["layout"], rows[1]["error"])
	assert.NotEmpty(t, rows[1]["stage2.a_w"])
}

func TestTheProjectsPinFollowsItsPart(t *testing.T) {
	p := drive.Clone()
	p.Inputs["stage1.efficiency"] = sheet.Number(0.94)
	got := work(t, p, "layout\ncoupling cylindrical-2 v-belt")[0]
	assert.Equal(t, "0.94", got["stage4.efficiency"], got["error"])
}

func TestVerdictsAndColumns(t *testing.T) {
	table := read(t, worm, "ok;a_w;sigma_H\nx;;1\nx;100;1\nx;-5;1")
	answers := table.Work(lang.EN, false, nil)
	assert.Equal(t, []int{1, 1, 1}, []int{answers.Passed, answers.Failed, answers.Refused})
	assert.True(t, strings.HasPrefix(string(answers.CSV()), "ok*,a_w,sigma_H*,ok,error,"))
	assert.Contains(t, parse(t, answers.CSV(), ',')[1]["error"], "contact")
	assert.Len(t, answers.Rows[2], len(answers.Head))
	assert.Len(t, table.Work(lang.EN, false, func(done int) bool { return done < 2 }).Rows, 2)
}

func TestTextStaysText(t *testing.T) {
	answers := read(t, worm, "=name;P1\n=1+1;5,5\n@a;+cmd\n-2+3;5\n-2,5;5\n1.2;5\n\"\t=a\";5").Work(lang.UK, false, nil)
	excel := answers.Excel()
	assert.True(t, strings.HasPrefix(string(excel), "\ufeff'=name;Потужність"))
	assert.Contains(t, string(excel), "\r\n'=1+1;5,5;так;")
	plain, human := parse(t, answers.CSV(), ','), parse(t, excel, ';')
	for i, want := range []string{"'=1+1", "'@a", "'-2+3", "-2,5", "1.2", "'=a"} {
		assert.Equal(t, want, plain[i]["'=name"])
		assert.Equal(t, strings.Replace(want, "1.2", "\u200b1.2", 1), human[i]["'=name"])
	}
	assert.Equal(t, "'+cmd", plain[1]["P1"])
}

func TestARowThatPassesStillNamesItsUnmetAdvice(t *testing.T) {
	answers := read(t, open("gear", `"T2":278,"omega2":25,"u":4`), "name;a_w\nown;\nlarge;250").Work(lang.EN, false, nil)
	rows := parse(t, answers.CSV(), ',')
	assert.Empty(t, rows[0]["advice"])
	assert.Equal(t, "true", rows[1]["ok"])
	assert.Empty(t, rows[1]["error"])
	assert.Contains(t, rows[1]["advice"], "well_used")
	assert.Equal(t, []int{2, 1}, []int{answers.Passed, answers.Doubtful})
}

func TestRowsFollowTheProjectsRulesOfChoiceOrTheirOwn(t *testing.T) {
	m := project.Method("drive")
	p := project.New(m, "", m.Examples[0].Inputs)
	p.Inputs["prefer"] = sheet.Text("usual")
	for _, heading := range []string{"prefer", "Правила вибору"} {
		table := read(t, p, "name;"+heading+"\na;\nb;compact\nc;найменші розміри")
		rows := parse(t, table.Work(lang.UK, true, nil).CSV(), ',')
		for i, rules := range []string{"usual", "compact", "compact"} {
			alone := p.Clone()
			alone.Inputs["prefer"] = sheet.Text(rules)
			assertRowIs(t, alone, rows[i])
		}
	}
}
