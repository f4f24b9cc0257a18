### What happened in a match. $team is a team’s name or a side’s.

no-winner = Match { $id } has no recorded winner
won-with-score-in = { $team } won { $own }–{ $other } in { $length }
won-with-score = { $team } won { $own }–{ $other }
won-in = { $team } won in { $length }
team-won = { $team } won
first-blood-at = First blood fell at { $time }.
hero-abandoned = { $hero } abandoned.
lost-lead = { $team } led by as much as { NUMBER($gold) } gold earned, at minute { NUMBER($minute) }.
led-throughout = { $team } led in gold earned throughout; their biggest lead was { NUMBER($gold) } at minute { NUMBER($minute) }.
led-from = { $team } led in gold earned from minute { NUMBER($from) } on; their biggest lead was { NUMBER($gold) } at minute { NUMBER($minute) }.
took-lead = { $team } took the lead for good at minute { NUMBER($from) }; their biggest lead was { NUMBER($gold) } at minute { NUMBER($minute) }.
won-from-behind = { $team } won from behind, { NUMBER($gold) } gold earned down at the last minute.
last-fight-lost =
    { $most ->
        [one] The last fight, at { $start }, cost { $loser } { $most } death against { NUMBER($fewest) }.
       *[other] The last fight, at { $start }, cost { $loser } { $most } deaths against { NUMBER($fewest) }.
    }
last-fight-even =
    { $most ->
        [one] The last fight, at { $start }, cost each side { $most } death.
       *[other] The last fight, at { $start }, cost each side { $most } deaths.
    }
carried =
    { $kills ->
        [one] { $hero } carried { $team }, with { $kills } kill, { $damage } of their hero damage and { $gold } of their gold.
       *[other] { $hero } carried { $team }, with { $kills } kills, { $damage } of their hero damage and { $gold } of their gold.
    }
shared-load = No one hero carried { $team }.
won-with-fewer-kills = { $team } won with fewer kills.
lost-no-tower = The game ended before { $team } had lost a tower.
lost-no-barracks = By the end { $team } had lost { NUMBER($towers) } of { $all-towers } towers, but no barracks.
lost-towers-and-barracks = By the end { $team } had lost { NUMBER($towers) } of { $all-towers } towers and { NUMBER($barracks) } of { $all-barracks } barracks.
lost-towers = By the end { $team } had lost { NUMBER($towers) } of { $all-towers } towers.
first-blood-on = { $killer } drew first blood on { $victim }
first-blood-by = { $killer } drew first blood
first-blood = First blood
hero-killed = { $killer } killed { $victim }
hero-denied = { $ally } denied { $victim }
hero-died =
    { $cause ->
        [lane-creep] { $hero } died to a lane creep
        [neutral-creep] { $hero } died to a neutral creep
        [tower] { $hero } died to a tower
        [fountain] { $hero } died to the fountain
        [roshan] { $hero } died to Roshan
        [tormentor] { $hero } died to a Tormentor
        [other-unit] { $hero } died to a summoned unit
        [denial] { $hero } was denied
        [suicide] { $hero } died by their own hand
       *[unknown] { $hero } died
    }
lost-aegis = { $hero } lost the Aegis
uncounted-death = { $hero } fell, in a death that did not count
roshan-killed-by = { $team } killed Roshan
roshan-killed = Roshan was killed
tormentor-killed-by = { $team } killed a Tormentor
tormentor-killed = A Tormentor was killed
aegis-taken-by = { $hero } took the Aegis
aegis-stolen-by = { $hero } stole the Aegis
aegis-denied-by = { $hero } denied the Aegis
aegis-taken = The Aegis was taken
aegis-stolen = The Aegis was stolen
aegis-denied = The Aegis was denied
courier-lost = { $team } lost a courier
courier-killed = A courier was killed
bought-back = { $hero } bought back
paused-for = Paused for { $length }
somebody = Somebody
untold-kills = The parse lacks { NUMBER($kills) } of the scoreboard’s kills.
fight-won-by-gold = { $team } +{ NUMBER($gold) } gold
fight-won-on-kills = { $team } won on kills
even = Even
so-many-times =
    { $times ->
        [2] { $what } (twice)
       *[other] { $what } ({ $times } times)
    }
nobody-died = Nobody died
heroes-died = { $heroes } died
turning-point = Turning point: { $team }, once { NUMBER($gold) } gold behind, led at minute { NUMBER($minute) }.
fight-figures = { NUMBER($damage) } damage, { $gold } gold
lane-won = { $lane }: { $team } by { NUMBER($gold) } gold
lane-even = { $lane }: even
one-against-two = { $team } played one against two. Only the richer of the two is compared.
one-against-many = { $team } played one against { NUMBER($against) }. Only the richest of those is compared.
few-against-many = { $team } played { NUMBER($heroes) } against { NUMBER($against) }. Only the richest { NUMBER($heroes) } of those are compared.
building-fell-unowned =
    { $building ->
        [top-tower] One side’s top tier { $tier } tower fell
        [top-melee] One side’s top melee barracks fell
        [top-ranged] One side’s top ranged barracks fell
        [middle-tower] One side’s middle tier { $tier } tower fell
        [middle-melee] One side’s middle melee barracks fell
        [middle-ranged] One side’s middle ranged barracks fell
        [bottom-tower] One side’s bottom tier { $tier } tower fell
        [bottom-melee] One side’s bottom melee barracks fell
        [bottom-ranged] One side’s bottom ranged barracks fell
        [base-tower] One side’s tier 4 tower fell
        [ancient] One side’s Ancient fell
        [shrine] One side’s shrine fell
        [tower] One side’s tower fell
        [barracks] One side’s barracks fell
       *[other-building] One side’s building fell
    }
# $apostrophe-hint is the English possessive’s ending. Other languages leave it out.
building-fell =
    { $building ->
        [top-tower] { $team }{ $apostrophe-hint } top tier { $tier } tower fell
        [top-melee] { $team }{ $apostrophe-hint } top melee barracks fell
        [top-ranged] { $team }{ $apostrophe-hint } top ranged barracks fell
        [middle-tower] { $team }{ $apostrophe-hint } middle tier { $tier } tower fell
        [middle-melee] { $team }{ $apostrophe-hint } middle melee barracks fell
        [middle-ranged] { $team }{ $apostrophe-hint } middle ranged barracks fell
        [bottom-tower] { $team }{ $apostrophe-hint } bottom tier { $tier } tower fell
        [bottom-melee] { $team }{ $apostrophe-hint } bottom melee barracks fell
        [bottom-ranged] { $team }{ $apostrophe-hint } bottom ranged barracks fell
        [base-tower] { $team }{ $apostrophe-hint } tier 4 tower fell
        [ancient] { $team }{ $apostrophe-hint } Ancient fell
        [shrine] { $team }{ $apostrophe-hint } shrine fell
        [tower] { $team }{ $apostrophe-hint } tower fell
        [barracks] { $team }{ $apostrophe-hint } barracks fell
       *[other-building] { $team }{ $apostrophe-hint } building fell
    }
building-destroyed =
    { $building ->
        [top-tower] { $hero } destroyed { $team }{ $apostrophe-hint } top tier { $tier } tower
        [top-melee] { $hero } destroyed { $team }{ $apostrophe-hint } top melee barracks
        [top-ranged] { $hero } destroyed { $team }{ $apostrophe-hint } top ranged barracks
        [middle-tower] { $hero } destroyed { $team }{ $apostrophe-hint } middle tier { $tier } tower
        [middle-melee] { $hero } destroyed { $team }{ $apostrophe-hint } middle melee barracks
        [middle-ranged] { $hero } destroyed { $team }{ $apostrophe-hint } middle ranged barracks
        [bottom-tower] { $hero } destroyed { $team }{ $apostrophe-hint } bottom tier { $tier } tower
        [bottom-melee] { $hero } destroyed { $team }{ $apostrophe-hint } bottom melee barracks
        [bottom-ranged] { $hero } destroyed { $team }{ $apostrophe-hint } bottom ranged barracks
        [base-tower] { $hero } destroyed { $team }{ $apostrophe-hint } tier 4 tower
        [ancient] { $hero } destroyed { $team }{ $apostrophe-hint } Ancient
        [shrine] { $hero } destroyed { $team }{ $apostrophe-hint } shrine
        [tower] { $hero } destroyed { $team }{ $apostrophe-hint } tower
        [barracks] { $hero } destroyed { $team }{ $apostrophe-hint } barracks
       *[other-building] { $hero } destroyed { $team }{ $apostrophe-hint } building
    }
building-denied =
    { $building ->
        [top-tower] { $hero } denied { $team }{ $apostrophe-hint } top tier { $tier } tower
        [top-melee] { $hero } denied { $team }{ $apostrophe-hint } top melee barracks
        [top-ranged] { $hero } denied { $team }{ $apostrophe-hint } top ranged barracks
        [middle-tower] { $hero } denied { $team }{ $apostrophe-hint } middle tier { $tier } tower
        [middle-melee] { $hero } denied { $team }{ $apostrophe-hint } middle melee barracks
        [middle-ranged] { $hero } denied { $team }{ $apostrophe-hint } middle ranged barracks
        [bottom-tower] { $hero } denied { $team }{ $apostrophe-hint } bottom tier { $tier } tower
        [bottom-melee] { $hero } denied { $team }{ $apostrophe-hint } bottom melee barracks
        [bottom-ranged] { $hero } denied { $team }{ $apostrophe-hint } bottom ranged barracks
        [base-tower] { $hero } denied { $team }{ $apostrophe-hint } tier 4 tower
        [ancient] { $hero } denied { $team }{ $apostrophe-hint } Ancient
        [shrine] { $hero } denied { $team }{ $apostrophe-hint } shrine
        [tower] { $hero } denied { $team }{ $apostrophe-hint } tower
        [barracks] { $hero } denied { $team }{ $apostrophe-hint } barracks
       *[other-building] { $hero } denied { $team }{ $apostrophe-hint } building
    }
