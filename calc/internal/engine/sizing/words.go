package sizing

import "pryvid/catalogs/lang"

var (
	failsAtStart    = lang.T("Зі значенням {0} не забезпечується {1}.", "With {0} the condition “{1}” fails.")
	followPrototype = lang.T("Розміри призначаємо за відносними розмірами прототипу, а де їх немає — за рекомендованими межами.",
		"The sizes follow the prototype's proportions, or the recommended ranges where it has none.")
	followOwnSizes = lang.T("Розміри призначаємо за прототипом; ті, для яких даних прототипу немає (прочерк у таблиці), — у рекомендованих межах.",
		"The sizes follow the prototype; those that it has no figure for (a dash in the table) are taken within the recommended ranges.")
	withRange    = lang.T("{0} ({1})", "{0} ({1})")
	followRanges = lang.T("Розміри призначаємо за рекомендованими межами відносних розмірів.",
		"The sizes follow the recommended proportions.")
	outsideAsPrototype = lang.T("За прототипом прийнято розміри поза рекомендованими межами: {0}.",
		"Following the prototype, these lie outside the recommended ranges: {0}.")
	outsideRanges = lang.T("Розміри поза рекомендованими межами: {0}.", "Outside the recommended ranges: {0}.")
	takenFor      = lang.T("Як того потребує {0}, приймаємо {1}.", "For the condition “{0}” we take {1}.")
	rangesSpent   = lang.T("Зміна {0} у рекомендованих межах умови не забезпечує.",
		"No change of {0} within the recommended ranges meets it.")
	mustBeLess = lang.T("значення несумісні: {0} має бути менше, ніж {1}",
		"these cannot work together: the {0} must be less than the {1}")
	mustNotExceed = lang.T("значення несумісні: {0} не може бути більше, ніж {1}",
		"these cannot work together: the {0} cannot exceed the {1}")
	againstProportion = lang.T("{0} не відповідає відносному розміру {1}, який при {2} дає {3}; залиште одне з двох значень",
		"the {0} disagrees with its proportion {1}, which with {2} gives {3}; keep one of the two")
	farOutside = lang.T("значення {0} не підходить при {1}. Допустимо: від {2} до {3}",
		"{0} does not fit with {1}. Accepted: {2} to {3}")
	perhapsMetres      = lang.T("{0}. Можливо, це {1}, тобто {2}", "{0}. Perhaps it is {1}, that is {2}")
	gradeOfOtherFamily = lang.T("марка {0} не відповідає вибору «{1}»; змініть одне з двох",
		"the grade {0} does not go with “{1}”; change one of the two")
	formulaNotFollowed = lang.T("за цією формулою не вдається дібрати решту розмірів; виразіть її через вихідні дані й попередні розміри або задайте число",
		"the other sizes cannot be fitted to this formula; write it in the givens and the earlier sizes, or give a number")
)
