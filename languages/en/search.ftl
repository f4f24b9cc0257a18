### The search box and its page.

team-played = Team, played { $year }
last-played-ago = played { $ago }
unknown-link = That link names no player or match. Paste one from Steam, Dotabuff, STRATZ or OpenDota.
impossible-id = No Steam account can have that id. Check it for a missing or extra digit.
vanity-link = A custom Steam link (steamcommunity.com/id/…) cannot be resolved from a browser. Paste the Friend ID from your Dota 2 profile, a steamcommunity.com/profiles/… link, or a Dotabuff, STRATZ or OpenDota link instead.
search = Search
search-text = Search: { $text }
search-help = Type a hero, item, team or player into the box above, or paste an id or a link.
by-id = By id
items-with-stat = Items with this stat
search-too-short = Players are searched by three or more letters of their Steam name.
no-hero-matches = No hero matches.
no-team-found = None of the top 1,000 teams matches.
player-search-note = By Steam name. Professional handles are not searched: look in the player’s team.
no-steam-name-matches = No Steam name matches.
results = Results
player-search-failed = Could not search players. { $reason }
searching-players = Searching players…
players-found-note = Players are found by Steam name. Professional handles are not searched.
nothing-found = Nothing found.
use-arrow-keys = Use the arrow keys to choose.
