### The game’s own terms.

strength = Strength
agility = Agility
intelligence = Intelligence
universal = Universal
melee = Melee
ranged = Ranged
carry = Carry
support = Support
position = Position
carry-position = Carry
mid = Mid
offlane = Offlane
soft-support = Soft support
hard-support = Hard support
support-position = Support
nuker = Nuker
disabler = Disabler
durable = Durable
escape = Escape
pusher = Pusher
initiator = Initiator
kills = Kills
deaths = Deaths
assists = Assists
gpm = GPM
xpm = XPM
item-number = Item { $id }
objectives = Objectives
buybacks = Buybacks
pauses = Pauses
chat = Chat
top-lane = Top
middle-lane = Middle
bottom-lane = Bottom
jungle = Jungle
roaming = Roaming
immortal = Immortal
divine = Divine
immortal-rank-place = Immortal, rank { $place }
no-medal = Unranked
player-number = Player { $account }
anonymous = Anonymous
hero-number = Hero { $id }
unknown-hero = Unknown hero
all-public = All public
herald = Herald
guardian = Guardian
crusader = Crusader
# A medal. In some languages it is the word for “hero”.
archon = Archon
legend = Legend
ancient-medal = Ancient
divine-and-up = Divine+
turbo = Turbo
professional = Professional
covers-public = Ranked and unranked public games of over six minutes in the standard modes, over the last 7 UTC days.
covers-turbo = Turbo games, over the last 7 UTC days.
covers-pro = Professional league games, over the last 7 UTC days.
covers-divine = Public games averaging Divine or Immortal, which OpenDota counts together, over the last 7 UTC days.
covers-medal = Public games whose average medal is { $medal }, over the last 7 UTC days.
league-number = League { $id }
best-of-1 = Best of 1
best-of-3 = Best of 3
best-of-5 = Best of 5
two-games = Two games
radiant = Radiant
dire = Dire
health = Health
health-regen = Health regen
mana = Mana
mana-regen = Mana regen
damage = Damage
armor = Armor
magic-resistance = Magic resistance
attack-speed = Attack speed
base-attack-time = Base attack time
attack-range = Attack range
projectile-speed = Projectile speed
move-speed = Move speed
turn-rate = Turn rate
day-vision = Day vision
night-vision = Night vision
legs = Legs
stats-basis = Patch { $patch }, before items, talents, attribute bonuses and most innate abilities.
stats-of-newcomers = The base figures of { $heroes } are OpenDota’s, from a patch that it does not name.
unnamed-team-id = Unnamed team { $id }
unknown-mode = Unknown mode
all-pick-classic = All Pick (classic)
captains-mode = Captains Mode
random-draft = Random Draft
single-draft = Single Draft
all-random = All Random
reverse-captains-mode = Reverse Captains Mode
mid-only = Mid Only
least-played = Least Played
limited-heroes = Limited Heroes
custom-mode = Custom
captains-draft = Captains Draft
balanced-draft = Balanced Draft
ability-draft = Ability Draft
event = Event
deathmatch = Deathmatch
mid-duel = 1v1 Mid
all-pick = All Pick
mutation = Mutation
mode-number = Mode { $other }
unranked = Unranked
private-lobby = Private lobby
tournament = Tournament
tutorial = Tutorial
against-bots = Against bots
ranked-team = Ranked team
ranked-solo = Ranked solo
ranked = Ranked
battle-cup = Battle Cup
new-player = New player
lobby-number = Lobby { $other }
# $plain is OpenDota’s key with spaces, for a measure that is new.
metric-name =
    { $metric ->
        [gold_per_min] Gold per minute
        [xp_per_min] XP per minute
        [kills_per_min] Kills per minute
        [deaths_per_min] Deaths per minute
        [assists_per_min] Assists per minute
        [last_hits_per_min] Last hits per minute
        [denies_per_min] Denies per minute
        [hero_damage_per_min] Hero damage per minute
        [hero_healing_per_min] Hero healing per minute
        [stuns_per_min] Stuns per minute
        [tower_damage] Tower damage
        [lhten] Last hits at 10:00
       *[unknown] { $plain }
    }
