### Глагол при $team стоит во множественном числе: так подходит и «Силы Света», и название команды.

no-winner = У матча { $id } не записан победитель
won-with-score-in = { $team } — победа { $own }:{ $other } за { $length }
won-with-score = { $team } — победа { $own }:{ $other }
won-in = { $team } — победа за { $length }
team-won = { $team } — победа
first-blood-at = Первая кровь пролилась на { $time }.
hero-abandoned = Игрок на { $hero } покинул матч.
lost-lead = { $team } вели по заработанному золоту: на { $minute }-й минуте отрыв доходил до { $gold }.
led-throughout = { $team } вели по заработанному золоту всю игру; на { $minute }-й минуте отрыв дошёл до { $gold }.
led-from =
    { $from ->
        [2] { $team } вели по заработанному золоту со { $from }-й минуты. На { $minute }-й отрыв дошёл до { $gold }.
       *[other] { $team } вели по заработанному золоту с { $from }-й минуты. На { $minute }-й отрыв дошёл до { $gold }.
    }
took-lead = На { $from }-й минуте { $team } вышли вперёд и больше не уступали; на { $minute }-й отрыв дошёл до { $gold }.
won-from-behind = { $team } победили, хотя на последней минуте отставали на { $gold } золота.
last-fight-lost =
    { $most ->
        [one] В последней драке, на { $start }, { $loser } потеряли { $most } героя, а соперник — { $fewest }.
        [few] В последней драке, на { $start }, { $loser } потеряли { $most } героев, а соперник — { $fewest }.
       *[many] В последней драке, на { $start }, { $loser } потеряли { $most } героев, а соперник — { $fewest }.
    }
last-fight-even =
    { $most ->
        [one] В последней драке, на { $start }, каждая сторона потеряла { $most } героя.
        [few] В последней драке, на { $start }, каждая сторона потеряла { $most } героев.
       *[many] В последней драке, на { $start }, каждая сторона потеряла { $most } героев.
    }
carried =
    { $kills ->
        [one] { $team } выиграли прежде всего за счёт { $hero }: { $kills } убийство, { $damage } урона команды по героям и { $gold } её золота.
        [few] { $team } выиграли прежде всего за счёт { $hero }: { $kills } убийства, { $damage } урона команды по героям и { $gold } её золота.
       *[many] { $team } выиграли прежде всего за счёт { $hero }: { $kills } убийств, { $damage } урона команды по героям и { $gold } её золота.
    }
shared-load = { $team } выиграли без явного лидера.
won-with-fewer-kills = { $team } победили, хотя сделали меньше убийств.
lost-no-tower = К концу игры { $team } не потеряли ни одной башни.
lost-no-barracks =
    { $towers ->
        [one] К концу игры { $team } потеряли { $towers } башню из { $all-towers }, но сохранили все бараки.
        [few] К концу игры { $team } потеряли { $towers } башни из { $all-towers }, но сохранили все бараки.
       *[many] К концу игры { $team } потеряли { $towers } башен из { $all-towers }, но сохранили все бараки.
    }
lost-towers-and-barracks =
    К концу игры { $team } потеряли { $towers ->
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
        [one] К концу игры { $team } потеряли { $towers } башню из { $all-towers }.
        [few] К концу игры { $team } потеряли { $towers } башни из { $all-towers }.
       *[many] К концу игры { $team } потеряли { $towers } башен из { $all-towers }.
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
roshan-killed-by = { $team } убивают Рошана
roshan-killed = Рошан убит
tormentor-killed-by = { $team } убивают Терзателя
tormentor-killed = Терзатель убит
aegis-taken-by = { $hero } подбирает Аегис
aegis-stolen-by = { $hero } крадёт Аегис
aegis-denied-by = { $hero } уничтожает Аегис
aegis-taken = Аегис подобран
aegis-stolen = Аегис украден
aegis-denied = Аегис уничтожен
courier-lost = { $team } теряют курьера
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
turning-point = Перелом: { $team } отставали на { $gold } золота, а на { $minute }-й минуте вышли вперёд.
fight-figures = { $damage } урона, { $gold } золота
lane-won = { $lane }: { $team }, перевес { $gold } золота
lane-even = { $lane }: поровну
one-against-two = { $team } оставили одного героя против двоих. Он сравнивается только с более богатым из них.
one-against-many = { $team } оставили одного героя против { $against }. Он сравнивается только с самым богатым из них.
few-against-many = { $team } стояли на линии { $heroes } против { $against }. В сравнение идут только { $heroes } самых богатых соперника.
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
        [top-tower] { $team } теряют башню Т{ $tier } на верхней линии
        [top-melee] { $team } теряют барак мечников на верхней линии
        [top-ranged] { $team } теряют барак магов на верхней линии
        [middle-tower] { $team } теряют башню Т{ $tier } на центральной линии
        [middle-melee] { $team } теряют барак мечников на центральной линии
        [middle-ranged] { $team } теряют барак магов на центральной линии
        [bottom-tower] { $team } теряют башню Т{ $tier } на нижней линии
        [bottom-melee] { $team } теряют барак мечников на нижней линии
        [bottom-ranged] { $team } теряют барак магов на нижней линии
        [base-tower] { $team } теряют башню Т4
        [ancient] { $team } теряют трон
        [shrine] { $team } теряют святыню
        [tower] { $team } теряют башню
        [barracks] { $team } теряют барак
       *[other-building] { $team } теряют постройку
    }
building-destroyed =
    { $building ->
        [top-tower] { $team } теряют башню Т{ $tier } на верхней линии — сносит { $hero }
        [top-melee] { $team } теряют барак мечников на верхней линии — сносит { $hero }
        [top-ranged] { $team } теряют барак магов на верхней линии — сносит { $hero }
        [middle-tower] { $team } теряют башню Т{ $tier } на центральной линии — сносит { $hero }
        [middle-melee] { $team } теряют барак мечников на центральной линии — сносит { $hero }
        [middle-ranged] { $team } теряют барак магов на центральной линии — сносит { $hero }
        [bottom-tower] { $team } теряют башню Т{ $tier } на нижней линии — сносит { $hero }
        [bottom-melee] { $team } теряют барак мечников на нижней линии — сносит { $hero }
        [bottom-ranged] { $team } теряют барак магов на нижней линии — сносит { $hero }
        [base-tower] { $team } теряют башню Т4 — сносит { $hero }
        [ancient] { $team } теряют трон — сносит { $hero }
        [shrine] { $team } теряют святыню — сносит { $hero }
        [tower] { $team } теряют башню — сносит { $hero }
        [barracks] { $team } теряют барак — сносит { $hero }
       *[other-building] { $team } теряют постройку — сносит { $hero }
    }
building-denied =
    { $building ->
        [top-tower] { $hero } ({ $team }) добивает башню Т{ $tier } на верхней линии
        [top-melee] { $hero } ({ $team }) добивает барак мечников на верхней линии
        [top-ranged] { $hero } ({ $team }) добивает барак магов на верхней линии
        [middle-tower] { $hero } ({ $team }) добивает башню Т{ $tier } на центральной линии
        [middle-melee] { $hero } ({ $team }) добивает барак мечников на центральной линии
        [middle-ranged] { $hero } ({ $team }) добивает барак магов на центральной линии
        [bottom-tower] { $hero } ({ $team }) добивает башню Т{ $tier } на нижней линии
        [bottom-melee] { $hero } ({ $team }) добивает барак мечников на нижней линии
        [bottom-ranged] { $hero } ({ $team }) добивает барак магов на нижней линии
        [base-tower] { $hero } ({ $team }) добивает башню Т4
        [ancient] { $hero } ({ $team }) добивает трон
        [shrine] { $hero } ({ $team }) добивает святыню
        [tower] { $hero } ({ $team }) добивает башню
        [barracks] { $hero } ({ $team }) добивает барак
       *[other-building] { $hero } ({ $team }) добивает постройку
    }
