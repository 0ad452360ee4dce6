package injector

import "pryvid/catalogs/lang"

var (
	roundedToDrill = lang.T("Округлюємо до значення, кратного 0,05\u00a0мм.", "Rounded to a multiple of 0.05\u00a0mm.")
	forOwnHoles    = lang.T("У рекомендованих межах беремо значення, за якого отвори найближчі до отворів прототипу.",
		"Within its range, the value that brings the holes nearest to the prototype's.")
	closedType = lang.T("Приймаємо закриту форсунку; розпилювач виготовляємо зі сталі ШХ15, голку — зі сталі Р18.",
		"The injector is of the closed type, with a nozzle of steel ШХ15 and a needle of Р18.")
)

var gist = lang.T("Розпилювач форсунки має соплові отвори діаметром {0} ({1}\u00a0шт.) і голку діаметром {2}.",
	"The nozzle has {1} holes of {0} and a needle of {2}.")
