package drive

import "pryvid/catalogs/lang"

var (
	errorsAddUp = lang.T("Похибки передатних чисел склалися. Змініть числа зубців або діаметри шківів так, щоб вони компенсували одна одну, або відкріпіть їх.",
		"The errors of the ratios have added up. Change the teeth or the pulleys so that they offset each other, or release them.")
	checkActualSpeed = lang.T("Фактичні передатні числа спроєктованих передач можуть трохи відрізнятися від прийнятих. Перевіряємо фактичну частоту обертання вала машини.",
		"The stages as designed may have ratios a little off those taken. We check the speed that the machine's shaft will have.")
	onlyKinematics = lang.T("Для цієї передачі виконано лише кінематичний розрахунок. Її навантаження на вали приймаємо орієнтовно; після розрахунку самої передачі його слід уточнити.",
		"Only the kinematics of this drive are worked. Its load on the shafts is a rough figure, to be replaced once the drive itself is designed.")
)
