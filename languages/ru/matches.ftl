economy = Экономика
builds = Сборки
combat = Бой
fights = Драки
vision = Варды
timeline = Хроника
attacks = Атаки
unnamed-source = Прочее
logged-against = { $hero } ({ $logged } против { $scoreboard })
mismatch-of-few = Разбор не сходится с итоговой таблицей: { $heroes }.
mismatch-of-many =
    { $heroes ->
        [one] У { $heroes } героя урон в разборе не сходится с итоговой таблицей.
        [few] У { $heroes } героев урон в разборе не сходится с итоговой таблицей.
       *[many] У { $heroes } героев урон в разборе не сходится с итоговой таблицей.
    }
mismatch-of-sum = В сумме это { $logged }, а в итоговой таблице — { $scoreboard }.
ability-number = Способность { $id }
attribute-bonus = Атрибуты
drafted = Выбраны: { $spells }.
tower-tier = Т{ $tier }
melee-barracks = мечники
ranged-barracks = маги
none-standing = Ничего
towers-and-barracks-left = { $team }: башни — { $towers } из { $all-towers }, бараки — { $barracks } из { $all-barracks }
towers-left = { $team }: башни — { $towers } из { $all-towers }
talents-unnamed = Таланты здесь без названий: они меняются с каждым патчем.
builds-method = Показаны собранные предметы, а также предметы от 900 золота, у которых есть способность или нет улучшений. Продажи не записываются. Очки умений пронумерованы в порядке вложения, это не уровень героя. Названия способностей и предметов — сегодняшние.
no-skill-order-is-recorded = Порядок прокачки не записан.
damage-dealt-sum = Нанесено: { $sum }
damage-taken-sum = Получено: { $sum }
damage-by-source = Урон от способностей, предметов и атак
damage-dealt = Нанесённый урон
no-damage-dealt-is-recorded = Нанесённый урон не записан.
damage-taken = Полученный урон
no-damage-taken-is-recorded = Полученный урон не записан.
what-each-death-cost = Цена каждой смерти
share = Доля
death-cause =
    { $cause ->
        [lane-creep] Крип
        [neutral-creep] Нейтрал
        [tower] Башня
        [fountain] Фонтан
        [roshan] Рошан
        [tormentor] Терзатель
        [other-unit] Саммон
        [denial] Союзник
        [suicide] Суицид
       *[unknown] Нет данных
    }
died-at = Время
killed-by = Убийца
gold-lost = Потеряно
gold-given = Отдано
dead-for = В таверне
who-killed-whom = Кто кого убивал
kills-of-side = { $team }: убийства
who-hurt-whom = Кто кому наносил урон
damage-of-side = { $team }: урон
combat-method = Учитывается только урон между героями, без урона по иллюзиям. Смерть, которой нет в итоговой таблице, например с Аегисом, не считается убийством. Лечение союзников взято из итоговой таблицы. Оглушения даны в секундах, в сумме по всем задетым героям.
healed-allies = Лечение союзников
healed-self = Лечение себя
stun-seconds = Станы, с
healing-and-stuns = Лечение и оглушения
draft-pick = Пик: { $team }
draft-ban = Бан: { $team }
draft = Драфт
in-no-order = В произвольном порядке.
lanes-at-ten = Линии на 10:00
lanes-method = Линии определены по тому, где каждый герой провёл первые десять минут. Роумер относится к линии, только если провёл на ней больше половины этого времени. При разнице до 500 заработанного золота линия считается равной.
gold = Золото
xp = Опыт
last-hits = Добито
percentiles = Процентили
percentiles-note = Доля недавних игр на этом герое, которые не лучше этой.
no-percentiles = У OpenDota нет процентилей для этого матча.
percentiles-method = Их считает OpenDota по играм того времени, когда матч был загружен, а не сыгран. Выше всегда значит лучше, в том числе для смертей. У остальных нулевых значений процентиля нет: они совпали бы с большинством игр.
died = Смерть
dmg = Урон
heal = Хил
each-heros-part = Вклад каждого героя
spells-and-items-used = Способности и предметы
fights-method = Драка — это три смерти или больше с промежутками до 15 секунд. Её золото — изменение у каждой стороны за время драки. Цели засчитываются с её начала и ещё две минуты после конца или до следующей драки. Перелом — драка, в которой отыграно отставание от 2 000 золота, после чего перевес держался три минуты или до конца.
only-deaths = В разборе есть только смерти в этой драке.
no-objective-followed = После драки ничего не забрали.
gold-earned = Заработано золота
experience = Опыт
net-worth = Нетворс
side-ahead = { $team } +{ $lead }
lead-title = Перевес
fight-won = Выигранная драка
roshan = Рошан
building = Постройка
fight-at = Драка на { $time }
not-in-history = Этой игры ещё нет в вашей истории.
among-your-games = Среди ваших игр на этом герое
among-your-games-note = Turbo считается отдельно. Чем меньше смертей, тем выше место.
players-you-have-met = Знакомые игроки
met-note = Ваша статистика за всё время. OpenDota показывает тех, с кем вы встречались не меньше пяти раз.
nobody-met = Здесь нет никого из ваших знакомых.
no-such-match = У OpenDota нет матча { $id }. Игра появляется там через несколько минут после окончания.
match-number = Матч { $id }
about-this-match = Об этом матче
replay-probably-expired = Запись (скорее всего, удалена)
replay = Запись
parse-lacks =
    { $part ->
        [timings] В разборе этого матча нет времени покупок.
        [combat] В разборе этого матча нет журнала боя.
        [fights] В разборе этого матча нет драк.
        [graphs] В разборе этого матча нет графиков и линий.
        [timeline] В разборе этого матча нет хроники.
       *[wards] В разборе этого матча нет вардов.
    }
parse-would-add =
    { $part ->
        [timings] После разбора появится время покупок.
        [combat] После разбора появится журнал боя.
        [fights] После разбора появятся драки.
        [graphs] После разбора появятся графики и линии.
        [timeline] После разбора появится хроника.
       *[wards] После разбора появятся варды.
    }
base = База
buildings-left-standing = Уцелевшие постройки
not-parsed = Матч не разобран, поэтому графиков и журналов нет.
replay-expired = Его запись, скорее всего, уже удалена.
request-parse = Запросить разбор
hollow-parse = Разбор этого матча у OpenDota вышел почти пустым, поэтому графиков нет, а журналов мало.
parse-asking = Запрашиваем OpenDota: это считается за 10 запросов из минутного лимита…
parse-waiting = Ждём. { $reason }
parse-queued = В очереди OpenDota…
parse-checked =
    { $checks ->
        [one] В очереди OpenDota, проверено { $checks } раз…
        [few] В очереди OpenDota, проверено { $checks } раза…
       *[many] В очереди OpenDota, проверено { $checks } раз…
    }
parse-fetching = Загружаем матч заново…
match-is-parsed = Матч разобран.
parse-expired = Разобрать не удалось. Valve хранит записи пабликов около двух недель, так что эта, скорее всего, удалена.
parse-too-early = Разобрать не удалось. Возможно, запись ещё не готова: попробуйте через несколько минут.
parse-still-queued = Прошло десять минут, а матч всё ещё в очереди OpenDota. Обновите страницу позже.
parse-refused = Запрос не удался. { $reason }
over-time = По ходу игры
by-player = { $team }, по игрокам
by-team = { $measure } по командам
marked-figures = Выделенные числа
scoreboard-legend = { $marked } — лучшие в матче. Обведённые предметы были поглощены.
scoreboard-method = Имена и ранги — сегодняшние, а не на день матча. В счёт идут и убийства крипами и башнями, поэтому он может быть больше суммы у игроков. Предметы идут так: инвентарь, нейтральный предмет, рюкзак, затем поглощённые улучшения.
winner = Победа
bear-holds = У медведя Lone Druid: { $items }.
no-players-are-recorded = Игроки не записаны.
total = Всего
kda = У/С/П
last-hits-and-denies = Крипы
gpm-xpm = GPM/XPM
hero-and-building-damage = По героям/ постройкам
name-consumed = { $name }, поглощён
you = Вы
abandoned = Покинул игру
party-number = Группа { $party }
best-of-match = Лучший результат матча
no-such-events = Таких событий не было.
untimed-deaths = Смерти, время которых не записано
both = Обе
chat-note = Чат показан как есть, без фильтра.
time = Время
all-times = Всё
whole-game = Вся игра
vision-method = Вард считается сломанным, если в записи о его конце указан вражеский герой, крип или постройка; если нигде никто не указан, берутся счётчики самих игроков. Вард без записи о конце считается простоявшим 6 минут, сентри — 7. Карта схематична: ландшафт меняется с патчами.
observer-ward = Обсервер, { $side }, с { $from } до { $to }
sentry-ward = Сентри, { $side }, с { $from } до { $to }
wards-of-side =
    { $observers ->
        [one] { $side }: { $observers } обсервер, { $sentries } сентри.
        [few] { $side }: { $observers } обсервера, { $sentries } сентри.
       *[many] { $side }: { $observers } обсерверов, { $sentries } сентри.
    }
radiant-on-map = Свет
dire-on-map = Тьма
ward-legend = { $radiant } — круги, { $dire } — квадраты; обсерверы закрашены.
observers-placed = Поставлено обсерверов
sentries-placed = Поставлено сентри
enemy-observers-killed = Сломано чужих обсерверов
enemy-sentries-killed = Сломано чужих сентри
time-with-vision = Время с обсервером на карте
professional-matches = Профессиональные матчи
series-note = Счёт учитывает только показанные игры, поэтому самые новые и самые старые серии могут быть неполными.
opendota-lists-no-matches = В списке OpenDota нет матчей.
load-older-series = Загрузить более ранние серии
no-such-league = OpenDota не знает лигу с ID { $id }.
league-not-found = Лига не найдена
league-without-matches = У OpenDota нет матчей этой лиги: она ведёт их только для премиальных и профессиональных лиг.
show-older-series = Показать более ранние серии
game-of-length = Карта { $number } · { $length }
building-in-base =
    { $building ->
        [ancient] трон
       *[other-building] постройка
    }
