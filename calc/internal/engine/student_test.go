package engine_test

import (
	"encoding/csv"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/batch"
	"pryvid/calc/internal/engine"
	"pryvid/calc/internal/engine/given"
	"pryvid/calc/internal/sheettest"
	"pryvid/calc/project"
	"pryvid/calc/review"
	"pryvid/calc/sheet"
	"pryvid/catalogs"
	"pryvid/catalogs/lang"
)

func rated(prototype string) sheet.Inputs {
	return sheettest.With(engine.Method.Start, "prototype", sheet.Text(prototype))
}

func TestEveryPrototypePassesWithItsOwnSizes(t *testing.T) {
	for _, o := range given.Prototype.Options() {
		r := sheettest.Run(t, engine.Method, rated(o.ID))
		sheettest.Sound(t, r, rated(o.ID))
		assert.Empty(t, sheettest.Failed(r), o.ID)
		for id, figure := range map[string]string{"crankshaft.d_main": "d_main", "crankshaft.d_pin": "d_pin", "pump.d": "plunger", "injector.d_needle": "d_needle"} {
			assert.InDelta(t, catalogs.DieselFigure(o.ID, figure).Value, sheettest.Of(t, r, id), 0.5, "%s %s", o.ID, id)
		}
	}
}

func TestAssignmentsNearAPrototypePassUnderTheUsualRules(t *testing.T) {
	const each = 40
	random := rand.New(rand.NewPCG(1, 2))
	for _, o := range given.Prototype.Options() {
		var failures []string
		for range each {
			in := rated(o.ID)
			for _, near := range []struct {
				id     string
				spread float64
			}{{"N_e", 0.15}, {"n", 0.05}, {"D", 0.04}, {"S", 0.04}} {
				own, _ := catalogs.DieselRating(o.ID, near.id)
				in[near.id] = sheet.Number(float64(int(own.Value * (1 + near.spread*(2*random.Float64()-1)))))
			}
			if failed := sheettest.Failed(sheettest.Run(t, engine.Method, in)); len(failed) > 0 {
				failures = append(failures, fmt.Sprint(in["N_e"].Num, in["n"].Num, in["D"].Num, in["S"].Num, failed))
			}
		}
		assert.LessOrEqual(t, len(failures), each*5/100, "%s: %v", o.ID, failures)
	}
}

func TestASlipInTheCycleOrTheDynamicsIsFound(t *testing.T) {
	r := sheettest.Run(t, engine.Method, rated("Д49"))
	for _, slipped := range []string{"cycle.T_c", "cycle.p_i", "dynamics.m_j", "dynamics.T_max", "dynamics.J_need"} {
		claimed := sheet.Inputs{"cycle.T_a": sheet.Text(strconv.FormatFloat(sheettest.Of(t, r, "cycle.T_a"), 'f', 0, 64)),
			slipped: sheet.Text(strconv.FormatFloat(1.3*sheettest.Of(t, r, slipped), 'f', 3, 64))}
		findings, faults := review.Check(r, claimed)
		require.Empty(t, faults)
		require.NotNil(t, findings.First(), slipped)
		assert.Equal(t, slipped, findings.First().Line.ID())
		assert.Equal(t, review.Wrong, findings.First().Status, slipped)
	}
}

func TestAClassIsWorkedFromPrototypesAndPowers(t *testing.T) {
	table, faults := batch.Read(project.New(engine.Method, "", rated("Д49")), []byte("Прізвище;prototype;N_e, кВт;cycle.eps\nЯрема;Д50;900;\nГнатюк;Д100;;14,5"))
	require.Empty(t, faults)
	answers := strings.TrimPrefix(string(table.Work(lang.EN, true, nil).CSV()), "\ufeff")
	rows, err := csv.NewReader(strings.NewReader(answers)).ReadAll()
	require.NoError(t, err)
	require.Len(t, rows, 3)
	for i, in := range []sheet.Inputs{sheettest.With(rated("Д50"), "N_e", sheet.Number(900)), sheettest.With(rated("Д100"), "cycle.eps", sheet.Number(14.5))} {
		alone := sheettest.Run(t, engine.Method, in)
		for _, id := range []string{"cycle.p_k", "dynamics.T_max", "crankshaft.d_main"} {
			at := slices.Index(rows[0], id)
			require.GreaterOrEqual(t, at, 0, id)
			got, err := strconv.ParseFloat(rows[i+1][at], 64)
			require.NoError(t, err, id)
			assert.InEpsilon(t, sheettest.Of(t, alone, id), got, 1e-6, id)
		}
	}
}
