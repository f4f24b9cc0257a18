### Why something failed.

# This and the next nine follow a colon, as $problem.
lacks-phases = it has none of the four phases
league-has-no-id = the league has no id
match-has-no-id = the match has no id
it-names-no-job = it names no job
profile-has-no-account-id = the profile has no account id
wins-and-losses-are-missing = wins and losses are missing
team-has-no-id = the team has no id
list-was-expected = a list was expected
object-was-expected = an object was expected
every-row-is-bad = every row lacks a required field or has more wins than games
user-has-no-name = the user has no name
not-the-edited-user = it is not the edited user
# This and the next three follow a colon, as $reason.
storage-blocked = browser storage is blocked
storage-full = browser storage is full
storage-malformed = the data is not in the expected format
storage-newer = the data is from a newer version (format { $version })
failure-unreached =
    { $source ->
        [users] The user service could not be reached. You may be offline.
        [site] This site could not be reached. You may be offline.
       *[opendota] OpenDota could not be reached. You may be offline.
    }
failure-timeout =
    { $source ->
        [users] The user service took too long to answer.
        [site] This site took too long to answer.
       *[opendota] OpenDota took too long to answer.
    }
failure-not-found =
    { $source ->
        [users] The user service has no such record (HTTP 404).
        [site] This site has no such record (HTTP 404).
       *[opendota] OpenDota has no such record (HTTP 404).
    }
failure-status =
    { $source ->
        [users] The user service answered with HTTP { $status }.
        [site] This site answered with HTTP { $status }.
       *[opendota] OpenDota answered with HTTP { $status }.
    }
failure-status-with-words =
    { $source ->
        [users] The user service answered with HTTP { $status }: “{ $words }”.
        [site] This site answered with HTTP { $status }: “{ $words }”.
       *[opendota] OpenDota answered with HTTP { $status }: “{ $words }”.
    }
failure-words =
    { $source ->
        [users] The user service answered: “{ $words }”.
        [site] This site answered: “{ $words }”.
       *[opendota] OpenDota answered: “{ $words }”.
    }
failure-pacing =
    { $source ->
        [users] The user service limits requests per minute, so this one is waiting its turn.
        [site] This site limits requests per minute, so this one is waiting its turn.
       *[opendota] OpenDota limits requests per minute, so this one is waiting its turn.
    }
failure-minute-limit =
    { $source ->
        [users] The user service’s limit of 60 requests a minute was reached.
        [site] This site’s limit of 60 requests a minute was reached.
       *[opendota] OpenDota’s limit of 60 requests a minute was reached.
    }
failure-daily-limit =
    { $source ->
        [users] The user service’s daily limit of 3,000 requests from your IP address was reached.
        [site] This site’s daily limit of 3,000 requests from your IP address was reached.
       *[opendota] OpenDota’s daily limit of 3,000 requests from your IP address was reached.
    }
failure-too-large =
    { $source ->
        [users] The user service sent more than { $limit } MB, which was refused.
        [site] This site sent more than { $limit } MB, which was refused.
       *[opendota] OpenDota sent more than { $limit } MB, which was refused.
    }
failure-empty =
    { $source ->
        [users] The user service sent an empty reply.
        [site] This site sent an empty reply.
       *[opendota] OpenDota sent an empty reply.
    }
failure-web-page =
    { $source ->
        [users] The user service sent a web page instead of data. A proxy or a login page may be in the way.
        [site] This site sent a web page instead of data. A proxy or a login page may be in the way.
       *[opendota] OpenDota sent a web page instead of data. A proxy or a login page may be in the way.
    }
failure-cut-off =
    { $source ->
        [users] The user service’s reply was cut off.
        [site] This site’s reply was cut off.
       *[opendota] OpenDota’s reply was cut off.
    }
failure-not-json =
    { $source ->
        [users] The user service’s reply is not valid JSON.
        [site] This site’s reply is not valid JSON.
       *[opendota] OpenDota’s reply is not valid JSON.
    }
failure-shape =
    { $source ->
        [users] The user service’s reply could not be read: { $problem }.
        [site] This site’s reply could not be read: { $problem }.
       *[opendota] OpenDota’s reply could not be read: { $problem }.
    }
