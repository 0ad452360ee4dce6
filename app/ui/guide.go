package ui

import "pryvid/catalogs/lang"

// guideTopic is a heading of the student's guide with its paragraph.
type guideTopic struct{ title, text lang.Text }

func guideTopics() []guideTopic {
	return []guideTopic{
		{lang.T("Почніть із завдання", "Start from the assignment"), lang.T(
			"Оберіть привід або дизель і введіть вихідні дані. Схему привода можна вибрати за малюнком. Для окремої задачі є калькулятори. Кнопки «Розрахувати» немає: результат змінюється разом із числами. Пишіть як на папері: 7,8 або 6\u00a0250; одиницю зі стрілкою можна перемкнути.",
			"Choose the drive or the diesel and type in the givens. A drive’s layout can be picked from pictures. A single question has its calculator. There is no “calculate” button: results follow typing. Write as on paper, 7.8 or 6\u00a0250; a unit with an arrow can be switched.")},
		{lang.T("Читайте розрахунок", "Read the working"), lang.T(
			"Підсумок із головними розмірами завжди на екрані. Торкніться його, щоб перейти до перевірок, записки й креслеників. Розділи нижче розгортаються: у кожному кроці є формула, підставлені числа й результат.",
			"The summary with the main sizes is always on the screen. Tap it to go to the checks, the note and the drawings. The sections below open, and each step has its formula, its numbers and its result.")},
		{lang.T("Знайдіть величину", "Find a quantity"), lang.T(
			"Лупа вгорі шукає за позначенням або назвою; грецьку літеру можна написати словом. Торкніться позначення у формулі, щоб перейти туди, звідки воно взялося, або чисел, щоб побачити всі її величини. «Назад» повертає на попереднє місце.",
			"The magnifier at the top searches by symbol or name; a Greek letter may be spelt out. Tap a symbol in a formula to go to where it came from, or the numbers to list all its quantities. “Back” returns to where you were.")},
		{lang.T("Замінюйте будь-який вибір", "Overrule any choice"), lang.T(
			"Блакитна кнопка — це значення, яке застосунок обрав сам. Торкніться її, щоб побачити таблицю й узяти інший рядок або ввести своє число. Закріплене значення не зміниться, доки ви його не відкріпите, а все наступне перерахується. Стрілки вгорі скасовують і повторюють зміни.",
			"A light blue button is a value that the app chose. Tap it to see its table and take another row, or to type your own. A pinned value stays until you release it, and all that follows is reworked. The arrows at the top undo and redo.")},
		{lang.T("Якщо перевірку не виконано", "If a check fails"), lang.T(
			"Біля неї сказано, на скільки порушено межу і що змінити. Найчастіше причина — закріплене значення: відкріпіть його, і застосунок добере розмір сам.",
			"It says by how much, and what to change. Most often a pin is the cause: release it, and the app finds a size itself.")},
		{lang.T("Якщо число не таке, як у методичці", "If a figure differs from your guide"), lang.T(
			"У друкованих прикладах трапляються помилки; про відомі нам сказано біля кроку, поруч зі значком книжки. Позначка «не звірено» означає, що довідкове значення не вдалося перевірити за першоджерелом: звірте його зі своїм довідником і за потреби закріпіть інше.",
			"The printed examples have slips; those that we know of are told beside the step, by the sign of a book. “Recalled” means that a reference figure could not be checked against its source: compare it with your book, and pin another if need be.")},
		{lang.T("Знайдіть свою помилку", "Find your slip"), lang.T(
			"Увімкніть «Перевірити себе», оберіть розділ і введіть свої числа згори вниз: клавіша введення веде до наступного поля, зайві можна пропускати. Або вставте текст розділу зі своєї записки. Те, що ви обирали самі, буде закріплено, а результати перевірено. Застосунок покаже першу помилку, її ймовірну причину та кроки, у які вона лише перейшла. Якщо число правильне за іншим підручником чи іншою формулою, він запропонує рахувати так само.",
			"Turn on “Check my work”, choose a chapter and type your figures down its list: Enter moves on, and any field may be skipped. Or paste the chapter’s text from your own note. What you chose yourself is pinned, and the results are checked. The app shows the first slip, its likely cause, and the steps that only carry it on. If a figure is right by another book or formula, it offers to work that way.")},
		{lang.T("Збережіть записку", "Save the note"), lang.T(
			"«Пояснювальна записка» дає файл Word, PDF або HTML із формулами, таблицями, рисунками й рамкою. Прізвище та групу вводите один раз. Прочитайте записку перед здачею: захищати її доведеться вам.",
			"“Explanatory note” gives a Word, PDF or HTML file with its formulas, tables, figures and frame. You type your name and group once. Read it before you hand it in: it is you who will defend it.")},
		{lang.T("Візьміть кресленики", "Take the drawings"), lang.T(
			"«Кресленики» привода — це редуктор, загальний вид, деталі та специфікації; у дизеля є свої аркуші. Відкрийте аркуш і збільшуйте його двома пальцями; дотик до деталі чи розміру веде до розрахунку. Позначені аркуші можна зберегти як PDF, зокрема частинами А4 для звичайного принтера, або як DXF для САПР. Звірте їх із методичкою кафедри.",
			"A drive’s “Drawings” are the reducer, the general view, the parts and the specifications; a diesel has its own sheets. Open a sheet and pinch to zoom; a tap on a part or a dimension goes to its working. The ticked sheets can be saved as a PDF, also in A4 tiles for a common printer, or as DXF for CAD. Check them against your department’s guide.")},
		{lang.T("Якщо файл не зберігається", "If a file is not saved"), lang.T(
			"Посилання з Telegram чи Viber відкривається у вбудованому браузері, який може не зберігати файлів. Торкніться «Відкрити у браузері» або скопіюйте посилання на проєкт з його меню і вставте в Chrome чи Safari. На iPhone файл можна зберегти через «Поділитися», далі «Зберегти у Файли».",
			"A link from Telegram or Viber opens in a built-in browser, which may not save files. Tap “Open in the browser”, or copy the project’s link from its menu and paste it into Chrome or Safari. On an iPhone, save a file by Share, then Save to Files.")},
		{lang.T("Підготуйтеся до аудиторії", "Get ready for the exam room"), lang.T(
			"Відкрийте застосунок з інтернетом і дочекайтеся напису «Готово до роботи без інтернету». Встановіть його на головний екран (на iPhone: «Поділитися», далі «На початковий екран»), бо дані невстановлених застосунків браузер може стерти. На iPhone встановлений застосунок має власне сховище, тож перенесіть проєкти резервною копією з налаштувань.",
			"Open the app while online and wait for “Ready to work offline”. Install it on the home screen (on an iPhone: Share, then Add to Home Screen), as a browser may clear the data of an app that is not installed. On an iPhone the installed app has its own storage, so bring your projects over with a backup from the settings.")},
	}
}

func (r *root) guide() *node {
	page := el("main", "page")
	for _, topic := range guideTopics() {
		page.Add(el("section", "card group", el("h2", "", r.say(topic.title)), r.sentence("", topic.text)))
	}
	licences := el("a", "button", r.t("Ліцензії шрифтів і бібліотек", "Licences of the fonts and libraries")).Set("href", "licences.txt")
	return el("div", "screen", r.bar(homePlace, r.t("Як користуватися", "How to use it")), page.Add(licences))
}
