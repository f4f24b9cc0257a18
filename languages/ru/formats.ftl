number-group = { "\u00A0" }
number-decimal = { "," }
percent = { $number } %
large-unit = 1000
in-large-units = { $number } тыс.
megabytes = { $number } МБ
seconds = { $number } с
list-comma = ,{ " " }
list-and = { $most } и { $last }
list-or = { $most } или { $last }
sentence-gap = { " " }
labelled = { $label }: { $value }
just-now = только что
minutes-ago =
    { $count ->
        [one] { $count } минуту назад
        [few] { $count } минуты назад
       *[many] { $count } минут назад
    }
hours-ago =
    { $count ->
        [one] { $count } час назад
        [few] { $count } часа назад
       *[many] { $count } часов назад
    }
days-ago =
    { $count ->
        [one] { $count } день назад
        [few] { $count } дня назад
       *[many] { $count } дней назад
    }
months-ago =
    { $count ->
        [one] { $count } месяц назад
        [few] { $count } месяца назад
       *[many] { $count } месяцев назад
    }
years-ago =
    { $count ->
        [one] { $count } год назад
        [few] { $count } года назад
       *[many] { $count } лет назад
    }
month-of-date =
    { $month ->
        [1] янв.
        [2] февр.
        [3] мар.
        [4] апр.
        [5] мая
        [6] июн.
        [7] июл.
        [8] авг.
        [9] сент.
        [10] окт.
        [11] нояб.
       *[12] дек.
    }
month-alone =
    { $month ->
        [1] янв.
        [2] февр.
        [3] март
        [4] апр.
        [5] май
        [6] июнь
        [7] июль
        [8] авг.
        [9] сент.
        [10] окт.
        [11] нояб.
       *[12] дек.
    }
whole-date = { $day } { $month } { $year } г.
day-and-month = { $day } { $month }
month-and-year = { $month } { $year }
date-and-time = { $date }, { $time }
games-count =
    { $games ->
        [one] { $games } игра
        [few] { $games } игры
       *[many] { $games } игр
    }
heroes-count =
    { $heroes ->
        [one] { $heroes } герой
        [few] { $heroes } героя
       *[many] { $heroes } героев
    }
event-gap = .{ " " }
