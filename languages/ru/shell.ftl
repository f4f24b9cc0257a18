demo-banner = Демо-режим: вся статистика, команды и игроки выдуманы.
skip-to-content = К содержимому
main-menu = Разделы
heroes = Герои
compare = Сравнить
pools = Пулы
matches = Матчи
teams = Команды
user = Профиль
language = Язык
you-may-be-offline = Возможно, нет подключения к сети.
credits = Данные: { $link } и её dotaconstants. Dota 2 и изображения из неё принадлежат Valve. Herodex не связан ни с той, ни с другой.
choice-not-stored = Этот выбор сохранится только до закрытия страницы: { $reason }.
dismiss = Закрыть
search-label = Поиск героев, предметов, команд, игроков и матчей
search-placeholder = Герой, предмет, игрок, матч
dark-theme = Тёмная тема
switch-between-light-and-dark = Переключить светлую и тёмную тему
all-heroes = Все герои
all-teams = Все команды
player-not-found = Игрок не найден
not-an-account = Это не ID аккаунта и не 64-битный Steam ID. Найдите игрока по имени или вставьте ссылку на профиль в строку поиска.
match-not-found = Матч не найден
not-a-match = ID матча — это число. Вставьте его или ссылку на матч в строку поиска.
page-not-found = Страница не найдена
nothing-at-url = По адресу { $url } ничего нет.
value-ignored = У параметра «{ $name }» нет значения «{ $value }», поэтому он не учтён.
time-in-utc = { $time } UTC
saved-ago = Сохранено { $ago }…
updated-ago = Обновлено { $ago }
refresh = Обновить
how-this-is-counted = Как это считается
filters = Фильтры
filters-count = Фильтры ({ $count })
level = Уровень
too-few-games =
    { $games ->
        [one] { $games } игра — мало
        [few] { $games } игры — мало
       *[many] { $games } игр — мало
    }
wins = Победы
losses = Поражения
win-rate = Винрейт
scroll-hint = Прокрутите вбок: есть ещё столбцы
thin-legend =
    { $few-games ->
        [one] † Меньше { $few-games } игры, так что это скорее случайность.
        [few] † Меньше { $few-games } игр, так что это скорее случайность.
       *[many] † Меньше { $few-games } игр, так что это скорее случайность.
    }
show-fewer = Свернуть
show-all-rows = Показать все ({ $rows })
few-games = (мало игр)
rows-count =
    { $rows ->
        [one] { $rows } строка
        [few] { $rows } строки
       *[many] { $rows } строк
    }
rows-ascending =
    { $rows ->
        [one] { $rows } строка, по возрастанию в столбце «{ $column }»
        [few] { $rows } строки, по возрастанию в столбце «{ $column }»
       *[many] { $rows } строк, по возрастанию в столбце «{ $column }»
    }
rows-descending =
    { $rows ->
        [one] { $rows } строка, по убыванию в столбце «{ $column }»
        [few] { $rows } строки, по убыванию в столбце «{ $column }»
       *[many] { $rows } строк, по убыванию в столбце «{ $column }»
    }
games = Игры
won-of-games =
    { $wins ->
        [one] Выиграна { $wins } из { $games }
        [few] Выиграно { $wins } из { $games }
       *[many] Выиграно { $wins } из { $games }
    }
rate-range = { $low } – { $high }
win = Победа
loss = Поражение
unknown-result = Неизвестно
rate-change = С { $first } в первые три дня до { $last } в последние три
more-sections = Ещё
live = Онлайн
patches = Патчи
