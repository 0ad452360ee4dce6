// Lists what on the screen would shut someone out. Needs axe-core in the page.
async () => {
  await Promise.all(document.getAnimations().map(a => a.finish()));
  const scope = [...document.querySelectorAll("dialog[open]")].at(-1) ?? document.body;
  const all = selector => [...scope.querySelectorAll(selector)].filter(e => e.checkVisibility());
  const found = [];
  const report = (what, e) => found.push(`${what}: ${e.outerHTML.slice(0, 160)}`);

  const { violations } = await axe.run(scope === document.body ? document : scope, { resultTypes: ["violations"], preload: false, selectors: false });
  for (const rule of violations) {
    const grave = rule.nodes.filter(n => n.impact === "serious" || n.impact === "critical");
    if (grave.length) found.push(`${rule.id} ×${grave.length}: ${grave[0].html.slice(0, 160)} ${grave[0].failureSummary}`);
  }

  for (const e of all("button, a[href], input, select, textarea, summary")) {
    const { width, height } = e.getBoundingClientRect();
    if (Math.min(width, height) < 43.9) report(`target of ${width}×${height}`, e);
  }
  for (const e of all('[data-type="number"], [data-type="cell"], [data-type="claim"], [aria-describedby^="message-note-"]')) {
    if (e.inputMode !== "decimal") report("no decimal keypad", e);
    if (/^[-−]/.test(e.value || e.placeholder) && e.ariaInvalid !== "true" && !e.parentElement.querySelector(".sign")) report("no minus", e);
  }
  for (const e of [document.documentElement, ...document.querySelectorAll("dialog[open]")]) {
    if (e.scrollWidth > e.clientWidth) report(`scrolls sideways to ${e.scrollWidth}`, e);
  }
  const viewport = document.querySelector('meta[name="viewport"]');
  if (/user-scalable|maximum-scale/.test(viewport.content)) report("zoom is limited", viewport);

  // The rest is the wording: all but symbols, and what is marked as being in another language.
  const words = [document.title];
  const own = e => !e.closest("var, math, style") && e.closest("[lang]").lang === document.documentElement.lang;
  for (const e of scope.querySelectorAll(".app *")) {
    if (!own(e)) continue;
    words.push(e.ariaLabel, e.title, e.label, ...[...e.childNodes].filter(n => n.nodeType === Node.TEXT_NODE).map(n => n.data));
  }
  return { found, words: words.join(" ") };
}
