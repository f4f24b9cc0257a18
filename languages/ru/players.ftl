trends = Динамика
peers = Знакомые
records = Рекорды
hero = Герой
from-date = С
to-date = По
date-unfinished = Не дописана
dates-reversed = Первая дата позже последней.
mode = Режим
lobby = Лобби
side = Сторона
result = Итог
party = Группа
with = Вместе
against = Против
games-with = Игр вместе
win-rate-with = Винрейт вместе
games-against = Игр против
win-rate-against = Винрейт против
last-met = Последняя встреча
left-out-for-lack =
    { $field ->
        [hero] Не учтены игры, где не записан герой: { $games }.
        [mode] Не учтены игры, где не записан режим: { $games }.
        [lobby] Не учтены игры, где не записано лобби: { $games }.
        [side] Не учтены игры, где не записана сторона: { $games }.
        [result] Не учтены игры, где не записан итог: { $games }.
        [party] Не учтены игры, где не записан размер группы: { $games }.
        [date] Не учтены игры, где не записана дата: { $games }.
       *[length] Не учтены игры, где не записана длительность: { $games }.
    }
left-out-first = Не учтены первые игры сессий: { $games }.
left-out-after-unknown = Не учтены игры после игр без итога: { $games }.
left-out-in-lobby = Не учтены игры в лобби, где все считаются одной группой: { $games }.
within-sitting = После прошлой игры
game-of-sitting = Номер игры в сессии
party-size = Размер группы
time-of-day = Время суток
after-win = После победы
after-loss = После поражения
nth-or-later = { $number }-я и дальше
nth-game = { $number }-я игра
party-of = Группа из { $size }
minutes-between = { $from }–{ $to } мин
minutes-under = До { $to } мин
minutes-from = От { $from } мин
finding-of-two = { $name }: { $rate }. { $other }: { $rest }.
finding-of-many = { $name }: { $rate }. Остальные: { $rest }.
day-read-out =
    { $games ->
        [one] { $date }: { $games } игра, побед — { $wins }
        [few] { $date }: { $games } игры, побед — { $wins }
       *[many] { $date }: { $games } игр, побед — { $wins }
    }
calendar-title =
    { $games ->
        [one] { $games } игра
        [few] { $games } игры
       *[many] { $games } игр
    } и { $days ->
        [one] { $days } игровой день
        [few] { $days } игровых дня
       *[many] { $days } игровых дней
    } за год по { $date }
day-of-calendar = День календаря
calendar-legend = { $day }. Недели идут сверху вниз с понедельника. Оттенки: 1–2, 3–4 и 5 игр или больше.
beyond-chance = Явная разница
sittings-and-circumstances = Сессии и условия игры
circumstances-method = Игра, начатая в течение часа после конца предыдущей, продолжает сессию, какие бы фильтры ни стояли. Каждая группа сравнивается с остальными в своей таблице и отмечается, только если разница значима на уровне 5 %, поделённом между всеми проверками. Причину это не показывает: многое здесь связано, например, с тем, с кем играешь. Время — ваше местное.
no-findings = Все различия здесь могут быть случайными.
findings = Эти различия не объяснить случайностью:
with-name = Вместе с { $name }
against-name = Против { $name }
remove-filter-filter = Убрать фильтр: { $filter }
solo = В одиночку
party-players =
    { $size ->
        [one] { $size } игрок
        [few] { $size } игрока
       *[many] { $size } игроков
    }
include-turbo = Включая Turbo и другие режимы
heroes-played = Сыгранные герои
no-heroes-played = Сыгранных героев нет.
played-heroes-method =
    { $least-games-for-best ->
        [one] Засечка на интервале — общий винрейт героя за последние 7 дней. Лучшие — это десять героев с самой высокой нижней границей интервала среди тех, на ком сыграно не меньше { $least-games-for-best } игры.
        [few] Засечка на интервале — общий винрейт героя за последние 7 дней. Лучшие — это десять героев с самой высокой нижней границей интервала среди тех, на ком сыграно не меньше { $least-games-for-best } игр.
       *[many] Засечка на интервале — общий винрейт героя за последние 7 дней. Лучшие — это десять героев с самой высокой нижней границей интервала среди тех, на ком сыграно не меньше { $least-games-for-best } игр.
    }
pool-made =
    { $heroes ->
        [one] В ваших пулах теперь есть «{ $name }»: { $heroes } герой.
        [few] В ваших пулах теперь есть «{ $name }»: { $heroes } героя.
       *[many] В ваших пулах теперь есть «{ $name }»: { $heroes } героев.
    }
pool-of-best = Пул из лучших
pool-of-most-played = Пул из любимых
pool-not-stored = Пул сохранится только до закрытия страницы: { $reason }.
last-played = Последняя игра
in-public-games = В пабликах
in-bracket = На ранге { $medal }
all-matches = Все матчи
no-games = Игр нет.
when = Когда
length = Длит.
match-noun = Матч
medal-standing = { $medal } — выше, чем у { $share } аккаунтов с рангом, известных OpenDota, включая неактивные. Всего их { $accounts }.
no-medal-change = OpenDota не записала ни одной смены ранга.
medal-over-time = История ранга
no-such-player = OpenDota не знает аккаунт { $account }. Проверьте ID или поищите по имени.
private-profile = Профиль скрыт: владелец отключил «Общедоступную историю матчей» в настройках Dota 2, поэтому истории нет.
about-this-player = Об этом игроке
games-missing = Не хватает игр? Нажмите кнопку обновления на { $link }.
games-missing-link = странице игрока в OpenDota
account-number = Аккаунт { $account }
this-is-not-me = Это не я
this-is-me = Это я
on-steam-name = В Steam: { $name }
recent-matches = Последние матчи
no-recent-matches = Недавних матчей нет.
win-letter = В
loss-letter = П
results-newest-first = Итоги, начиная с последнего
recent-form = Форма
average = В среднем
most-played = Любимые герои
most-played-note = Рядом — общий винрейт каждого героя за последние 7 дней.
peers-note = Игроки, которые встречались в матчах не меньше пяти раз. Нажмите на число, чтобы увидеть эти игры.
peers-ignore-dates = Даты здесь не действуют: OpenDota считает знакомых за всё время.
no-peers = В этих играх никто не встретился пять раз.
record = Рекорд
figure = Значение
last-streak = Последняя
current-streak = Текущая
longest-winning = Серия побед
longest-losing = Серия поражений
streaks = Серии
among-selected-games = Среди выбранных игр.
best-games = Лучшие игры
streak-until = До { $date }
wins-count =
    { $games ->
        [one] { $games } победа
        [few] { $games } победы
       *[many] { $games } побед
    }
losses-count =
    { $games ->
        [one] { $games } поражение
        [few] { $games } поражения
       *[many] { $games } поражений
    }
most-of =
    { $figure ->
        [kills] Убийства
        [deaths] Смерти
        [assists] Помощь
        [gpm] GPM
       *[xpm] XPM
    }
longest-game = Самая долгая игра
no-games-recorded = Игр нет. OpenDota видит игры, только пока в настройках Dota 2 включена «Общедоступная история матчей».
no-game-fits = Ни одна игра не подходит. Уберите часть фильтров или включите Turbo и другие режимы.
mostly-turbo =
    { $games ->
        [one] Большинство этих игр — Turbo: { $games } игра не учтена.
        [few] Большинство этих игр — Turbo: { $games } игры не учтены.
       *[many] Большинство этих игр — Turbo: { $games } игр не учтено.
    }
include-them = Учесть их
one-result-note = Когда выбран один итог, винрейта и серий нет.
form-over-time = Динамика формы
figure-choice = Показатель
too-few-for-trend =
    { $span ->
        [one] Для этого нужно больше { $span } игры с таким показателем.
        [few] Для этого нужно больше { $span } игр с таким показателем.
       *[many] Для этого нужно больше { $span } игр с таким показателем.
    }
trend-noise =
    { $points ->
        [one] Колебания на { $points } пункт в обе стороны — обычный разброс.
        [few] Колебания на { $points } пункта в обе стороны — обычный разброс.
       *[many] Колебания на { $points } пунктов в обе стороны — обычный разброс.
    }
trend-title =
    { $span ->
        [one] { $label } за { $span } игру до каждой даты
        [few] { $label } за { $span } игры до каждой даты
       *[many] { $label } за { $span } игр до каждой даты
    }
