package worker

import (
	"math"
	"strconv"
	"time"

	"pryvid/app/figure"
	"pryvid/app/internal/job"
	"pryvid/app/internal/markup"
	"pryvid/calc/project"
	"pryvid/calc/search"
	"pryvid/catalogs/lang"
)

func searchDesigns(t task[job.Criterion, job.Findings]) (job.Reply[job.Findings], error) {
	var shown time.Time
	best := math.Inf(1)
	outcome, faults := search.Run(t.Project, search.By(t.Args), func(now *search.Outcome, done float64) bool {
		if now.Tried == 1 {
			t.offer(findings(t.Project, &search.Outcome{Baseline: now.Baseline, BaselineOK: now.BaselineOK}, t.Lang))
			if now.BaselineOK {
				best = now.Baseline.Score
			}
		}
		// The list moves under the finger when it is drawn, so that is done seldom.
		if len(now.Designs) > 0 && now.Designs[0].Score < best && time.Since(shown) > time.Second {
			best, shown = now.Designs[0].Score, time.Now()
			t.offer(findings(t.Project, now, t.Lang))
		}
		return t.progress(done)
	})
	if faults != nil {
		return job.Reply[job.Findings]{}, faults
	}
	f := findings(t.Project, outcome, t.Lang)
	f.Status = job.HTML(searchStatus(outcome, t.Lang).HTML())
	if len(outcome.Designs) > 1 {
		f.Plot = job.HTML(figure.SVG(outcome.Plot(), t.Lang, lang.T("Маса й відносна вартість варіантів", "Mass and relative cost of the designs").In(t.Lang)))
	}
	return job.Reply[job.Findings]{Value: f}, nil
}

func paragraph(class string, p lang.Phrase, l lang.Lang) *markup.Node {
	return markup.El("p", class, markup.Phrase(p, l))
}

func searchStatus(o *search.Outcome, l lang.Lang) *markup.Node {
	if len(o.Designs) == 0 {
		return paragraph("status warn", lang.T("Жоден варіант не проходить перевірок. Відкріпіть якісь значення або змініть схему.", "No design passes. Release some pins, or change the layout."), l)
	}
	return paragraph("hint", lang.T("Найкращі з перевірених варіантів ({0}); може існувати й кращий. Ваші закріплені значення не змінювалися.", "The best of the designs tried ({0}); a better one may exist. Your pins were left alone.").With(lang.Exact(o.Tried)), l)
}

func findings(p project.Project, o *search.Outcome, l lang.Lang) (f job.Findings) {
	add := func(d search.Design, name string, title lang.Phrase) {
		text := markup.El("div", "row-text", paragraph("row-title", title, l), paragraph("figures", d.Figures(), l))
		for _, line := range d.Summary {
			text.Add(paragraph("row-detail", line, l))
		}
		f.Cards = append(f.Cards, job.Card{Name: name, Text: job.HTML(text.HTML()), Project: string(project.New(p.Method(), "", d.Inputs).JSON())})
	}
	title := lang.T("Зараз у проєкті", "The project as it is")
	if !o.BaselineOK {
		title = lang.T("Зараз у проєкті (не проходить перевірок)", "The project as it is (it fails a check)")
	}
	add(o.Baseline, "", title)
	for i, d := range o.Designs {
		change := lang.Number(math.Round(100*(d.Score/o.Baseline.Score-1)), lang.Digits, l) + "\u00a0%"
		if d.Score > o.Baseline.Score {
			change = "+" + change
		}
		name := lang.T("№\u00a0", "No.\u00a0").In(l) + strconv.Itoa(i+1)
		add(d, name, lang.Plain(name+": "+change))
	}
	return f
}
