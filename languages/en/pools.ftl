### Pools, hero grids and their files.

cancel = Cancel
new-pool = New pool
edit-pool = Edit pool
correct-names = Correct or remove these, then save again.
save = Save
pool-name = Name
paste-names = Or paste names, separated by commas or lines
removal-warning = “{ $name }” will be removed from this browser. This cannot be undone.
remove-this-pool = Remove this pool?
remove = Remove
grid-downloaded = Downloaded { $file }, with the grid “{ $grid }”.
best-grid = Best heroes: { $scope }
best-grid-at-my-rank = Best heroes: { $scope }, my rank
my-pools = My pools
grid-of-pools =
    { $count ->
        [one] “{ $name }”: { $count } category.
       *[other] “{ $name }”: { $count } categories.
    }
grid-of-best =
    { $count ->
        [one] “{ $name }”: { $count } category, each with the ten surest win rates of the last 7 days.
       *[other] “{ $name }”: { $count } categories, each with the ten surest win rates of the last 7 days.
    }
your-account-id = (your account id)
grid-title = A hero grid for Dota 2
download = Download
grid = Grid
row-for-each-position = A row for each position
their-grid-file = Your hero_grid_config.json, to keep the grids in it
grid-folder = The game keeps all your grids in that one file, in { $folder }. Keep a copy of it, close the game, and put the download in its place.
other-grids-lost = Unless you choose your file above, the download has none of your other grids.
grid-empty = The grid would be empty: the rates have not loaded, or no hero has enough games.
file-has-no-grids = The file has no grids.
choose-at-least-one-category = Choose at least one category.
which-categories-become-pools = Which categories become pools?
make-pools = Make pools
grid-number = Grid { $number }
category-number = Category { $number }
all-categories = All { NUMBER($count) } categories
no-filled-category = No category of this grid has a hero.
no-pools = No pools yet. Make one of the heroes that you play, and see which of them wins most at your rank.
hero-pools = Hero pools
import = Import
export = Export
grid-for-dota-2 = Grid for Dota 2
pools-note = Pools are kept in this browser, and Safari deletes them after 7 days without a visit: export them to keep a copy. Import takes an export, or the game’s hero_grid_config.json.
edit = Edit
edit-named = Edit { $name }
remove-named = Remove { $name }
best-picks = Best picks
best-picks-in-medal = Best picks in { $medal }
pools-not-stored = Changes last only until you leave: { $reason }. Export your pools to keep them.
pools-from-newer = Your stored pools are untouched, and changes last only until you leave: { $reason }. Reload to update.
pools-unreadable = Your stored pools cannot be read: { $reason }. They will be set aside if you save new ones.
pools-set-aside = Stored pools that could not be read have been set aside.
download-copy-number = Download copy { $number }
discard = Discard
nothing-imported = Nothing was imported.
pools-imported =
    { $pools ->
        [one] Imported { $pools } pool.
       *[other] Imported { $pools } pools.
    }
pools-already-here =
    { $pools ->
        [one] { $pools } was already here.
       *[other] { $pools } were already here.
    }
pool-skipped = “{ $name }” was skipped, since none of its heroes is known.
name-with-candidates = { $name } ({ $heroes }?)
name-with-more-candidates = { $name } ({ $heroes } or another?)
names-unknown = Not recognised as one hero: { $names }.
names-unknown-and-more = Not recognised as one hero: { $names } and { NUMBER($more) } more.
give-pool-name = Give the pool a name.
name-too-long = A name has at most { NUMBER($longest-name) } characters.
pool-name-taken = There is already a pool called “{ $name }”.
choose-at-least-one-hero = Choose at least one hero.
grid-version = The file has version { $version }, and Herodex can write only version { $known }.
grid-twice = The file has more than one grid called “{ $name }”. Rename the others in the game.
not-a-hero-id = Grid { $grid }, category { $category }, has { $found } where a hero’s id belongs.
file-lacks-list = The file has no list called “{ $name }”.
grid-lacks-list = Grid { $grid } has no list called “{ $name }”.
category-lacks-list = Grid { $grid }, category { $category }, has no list called “{ $name }”.
pool-lacks-list = Pool { $pool } has no list called “{ $name }”.
file-encoding = The file is not UTF-8 or UTF-16 text. Save it as UTF-8 and try again.
file-is-empty = The file is empty.
file-is-cut-off = The file is cut off.
file-not-json = The file is not valid JSON: { $problem-hint } at line { $line } column { $column }.
file-has-blocks = The file has more than one code block. Keep only the one to import.
field-twice = The file gives “{ $name }” twice in one place, so it is unclear which is meant.
file-too-large = The file is larger than { $largest-kb } kB.
file-not-opened = The file could not be opened.
file-of-unknown-kind = The file is JSON, but not a Herodex export or a hero_grid_config.json.
file-from-newer = The file is from a newer Herodex (format { $newer }).
file-lacks-version = The file needs a whole number from 1 as its “version”.
