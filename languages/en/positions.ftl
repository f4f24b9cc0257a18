### Positions, and a draft’s game plan.

played-as = Played as
position-unknown = Position unknown
share-of-position = { $position } { $share }
seldom-in-position = { $position } in { $share } of games
nothing-for-position = None of these heroes is free and plays your position.
my-position = My position: { $position }
positions-method = Positions are learned from line-ups. A hero is listed from 15% of its games, with 4 and 5 as one. Its win rate is of all its games, not of one position.
positions-of-games =
    { $games ->
        [one] Positions are from { $games } ranked game.
       *[other] Positions are from { $games } ranked games.
    }
last-game-on = The last was on { $date }.
games-credit = Source: { $credit }.
positions-unread = This site’s own positions could not be read, so the bundled ones serve.
rates-of-all-positions = Rates include other positions
perhaps = Perhaps { $name }
unclear = Unclear
lane-against = Your likely lane opponents
lane-needs-position = Choose your position to see them.
enemies-probably-play = The enemies probably play
team-lacks = Your team lacks
seating-method = In a line-up, one position is named from a chance of 70%, and otherwise two.
game-plan = Game plan
game-plan-for = Game plan for
nobody-yet = Nobody yet
hero-is-not-mine = { $hero } cannot be yours, since it is not in your team.
best-matchups = Your best matchups
worst-matchups = Your worst matchups
no-clear-matchup = None stands out
through-black-king-bar = Goes through Black King Bar
no-spell-pierces = No spell of these enemies does.
plan-method = A matchup is the win rate beyond what the two heroes’ own rates would give. The spells are those that patch { $patch } marks as piercing debuff immunity, less heals and buffs. Some pierce only in part.
positions-are-estimates = Positions with ≈ are estimated from the heroes and their last hits.
positions-by-rule = Positions follow OpenDota’s rule: the three who farmed most by 12:00 are the cores, and lanes decide the rest.
