package drawings

import (
	"pryvid/calc/internal/drafting/account"
	"pryvid/calc/internal/drafting/layout"
	"pryvid/calc/sheet"
)

// Account is a design in words, as chapters of paragraphs and tables.
type Account = account.Account

// Describe tells how the design of Make's sheets is built, fitted and assembled. A result with no model has an empty account.
func Describe(result *sheet.Result, prefix string) Account {
	if drive, ok := result.Model().(*layout.Drive); ok {
		return account.Of(drive, prefix)
	}
	return Account{}
}
