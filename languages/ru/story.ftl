no-winner = У матча { $id } не записан победитель
won-with-score-in = { $team } — победа { $own }:{ $other } за { $length }
won-with-score = { $team } — победа { $own }:{ $other }
won-in = { $team } — победа за { $length }
team-won = { $team } — победа
first-blood-at = Первая кровь пролилась на { $time }.
hero-abandoned = Игрок на { $hero } покинул матч.
lost-lead = Команда «{ $team }» вела по заработанному золоту: на { $minute }-й минуте отрыв доходил до { $gold }.
led-throughout = Команда «{ $team }» вела по заработанному золоту всю игру; на { $minute }-й минуте отрыв дошёл до { $gold }.
led-from =
    { $from ->
        [2] Команда «{ $team }» вела по заработанному золоту со { $from }-й минуты. На { $minute }-й отрыв дошёл до { $gold }.
       *[other] Команда «{ $team }» вела по заработанному золоту с { $from }-й минуты. На { $minute }-й отрыв дошёл до { $gold }.
    }
took-lead = На { $from }-й минуте команда «{ $team }» вышла вперёд и больше не уступала; на { $minute }-й отрыв дошёл до { $gold }.
won-from-behind = Команда «{ $team }» победила, хотя на последней минуте отставала на { $gold } золота.
last-fight-lost =
    { $most ->
        [one] В последней драке, на { $start }, команда «{ $loser }» потеряла { $most } героя, а соперник — { $fewest }.
        [few] В последней драке, на { $start }, команда «{ $loser }» потеряла { $most } героев, а соперник — { $fewest }.
       *[many] В последней драке, на { $start }, команда «{ $loser }» потеряла { $most } героев, а соперник — { $fewest }.
    }
last-fight-even =
    { $most ->
        [one] В последней драке, на { $start }, каждая сторона потеряла { $most } героя.
        [few] В последней драке, на { $start }, каждая сторона потеряла { $most } героев.
       *[many] В последней драке, на { $start }, каждая сторона потеряла { $most } героев.
    }
carried =
    { $kills ->
        [one] Команду «{ $team }» тащил игрок на { $hero }: { $kills } убийство, { $damage } её урона по героям и { $gold } её золота.
        [few] Команду «{ $team }» тащил игрок на { $hero }: { $kills } убийства, { $damage } её урона по героям и { $gold } её золота.
       *[many] Команду «{ $team }» тащил игрок на { $hero }: { $kills } убийств, { $damage } её урона по героям и { $gold } её золота.
    }
shared-load = В команде «{ $team }» никто не тащил в одиночку.
won-with-fewer-kills = Команда «{ $team }» победила, хотя убийств у неё меньше.
lost-no-tower = Игра закончилась раньше, чем команда «{ $team }» потеряла хоть одну башню.
lost-no-barracks =
    { $towers ->
        [one] К концу игры команда «{ $team }» потеряла { $towers } башню из { $all-towers }, но сохранила все бараки.
        [few] К концу игры команда «{ $team }» потеряла { $towers } башни из { $all-towers }, но сохранила все бараки.
       *[many] К концу игры команда «{ $team }» потеряла { $towers } башен из { $all-towers }, но сохранила все бараки.
    }
lost-towers-and-barracks =
    К концу игры команда «{ $team }» потеряла { $towers ->
        [one] { $towers } башню
        [few] { $towers } башни
       *[many] { $towers } башен
    } из { $all-towers } и { $barracks ->
        [one] { $barracks } барак
        [few] { $barracks } барака
       *[many] { $barracks } бараков
    } из { $all-barracks }.
lost-towers =
    { $towers ->
        [one] К концу игры команда «{ $team }» потеряла { $towers } башню из { $all-towers }.
        [few] К концу игры команда «{ $team }» потеряла { $towers } башни из { $all-towers }.
       *[many] К концу игры команда «{ $team }» потеряла { $towers } башен из { $all-towers }.
    }
first-blood-on = { $killer } проливает первую кровь, убив { $victim }
first-blood-by = { $killer } проливает первую кровь
first-blood = Первая кровь
hero-killed = { $killer } убивает { $victim }
hero-denied = { $ally } добивает союзника { $victim }
hero-died =
    { $cause ->
        [lane-creep] { $hero } погибает от крипа на линии
        [neutral-creep] { $hero } погибает от нейтрального крипа
        [tower] { $hero } погибает от башни
        [fountain] { $hero } погибает от фонтана
        [roshan] { $hero } погибает от Рошана
        [tormentor] { $hero } погибает от Терзателя
        [other-unit] { $hero } погибает от призванного существа
        [denial] { $hero } погибает от руки союзника
        [suicide] { $hero } убивает себя
       *[unknown] { $hero } погибает
    }
lost-aegis = { $hero } теряет Аегис
uncounted-death = { $hero } погибает, но смерть не засчитана
roshan-killed-by = Команда «{ $team }» убивает Рошана
roshan-killed = Рошан убит
tormentor-killed-by = Команда «{ $team }» убивает Терзателя
tormentor-killed = Терзатель убит
aegis-taken-by = { $hero } подбирает Аегис
aegis-stolen-by = { $hero } крадёт Аегис
aegis-denied-by = { $hero } уничтожает Аегис
aegis-taken = Аегис подобран
aegis-stolen = Аегис украден
aegis-denied = Аегис уничтожен
courier-lost = Команда «{ $team }» теряет курьера
courier-killed = Курьер убит
bought-back = { $hero } выкупается
paused-for = Пауза на { $length }
somebody = Кто-то
untold-kills =
    { $kills ->
        [one] В разборе не хватает { $kills } убийства из итоговой таблицы.
        [few] В разборе не хватает { $kills } убийств из итоговой таблицы.
       *[many] В разборе не хватает { $kills } убийств из итоговой таблицы.
    }
fight-won-by-gold = { $team }: +{ $gold } золота
fight-won-on-kills = { $team }: перевес по убийствам
even = Поровну
so-many-times =
    { $times ->
        [one] { $what } ({ $times } раз)
        [few] { $what } ({ $times } раза)
       *[many] { $what } ({ $times } раз)
    }
nobody-died = Без потерь
heroes-died = Потери: { $heroes }
turning-point = Перелом: команда «{ $team }» отставала на { $gold } золота, а на { $minute }-й минуте вышла вперёд.
fight-figures = { $damage } урона, { $gold } золота
lane-won = { $lane }: { $team }, перевес { $gold } золота
lane-even = { $lane }: поровну
one-against-two = У команды «{ $team }» один герой стоял против двоих. Он сравнивается только с более богатым из них.
one-against-many = У команды «{ $team }» один герой стоял против { $against }. Он сравнивается только с самым богатым из них.
few-against-many = Команда «{ $team }» стояла на линии { $heroes } против { $against }. В сравнение идут только { $heroes } самых богатых соперника.
building-fell-unowned =
    { $building ->
        [top-tower] Одна из сторон теряет башню Т{ $tier } на верхней линии
        [top-melee] Одна из сторон теряет барак мечников на верхней линии
        [top-ranged] Одна из сторон теряет барак магов на верхней линии
        [middle-tower] Одна из сторон теряет башню Т{ $tier } на центральной линии
        [middle-melee] Одна из сторон теряет барак мечников на центральной линии
        [middle-ranged] Одна из сторон теряет барак магов на центральной линии
        [bottom-tower] Одна из сторон теряет башню Т{ $tier } на нижней линии
        [bottom-melee] Одна из сторон теряет барак мечников на нижней линии
        [bottom-ranged] Одна из сторон теряет барак магов на нижней линии
        [base-tower] Одна из сторон теряет башню Т4
        [ancient] Одна из сторон теряет трон
        [shrine] Одна из сторон теряет святыню
        [tower] Одна из сторон теряет башню
        [barracks] Одна из сторон теряет барак
       *[other-building] Одна из сторон теряет постройку
    }
building-fell =
    { $building ->
        [top-tower] Команда «{ $team }» теряет башню Т{ $tier } на верхней линии
        [top-melee] Команда «{ $team }» теряет барак мечников на верхней линии
        [top-ranged] Команда «{ $team }» теряет барак магов на верхней линии
        [middle-tower] Команда «{ $team }» теряет башню Т{ $tier } на центральной линии
        [middle-melee] Команда «{ $team }» теряет барак мечников на центральной линии
        [middle-ranged] Команда «{ $team }» теряет барак магов на центральной линии
        [bottom-tower] Команда «{ $team }» теряет башню Т{ $tier } на нижней линии
        [bottom-melee] Команда «{ $team }» теряет барак мечников на нижней линии
        [bottom-ranged] Команда «{ $team }» теряет барак магов на нижней линии
        [base-tower] Команда «{ $team }» теряет башню Т4
        [ancient] Команда «{ $team }» теряет трон
        [shrine] Команда «{ $team }» теряет святыню
        [tower] Команда «{ $team }» теряет башню
        [barracks] Команда «{ $team }» теряет барак
       *[other-building] Команда «{ $team }» теряет постройку
    }
building-destroyed =
    { $building ->
        [top-tower] { $hero } сносит у команды «{ $team }» башню Т{ $tier } на верхней линии
        [top-melee] { $hero } сносит у команды «{ $team }» барак мечников на верхней линии
        [top-ranged] { $hero } сносит у команды «{ $team }» барак магов на верхней линии
        [middle-tower] { $hero } сносит у команды «{ $team }» башню Т{ $tier } на центральной линии
        [middle-melee] { $hero } сносит у команды «{ $team }» барак мечников на центральной линии
        [middle-ranged] { $hero } сносит у команды «{ $team }» барак магов на центральной линии
        [bottom-tower] { $hero } сносит у команды «{ $team }» башню Т{ $tier } на нижней линии
        [bottom-melee] { $hero } сносит у команды «{ $team }» барак мечников на нижней линии
        [bottom-ranged] { $hero } сносит у команды «{ $team }» барак магов на нижней линии
        [base-tower] { $hero } сносит у команды «{ $team }» башню Т4
        [ancient] { $hero } сносит у команды «{ $team }» трон
        [shrine] { $hero } сносит у команды «{ $team }» святыню
        [tower] { $hero } сносит у команды «{ $team }» башню
        [barracks] { $hero } сносит у команды «{ $team }» барак
       *[other-building] { $hero } сносит у команды «{ $team }» постройку
    }
building-denied =
    { $building ->
        [top-tower] { $hero } из команды «{ $team }» добивает башню Т{ $tier } на верхней линии
        [top-melee] { $hero } из команды «{ $team }» добивает барак мечников на верхней линии
        [top-ranged] { $hero } из команды «{ $team }» добивает барак магов на верхней линии
        [middle-tower] { $hero } из команды «{ $team }» добивает башню Т{ $tier } на центральной линии
        [middle-melee] { $hero } из команды «{ $team }» добивает барак мечников на центральной линии
        [middle-ranged] { $hero } из команды «{ $team }» добивает барак магов на центральной линии
        [bottom-tower] { $hero } из команды «{ $team }» добивает башню Т{ $tier } на нижней линии
        [bottom-melee] { $hero } из команды «{ $team }» добивает барак мечников на нижней линии
        [bottom-ranged] { $hero } из команды «{ $team }» добивает барак магов на нижней линии
        [base-tower] { $hero } из команды «{ $team }» добивает башню Т4
        [ancient] { $hero } из команды «{ $team }» добивает трон
        [shrine] { $hero } из команды «{ $team }» добивает святыню
        [tower] { $hero } из команды «{ $team }» добивает башню
        [barracks] { $hero } из команды «{ $team }» добивает барак
       *[other-building] { $hero } из команды «{ $team }» добивает постройку
    }
