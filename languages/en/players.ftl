### A player’s tabs.

trends = Trends
peers = Peers
records = Records
hero = Hero
from-date = From
to-date = To
date-unfinished = Incomplete
dates-reversed = The first date is after the last.
mode = Mode
lobby = Lobby
side = Side
result = Result
party = Party
with = With
against = Against
games-with = Games with
win-rate-with = Win rate with
games-against = Games against
win-rate-against = Win rate against
last-met = Last met
left-out-for-lack =
    { $field ->
        [hero] { $games ->
                [one] Left out: { $games } game with no recorded hero.
               *[other] Left out: { $games } games with no recorded hero.
            }
        [mode] { $games ->
                [one] Left out: { $games } game with no recorded mode.
               *[other] Left out: { $games } games with no recorded mode.
            }
        [lobby] { $games ->
                [one] Left out: { $games } game with no recorded lobby.
               *[other] Left out: { $games } games with no recorded lobby.
            }
        [side] { $games ->
                [one] Left out: { $games } game with no recorded side.
               *[other] Left out: { $games } games with no recorded side.
            }
        [result] { $games ->
                [one] Left out: { $games } game with no recorded result.
               *[other] Left out: { $games } games with no recorded result.
            }
        [party] { $games ->
                [one] Left out: { $games } game with no recorded party size.
               *[other] Left out: { $games } games with no recorded party size.
            }
        [date] { $games ->
                [one] Left out: { $games } game with no recorded date.
               *[other] Left out: { $games } games with no recorded date.
            }
       *[length] { $games ->
                [one] Left out: { $games } game with no recorded length.
               *[other] Left out: { $games } games with no recorded length.
            }
    }
left-out-first =
    { $games ->
        [one] Left out: { $games } game that began a sitting.
       *[other] Left out: { $games } games that began a sitting.
    }
left-out-after-unknown =
    { $games ->
        [one] Left out: { $games } game after one with no result.
       *[other] Left out: { $games } games after one with no result.
    }
left-out-in-lobby =
    { $games ->
        [one] Left out: { $games } game in a lobby, where all are one party.
       *[other] Left out: { $games } games in a lobby, where all are one party.
    }
within-sitting = Within a sitting
game-of-sitting = Game of the sitting
party-size = Party size
time-of-day = Time of day
after-win = After a win
after-loss = After a loss
nth-or-later =
    { NUMBER($number, type: "ordinal") ->
        [one] { $number }st or later
        [two] { $number }nd or later
        [few] { $number }rd or later
       *[other] { $number }th or later
    }
nth-game =
    { NUMBER($number, type: "ordinal") ->
        [one] { $number }st game
        [two] { $number }nd game
        [few] { $number }rd game
       *[other] { $number }th game
    }
party-of = Party of { NUMBER($size) }
minutes-between = { NUMBER($from) } to { NUMBER($to) } min
minutes-under = Under { NUMBER($to) } min
minutes-from = { NUMBER($from) } min or more
finding-of-two = { $name }: { $rate }. { $other }: { $rest }.
finding-of-many = { $name }: { $rate }. The rest: { $rest }.
day-read-out =
    { $games ->
        [one] { $date }: { $games } game, { NUMBER($wins) } won
       *[other] { $date }: { $games } games, { NUMBER($wins) } won
    }
calendar-title =
    { $games ->
        [one] { $games } game
       *[other] { $games } games
    } on { $days ->
        [one] { $days } day
       *[other] { $days } days
    } in the year to { $date }
day-of-calendar = Day of the calendar
# $day is day-read-out.
calendar-legend = { $day }. Weeks run down from Monday. The shades are 1–2, 3–4, and 5 or more games.
beyond-chance = Beyond chance
sittings-and-circumstances = Sittings and circumstances
circumstances-method = A game begun within an hour of the last one’s end continues a sitting, whatever the filters. Each group is tested against the rest of its table, and pointed out only if the difference beats chance at 5% shared among all the tests. That shows no cause: who one plays with, for one, goes with many of these. Times are yours.
no-findings = No difference here is larger than chance would give.
findings = Larger than chance would give, whatever the cause:
with-name = With { $name }
against-name = Against { $name }
remove-filter-filter = Remove the filter: { $filter }
solo = Solo
party-players = { NUMBER($size) } players
include-turbo = Include Turbo and other modes
heroes-played = Heroes played
no-heroes-played = No heroes played.
played-heroes-method = The tick on an interval is everyone’s rate on the hero over the last 7 days. The best are the ten with the highest low end of the interval, among those with { NUMBER($least-games-for-best) } games or more.
pool-made =
    { $heroes ->
        [one] Your pools now have “{ $name }”, with { $heroes } hero.
       *[other] Your pools now have “{ $name }”, with { $heroes } heroes.
    }
pool-of-best = Pool of the best
pool-of-most-played = Pool of the most played
pool-not-stored = The pool lasts only until you leave: { $reason }.
last-played = Last played
in-public-games = In public games
in-bracket = In { $medal }
all-matches = All matches
no-games = No games.
when = When
length = Length
match-noun = Match
medal-standing = { $medal } is above { $share } of the { $accounts } ranked accounts that OpenDota knows, active or not.
no-medal-change = OpenDota has recorded no change of medal.
medal-over-time = Medal over time
no-such-player = OpenDota has never seen account { $account }. Check the id, or search by name.
private-profile = This profile is private: its owner has turned off “Expose Public Match Data” in Dota 2’s social settings, so no history is shown.
about-this-player = About this player
# $link is the next message.
games-missing = Games missing? Ask OpenDota to fetch them with the refresh button on { $link }.
games-missing-link = this player’s page there
account-number = Account { $account }
this-is-not-me = This is not me
this-is-me = This is me
on-steam-name = On Steam: { $name }
recent-matches = Recent matches
no-recent-matches = No recent matches.
win-letter = W
loss-letter = L
results-newest-first = Results, newest first
recent-form = Recent form
average = Average
most-played = Most played
most-played-note = Beside everyone’s win rate on each over the last 7 days.
peers-note = Those met five times or more. Follow a number to see those games.
peers-ignore-dates = The dates do not apply here: OpenDota counts peers over all time.
no-peers = Nobody was met five times in these games.
record = Record
figure = Figure
last-streak = Last
current-streak = Current
longest-winning = Longest winning
longest-losing = Longest losing
streaks = Streaks
among-selected-games = Among the selected games.
best-games = Best games
streak-until = To { $date }
wins-count =
    { $games ->
        [one] { $games } win
       *[other] { $games } wins
    }
losses-count =
    { $games ->
        [one] { $games } loss
       *[other] { $games } losses
    }
most-of =
    { $figure ->
        [kills] Most kills
        [deaths] Most deaths
        [assists] Most assists
        [gpm] Most GPM
       *[xpm] Most XPM
    }
longest-game = Longest game
no-games-recorded = No games are recorded. OpenDota sees a player’s games only while “Expose Public Match Data” in Dota 2’s social settings is on.
no-game-fits = None of this player’s games fit. Try fewer filters, or include Turbo and the other modes.
mostly-turbo =
    { $games ->
        [one] Most of these games are Turbo: { $games } is left out.
       *[other] Most of these games are Turbo: { $games } are left out.
    }
include-them = Include them
one-result-note = With one result chosen there are no win rates or streaks.
form-over-time = Form over time
figure-choice = Figure
too-few-for-trend = This takes more than { NUMBER($span) } games that have the figure.
trend-noise =
    { $points ->
        [one] Swings of { $points } point either way are common by chance.
       *[other] Swings of { $points } points either way are common by chance.
    }
trend-title = { $label } over the { NUMBER($span) } games to each date
