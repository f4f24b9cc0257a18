### A match’s tabs, and the lists of series.

economy = Economy
builds = Builds
combat = Combat
fights = Fights
vision = Vision
timeline = Timeline
attacks = Attacks
unnamed-source = Other
logged-against = { $hero } ({ NUMBER($logged) } against { NUMBER($scoreboard) })
mismatch-of-few = The parse does not add up to the scoreboard for { $heroes }.
mismatch-of-many = For { NUMBER($heroes) } heroes the parse does not add up to the scoreboard’s damage.
mismatch-of-sum = These add up to { NUMBER($logged) }, but the scoreboard has { NUMBER($scoreboard) }.
ability-number = Ability { $id }
attribute-bonus = Attributes
drafted = Drafted { $spells }.
tower-tier = T{ $tier }
melee-barracks = melee
ranged-barracks = ranged
none-standing = None
towers-and-barracks-left = { $team }: { NUMBER($towers) } of { $all-towers } towers, { NUMBER($barracks) } of { $all-barracks } barracks
towers-left = { $team }: { NUMBER($towers) } of { $all-towers } towers
talents-unnamed = Talents have no names here: they change with each patch.
builds-method = Items are those made of others, and those from 900 gold that have an ability or no upgrade. Sales are not recorded. Skill points are numbered in the order taken, which is not the hero’s level. Spells and items have today’s names.
no-skill-order-is-recorded = No skill order is recorded.
damage-dealt-sum = Dealt: { NUMBER($sum) }
damage-taken-sum = Taken: { NUMBER($sum) }
damage-by-source = Damage by spell, item and attack
damage-dealt = Damage dealt
no-damage-dealt-is-recorded = No damage dealt is recorded.
damage-taken = Damage taken
no-damage-taken-is-recorded = No damage taken is recorded.
what-each-death-cost = What each death cost
share = Share
death-cause =
    { $cause ->
        [lane-creep] Lane creep
        [neutral-creep] Neutral creep
        [tower] Tower
        [fountain] Fountain
        [roshan] Roshan
        [tormentor] Tormentor
        [other-unit] Summon
        [denial] Denied
        [suicide] Self
       *[unknown] Unknown
    }
died-at = Died at
killed-by = Killed by
gold-lost = Gold lost
gold-given = Gold given
dead-for = Dead for
who-killed-whom = Who killed whom
kills-of-side = { $team }{ $apostrophe-hint } kills
who-hurt-whom = Who hurt whom
damage-of-side = { $team }{ $apostrophe-hint } damage
combat-method = Only damage between heroes counts, and damage to illusions is left out. A death that the scoreboard does not count, as with the Aegis, is no kill. Healing of allies is the scoreboard’s. Stuns are seconds, summed over every hero that was hit.
healed-allies = Healed allies
healed-self = Healed self
stun-seconds = Stuns, s
healing-and-stuns = Healing and stuns
draft-pick = { $team } pick
draft-ban = { $team } ban
draft = Draft
in-no-order = In no order.
lanes-at-ten = Lanes at 10:00
lanes-method = Lanes are guessed from where each hero spent the first ten minutes. A roamer counts only in a lane that took over half of that time. A lane is even within 500 gold earned.
gold = Gold
xp = XP
last-hits = Last hits
percentiles = Percentiles
percentiles-note = The share of recent games on the hero that this one beats or ties.
no-percentiles = OpenDota has no percentiles for this match.
percentiles-method = They are OpenDota’s, against games of the time at which the match was fetched, not played. Higher is always better, for deaths too. Any other figure of zero has none, since it would tie with most games.
died = Died
dmg = Dmg
heal = Heal
each-heros-part = Each hero’s part
spells-and-items-used = Spells and items used
fights-method = A fight is three or more deaths, each within 15 seconds of the last. Its gold is each side’s change while it lasted. Objectives count from its start until two minutes after its end, or until the next fight. A turning point won back a lead of 2,000 gold or more, and the lead then held for three minutes or to the end.
only-deaths = The parse has only the deaths of this fight.
no-objective-followed = No objective followed.
gold-earned = Gold earned
experience = Experience
net-worth = Net worth
side-ahead = { $team } +{ $lead }
lead-title = The lead
fight-won = Fight won
roshan = Roshan
building = Building
fight-at = Fight at { $time }
not-in-history = This game is not in your history yet.
among-your-games = Among your games on this hero
among-your-games-note = Turbo is ranked apart. Fewest deaths come first.
players-you-have-met = Players you have met
met-note = Your record to date. OpenDota lists those met five times or more.
nobody-met = Nobody here is among your peers.
no-such-match = OpenDota has no match { $id }. A game arrives there some minutes after it ends.
match-number = Match { $id }
about-this-match = About this match
replay-probably-expired = Replay (probably expired)
replay = Replay
parse-lacks =
    { $part ->
        [timings] The parse of this match has no item timings.
        [combat] The parse of this match has no combat logs.
        [fights] The parse of this match has no fights.
        [graphs] The parse of this match has no graphs and lanes.
        [timeline] The parse of this match has no timeline.
       *[wards] The parse of this match has no wards.
    }
parse-would-add =
    { $part ->
        [timings] A parse would add the item timings.
        [combat] A parse would add the combat logs.
        [fights] A parse would add the fights.
        [graphs] A parse would add the graphs and lanes.
        [timeline] A parse would add the timeline.
       *[wards] A parse would add the wards.
    }
base = Base
buildings-left-standing = Buildings left standing
not-parsed = Not parsed, so it has no graphs or logs.
replay-expired = Its replay has probably expired.
request-parse = Request a parse
hollow-parse = OpenDota’s parse of this match came back nearly empty, so it has no graphs and few logs.
parse-asking = Asking OpenDota, which counts this as 10 of the minute’s requests…
parse-waiting = Waiting. { $reason }
parse-queued = In OpenDota’s queue…
parse-checked =
    { $checks ->
        [one] In OpenDota’s queue, checked { $checks } time…
       *[other] In OpenDota’s queue, checked { $checks } times…
    }
parse-fetching = Fetching the match again…
match-is-parsed = The match is parsed.
parse-expired = The parse failed. Valve keeps public replays for about two weeks, so this one has probably expired.
parse-too-early = The parse failed. The replay may not be ready yet: try again in some minutes.
parse-still-queued = It is still in OpenDota’s queue after ten minutes. Refresh the page later.
parse-refused = The request failed. { $reason }
over-time = Over time
by-player = { $team }, by player
by-team = { $measure } by team
marked-figures = Marked figures
# $marked is the previous message.
scoreboard-legend = { $marked } are the best of the match. Ringed items were consumed.
scoreboard-method = Names and ranks are today’s, not those of the match day. The score also counts kills by creeps and towers, so it can exceed the players’ total. Items are the inventory, the neutral item, the backpack, then upgrades that were consumed.
winner = Winner
bear-holds = Lone Druid’s bear holds { $items }.
no-players-are-recorded = No players are recorded.
total = Total
kda = K/D/A
last-hits-and-denies = LH/DN
gpm-xpm = GPM/XPM
hero-and-building-damage = Hero/bldg damage
name-consumed = { $name }, consumed
you = You
abandoned = Abandoned
party-number = Party { $party }
best-of-match = Best of the match
no-such-events = Nothing of these kinds happened.
untimed-deaths = Deaths with no recorded time
both = Both
chat-note = Chat is shown as typed, unfiltered.
time = Time
all-times = All
whole-game = Whole game
vision-method = A ward was killed if its end names an enemy hero, creep or building; where no end names anyone, the players’ own counts are used. One with no recorded end is taken to have lasted 6 minutes, or 7 for a sentry. The map is a sketch: the terrain changes with the patch.
observer-ward = { $side } observer, { $from } to { $to }
sentry-ward = { $side } sentry, { $from } to { $to }
wards-of-side =
    { $side }: { $observers ->
        [one] { $observers } observer
       *[other] { $observers } observers
    }, { $sentries ->
        [one] { $sentries } sentry
       *[other] { $sentries } sentries
    }.
radiant-on-map = Radiant
dire-on-map = Dire
ward-legend = Wards are round for { $radiant } and square for { $dire }; observers are filled.
observers-placed = Observers placed
sentries-placed = Sentries placed
enemy-observers-killed = Enemy observers killed
enemy-sentries-killed = Enemy sentries killed
time-with-vision = Time with an observer up
professional-matches = Professional matches
series-note = Scores count the games listed, so the newest and oldest series can be incomplete.
opendota-lists-no-matches = OpenDota lists no matches.
load-older-series = Load older series
no-such-league = OpenDota knows no league with the id { $id }.
league-not-found = League not found
league-without-matches = OpenDota lists no matches for this league. It lists only those of premium and professional leagues.
show-older-series = Show older series
game-of-length = Game { NUMBER($number) } · { $length }
building-in-base =
    { $building ->
        [ancient] Ancient
       *[other-building] building
    }
