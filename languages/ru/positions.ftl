played-as = На каких позициях
position-unknown = Позиция неизвестна
share-of-position = { $position } { $share }
seldom-in-position = { $position } в { $share } игр
nothing-for-position = Свободных на вашу позицию среди этих героев нет.
my-position = Моя позиция: { $position }
positions-method = Позиции выведены из составов. Герой указан на позиции, если на неё приходится от 15 % его игр; 4 и 5 считаются вместе. Винрейт — по всем его играм, а не по одной позиции.
positions-of-games =
    { $games ->
        [one] Позиции посчитаны по { $games } рейтинговой игре.
        [few] Позиции посчитаны по { $games } рейтинговым играм.
       *[many] Позиции посчитаны по { $games } рейтинговым играм.
    }
last-game-on = Последняя сыграна { $date }
games-credit = Источник: { $credit }.
positions-unread = Позиции этого сайта не прочитаны, поэтому взяты встроенные.
rates-of-all-positions = В винрейт входят и другие позиции
perhaps = Возможно, { $name }
unclear = Неясно
lane-against = Вероятные соперники по линии
lane-needs-position = Выберите свою позицию.
enemies-probably-play = Вероятные позиции врагов
team-lacks = Команде не хватает
seating-method = В составе одна позиция названа при шансе от 70 %, иначе названы две.
game-plan = План на игру
game-plan-for = План для героя
nobody-yet = Пока никто
hero-is-not-mine = { $hero } не может быть вашим героем: его нет в вашей команде.
best-matchups = Удобные соперники
worst-matchups = Неудобные соперники
no-clear-matchup = Явных нет
through-black-king-bar = Проходит сквозь Black King Bar
no-spell-pierces = У этих врагов таких способностей нет.
plan-method = Число у соперника — винрейт сверх того, что дали бы собственные винрейты двух героев. Показаны способности, которые в патче { $patch } проходят сквозь невосприимчивость к эффектам, кроме лечения и усилений. Некоторые проходят лишь частично.
positions-are-estimates = Позиции со знаком ≈ оценены по героям и добитым крипам.
positions-by-rule = Позиции — по правилу OpenDota: коры — трое с лучшим фармом к 12:00, остальное решают линии.
