package worm

import "strings"

// olderNames are what course books call the rims, by earlier standards.
var olderNames = map[string][]string{
	"БрО10Н1Ф1":    {"БрОНФ", "БрОНФ10-1-1"},
	"БрО10Ф1":      {"БрОФ10-1"},
	"БрО5Ц5С5":     {"БрОЦС5-5-5"},
	"БрА10Ж4Н4":    {"БрАЖН10-4-4", "БрАЖН10-4-4Л", "БрА10Ж4Н4Л"},
	"БрА10Ж3Мц1,5": {"БрАЖМц10-3-1,5"},
	"БрА9Ж3Л":      {"БрАЖ9-4", "БрАЖ9-4Л", "БрА9Ж4", "БрА9Ж4Л", "БрА9Ж3"},
	"ЛЦ23А6Ж3Мц2":  {"ЛАЖМц66-6-3-2"},
	"СЧ18":         {"СЧ18-36"},
	"СЧ15":         {"СЧ15-32"},
}

// spellings are the other names of a rim. Some books put a stop after Бр, and Ukrainian ones
// may write З, for залізо, in place of Ж. A name without its casting means the weakest.
func (r *rim) spellings(weakest bool) (all []string) {
	material, casting, _ := strings.Cut(r.id, "/")
	for _, name := range append([]string{material}, olderNames[material]...) {
		for _, name := range []string{name, strings.Replace(name, "Ж", "З", 1)} {
			for _, name := range []string{name, strings.Replace(name, "Бр", "Бр.", 1)} {
				if all = append(all, name+"/"+casting); weakest {
					all = append(all, name)
				}
			}
		}
	}
	return all
}
