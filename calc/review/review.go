// Package review finds the slip in a student's own figures. It replays each
// step's formula with the student's earlier figures in place of the right ones,
// and so tells a new mistake from one that was only carried on.
package review

import (
	"maps"
	"math"
	"slices"
	"strconv"

	"pryvid/calc/formula"
	"pryvid/calc/project"
	"pryvid/calc/sheet"
	"pryvid/calc/unit"
	"pryvid/catalogs/lang"
)

// Status is the verdict on one figure.
type Status string

// The verdicts.
const (
	OK      Status = "ok"
	Carried Status = "carried" // wrong, but right given the student's earlier figures
	Wrong   Status = "wrong"
)

// Finding is the verdict on one claimed figure.
type Finding struct {
	Line    *sheet.Line
	Claimed sheet.Value
	Status  Status
	// Own is what the step gives with the student's earlier figures.
	Own float64
	// Cause is the likely slip. It is empty where none explains the figure.
	Cause lang.Text
	// Instead is another book or formula by which a wrong figure is right, or nil.
	Instead *Variant
}

// Findings are in the order of the sheets.
type Findings []Finding

// tolerance is the share by which a figure may be off, whatever its digits.
const tolerance = 0.01

// claim is a figure with half of its last digit's worth, by which it may be rounded.
type claim struct {
	sheet.Value
	rounding float64
}

func (c claim) near(v, share float64) bool {
	return math.Abs(c.Num-v) <= max(share*math.Abs(v), c.rounding)*(1+1e-9)
}

// Check judges the claims. One that cannot be read, or has no line, gives a fault, and the rest are still judged.
func Check(result *sheet.Result, claimed sheet.Inputs) (Findings, sheet.Faults) {
	claims, faults := readClaims(result, claimed)
	kept := newReplay(claims, false)
	findings := judge(result, kept)
	a := advocate{result: result, claimed: claimed, replay: kept, right: findings.Count(OK), offered: sheet.Inputs{}}
	for i := range findings {
		if f := &findings[i]; f.Status == Wrong && f.Claimed.Kind == sheet.NumberKind {
			f.Cause = explain(result, f.Line, claims[f.Line.ID()], kept)
			a.defend(f)
		}
	}
	return findings, append(faults, strangers(result, claimed)...)
}

// judge gives each claim its status.
func judge(result *sheet.Result, kept replay) Findings {
	// A student may have kept the standard sizes, or rounded their own wrong figures afresh.
	claims, rounded := kept.claims, newReplay(kept.claims, true)
	var findings Findings
	judged := map[string]bool{}
	for line := range result.Lines() {
		if !line.HasValue() || len(judged) == len(claims) {
			continue
		}
		id := line.ID()
		c, isClaimed := claims[id]
		if !isClaimed || judged[id] {
			continue
		}
		judged[id] = true
		f := Finding{Line: line, Claimed: c.Value, Status: Wrong, Own: kept.worked(line)}
		switch {
		case c.Kind != sheet.NumberKind:
			if c.Equal(line.Value) {
				f.Status = OK
			}
		case c.near(line.Num, tolerance):
			f.Status = OK
		case c.near(f.Own, tolerance), c.near(rounded.worked(line), tolerance):
			f.Status = Carried
		}
		findings = append(findings, f)
	}
	return findings
}

func readClaims(result *sheet.Result, claimed sheet.Inputs) (map[string]claim, sheet.Faults) {
	claims := make(map[string]claim, len(claimed))
	var faults sheet.Faults
	for _, id := range slices.Sorted(maps.Keys(claimed)) {
		line := result.Line(id)
		if line == nil {
			continue
		}
		if c, fault := readClaim(line.Q, claimed[id]); fault != nil {
			fault.IDs, fault.Subject = []string{id}, line.Q.Label()
			faults = append(faults, fault)
		} else {
			claims[id] = c
		}
	}
	return claims, faults
}

// strangers reports the claims that have no line.
func strangers(result *sheet.Result, claimed sheet.Inputs) (faults sheet.Faults) {
	// The nearest id is costly to find, and a file may hold any number of unknown ones.
	const mostHints = 10
	for _, id := range slices.Sorted(maps.Keys(claimed)) {
		if result.Line(id) != nil {
			continue
		}
		fault := &sheet.Fault{IDs: []string{id}, Cause: lang.T("у цьому розрахунку такого кроку немає", "this design has no such step")}
		if len(faults) < mostHints {
			if q, _ := sheet.Resolve(result.Method.Scopes(result.Given()), id); q == nil {
				fault = unknown(result, id)
			}
		}
		faults = append(faults, fault)
	}
	return faults
}

func unknown(result *sheet.Result, id string) *sheet.Fault {
	var ids []string
	for _, line := range result.Where((*sheet.Line).HasValue) {
		ids = append(ids, line.ID())
	}
	return sheet.Unknown(id, ids)
}

// readClaim takes any number, however wrong: that is what is being looked for.
func readClaim(q *sheet.Quantity, raw sheet.Value) (claim, *sheet.Fault) {
	if q.Shape != sheet.Scalar {
		value, fault := q.Read(raw)
		return claim{Value: value}, fault
	}
	text := raw.Text
	if raw.Kind == sheet.NumberKind {
		if text = strconv.FormatFloat(raw.Num, 'f', -1, 64); len(text) > 30 {
			text = strconv.FormatFloat(raw.Num, 'e', -1, 64)
		}
	}
	typed, problem := unit.Parse(text, q.Unit)
	if !problem.Empty() {
		return claim{}, &sheet.Fault{Cause: problem}
	}
	return claim{sheet.Number(typed.Value), typed.LastDigit / 2}, nil
}

// replay is the calculation as the student has it.
type replay struct {
	claims map[string]claim
	memo   map[*sheet.Line]float64
	// reround makes a pick that rounds a formula follow the student's figures.
	reround bool
}

func newReplay(claims map[string]claim, reround bool) replay {
	return replay{claims, map[*sheet.Line]float64{}, reround}
}

// value is the student's figure for a line, or else what their earlier ones give.
func (r replay) value(line *sheet.Line) float64 {
	if c, ok := r.claims[line.ID()]; ok && c.Kind == line.Kind {
		return c.Num
	}
	return r.worked(line)
}

func (r replay) worked(line *sheet.Line) float64 {
	v, known := r.memo[line]
	if known {
		return v
	}
	rounds := line.Pick != nil && line.Pick.Round != nil
	switch v = line.Num; {
	case line.Supplied, rounds && !r.reround:
	case line.From != nil && line.From.Kind == sheet.NumberKind:
		v = r.value(line.From)
	case line.Formula != nil:
		if v = line.Formula.Eval(r.operands(line)); rounds && !math.IsNaN(v) && !math.IsInf(v, 0) {
			v = line.Pick.Round(v).Value
		}
	}
	r.memo[line] = v
	return v
}

func (r replay) operands(line *sheet.Line) []formula.Operand {
	operands := line.Operands(nil)
	for i, arg := range line.Args {
		operands[i].Num = r.value(arg)
	}
	return operands
}

// First gives the first wrong figure, or nil. A wrong one that another wrong one
// follows from comes before it, wherever the two stand.
func (findings Findings) First() *Finding {
	var first *Finding
	for i := range findings {
		if f := &findings[i]; f.Status == Wrong && (first == nil || follows(first.Line, f.Line, map[*sheet.Line]bool{})) {
			first = f
		}
	}
	return first
}

func follows(line, from *sheet.Line, seen map[*sheet.Line]bool) bool {
	if line == nil || seen[line] {
		return false
	}
	seen[line] = true
	return line == from || follows(line.From, from, seen) || slices.ContainsFunc(line.Args, func(arg *sheet.Line) bool { return follows(arg, from, seen) })
}

// Count counts the findings with a verdict.
func (findings Findings) Count(status Status) (count int) {
	for _, f := range findings {
		if f.Status == status {
			count++
		}
	}
	return count
}

// Report is the findings in their public JSON form.
func (findings Findings) Report(l lang.Lang) sheet.Value {
	ids, items := make([]string, len(findings)), make([]sheet.Value, len(findings))
	for i, f := range findings {
		ids[i] = f.Line.ID()
		keys, values := []string{"status", "right", "cause"}, []sheet.Value{sheet.Text(string(f.Status)), f.Line.Value, sheet.Text(f.Cause.In(l))}
		if f.Instead != nil {
			keys, values = append(keys, "instead"), append(values, f.Instead.report(l))
		}
		items[i] = sheet.Record(keys, values)
	}
	report := sheet.Inputs{"findings": sheet.Record(ids, items), "first": sheet.Text("")}
	if first := findings.First(); first != nil {
		report["first"] = sheet.Text(first.Line.ID())
	}
	return project.Sorted(report)
}

// Verdict words a finding.
func (f *Finding) Verdict() lang.Text {
	switch {
	case f.Status == OK:
		return lang.T("Правильно.", "Right.")
	case f.Status == Carried:
		return lang.T("Цей крок виконано правильно, але в нього перейшла давніша помилка. Має бути {0}.", "This step is done properly, but carries an earlier slip. It should be {0}.").With(f.Line.Amount())
	case f.Instead != nil:
		return lang.T("За методикою проєкту виходить {0}.", "The project’s method gives {0}.").With(f.Line.Amount())
	case f.Line.Role == sheet.RoleGiven && f.Line.From == nil:
		return lang.T("У вихідних даних проєкту — {0}. Якщо у вашому завданні інакше, виправте їх.", "The project’s givens have {0}. If your assignment says otherwise, mend them.").With(f.Line.Amount())
	case f.Line.Role == sheet.RolePick:
		return lang.T("У розрахунку прийнято {0}. Якщо ви свідомо обрали інше, закріпіть своє значення.", "The calculation takes {0}. If you chose another on purpose, pin it.").With(f.Line.Amount())
	case math.Abs(f.Own-f.Line.Num) > tolerance*math.Abs(f.Line.Num) && !math.IsInf(f.Own, 0):
		return lang.T("Помилка. Має бути {0}, а з ваших попередніх значень вийшло б {1}.", "Wrong. It should be {0}; your own earlier figures would give {1}.").With(f.Line.Amount(), f.Line.Q.Unit.Amount(f.Own))
	}
	return lang.T("Помилка. Має бути {0}.", "Wrong. It should be {0}.").With(f.Line.Amount())
}

// Summary counts the findings in words.
func (findings Findings) Summary() lang.Text {
	return lang.T("Правильно: {0}; помилок: {1}; перенесених: {2}", "Right: {0}; wrong: {1}; carried: {2}").
		With(lang.Exact(findings.Count(OK)), lang.Exact(findings.Count(Wrong)), lang.Exact(findings.Count(Carried)))
}

// Claim is the student's figure with its unit.
func (f *Finding) Claim() lang.Text {
	return lang.Join("", f.Line.Q.Show(f.Claimed), f.Line.Q.Unit.After())
}
