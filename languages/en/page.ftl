### The page before the app has started. These take no variables.

site-description = Dota 2 heroes, teams, matches and players, with honest numbers.
page-loading = Loading Herodex…
page-stopped = Herodex could not start, or has stopped. Your saved data is safe.
page-late = Herodex is taking too long to download.
page-reload = Reload
page-unsaved = This reloads the page, and what is not saved will be lost. Go on?
page-update = A new version is ready.
page-later = Later
page-language-unreached = The page is in English, because its translation could not be downloaded.
page-language-late = The page is in English, because its translation took too long to arrive.
page-language-damaged = The page is in English, because its translation is missing or damaged.
script-needed = Herodex needs JavaScript and WebAssembly.
script-needed-for-filters = Without JavaScript these are the unfiltered figures of the date shown, whatever the address says.
