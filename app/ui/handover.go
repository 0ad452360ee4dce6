package ui

import (
	"math"

	"pryvid/app/internal/browser"
	"pryvid/app/internal/markup"
	"pryvid/calc/project"
	"pryvid/catalogs/lang"
)

// handover is the latest finished file, and what is known of its way out of the app.
type handover struct {
	browser.File
	name string
	size int
	// project is the one that another browser could make the file from. A backup has none.
	project *project.Project
	outcome browser.Outcome
	// offered is set while its dialog is open, and missing once the student has said that it did not come.
	offered, missing bool
	told             *toast
}

var (
	downloadFile = action{"download-file"}
	shareFile    = action{"share-file"}
	missFile     = action{"miss-file"}
	closeOffer   = action{"close-offer"}
)

// offerDialog is the id of the file's own dialog, which lies over any other.
const offerDialog = "offer"

func init() {
	downloadFile.defineForDialog(func(r *root, _, _ string) { r.file.outcome = r.file.Download() })
	shareFile.defineForDialog(func(r *root, _, _ string) {
		f := r.file
		f.Share(func(outcome browser.Outcome) {
			r.updateDialog(func() { f.outcome, f.offered = outcome, f.offered && outcome != browser.Shared })
		})
	})
	missFile.defineForDialog(func(r *root, _, _ string) { r.toast, r.file.offered, r.file.missing = nil, true, true })
	closeOffer.defineForDialog(func(r *root, _, _ string) { r.file.offered = false })
}

// saveFile takes every finished file. A computer downloads it at once. A phone shares only
// just after a tap, which writing the file may have outlasted, so there it is offered first.
func (r *root) saveFile(name, mime string, data browser.Blob) {
	f := &handover{File: browser.NewFile(name, mime, data), name: name, size: data.Size()}
	if r.work != nil {
		kept := r.work.Kept.Clone()
		f.project = &kept
	}
	if !f.Ask {
		f.outcome = f.Download()
	}
	r.file, r.toast, r.linkCopied = f, nil, 0
	if f.offered = f.outcome != browser.HandedOver; f.offered {
		return
	}
	f.told = &toast{text: lang.T("«{0}» передано браузеру.", "“{0}” was handed to the browser.").With(lang.Plain(name)), does: missFile, label: noFile}
	// A dialog keeps the message until it closes, but the viewer's would go on covering the sheet.
	if r.toast = f.told; r.dialog == nil || r.nested {
		r.show(f.told, longToast)
	}
}

var (
	noFile         = lang.T("Файлу немає?", "No file?")
	checkDownloads = lang.T("Файл передано браузеру. Перевірте завантаження.", "The file was handed to the browser. Check your downloads.")
)

func (r *root) toastIsOfFile() bool { return r.toast != nil && r.file != nil && r.toast == r.file.told }

// fileStatus stands in for a file's toast in a dialog, which would cover it.
func (r *root) fileStatus() *node {
	if !r.toastIsOfFile() {
		return nil
	}
	return r.handedOver(r.toast.text)
}

func (r *root) handedOver(text lang.Text) *node {
	return el("div", "with-button handed", r.sentence("status", text), button("link", missFile, "", r.say(noFile)))
}

func (r *root) offering() bool { return r.file != nil && r.file.offered }

func (r *root) offerView() *node {
	if !r.offering() {
		return nil
	}
	f := r.file
	// In a messenger the download is the doubtful way, so it is not the one put forward.
	doubtful := r.state.InApp && !f.CanShare
	stranded := !f.CanDownload && !f.CanShare
	ways, hint := el("div", "ways"), lang.Text{}
	way := func(primary bool, does action, glyph icon, label *node) {
		class := "button"
		if primary {
			class += " primary"
		}
		ways.Add(button(class, does, "", glyph.node(), label))
	}
	if f.CanDownload {
		way(!r.state.InApp, downloadFile, iconSave, r.t("Зберегти", "Save"))
	}
	if f.CanShare {
		way(r.state.InApp || !f.CanDownload, shareFile, iconShare, r.t("Поділитися", "Share"))
	}
	switch {
	case f.CanShare && !f.CanDownload:
		hint = lang.T("Щоб залишити файл на пристрої, торкніться «Поділитися», а тоді «Зберегти у Файли».", "To keep the file on this device, tap Share, then Save to Files.")
	case f.Ask && !f.CanShare && !doubtful && !stranded:
		hint = lang.T("Щоб надіслати такий файл, збережіть його й прикріпіть до повідомлення.", "To send a file of this kind, save it and attach it to your message.")
	}
	var warning, status, rescue *node
	if r.state.InApp {
		warning = notice("warn", r.sentence("", inAppWarning))
	}
	failed := stranded || f.outcome == browser.Failed
	stuck := failed || doubtful || f.missing
	switch {
	case failed:
		status = el("p", "status fail", r.t("Файл не збережено: браузер цього не дозволив.", "The file was not saved: the browser did not allow it."))
	case f.outcome == browser.HandedOver && stuck:
		status = r.sentence("status", checkDownloads)
	case f.outcome == browser.HandedOver:
		status = r.handedOver(checkDownloads)
	}
	if stuck {
		rescue = r.elsewhere(f.project)
	}
	about := el("div", "row file", iconDraft.node(), el("span", "row-text", el("span", "row-title", markup.Text(f.name)), el("span", "row-detail", r.say(fileSize(f.size)))))
	return r.framed(offerDialog, closeOffer, r.t("Файл готовий", "The file is ready"), about, warning, ways, r.sentence("hint", hint),
		el("div", "task", status).Keep().Set("role", "status"), rescue)
}

func fileSize(bytes int) lang.Text {
	if kilobytes := math.Ceil(float64(bytes) / 1e3); kilobytes < 1e3 {
		return lang.T("{0} КБ", "{0} KB").With(lang.Exact(int(kilobytes)))
	}
	return lang.T("{0} МБ", "{0} MB").With(lang.Exact(math.Round(float64(bytes)/1e5) / 10))
}
