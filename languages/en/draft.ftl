### The draft, and a hero’s counters.

draft-section = Draft
counters = Counters
allies = Allies
enemies = Enemies
next-hero-goes-to = Where the next hero goes
type-a-hero = Type, then Enter
undo = Undo
part-is-full = That list is full. Remove a hero, or choose another list.
hero-is-taken =
    { $part ->
        [allies] { $hero } is taken by your team.
        [enemies] { $hero } is taken by the enemy.
       *[bans] { $hero } is taken: it is among the bans.
    }
hero-is-unclear = It is unclear who is meant. Choose a hero below, or type more.
hero-twice = { $hero } is there twice, and counts once.
hero-over-limit = { $hero } was left out, since { NUMBER($most) } is the most.
mine-needs-me = To choose among the heroes that you play, find yourself with the search box and press “This is me”.
your-profile-is-private = Your heroes are unknown, since your profile is private. Turn on “Expose Public Match Data” in Dota 2’s social settings.
you-have-no-games = Your heroes are unknown, since OpenDota has no games of yours yet.
your-games-are-turbo = You have { NUMBER($games) } games on a hero only with Turbo and other modes, which do not count here.
you-have-too-few-games = You do not have { NUMBER($games) } games on any hero yet.
next-pick = Next pick
your-chance = Your chance: { $chance }
points-of-win-rate = Points of win rate
own-strength = Strength
fit = Fit
points-against = { $points } against { $hero }
points-with = { $points } with { $hero }
pick-hero = Pick { $hero }
set-aside-for-roles = Set aside, since they are seldom picked beside your allies: { $heroes }.
team-is-complete = Your team is complete.
nothing-to-suggest = None of these heroes is still free.
rank-of-games = Rank
suggest-from = Suggest from
heroes-i-play = Mine ({ NUMBER($games) }+ games)
ranked-by-strength = Heroes are ranked by their strength alone.
draft-method = Strength is a hero’s win rate over the last 7 days, less 50%. Fit adds up what it wins or loses beyond that against each enemy and with each ally, drawn toward zero where games are few. Only the pairs that pass the test are named. The chance leaves sides and players out, and the figures are of people who chose the hero themselves: pick one that you can play.
counters-and-allies = Counters and allies
wins-more-against = Wins more often against
wins-less-against = Wins less often against
wins-more-with = Wins more often with
wins-less-with = Wins less often with
win-rate-points = Points
no-pair-passes = Nobody, beyond what chance would give.
hero-not-in-pairs = The table of pairs does not have this hero yet.
counters-need-pairs = Counters and allies cannot be shown without one.
counters-method = Points are percentage points of win rate beyond what the two heroes’ own rates would give, in public games of all ranks. They are drawn toward zero where games are few. Under each is its 95% margin. A pair is listed only if it exceeds both that margin and one point.
small-edge = The edge is small: a whole draft names the winner in only about 58% of games.
pairs-invented = These pairs are invented.
no-pair-table = This site has no table of pairs.
pairs-from-newer = It is in format { $version }, which is newer than this Herodex reads.
pairs-damaged = its counts are missing or do not add up
pairs-of-date-and-patch =
    { $games ->
        [one] Pairs are from { $games } game up to { $date }, in patch { $patch }.
       *[other] Pairs are from { $games } games up to { $date }, in patch { $patch }.
    }
pairs-of-date =
    { $games ->
        [one] Pairs are from { $games } game up to { $date }.
       *[other] Pairs are from { $games } games up to { $date }.
    }
pairs-undated =
    { $games ->
        [one] Pairs are from { $games } game of unknown date.
       *[other] Pairs are from { $games } games of unknown date.
    }
