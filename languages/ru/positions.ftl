played-as = На каких позициях
position-unknown = Позиция неизвестна
share-of-position = { $position } { $share }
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
rates-of-all-positions = Последние 7 дней, на всех позициях
perhaps = Возможно, { $name }
unclear = Неясно
lane-against = Вероятные соперники по линии
lane-needs-position = Выберите свою позицию.
enemies-probably-play = Вероятные позиции врагов
team-lacks = Команде не хватает
seating-method = В составе одна позиция названа при шансе от 70 %, иначе названы две.
