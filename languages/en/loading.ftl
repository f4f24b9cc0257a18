### The state of a request.

retry = Retry
loading = Loading…
limit-ends-at = It ends at { $time } your time.
limit-ends-soon = It should end within minutes.
may-be-updated = If Herodex has been updated, a reload will mend this.
rows-skipped =
    { $rows ->
        [one] { $rows } bad row was skipped.
       *[other] { $rows } bad rows were skipped.
    }
received-so-far = { $size } so far.
trying-again = Trying again…
trying-again-in = Trying again in { NUMBER($seconds) } s.
reload-the-page = Reload the page
load-rates =
    { $state ->
        [pending] Loading the rates…
        [done] Loaded the rates.
        [failed] Could not load the rates.
       *[outdated] Could not refresh the rates, so saved data is shown.
    }
load-abilities =
    { $state ->
        [pending] Loading the abilities…
        [done] Loaded the abilities.
        [failed] Could not load the abilities.
       *[outdated] Could not refresh the abilities, so saved data is shown.
    }
load-item-names =
    { $state ->
        [pending] Loading the item names…
        [done] Loaded the item names.
        [failed] Could not load the item names.
       *[outdated] Could not refresh the item names, so saved data is shown.
    }
load-purchases =
    { $state ->
        [pending] Loading the purchases…
        [done] Loaded the purchases.
        [failed] Could not load the purchases.
       *[outdated] Could not refresh the purchases, so saved data is shown.
    }
load-matchups =
    { $state ->
        [pending] Loading the matchups…
        [done] Loaded the matchups.
        [failed] Could not load the matchups.
       *[outdated] Could not refresh the matchups, so saved data is shown.
    }
load-heroes =
    { $state ->
        [pending] Loading the heroes…
        [done] Loaded the heroes.
        [failed] Could not load the heroes.
       *[outdated] Could not refresh the heroes, so saved data is shown.
    }
load-top-players =
    { $state ->
        [pending] Loading the top players…
        [done] Loaded the top players.
        [failed] Could not load the top players.
       *[outdated] Could not refresh the top players, so saved data is shown.
    }
load-benchmarks =
    { $state ->
        [pending] Loading the benchmarks…
        [done] Loaded the benchmarks.
        [failed] Could not load the benchmarks.
       *[outdated] Could not refresh the benchmarks, so saved data is shown.
    }
load-game-lengths =
    { $state ->
        [pending] Loading game lengths…
        [done] Loaded game lengths.
        [failed] Could not load game lengths.
       *[outdated] Could not refresh game lengths, so saved data is shown.
    }
load-ability-names =
    { $state ->
        [pending] Loading the ability names…
        [done] Loaded the ability names.
        [failed] Could not load the ability names.
       *[outdated] Could not refresh the ability names, so saved data is shown.
    }
load-your-history =
    { $state ->
        [pending] Loading your history…
        [done] Loaded your history.
        [failed] Could not load your history.
       *[outdated] Could not refresh your history, so saved data is shown.
    }
load-your-peers =
    { $state ->
        [pending] Loading your peers…
        [done] Loaded your peers.
        [failed] Could not load your peers.
       *[outdated] Could not refresh your peers, so saved data is shown.
    }
load-match =
    { $state ->
        [pending] Loading the match…
        [done] Loaded the match.
        [failed] Could not load the match.
       *[outdated] Could not refresh the match, so saved data is shown.
    }
load-games-played-together =
    { $state ->
        [pending] Loading the games played together…
        [done] Loaded the games played together.
        [failed] Could not load the games played together.
       *[outdated] Could not refresh the games played together, so saved data is shown.
    }
load-everyones-rates =
    { $state ->
        [pending] Loading everyone’s rates…
        [done] Loaded everyone’s rates.
        [failed] Could not load everyone’s rates.
       *[outdated] Could not refresh everyone’s rates, so saved data is shown.
    }
load-everyones-medals =
    { $state ->
        [pending] Loading everyone’s medals…
        [done] Loaded everyone’s medals.
        [failed] Could not load everyone’s medals.
       *[outdated] Could not refresh everyone’s medals, so saved data is shown.
    }
load-medal-over-time =
    { $state ->
        [pending] Loading the medal over time…
        [done] Loaded the medal over time.
        [failed] Could not load the medal over time.
       *[outdated] Could not refresh the medal over time, so saved data is shown.
    }
load-profile =
    { $state ->
        [pending] Loading the profile…
        [done] Loaded the profile.
        [failed] Could not load the profile.
       *[outdated] Could not refresh the profile, so saved data is shown.
    }
load-history =
    { $state ->
        [pending] Loading the history…
        [done] Loaded the history.
        [failed] Could not load the history.
       *[outdated] Could not refresh the history, so saved data is shown.
    }
load-matches =
    { $state ->
        [pending] Loading the matches…
        [done] Loaded the matches.
        [failed] Could not load the matches.
       *[outdated] Could not refresh the matches, so saved data is shown.
    }
load-peers =
    { $state ->
        [pending] Loading the peers…
        [done] Loaded the peers.
        [failed] Could not load the peers.
       *[outdated] Could not refresh the peers, so saved data is shown.
    }
load-teams =
    { $state ->
        [pending] Loading the teams…
        [done] Loaded the teams.
        [failed] Could not load the teams.
       *[outdated] Could not refresh the teams, so saved data is shown.
    }
load-players =
    { $state ->
        [pending] Loading the players…
        [done] Loaded the players.
        [failed] Could not load the players.
       *[outdated] Could not refresh the players, so saved data is shown.
    }
load-league =
    { $state ->
        [pending] Loading the league…
        [done] Loaded the league.
        [failed] Could not load the league.
       *[outdated] Could not refresh the league, so saved data is shown.
    }
load-teams-names =
    { $state ->
        [pending] Loading the teams’ names…
        [done] Loaded the teams’ names.
        [failed] Could not load the teams’ names.
       *[outdated] Could not refresh the teams’ names, so saved data is shown.
    }
load-this-page =
    { $state ->
        [pending] Loading this page…
        [done] Loaded this page.
        [failed] Could not load this page.
       *[outdated] Could not refresh this page, so saved data is shown.
    }
load-search =
    { $state ->
        [pending] Loading the search…
        [done] Loaded the search.
        [failed] Could not load the search.
       *[outdated] Could not refresh the search, so saved data is shown.
    }
load-team =
    { $state ->
        [pending] Loading the team…
        [done] Loaded the team.
        [failed] Could not load the team.
       *[outdated] Could not refresh the team, so saved data is shown.
    }
load-user =
    { $state ->
        [pending] Loading the user…
        [done] Loaded the user.
        [failed] Could not load the user.
       *[outdated] Could not refresh the user, so the details may be out of date.
    }
load-record =
    { $state ->
        [pending] Loading the record…
        [done] Loaded the record.
        [failed] Could not load the record.
       *[outdated] Could not refresh the record, so saved data is shown.
    }
load-pairs =
    { $state ->
        [pending] Loading the table of pairs…
        [done] Loaded the table of pairs.
        [failed] Could not load the table of pairs.
       *[outdated] Could not refresh the table of pairs, so saved data is shown.
    }
load-your-heroes =
    { $state ->
        [pending] Loading your heroes…
        [done] Loaded your heroes.
        [failed] Could not load your heroes.
       *[outdated] Could not refresh your heroes, so saved data is shown.
    }
load-items =
    { $state ->
        [pending] Loading the items…
        [done] Loaded the items.
        [failed] Could not load the items.
       *[outdated] Could not refresh the items, so saved data is shown.
    }
load-nicknames =
    { $state ->
        [pending] Loading the nicknames…
        [done] Loaded the nicknames.
       *[failed] Could not load the nicknames, so the search may miss some.
    }
load-notes =
    { $state ->
        [pending] Loading the notes…
        [done] Loaded the notes.
        [failed] Could not load the notes.
       *[outdated] Could not refresh the notes, so saved data is shown.
    }
load-lanes =
    { $state ->
        [pending] Loading the lanes…
        [done] Loaded the lanes.
        [failed] Could not load the lanes.
       *[outdated] Could not refresh the lanes, so saved data is shown.
    }
load-timings =
    { $state ->
        [pending] Loading the timings…
        [done] Loaded the timings.
        [failed] Could not load the timings.
       *[outdated] Could not refresh the timings, so saved data is shown.
    }
load-builds =
    { $state ->
        [pending] Loading the table of builds…
        [done] Loaded the table of builds.
        [failed] Could not load the table of builds.
       *[outdated] Could not refresh the table of builds, so saved data is shown.
    }
