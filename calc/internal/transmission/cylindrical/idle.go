package cylindrical

import (
	"slices"

	"pryvid/calc/internal/rows"
	"pryvid/calc/internal/transmission/toothstrength"
)

// holding puts a mesh in the trial.
func (p *pair) holding(m mesh) *rows.Trial {
	t := p.trial
	t.Fix(distance, m.centres)
	t.Set(module, m.module.Value)
	t.Set(allTeeth, m.total)
	t.Set(toothstrength.PinionTeeth, m.pinion)
	return t
}

func (p *pair) idle(m mesh) bool { return toothstrength.Idle(p.holding(m)) }

// softenIdlePairs gives softer steels to pairs that their centre distance leaves underloaded.
// A gearbox's pairs have the same steels, and so change together.
func (t train) softenIdlePairs(d *design) {
	switch {
	case d.meshes == nil:
	case t[len(t)-1].like != nil:
		t.soften(d.meshes)
	default:
		for i := range t {
			t[i : i+1].soften(d.meshes[i : i+1])
		}
	}
}

func (t train) soften(meshes []mesh) {
	lead := t[0]
	for _, steels := range lead.prefers.stock.Softer {
		for i, p := range t {
			if !p.idle(meshes[i]) {
				return
			}
		}
		kept, allowed := toothstrength.SteelsOf(lead.trial), lead.trial.Of(own.Contact)
		t.trySteels(steels)
		if lead.trial.Of(own.Contact) < allowed && t.remesh(meshes) {
			lead.steels.Softened = true
		} else {
			t.trySteels(kept)
		}
	}
}

// remesh replaces the meshes if the trials, as they stand, pass with no more advice unmet.
func (t train) remesh(meshes []mesh) bool {
	next := slices.Clone(meshes)
	for i, p := range t {
		m, ok := p.meshAt(meshes[i].centres)
		if !ok || m.failures > 0 || m.advice > meshes[i].advice {
			return false
		}
		next[i] = m
	}
	copy(meshes, next)
	return true
}

// narrowIdlePairs takes width off pairs that their centre distance leaves underloaded.
func (t train) narrowIdlePairs(d *design) {
	leader := t.neediest()
	for i, p := range t {
		if d.meshes == nil || p.Sheet.HasAny(widthShare, wheelWidth) {
			continue
		}
		wanted := func() bool { return p != leader && p.Mounting != Sliding }
		allowed := func(m mesh) bool { return m.advice == 0 && !(p.need() > leader.need()) }
		reason := narrowedAsIdle
		if p.prefers.easesIdle {
			wanted = func() bool { return p.idle(d.meshes[i]) }
			allowed = func(m mesh) bool { return m.advice <= d.meshes[i].advice && !p.tooSteep(p.holding(m)) }
			reason = widerIsIdle
		}
		if p.Sheet.Has(pinionWidth) {
			// A pinned pinion keeps its wheel, unless that would be the wider.
			wanted = func() bool { return p.trial.Of(wheelWidth) > p.trial.Of(pinionWidth) }
		}
		for _, share := range p.course.shares {
			wider := p.trial.Of(widthShare)
			if share >= wider || share < narrowestIdle || !wanted() {
				continue
			}
			p.trial.Set(widthShare, share)
			m, ok := p.meshAt(d.centres.Value)
			if !ok || m.failures > 0 || !allowed(m) || p.course != &guide && p.course.start(p.need()/(1+p.course.narrowsPast)) > d.centres.Value {
				p.trial.Set(widthShare, wider)
				break
			}
			d.meshes[i], p.narrowed = m, reason
		}
	}
}
