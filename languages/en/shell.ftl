### What every page has: the header, tables and fields.

demo-banner = Demo mode: all statistics, teams and players are invented.
skip-to-content = Skip to content
main-menu = Main
heroes = Heroes
compare = Compare
pools = Pools
matches = Matches
teams = Teams
user = User
language = Language
you-may-be-offline = You may be offline.
# $link is the word OpenDota.
credits = Data from { $link } and its dotaconstants. Dota 2 and its pictures are Valve’s. Herodex is affiliated with neither.
choice-not-stored = This choice lasts only until you leave: { $reason }.
dismiss = Dismiss
search-label = Search heroes, items, teams, players and matches
search-placeholder = Hero, item, team, player, match
dark-theme = Dark theme
switch-between-light-and-dark = Switch between light and dark
all-heroes = All heroes
all-teams = All teams
player-not-found = Player not found
not-an-account = That is not an account id or a 64-bit Steam id. Search for the player’s name, or paste a profile link into the search box.
match-not-found = Match not found
not-a-match = A match id is a number. Paste one, or a match link, into the search box.
page-not-found = Page not found
nothing-at-url = There is nothing at { $url }.
value-ignored = “{ $value }” is not a value of “{ $name }”, so it was ignored.
time-in-utc = { $time } UTC
saved-ago = Saved { $ago }…
updated-ago = Updated { $ago }
refresh = Refresh
how-this-is-counted = How this is counted
filters = Filters
filters-count = Filters ({ $count })
level = Level
too-few-games =
    { $games ->
        [one] { $games } game, too few
       *[other] { $games } games, too few
    }
wins = Wins
losses = Losses
win-rate = Win rate
scroll-hint = Scroll sideways for more columns
thin-legend = † From fewer than { NUMBER($few-games) } games, so mostly chance.
show-fewer = Show fewer
show-all-rows = Show all { NUMBER($rows) }
# It goes into a style sheet, so it must hold no straight quotation mark.
few-games = (few games)
rows-count =
    { $rows ->
        [one] { $rows } row
       *[other] { $rows } rows
    }
rows-ascending =
    { $rows ->
        [one] { $rows } row, sorted by { $column }, ascending
       *[other] { $rows } rows, sorted by { $column }, ascending
    }
rows-descending =
    { $rows ->
        [one] { $rows } row, sorted by { $column }, descending
       *[other] { $rows } rows, sorted by { $column }, descending
    }
games = Games
won-of-games =
    { $games ->
        [one] { NUMBER($wins) } won of { $games } game
       *[other] { NUMBER($wins) } won of { $games } games
    }
rate-range = { $low } to { $high }
win = Win
loss = Loss
unknown-result = Unknown
rate-change = From { $first } in the first three days to { $last } in the last three
more-sections = More
live = Live
patches = Patches
