no-such-user = Пользователя «{ $name }» нет.
renamed-elsewhere = Запись переименовали в другой вкладке.
user-name-taken = Это имя занято другим пользователем.
edit-not-stored = Записать не удалось: { $reason }.
user-name = Имя
age = Возраст
department = Отдел
enter-name = Введите имя.
text-too-long =
    { $longest-text ->
        [one] Не больше { $longest-text } символа.
        [few] Не больше { $longest-text } символов.
       *[many] Не больше { $longest-text } символов.
    }
age-out-of-range = Возраст — целое число от 0 до { $oldest } или пустое поле.
user-not-saved = Запись «{ $name }» не сохранена. { $reason }
save-unconfirmed = Не удалось подтвердить, что запись «{ $name }» сохранена. { $reason }
user-unchanged = Запись «{ $name }» не сохранена: в ней по-прежнему старые данные. { $reason }
no-reply-to-save = Сервис пользователей не ответил.
back-to-the-edit = Вернуться к правке
saving = Сохраняем…
saved = Сохранено.
saved-but-typed-since = Сохранено. Более поздние правки ещё не сохранены.
discard-changes = Отменить правки
find-yourself = Найдите себя через поиск и нажмите «Это я», чтобы ваш аккаунт был здесь.
your-dota-account = Ваш аккаунт Dota
sample-users-note = Это образцы: сервис пользователей не задан, поэтому записи выдуманы, а правки остаются в этом браузере.
details = Данные
enter-user-name = Введите имя, чтобы загрузить пользователя.
switch-user = Сменить пользователя
user-to-load = Кого загрузить
load = Загрузить
sample-users = Образцы пользователей
best-heroes-at-my-rank = Лучшие герои на моём ранге
