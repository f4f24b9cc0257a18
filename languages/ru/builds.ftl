core-items = Основные предметы
core-legend = время, % игр
most-common = чаще всего: { $fraction }
skill-order = Порядок прокачки
talent = Талант
all-purchases = Все покупки и тайминги
minutes-short = мин
most-played-position = { $position } (чаще всего)
league-games =
    { $games ->
        [one] { $games } игра лиг
        [few] { $games } игры лиг
       *[many] { $games } игр лиг
    }
invented-games =
    { $games ->
        [one] { $games } выдуманная игра
        [few] { $games } выдуманные игры
       *[many] { $games } выдуманных игр
    }
build-up-to = до { $date }
build-too-few-at = { $position }: слишком мало игр для сборки.
build-of-other-patch = Патч { $patch }, а не { $current }, поэтому таланты не показаны.
build-of-unknown-patch = Патч неизвестен, поэтому таланты не показаны.
no-build-table = На этом сайте нет таблицы сборок.
build-too-few = Слишком мало игр лиг для сборки.
rough-build = Это предметы всех позиций, без прокачки и талантов.
build-method = Позиции нужно 20 игр. Стартовые предметы и прокачка — самые частые целиком; 35/142 значит в 35 играх из 142. Основные предметы куплены хотя бы в 40% игр, время — медиана у профессионалов. Винрейта у предметов нет: кто впереди, тот покупает раньше.
rough-build-method = Показаны предметы, купленные примерно в половине игр на старте и в 40% позже. Время примерное.
