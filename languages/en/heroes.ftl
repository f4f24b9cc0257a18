### The heroes list, a hero and the comparison.

rates = Rates
stats-at-level = Stats at a level
overview = Overview
abilities = Abilities
matchups = Pro matchups
items = Items
players = Players
level-number = Level { $level }
public-win-rate = Public win rate
public-pick-rate = Public pick rate
turbo-win-rate = Turbo win rate
turbo-pick-rate = Turbo pick rate
pro-win-rate = Pro win rate
pro-pick-rate = Pro pick rate
comparison-legend = ★ marks the best of a row. Rates cover the last 7 UTC days.
comparison-full = Five is the most. Remove one to add another.
compare-heroes = Compare heroes
comparison = Comparison
comparison-empty = Add up to five heroes, here or from the heroes list, to see them side by side.
no-such-hero = No hero goes by “{ $key }”.
left-out-of-comparison = { $hero } was left out, since five is the most.
newer-than-patch = This hero is newer than patch { $patch }, whose abilities are shown here.
abilities-credit = Patch { $patch }. The descriptions are Valve’s.
innate = Innate
granted-ability = From an upgrade or another ability
or-talent = or { $talent }
talents = Talents
starting-items = Starting items
items-at-start-note = OpenDota leaves out items over 600 gold.
early-game = Early game, to 10:00
early-game-note = OpenDota leaves out items under 500 gold.
mid-game = Mid game, to 25:00
mid-game-note = OpenDota leaves out items under 1,000 gold.
late-game = Late game
late-game-note = OpenDota leaves out items under 2,000 gold.
no-purchases-are-recorded = No purchases are recorded.
include-components = Include components
purchases-note = Purchases in the last 100 parsed pro games.
item = Item
component = Component
bought = Bought
matchups-note = Pro games; most differences are chance.
matchups-method = The games are of the last 12 months. Sorted by the low end of the interval, so that small samples count for less. Each bar runs from 0% to 100%, and its tick is the rate expected from this hero’s overall pro record and the opponent’s pro record this week, drawn toward 50%.
no-pro-games = No professional games of this hero are recorded.
opponent = Opponent
interval = 95% interval
expected = Expected
loading-hero = Loading the hero…
hero-not-found = Hero not found
about-this-hero = About this hero
add-to-comparison = Add to comparison
player = Player
score = Score
medal = Medal
top-players = Top players
top-players-note = By OpenDota’s Elo-like score, which starts at 4,000.
nobody-is-ranked-on-this-hero = Nobody is ranked on this hero.
measure = Measure
percentile = { NUMBER($percentile) }th
benchmarks = Benchmarks
benchmarks-note = Percentiles of recent public games without Turbo. Half fall below the 50th.
no-benchmarks = OpenDota has no such benchmarks for this hero.
win-rate-by-rank = Win rate by rank
pick-rate-by-rank = Pick rate by rank
win-rate-by-day = Public win rate by UTC day
pick-rate-by-day = Public pick rate by UTC day
rates-note = Over the last 7 UTC days.
rates-method = Under each rate is its number of games. A hollow dot is a partial day, or fewer than { NUMBER($few-games) } games. Divine+ includes Immortal.
game-length = Game length
win-rate-by-length = Pro win rate by game length in minutes, all time
pro-ban-rate = Pro ban rate
# Under a chart’s last day, in very little room.
partial-day = { $games } partial
picks-count =
    { $count ->
        [one] { $count } pick
       *[other] { $count } picks
    }
bans-count =
    { $count ->
        [one] { $count } ban
       *[other] { $count } bans
    }
universal-note = Universal (primary): each point of any attribute adds 0.45 damage.
stats = Stats
yes = Yes
no = No
has-no-mana = Has no mana
gain-per-level = +{ $gain } a level
primary-attribute = { $attribute } (primary)
place-among =
    { NUMBER($place, type: "ordinal") ->
        [one] { $place }st of { NUMBER($among) }
        [two] { $place }nd of { NUMBER($among) }
        [few] { $place }rd of { NUMBER($among) }
       *[other] { $place }th of { NUMBER($among) }
    }
place-tied =
    Tied { NUMBER($place, type: "ordinal") ->
        [one] { $place }st
        [two] { $place }nd
        [few] { $place }rd
       *[other] { $place }th
    } of { NUMBER($among) }, with { $ties ->
        [one] { $ties } other
       *[other] { $ties } others
    }
choose = Choose…
add-hero = Add a hero
remove-name = Remove { $name }
attribute = Attribute
attack = Attack
roles = Roles
compare-hero = Compare { $hero }
pick-rate = Pick rate
ban-rate = Ban rate
picks = Picks
bans = Bans
week-trend = 7-day win rate
filter-by-name = Filter by name
show = Show
any = Any
role = Role
scope = Scope
pool = Pool
my-rank = My rank: { $medal }
no-such-pool = This browser has no pool called “{ $name }”, so it was ignored.
export-csv = Export CSV
no-hero-fits = No hero matches. Try fewer filters.
heroes-shown = { NUMBER($shown) } of { NUMBER($all) }
patch-name = Patch { $patch }
last-7-days = Last 7 days
pick-rate-method = The last day is partial. Pick rate is the share of games with the hero.
week-trend-method = Beside the 7-day line is the change in win rate, in points, from the first three days to the last three. A small change may be chance.
no-daily-figures = These are for all public games, since OpenDota has no daily figures by rank or for pro games.
rates-have-not-loaded = The rates have not loaded.
movers-note = Change in win rate, in points, from the first three days to the last three. Only changes beyond sampling noise are listed.
rising = Rising
falling = Falling
risers-and-fallers = Risers and fallers
none-rising = Rising: none beyond noise
none-falling = Falling: none beyond noise
tray-full = { $heroes }. Five is the most.
clear = Clear
compare-count = Compare { NUMBER($heroes) }
professional-matchups = Professional matchups
where-it-is-played = Where it is played
lane = Lane
safe-lane = Safe
mid-lane = Mid
off-lane = Off
plays-lane =
    { $lane ->
        [safe] { $hero } plays the safe lane in { $share } of { NUMBER($games) } games.
        [mid] { $hero } plays the mid lane in { $share } of { NUMBER($games) } games.
        [off] { $hero } plays the off lane in { $share } of { NUMBER($games) } games.
       *[jungle] { $hero } plays the jungle in { $share } of { NUMBER($games) } games.
    }
no-lanes = No games are recorded.
lane-roles-method = A lane is no position: a carry and its support share one. The games may span a patch. Under each win rate is its 95% interval.
core = Core
benchmarks-method = A team’s cores are the three with the most gold a minute. OpenDota gives no number of games, and a rare hero has few in one medal and role. Winning raises these figures, so they do not say why a game was lost.
item-builds = Builds
