package reducer

import "pryvid/catalogs/lang"

// The shafts and their bearings.
var (
	neckedForCutter = lang.T("Для виходу інструмента вал біля зубців проточуємо до діаметра під підшипник.",
		"The shaft is turned down to the bearing seat's diameter beside the teeth, to let the cutter out.")
	cutIntoShaft = lang.T("Западини лежать нижче поверхні вала, тому зубці врізаємо у вал, передбачивши вихід фрези. Вал біля них не має бути товщим за їхні вершини, а його міцність перевіряємо за діаметром западин.",
		"The roots lie below the shaft's surface, so the teeth are cut into it, with room for the cutter to run out. The shaft beside them must be no thicker than their tips, and its strength is checked at the root.")
	blockSlides = lang.T("Обидва колеса утворюють блок, що пересувається по шліцьовій ділянці вала.",
		"The two wheels form a block that slides on a splined length of the shaft.")
	splinesBetweenBearings = lang.T("Шліци нарізаємо на всій ділянці між підшипниками, і її діаметр остаточно беремо рівним їхньому зовнішньому діаметру. Блок надівається через посадкове місце підшипника, а торці шліців правлять за заплечики, тому ці два діаметри вала обмежують шліци знизу.",
		"The splines run the whole length between the bearings, whose final diameter is their outer one. The block goes on over a bearing's seat, and the splines' ends serve as shoulders, so those two diameters of the shaft are the least for the splines.")
	splinesNotListed = lang.T("Вал товщий за найбільші прямобічні шліци ГОСТ 1139-80, тому їх не розраховано: доберіть евольвентні за ГОСТ 6033-80. Міцність вала перевірено за діаметром під підшипник.",
		"The shaft is thicker than the largest straight-sided splines of GOST 1139-80, so they are not sized: take involute ones of GOST 6033-80. The shaft's strength is checked at the bearing seat's diameter.")
	hubTooSmall    = lang.T("маточина має бути більшою за вал під нею: {0}, {1}", "the hub must be larger than its seat: {0}, {1}")
	boreNotListed  = lang.T("з отвором {0} мм (поза каталогом)", "with a bore of {0} mm (not in the catalogue)")
	taperedSetMesh = lang.T("Конічні роликопідшипники дають змогу відрегулювати зачеплення й сприймають осьову силу.",
		"Tapered roller bearings let the mesh be set, and take its axial force.")
	ballsDoNotFit = lang.T("Кулькові підшипники потрібної вантажопідйомності не вміщуються поруч із сусідніми.",
		"Ball bearings strong enough would not fit beside their neighbours.")
	axesAndForces = lang.T("Для кожного вала вісь $x$ спрямовуємо від опори A до опори B, вісь $y$ — горизонтально, вісь $z$ — угору. Колова сила на ведучій ланці діє проти руху, на веденій — за рухом. Реакції знаходимо з рівнянь моментів відносно опор; додатна реакція спрямована вздовж осі.",
		"On each shaft $x$ runs from support A to support B, $y$ is level and $z$ points up. The tangential force opposes the driving member's motion and goes with the driven one's. The reactions follow from the moments about the supports; a positive one acts along its axis.")
	oneSenseOnly = lang.T("Привід реверсивний, а реакції опор знайдено для одного напряму обертання. Закріпіть протилежний напрям і переконайтеся, що вали й підшипники придатні і для нього.",
		"The drive reverses, but the reactions are found for one sense of rotation. Pin the other sense, and see that the shafts and bearings serve for it too.")
	thrustsCancel = lang.T("Так осьові сили на проміжному валу частково врівноважуються.",
		"The axial forces on the intermediate shaft then partly cancel.")
	bareEnd = lang.T("На кінці вала у схемі немає передачі, тому навантажуємо його як з’єднаний муфтою.",
		"The layout puts nothing on this shaft's end, so it is loaded as if by a coupling.")
)

// The layout.
var (
	zonesAndSupports = lang.T("Розміри вздовж валів складаємо із ширини коліс і зазорів між ними. Опори вважаємо розташованими посередині підшипників, а зовнішні кільця фіксуємо кришками з регулювальними прокладками.",
		"Along the shafts, the sizes are made up of the gears’ widths and the gaps between them. Supports are taken at the middles of the bearings, whose outer rings are held by caps with shims.")
	heldInPartition     = lang.T("Зовнішнє кільце підшипника в ній фіксуємо буртиком отвору.", "A shoulder of its bore holds the bearing’s outer ring.")
	gearOutsideSupports = lang.T("колесо має бути між опорами: {0}, {1}", "the gear must lie between the supports: {0}, {1}")
	shiftedByHand       = lang.T("Передачі перемикаємо вручну однією рукояткою: її важіль вилкою пересуває блок коліс по шліцах тихохідного вала між двома шестернями.",
		"The gears are shifted by hand with one handle, whose lever and fork slide the block along the output shaft's splines between the two pinions.")
	supportsFarApart = lang.T("Консольній шестерні потрібні широко розставлені опори.", "An overhung pinion needs its supports far apart.")
	handleSwing      = lang.T("Тоді рукоятка повертається не більш ніж на 60°.", "The handle then swings through no more than 60°.")
)

// The bosses, the caps and the tie bolts.
var (
	flushForSplash = lang.T("Підшипники змащуються бризками оливи, тому ставимо їх урівень зі стінкою.", "The bearings are splashed with oil, so they stand flush with the wall.")
	roomForRings   = lang.T("Підшипники змащуємо пластичним мастилом, тому лишаємо місце для мазеутримувальних кілець.", "The bearings are greased, so room is left for grease rings.")
	ringsBetween   = lang.T("Із внутрішнього боку підшипника затискаємо мазеутримувальне кільце, що виступає за стінку на 2 мм.",
		"A grease ring is clamped on a bearing's inner side, and stands 2 mm out of the wall.")
	hubClearsScrews = lang.T("Вал виходить крізь кришку з прокладками, а маточина на його кінці має бути за 5 мм від головок її гвинтів.",
		"The shaft comes out through a cap on shims, and the hub on its end must be 5 mm from the heads of the cap's screws.")
	pastTheCap = lang.T("Ділянку подовжуємо за компонуванням, щоб маточина на кінці вала не зачіпала гвинтів кришки підшипника.",
		"The layout lengthens it, so that the hub on the end clears the bearing cap's screws.")
	boltsAtBearings = lang.T("Стяжні болти ставимо обабіч кожного підшипника в площині рознімання (між близькими — один, якщо він уміщується) і на фланцях із кроком до 12 діаметрів.",
		"A tie bolt stands on either side of each bearing on the split (one between two close ones, if it has room), and others along the flanges, at most 12 threads apart.")
	boltsOfLayout    = lang.T("Кількість визначаємо за компонуванням.", "They are counted on the layout.")
	boltsDoNotSpread = lang.T("Таку кількість болтів не вдається розмістити рівномірно, тому на креслениках їх {0}.", "So many bolts do not spread evenly, so the drawings have {0}.")
	noBoltBetween    = lang.T("Між найближчими підшипниками болт не вміщується, тому там його не ставимо.", "There is no room for a bolt between the closest bearings, so none stands there.")
)

// What holds the wheels and the rings.
var (
	heldInCup = lang.T("Обидва підшипники ставимо в стакан. Їхні внутрішні кільця затиснуто між буртиком шестерні, розпірною втулкою та стопорним кільцем, а зовнішні впираються в буртик стакана і в кришку.",
		"Both bearings stand in a cup. Their inner rings lie between the pinion's shoulder, a spacer and a retaining ring; the outer ones rest on the cup's lip and on the cap.")
	heldFixedAndFloating = lang.T("Довгий черв’як помітно видовжується від нагрівання, тому опору B робимо фіксувальною: два конічні підшипники стоять у стакані, і їхні внутрішні кільця тримає стопорне кільце. Опора A плаваюча: внутрішнє кільце тримає стопорне кільце, а зовнішнє вільно зміщується в отворі.",
		"A long worm grows markedly as it heats, so support B is fixed: two tapered bearings stand in a cup, and a retaining ring holds their inner rings. Support A floats: a retaining ring holds its inner ring, and the outer one slides in its bore.")
	heldByShoulders = lang.T("Внутрішні кільця підшипників впираються в заплечики вала.", "The bearings' inner rings rest on the shaft's shoulders.")
	hubOnRing       = lang.T("Маточина колеса впирається в буртик з боку опори {0} і безпосередньо у внутрішнє кільце підшипника {1}.",
		"The wheel's hub rests on the collar toward support {0}, and directly on the inner ring of bearing {1}.")
	thrustOnCollar = lang.T(" Осьова сила притискає колесо до буртика.", " The axial force presses the wheel to the collar.")
	thrustOnSpacer = lang.T(" Осьову силу колеса втулка передає на підшипник.", " The spacer passes the wheel's axial force to the bearing.")
	heldBySpacer   = lang.T("Колесо насаджуємо з боку опори {1} до упору в буртик. Між маточиною та підшипником {1} ставимо розпірну втулку, а підшипник {0} впирається в заплечик вала.{2}",
		"The wheel goes on from support {1} up to the collar. A spacer lies between its hub and bearing {1}, and bearing {0} rests on a shoulder.{2}")
	cupThickerThanCap = lang.T("Стінка стакана на 2 мм товща за стінку кришки.", "The cup's wall is 2 mm thicker than a cap's.")
	cupTooSmall       = lang.T("стакан має бути більшим за підшипник у ньому: {0}, {1}", "the cup must be larger than its bearing: {0}, {1}")
	wormEntersBore    = lang.T("Черв’як вставляємо в корпус крізь отвір під підшипник {0}.",
		"The worm enters the housing through the bore of bearing {0}.")
	wormNeedsCup = lang.T("Щоб черв’як пройшов крізь отвір у корпусі, підшипник {0} ставимо в стакан.",
		"So that the worm passes through the housing's bore, bearing {0} stands in a cup.")
)

// Cooling and oil.
var (
	fanHasOwnMotor = lang.T("Вали редуктора обертаються повільно, тому корпус обдуває вентилятор з окремим двигуном.",
		"The reducer's shafts turn slowly, so the housing is blown by a fan with a motor of its own.")
	onInputHub = lang.T("на маточину півмуфти чи шківа вхідного кінця", "on the hub that the shaft's input end carries")
	fanGoes    = lang.T("Вентилятор, потрібний за тепловим розрахунком, ставимо {0} і закриваємо кожухом.",
		"The fan that the heat balance needs goes {0}, under a cowl.")
	fanSeatTooLarge = lang.T("підшипник не пройде через кінець вала під вентилятор: {0} більше, ніж {1}",
		"the bearing cannot pass over the fan's seat: {0} is above {1}")
	depthsFromSplit = lang.T("Рівень оливи визначаємо за компонуванням. Глибини відлічуємо вниз від осі тихохідного вала, що лежить у площині рознімання.",
		"The oil level follows from the layout. Depths are measured down from the output shaft's axis, which lies in the split.")
	wheelDips = lang.T("Колесо {0} занурюємо в оливу на два модулі, але не менш ніж на 10 мм.",
		"The wheel {0} should dip two modules, and at least 10 mm.")
	wormDips     = lang.T("Черв’як {0} занурюємо в оливу на висоту витка.", "The worm {0} should dip to the depth of its thread.")
	bevelDips    = lang.T("Конічне колесо {0} занурюємо в оливу на всю довжину зуба.", "The bevel wheel {0} should dip its whole face.")
	sumpDeepened = lang.T("Піддон поглиблюємо, щоб умістити потрібний об’єм оливи.",
		"The sump is deepened to hold the volume of oil that is needed.")
	moreThanUsualOil = lang.T("Оливи більше за орієнтовний об’єм $V_max$, знайдений за потужністю: її кількість визначають розміри корпусу й потрібне занурення, а надлишок лише поліпшує охолодження.",
		"The oil is above the rough $V_max$ from the power: the housing and the dip set it, and more oil only cools better.")
	trayOfItsOwn = lang.T("До передачі {0} олива зі спільної ванни не дістає, тому під нею робимо окрему ванну з переливом на потрібній глибині занурення.",
		"The common bath does not reach the gears {0}, so they have a tray of their own, which overflows at the dip needed.")
	idlerCarriesOil = lang.T("Щоб дістати до колеса {0}, довелося б занурити найбільше колесо глибше, ніж на третину діаметра. Тому оливу на нього подає занурена текстолітова змащувальна шестерня.",
		"To reach the wheel {0}, the oil would sink the largest wheel past a third of its diameter. So a dipped laminate idler carries oil to it.")
	fastEnoughToSplash = lang.T("Колова швидкість занурених зубців, {0} м/с, достатня для розбризкування: потрібно щонайменше 1 м/с.",
		"The dipped teeth run at {0} m/s, and 1 m/s is enough to throw the oil.")
	tooSlowToSplash = lang.T("Колова швидкість занурених зубців, {0} м/с, менша за 1 м/с, тож бризки до підшипників не долітають.",
		"The dipped teeth run at {0} m/s, and below 1 m/s no oil is thrown to the bearings.")
)
