### Numbers, dates and lists.

# Between thousands.
number-group = { "," }
number-decimal = { "." }
percent = { $number }%
# What an axis counts large numbers in, in plain digits. The next message writes so many of it.
large-unit = 1000
in-large-units = { $number }k
megabytes = { $number } MB
seconds = { $number } s
list-comma = ,{ " " }
list-and = { $most } and { $last }
list-or = { $most } or { $last }
# Between two sentences.
sentence-gap = { " " }
labelled = { $label }: { $value }
just-now = just now
minutes-ago =
    { $count ->
        [one] { $count } minute ago
       *[other] { $count } minutes ago
    }
hours-ago =
    { $count ->
        [one] { $count } hour ago
       *[other] { $count } hours ago
    }
days-ago =
    { $count ->
        [one] { $count } day ago
       *[other] { $count } days ago
    }
months-ago =
    { $count ->
        [one] { $count } month ago
       *[other] { $count } months ago
    }
years-ago =
    { $count ->
        [one] { $count } year ago
       *[other] { $count } years ago
    }
# After a day’s number.
month-of-date =
    { $month ->
        [1] Jan
        [2] Feb
        [3] Mar
        [4] Apr
        [5] May
        [6] Jun
        [7] Jul
        [8] Aug
        [9] Sep
        [10] Oct
        [11] Nov
       *[12] Dec
    }
# Before or after a year alone.
month-alone =
    { $month ->
        [1] Jan
        [2] Feb
        [3] Mar
        [4] Apr
        [5] May
        [6] Jun
        [7] Jul
        [8] Aug
        [9] Sep
        [10] Oct
        [11] Nov
       *[12] Dec
    }
whole-date = { $day } { $month } { $year }
day-and-month = { $day } { $month }
month-and-year = { $month } { $year }
date-and-time = { $date }, { $time }
games-count =
    { $games ->
        [one] { $games } game
       *[other] { $games } games
    }
heroes-count =
    { $heroes ->
        [one] { $heroes } hero
       *[other] { $heroes } heroes
    }
event-gap = .{ " " }
