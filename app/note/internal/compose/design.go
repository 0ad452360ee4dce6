package compose

import "pryvid/app/note/internal/doc"

// design writes the sections on how a drive is built, which follow its calculation.
func (c *composer) design() {
	for _, chapter := range c.account.Chapters {
		c.startChapter(chapter.Title)
		for _, block := range chapter.Blocks {
			if block.Table != nil {
				c.grid(block.Text, *block.Table)
			} else {
				c.paragraph(doc.Body, block.Text)
			}
		}
	}
}
