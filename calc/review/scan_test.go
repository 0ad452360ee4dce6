package review_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"pryvid/calc/internal/sheettest"
	"pryvid/calc/project"
	"pryvid/calc/review"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

func example(t sheettest.T, kind string) *sheet.Result {
	m := project.Method(kind)
	return sheettest.Run(t, m, m.Examples[0].Inputs)
}

// withChoices takes a text's choices, and gives its other figures.
func withChoices(t sheettest.T, result *sheet.Result, scanned review.Scanned) (*sheet.Result, sheet.Inputs) {
	pins, claimed := scanned.Split()
	pinned, faults := result.Rerun(pins)
	require.Empty(t, faults)
	return pinned, claimed
}

type figures = map[string]float64

func numbersOf(t *testing.T, result *sheet.Result, scanned review.Scanned) figures {
	t.Helper()
	pinned, _ := withChoices(t, result, scanned)
	numbers := figures{}
	for _, f := range scanned.Found {
		require.NotContains(t, numbers, f.ID)
		if numbers[f.ID] = f.Value.Num; !f.Choice {
			typed, problem := unit.Parse(f.Value.Text, pinned.Line(f.ID).Q.Unit)
			require.Empty(t, problem.In(lang.EN))
			numbers[f.ID] = typed.Value
		}
	}
	return numbers
}

func TestTextIsReadAsPeopleTypeIt(t *testing.T) {
	for kind, texts := range map[string]map[string]figures{
		"worm": {
			"d1 = q·m = 10·8 = 80 мм":                                     {"d1": 80},
			"Ділильний діаметр d₁=80мм, а d 2 = 320 мм.":                  {"d1": 80, "d2": 320},
			"𝑑_1=𝑞∙𝑚=10∙8=80 мм":                                          {"d1": 80},
			"d1 = q·m, де q = 10":                                         {"q": 10},
			"dа1 = d1 + 2m = 80 + 2·8 =\r\n= 96 мм (3.4)":                 {"d_a1": 96},
			"х = 160/6,3 – 0,5(10 + 40) = – 0,4":                          {"x": -0.4},
			"Ft2 = 2Т2/d2 = 3\u2009786 Н; Fr = 1,38 кН":                   {"F_t2": 3786, "F_r": 1380},
			"ηз = 94 %; Т′2 = 456·10³ Н·мм":                               {"eta_mesh": 0.94, "T2_0": 456},
			"γ = arctg(4/10) = 21°48'":                                    {"gamma": 21.8},
			"gamma = 21,8° = 21°48′00″, ρ = 1º30’":                        {"gamma": 21.8, "rho": 1.5},
			"σн = 174 МПа < [σн] = 182 Н/мм2":                             {"sigma_H": 174, "sigma_HP": 182},
			"\uf073H = 174 ≤ σ_HP = 182":                                  {"sigma_H": 174, "sigma_HP": 182},
			"σH ≤ [σ]H = 182 МПа":                                         {"sigma_HP": 182},
			"Р1 = 7800 Вт, ω1 = 147 с-1":                                  {"P1": 7.8, "omega1": 147},
			"аw ≥ 5·∛(31000) = 157 мм. Принимаем аw = 160 мм":             {"a_w_req": 157, "a_w": 160},
			"m = 2·160/50 = 6,4 мм, приймаємо 6,3 мм":                     {"m_calc": 6.4, "m": 6.3},
			"m = 6,4 мм\nЗа ГОСТ 2144-76 приймаємо m = 6,3 мм":            {"m_calc": 6.4, "m": 6.3},
			"Т2 = 456 Нм\nd1 = 63\nТ2 = 477·103 Н·мм":                     {"T2_0": 456, "d1": 63, "T2": 477},
			"z2 = 40 с учётом u; YF = 1,45 – коефіцієнт форми [1, 63]":    {"z2": 40, "Y_F": 1.45},
			"приймаємо b2 = 50 мм\nУ прикладі приймаємо 60 мм замість 50": {"b2": 50},
			"z1 = 4\tz2 = 40":                                          {"z1": 4, "z2": 40},
			"Lh = 36,75 тис. год; NHE = 3,1e8":                         {"L_h": 36750, "N_HE": 3.1e8},
			"Δt = 84 °С; Aпотр = 0,875 м2; vs = 4,99 (м/с)":            {"dT": 84, "A_req": 0.875, "v_s": 4.99},
			"b2 = 0,75 da1 = 0,75·75,6 = 50 мм":                        {"b2": 50},
			"tg γ = 0,4; q + z2 = 50; z2 ≥ 28; d1/m = 10; z2 - q = 30": {},
			"q = 8…12,5; d1 = 10·8; d2 = 40m; z1 = 2-4":                {},
			"q = 10 m = 8": {},
			"d1 = 80 кВт":  {},
		},
		"gear": {
			"KHL1 = KHL2 = 1":                  {"K_HL1": 1, "K_HL2": 1},
			"ψba = 0,4; КНβ = 1,05; KHV=1,1":   {"psi_a": 0.4, "K_Hbeta": 1.05, "K_Hv": 1.1},
			"[σH]1 = 835 МПа; [σF2] = 294":     {"sigma_HP1": 835, "sigma_FP2": 294},
			"b2 = 0,315·125 = 39,4; беремо 40": {"b2": 40},
			"n1 = 1450": {},
		},
	} {
		result := example(t, kind)
		for text, want := range texts {
			assert.Equal(t, want, numbersOf(t, result, review.Scan(result, text, "")), text)
		}
	}
}

func TestWhatIsNotTakenIsExplained(t *testing.T) {
	result := example(t, "worm")
	for _, c := range []struct {
		text, why  string
		candidates []string
	}{
		{"Zq = 5", "no quantity", nil},
		{"cos γ = 0,93", "an expression", nil},
		{"d1 = 80 кВт", "not a unit of this quantity", nil},
		{"d1 = 10·8", "one number", nil},
		{"d1 = 63 мм\nd1 = 80 мм", "different values", []string{"d1"}},
		{"T2 = 477 Н·м", "Several quantities", []string{"T2_0", "T2"}},
		{"z2 = 40,5", "whole number", []string{"z2"}},
		{"K0 = 1,2", "Chernavsky", nil},
	} {
		scanned := review.Scan(result, c.text, "")
		assert.Empty(t, scanned.Found, c.text)
		require.NotEmpty(t, scanned.Skipped, c.text)
		assert.Contains(t, scanned.Skipped[0].Why.In(lang.EN), c.why, c.text)
		assert.Equal(t, c.candidates, scanned.Skipped[0].Candidates, c.text)
		assert.Contains(t, c.text, scanned.Skipped[0].Quote)
	}
}

func TestLikeQuantitiesAreToldApartOnlyByPartOrHeading(t *testing.T) {
	result := example(t, "drive")
	assert.Subset(t, review.Scan(result, "Ft = 2000 Н", "").Skipped[0].Candidates, []string{"stage2.F_t", "stage3.F_t"})
	assert.Equal(t, figures{"stage3.F_t": 2000}, numbersOf(t, result, review.Scan(result, "Ft = 2000 Н", "stage3")))

	reactions := result.Line("shaft1.R_A").Sheet.Chapter
	assert.Len(t, review.ScanChapter(result, "RA = 900 Н", reactions).Skipped[0].Candidates, 3)
	text := "Быстроходный вал\nRА = 900 Н\n5.2 Вал 2\nRA = 2 кН\nРеакції тихохідного вала\nRВ = 3100 Н"
	assert.Equal(t, figures{"shaft1.R_A": 900, "shaft2.R_A": 2000, "shaft3.R_B": 3100}, numbersOf(t, result, review.ScanChapter(result, text, reactions)))
}

func TestALineThatAChoiceBringsIsRead(t *testing.T) {
	// So small a gear needs a hardened wheel.
	result := example(t, "gear")
	require.Nil(t, result.Line("HRC2"))
	assert.Equal(t, figures{"HRC2": 59.5, "a_w": 56}, numbersOf(t, result, review.Scan(result, "HRC2 = 59,5; приймаємо aw = 56 мм", "")))
}

func TestADifferentGivenIsPointedOut(t *testing.T) {
	result := example(t, "worm")
	pinned, claimed := withChoices(t, result, review.Scan(result, "ω1 = 100 рад/с; d1 = 63 мм; v1 = 100·63/2000 = 3,15 м/с", ""))
	findings := judge(t, pinned, claimed)
	assert.Contains(t, findings.First().Verdict().In(lang.EN), "givens have 147")
	assert.Equal(t, 1, findings.Count(review.Wrong))
}

func TestALongTextIsCutAndSaysSo(t *testing.T) {
	scanned := review.Scan(example(t, "key"), strings.Repeat("T = 1; ", 200_000), "")
	assert.Contains(t, scanned.Skipped[len(scanned.Skipped)-1].Why.In(lang.EN), "too long")
}

func FuzzScan(f *testing.F) {
	for _, seed := range []string{
		"d1 = q·m = 10·8 = 80 мм", "аw ≥ 5·∛(31000) = 157 мм. Принимаем 160", "γ = 21°48′05″; σн = 1,7·10^(2) Н/мм2 < [σ]H = 182 (МПа)",
		"Вал II\nz1=2,z2=40\tq = 8\n= 1 000e-2 тис. x", "m = 1e9; a_w = 1; b2 = 0,3 aw = \xff",
	} {
		f.Add(seed)
	}
	result := example(f, "worm")
	f.Fuzz(func(t *testing.T, text string) {
		scanned := review.Scan(result, text, "")
		pinned, claimed := withChoices(t, result, scanned)
		judge(t, pinned, claimed)
		numbersOf(t, result, scanned)
		for _, s := range scanned.Skipped {
			assert.NotEmpty(t, s.Why.In(lang.UK))
		}
	})
}
