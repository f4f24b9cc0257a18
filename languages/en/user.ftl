### The user page.

no-such-user = There is no user named “{ $name }”.
renamed-elsewhere = It was renamed in another tab.
user-name-taken = Another user has that name.
edit-not-stored = It could not be stored: { $reason }.
user-name = Name
age = Age
department = Department
enter-name = Enter a name.
text-too-long = Use at most { NUMBER($longest-text) } characters.
age-out-of-range = Age must be a whole number from 0 to { $oldest }.
user-not-saved = { $name } was not saved. { $reason }
saving = Saving…
saved = Saved.
find-yourself = Find yourself with the search box and press “This is me” to keep your account here.
your-dota-account = Your Dota account
sample-users-note = Sample data: no user service is set, so these are made-up records, and edits stay in this browser.
details = Details
enter-user-name = Enter a name to load a user.
switch-user = Switch user
user-to-load = User to load
load = Load
sample-users = Sample users
best-heroes-at-my-rank = Best heroes at my rank
