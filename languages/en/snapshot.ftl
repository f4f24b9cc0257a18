### Titles and descriptions of prerendered pages.

about-heroes = Win and pick rates of all { NUMBER($heroes) } Dota 2 heroes, by rank, in Turbo and in professional games.
abilities-title = { $hero }’s abilities
about-abilities = { $hero }’s abilities and talents on patch { $patch }, with their figures.
about-hero = { $hero }: { $traits }. Stats at every level on patch { $patch }.
about-hero-with-rate =
    { $games ->
        [one] { $hero }: { $traits }. Won { $rate } of { $games } game in 7 days. Stats at every level on patch { $patch }.
       *[other] { $hero }: { $traits }. Won { $rate } of { $games } games in 7 days. Stats at every level on patch { $patch }.
    }
about-teams = Active professional Dota 2 teams by rating, with their records.
