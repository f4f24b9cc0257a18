cancel = Отмена
new-pool = Новый пул
edit-pool = Изменить пул
correct-names = Исправьте или уберите их и сохраните снова.
save = Сохранить
pool-name = Название
paste-names = Или вставьте имена через запятую или по одному в строке
removal-warning = Пул «{ $name }» будет удалён из этого браузера. Отменить это нельзя.
remove-this-pool = Удалить этот пул?
remove = Удалить
grid-downloaded = Скачан файл { $file } с раскладкой «{ $grid }».
best-grid = Лучшие герои: { $scope }
best-grid-at-my-rank = Лучшие герои: { $scope }, мой ранг
my-pools = Мои пулы
grid-of-pools =
    { $count ->
        [one] «{ $name }»: { $count } категория.
        [few] «{ $name }»: { $count } категории.
       *[many] «{ $name }»: { $count } категорий.
    }
grid-of-best =
    { $count ->
        [one] «{ $name }»: { $count } категория, в каждой — десять героев с самым надёжным винрейтом за 7 дней.
        [few] «{ $name }»: { $count } категории, в каждой — десять героев с самым надёжным винрейтом за 7 дней.
       *[many] «{ $name }»: { $count } категорий, в каждой — десять героев с самым надёжным винрейтом за 7 дней.
    }
your-account-id = (ID вашего аккаунта)
grid-title = Раскладка героев для Dota 2
download = Скачать
grid = Раскладка
row-for-each-position = По строке на позицию
their-grid-file = Ваш hero_grid_config.json, чтобы сохранить раскладки из него
grid-folder = Игра хранит все ваши раскладки в одном этом файле, в папке { $folder }. Сделайте его копию, закройте игру и положите на его место скачанный.
other-grids-lost = Если не выбрать свой файл выше, в скачанном не будет других ваших раскладок.
grid-empty = Раскладка вышла бы пустой: статистика не загрузилась или ни у одного героя не хватает игр.
file-has-no-grids = В файле нет раскладок.
choose-at-least-one-category = Выберите хотя бы одну категорию.
which-categories-become-pools = Из каких категорий сделать пулы?
make-pools = Создать пулы
grid-number = Раскладка { $number }
category-number = Категория { $number }
all-categories = Все категории ({ $count })
no-filled-category = Ни в одной категории этой раскладки нет героев.
no-pools = Пулов пока нет. Соберите пул из своих героев и узнайте, кто из них чаще побеждает на вашем ранге.
hero-pools = Пулы героев
import = Импорт
export = Экспорт
grid-for-dota-2 = Раскладка для Dota 2
pools-note = Пулы хранятся в этом браузере, а Safari удаляет их, если не заходить 7 дней: экспортируйте их, чтобы осталась копия. Импорт принимает такой экспорт или hero_grid_config.json из игры.
edit = Изменить
edit-named = Изменить пул { $name }
remove-named = Удалить пул { $name }
best-picks = Лучшие пики
best-picks-in-medal = Лучшие пики: { $medal }
pools-not-stored = Изменения сохранятся только до закрытия страницы: { $reason }. Экспортируйте пулы, чтобы не потерять их.
pools-from-newer = Сохранённые пулы не тронуты, а изменения продержатся только до закрытия страницы: { $reason }. Перезагрузите её, чтобы обновиться.
pools-unreadable = Сохранённые пулы не читаются: { $reason }. Если сохранить новые, старые будут отложены отдельно.
pools-set-aside = Сохранённые пулы, которые не удалось прочитать, отложены отдельно.
download-copy-number = Скачать копию { $number }
discard = Выбросить
nothing-imported = Ничего не импортировано.
pools-imported =
    { $pools ->
        [one] Импортирован { $pools } пул.
        [few] Импортировано { $pools } пула.
       *[many] Импортировано { $pools } пулов.
    }
pools-already-here =
    { $pools ->
        [one] { $pools } уже был здесь.
        [few] { $pools } уже были здесь.
       *[many] { $pools } уже были здесь.
    }
pool-skipped = «{ $name }» пропущен: ни один его герой не известен.
name-with-candidates = { $name } ({ $heroes }?)
name-with-more-candidates = { $name } ({ $heroes } или кто-то ещё?)
names-unknown = Не удалось однозначно узнать героя: { $names }.
names-unknown-and-more = Не удалось однозначно узнать героя: { $names } и ещё { $more }.
give-pool-name = Дайте пулу название.
name-too-long =
    { $longest-name ->
        [one] В названии может быть не больше { $longest-name } символа.
        [few] В названии может быть не больше { $longest-name } символов.
       *[many] В названии может быть не больше { $longest-name } символов.
    }
pool-name-taken = Пул «{ $name }» уже есть.
choose-at-least-one-hero = Выберите хотя бы одного героя.
grid-version = У файла версия { $version }, а Herodex умеет записывать только версию { $known }.
grid-twice = В файле несколько раскладок «{ $name }». Переименуйте остальные в игре.
not-a-hero-id = В раскладке { $grid }, категории { $category }, на месте ID героя стоит { $found }.
file-lacks-list = В файле нет списка «{ $name }».
grid-lacks-list = В раскладке { $grid } нет списка «{ $name }».
category-lacks-list = В раскладке { $grid }, категории { $category }, нет списка «{ $name }».
pool-lacks-list = В пуле { $pool } нет списка «{ $name }».
file-encoding = Файл не является текстом в UTF-8 или UTF-16. Сохраните его в UTF-8 и попробуйте снова.
file-is-empty = Файл пуст.
file-is-cut-off = Файл обрывается.
file-not-json = В файле ошибка JSON: строка { $line }, позиция { $column }.
file-has-blocks = В файле больше одного блока кода. Оставьте только тот, который нужно импортировать.
field-twice = В одном месте файла «{ $name }» указано дважды, и неясно, что имеется в виду.
file-too-large = Файл больше { $largest-kb } кБ.
file-not-opened = Не удалось открыть файл.
file-of-unknown-kind = Это JSON, но не экспорт Herodex и не hero_grid_config.json.
file-from-newer = Файл из более новой версии Herodex (формат { $newer }).
file-lacks-version = В поле «version» файла должно быть целое число от 1.
