lacks-phases = в нём нет ни одной из четырёх стадий игры
league-has-no-id = у лиги нет ID
match-has-no-id = у матча нет ID
it-names-no-job = в нём не указана задача
profile-has-no-account-id = у профиля нет ID аккаунта
wins-and-losses-are-missing = нет числа побед и поражений
team-has-no-id = у команды нет ID
list-was-expected = ожидался список
object-was-expected = ожидался объект
every-row-is-bad = в каждой строке нет обязательного поля или побед больше, чем игр
user-has-no-name = у пользователя нет имени
not-the-edited-user = это не изменённая запись
storage-blocked = хранилище браузера заблокировано
storage-full = хранилище браузера заполнено
storage-malformed = данные не в том формате
storage-newer = данные записаны более новой версией (формат { $version })
failure-unreached =
    { $source ->
        [users] Сервис пользователей не отвечает. Возможно, нет подключения к сети.
        [site] Этот сайт не отвечает. Возможно, нет подключения к сети.
       *[opendota] OpenDota не отвечает. Возможно, нет подключения к сети.
    }
failure-timeout =
    { $source ->
        [users] Сервис пользователей слишком долго не отвечает.
        [site] Этот сайт слишком долго не отвечает.
       *[opendota] OpenDota слишком долго не отвечает.
    }
failure-not-found =
    { $source ->
        [users] У сервиса пользователей нет такой записи (HTTP 404).
        [site] У этого сайта нет такой записи (HTTP 404).
       *[opendota] У OpenDota нет такой записи (HTTP 404).
    }
failure-status =
    { $source ->
        [users] Сервис пользователей отвечает ошибкой HTTP { $status }.
        [site] Этот сайт отвечает ошибкой HTTP { $status }.
       *[opendota] OpenDota отвечает ошибкой HTTP { $status }.
    }
failure-status-with-words =
    { $source ->
        [users] Сервис пользователей отвечает ошибкой HTTP { $status }: «{ $words }».
        [site] Этот сайт отвечает ошибкой HTTP { $status }: «{ $words }».
       *[opendota] OpenDota отвечает ошибкой HTTP { $status }: «{ $words }».
    }
failure-words =
    { $source ->
        [users] Сервис пользователей отвечает: «{ $words }».
        [site] Этот сайт отвечает: «{ $words }».
       *[opendota] OpenDota отвечает: «{ $words }».
    }
failure-pacing =
    { $source ->
        [users] Сервис пользователей ограничивает число запросов в минуту, поэтому этот ждёт своей очереди.
        [site] Этот сайт ограничивает число запросов в минуту, поэтому этот ждёт своей очереди.
       *[opendota] OpenDota ограничивает число запросов в минуту, поэтому этот ждёт своей очереди.
    }
failure-minute-limit =
    { $source ->
        [users] Исчерпан лимит сервиса пользователей: 60 запросов в минуту.
        [site] Исчерпан лимит этого сайта: 60 запросов в минуту.
       *[opendota] Исчерпан лимит OpenDota: 60 запросов в минуту.
    }
failure-daily-limit =
    { $source ->
        [users] Исчерпан суточный лимит сервиса пользователей: 3 000 запросов с вашего IP-адреса.
        [site] Исчерпан суточный лимит этого сайта: 3 000 запросов с вашего IP-адреса.
       *[opendota] Исчерпан суточный лимит OpenDota: 3 000 запросов с вашего IP-адреса.
    }
failure-too-large =
    { $source ->
        [users] Ответ сервиса пользователей больше { $limit } МБ, поэтому он отклонён.
        [site] Ответ этого сайта больше { $limit } МБ, поэтому он отклонён.
       *[opendota] Ответ OpenDota больше { $limit } МБ, поэтому он отклонён.
    }
failure-empty =
    { $source ->
        [users] Ответ сервиса пользователей пуст.
        [site] Ответ этого сайта пуст.
       *[opendota] Ответ OpenDota пуст.
    }
failure-web-page =
    { $source ->
        [users] Сервис пользователей присылает веб-страницу вместо данных. Возможно, мешает прокси или страница входа.
        [site] Этот сайт присылает веб-страницу вместо данных. Возможно, мешает прокси или страница входа.
       *[opendota] OpenDota присылает веб-страницу вместо данных. Возможно, мешает прокси или страница входа.
    }
failure-cut-off =
    { $source ->
        [users] Ответ сервиса пользователей оборвался.
        [site] Ответ этого сайта оборвался.
       *[opendota] Ответ OpenDota оборвался.
    }
failure-not-json =
    { $source ->
        [users] Ответ сервиса пользователей — некорректный JSON.
        [site] Ответ этого сайта — некорректный JSON.
       *[opendota] Ответ OpenDota — некорректный JSON.
    }
failure-shape =
    { $source ->
        [users] Не удалось прочитать ответ сервиса пользователей: { $problem }.
        [site] Не удалось прочитать ответ этого сайта: { $problem }.
       *[opendota] Не удалось прочитать ответ OpenDota: { $problem }.
    }
