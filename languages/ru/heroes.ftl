rates = Статистика
stats-at-level = Параметры на уровне
overview = Обзор
abilities = Способности
matchups = У про
items = Предметы
players = Игроки
level-number = Уровень { $level }
public-win-rate = Винрейт в пабликах
public-pick-rate = Пикрейт в пабликах
turbo-win-rate = Винрейт в Turbo
turbo-pick-rate = Пикрейт в Turbo
pro-win-rate = Винрейт у про
pro-pick-rate = Пикрейт у про
comparison-legend = ★ отмечает лучшее значение в строке. Статистика — за последние 7 дней по UTC.
comparison-full = Больше пяти нельзя. Уберите одного, чтобы добавить другого.
compare-heroes = Сравнение героев
comparison = Сравнение
comparison-empty = Добавьте до пяти героев, здесь или из списка героев, и увидите их рядом.
no-such-hero = Героя «{ $key }» нет.
left-out-of-comparison = { $hero } не помещается: больше пяти нельзя.
newer-than-patch = Здесь показаны способности патча { $patch }, а этот герой появился позже.
abilities-credit = Патч { $patch }. Описания принадлежат Valve; если перевода для этого патча нет, они на английском.
innate = Врождённая
granted-ability = От улучшения или другой способности
or-talent = или { $talent }
talents = Таланты
starting-items = Стартовые предметы
items-at-start-note = OpenDota не учитывает предметы дороже 600 золота.
early-game = Начало игры, до 10:00
early-game-note = OpenDota не учитывает предметы дешевле 500 золота.
mid-game = Середина игры, до 25:00
mid-game-note = OpenDota не учитывает предметы дешевле 1 000 золота.
late-game = Поздняя игра
late-game-note = OpenDota не учитывает предметы дешевле 2 000 золота.
no-purchases-are-recorded = Покупки не записаны.
include-components = Показывать компоненты
purchases-note = Покупки в последних 100 разобранных про-матчах.
item = Предмет
component = Компонент
bought = Покупок
matchups-note = Про-матчи; различия чаще всего случайны.
matchups-method = Игры за последние 12 месяцев. Сортировка — по нижней границе интервала, так что малые выборки весят меньше. Каждая полоса идёт от 0 до 100 %, а засечка на ней — винрейт, ожидаемый по всем про-матчам этого героя и по про-матчам соперника за эту неделю, сдвинутым к 50 %.
no-pro-games = Про-матчей с этим героем не записано.
opponent = Соперник
interval = Интервал 95 %
expected = Ожидание
loading-hero = Загружаем героя…
hero-not-found = Герой не найден
about-this-hero = Об этом герое
add-to-comparison = Сравнить
player = Игрок
score = Очки
medal = Ранг
top-players = Лучшие игроки
top-players-note = По очкам OpenDota: они похожи на Эло и начинаются с 4 000.
nobody-is-ranked-on-this-hero = На этом герое никто не попал в рейтинг.
measure = Показатель
percentile = { $percentile }-й
benchmarks = Ориентиры
benchmarks-note = Процентили недавних пабликов без Turbo. Половина игр ниже 50-го.
no-benchmarks = У OpenDota нет ориентиров для этого героя.
win-rate-by-rank = Винрейт по рангам
pick-rate-by-rank = Пикрейт по рангам
win-rate-by-day = Винрейт в пабликах по дням (UTC)
pick-rate-by-day = Пикрейт в пабликах по дням (UTC)
rates-note = За последние 7 дней по UTC.
rates-method =
    { $few-games ->
        [one] Под каждым значением — число игр. Пустая точка — неполный день или меньше { $few-games } игры. «Божество+» включает Титанов.
        [few] Под каждым значением — число игр. Пустая точка — неполный день или меньше { $few-games } игр. «Божество+» включает Титанов.
       *[many] Под каждым значением — число игр. Пустая точка — неполный день или меньше { $few-games } игр. «Божество+» включает Титанов.
    }
game-length = Длительность игры
win-rate-by-length = Винрейт у про по длительности игры в минутах, за всё время
pro-ban-rate = Банрейт у про
partial-day = { $games } пока
picks-count =
    { $count ->
        [one] { $count } пик
        [few] { $count } пика
       *[many] { $count } пиков
    }
bans-count =
    { $count ->
        [one] { $count } бан
        [few] { $count } бана
       *[many] { $count } банов
    }
universal-note = Универсальный герой: каждое очко любого атрибута даёт 0,45 урона.
stats = Параметры
yes = Да
no = Нет
has-no-mana = Маны нет
gain-per-level = +{ $gain } за уровень
primary-attribute = { $attribute } (осн.)
place-among = { $place }-е из { $among }
place-tied = { $place }-е из { $among }, вровень с { $ties }
choose = Выберите…
add-hero = Добавить героя
remove-name = Убрать { $name }
attribute = Атрибут
attack = Атака
roles = Роли
compare-hero = Сравнить { $hero }
pick-rate = Пикрейт
ban-rate = Банрейт
picks = Пики
bans = Баны
week-trend = Винрейт за 7 дней
filter-by-name = Имя героя
show = Показать
any = Все
role = Роль
scope = Выборка
pool = Пул
my-rank = Мой ранг: { $medal }
no-such-pool = В этом браузере нет пула «{ $name }», поэтому он не учтён.
export-csv = Экспорт в CSV
no-hero-fits = Ни один герой не подходит. Уберите часть фильтров.
heroes-shown = { $shown } из { $all }
patch-name = Патч { $patch }
last-7-days = Последние 7 дней
pick-rate-method = Последний день неполный. Пикрейт — доля игр с этим героем.
week-trend-method = Рядом с линией за 7 дней — изменение винрейта в пунктах между первыми и последними тремя днями. Небольшие изменения могут быть случайными.
no-daily-figures = Это данные по всем пабликам: по рангам и про-играм у OpenDota нет статистики по дням.
rates-have-not-loaded = Статистика не загрузилась.
movers-note = Изменение винрейта в пунктах между первыми и последними тремя днями. Показаны только изменения больше случайного разброса.
rising = Растут
falling = Падают
risers-and-fallers = Взлёты и падения
none-rising = Растут: никто сверх разброса
none-falling = Падают: никто сверх разброса
tray-full = { $heroes }. Больше пяти нельзя.
clear = Очистить
compare-count = Сравнить ({ $heroes })
professional-matchups = Матчапы в про-матчах
where-it-is-played = Где играют
lane = Линия
safe-lane = Лёгкая
mid-lane = Мид
off-lane = Сложная
plays-lane =
    { $lane ->
        [safe] { $hero } стоит на лёгкой линии в { $share } игр из { $games }.
        [mid] { $hero } стоит на миде в { $share } игр из { $games }.
        [off] { $hero } стоит на сложной линии в { $share } игр из { $games }.
       *[jungle] { $hero } стоит в лесу в { $share } игр из { $games }.
    }
no-lanes = Игр не записано.
lane-roles-method = Линия — не позиция: керри и его саппорт стоят на одной. Игры могут быть из разных патчей. Под винрейтом — его 95%-й интервал.
core = Кор
benchmarks-method = Коры — трое в команде с наибольшим GPM. Число игр OpenDota не сообщает, а у редкого героя в одном ранге и роли их мало. Победа сама поднимает эти цифры, так что поражения они не объясняют.
item-builds = Сборки
