about-heroes = Винрейт и пикрейт всех героев Dota 2 ({ $heroes }): по рангам, в Turbo и в про-матчах.
abilities-title = { $hero }: способности
about-abilities = { $hero }: способности и таланты в патче { $patch } со всеми числами.
about-hero = { $hero }: { $traits }. Параметры на каждом уровне в патче { $patch }.
about-hero-with-rate =
    { $games ->
        [one] { $hero }: { $traits }. Винрейт { $rate } в { $games } игре за 7 дней. Параметры на каждом уровне в патче { $patch }.
        [few] { $hero }: { $traits }. Винрейт { $rate } в { $games } играх за 7 дней. Параметры на каждом уровне в патче { $patch }.
       *[many] { $hero }: { $traits }. Винрейт { $rate } в { $games } играх за 7 дней. Параметры на каждом уровне в патче { $patch }.
    }
about-teams = Действующие профессиональные команды Dota 2 по рейтингу, с победами и поражениями.
