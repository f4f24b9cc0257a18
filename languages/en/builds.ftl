core-items = Core items
core-legend = usual time, % who buy
most-common = most common, { $fraction } games
skill-order = Skill order
talent = Talent
all-purchases = All purchases and timings
minutes-short = min
most-played-position = { $position } (most played)
league-games =
    { $games ->
        [one] { $games } league game
       *[other] { $games } league games
    }
invented-games =
    { $games ->
        [one] { $games } invented game
       *[other] { $games } invented games
    }
build-up-to = to { $date }
build-too-few-at = { $position }: too few games for a build.
build-of-other-patch = From patch { $patch }, not { $current }: items and spells may have changed, and talents are left out.
build-of-unknown-patch = Its patch is unknown, so talents are left out.
no-build-table = This site has no table of builds.
build-too-few = Too few league games for a build.
rough-build = These items mix all positions, and there is no skill order or talents.
build-method = A position needs 20 games. Starting items and skill order are the most common whole ones, and 35/142 means in 35 of 142 games. Core items were bought in at least 40%, and have their median time. These are professionals’ times. Items have no win rate, since whoever is ahead buys sooner.
rough-build-method = Shown are the items bought in about half of the games at the start, and in about 40% later. Their times are rough spans.
