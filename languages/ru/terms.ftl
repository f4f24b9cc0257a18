strength = Сила
agility = Ловкость
intelligence = Интеллект
universal = Универсальный
melee = Ближний бой
ranged = Дальний бой
carry = Основа
support = Поддержка
position = Позиция
carry-position = Керри
mid = Мид
offlane = Оффлейн
soft-support = Четвёрка
hard-support = Пятёрка
support-position = Саппорт
nuker = Быстрый урон
disabler = Контроль
durable = Стойкость
escape = Побег
pusher = Осада
initiator = Инициация
kills = Убийства
deaths = Смерти
assists = Помощь
gpm = GPM
xpm = XPM
item-number = Предмет { $id }
objectives = Цели
buybacks = Выкупы
pauses = Паузы
chat = Чат
top-lane = Верх
middle-lane = Центр
bottom-lane = Низ
jungle = Лес
roaming = Роуминг
immortal = Титан
divine = Божество
immortal-rank-place = Титан, место { $place }
no-medal = Без ранга
player-number = Игрок { $account }
anonymous = Аноним
hero-number = Герой { $id }
unknown-hero = Неизвестный герой
all-public = Паблики
herald = Рекрут
guardian = Страж
crusader = Рыцарь
archon = Герой
legend = Легенда
ancient-medal = Властелин
divine-and-up = Божество+
turbo = Turbo
professional = Про-матчи
covers-public = Рейтинговые и обычные игры дольше шести минут в стандартных режимах за последние 7 дней по UTC.
covers-turbo = Игры в Turbo за последние 7 дней по UTC.
covers-pro = Матчи профессиональных лиг за последние 7 дней по UTC.
covers-divine = Паблики со средним рангом «Божество» или «Титан» за последние 7 дней по UTC: OpenDota считает их вместе.
covers-medal = Паблики со средним рангом «{ $medal }» за последние 7 дней по UTC.
league-number = Лига { $id }
best-of-1 = До одной победы
best-of-3 = До двух побед
best-of-5 = До трёх побед
two-games = Две игры
radiant = Силы Света
dire = Силы Тьмы
health = Здоровье
health-regen = Реген здоровья
mana = Мана
mana-regen = Реген маны
damage = Урон
armor = Броня
magic-resistance = Защита от магии
attack-speed = Скорость атаки
base-attack-time = Интервал атак
attack-range = Дальность атаки
projectile-speed = Скорость снаряда
move-speed = Скорость бега
turn-rate = Скорость поворота
day-vision = Обзор днём
night-vision = Обзор ночью
legs = Ноги
stats-basis = Патч { $patch }, без предметов, талантов, бонусов к атрибутам и большинства врождённых способностей.
stats-of-newcomers = Базовые значения ({ $heroes }) взяты у OpenDota, патч она не указывает.
unnamed-team-id = Безымянная команда { $id }
unknown-mode = Неизвестный режим
all-pick-classic = All Pick (классический)
captains-mode = Captains Mode
random-draft = Random Draft
single-draft = Single Draft
all-random = All Random
reverse-captains-mode = Reverse Captains Mode
mid-only = Только центр
least-played = Least Played
limited-heroes = Ограниченный выбор
custom-mode = Пользовательский
captains-draft = Captains Draft
balanced-draft = Balanced Draft
ability-draft = Ability Draft
event = Событие
deathmatch = Deathmatch
mid-duel = 1 на 1 на миде
all-pick = All Pick
mutation = Мутация
mode-number = Режим { $other }
unranked = Обычная игра
private-lobby = Закрытое лобби
tournament = Турнир
tutorial = Обучение
against-bots = Против ботов
ranked-team = Рейтинговая, командная
ranked-solo = Рейтинговая, одиночная
ranked = Рейтинговая
battle-cup = Боевой кубок
new-player = Для новичков
lobby-number = Лобби { $other }
metric-name =
    { $metric ->
        [gold_per_min] Золото в минуту
        [xp_per_min] Опыт в минуту
        [kills_per_min] Убийства в минуту
        [deaths_per_min] Смерти в минуту
        [assists_per_min] Помощь в минуту
        [last_hits_per_min] Добито в минуту
        [denies_per_min] Не отдано в минуту
        [hero_damage_per_min] Урон героям в минуту
        [hero_healing_per_min] Лечение в минуту
        [stuns_per_min] Оглушения в минуту
        [tower_damage] Урон по башням
        [lhten] Добито к 10:00
       *[unknown] { $plain }
    }
