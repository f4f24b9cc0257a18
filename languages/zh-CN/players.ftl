trends = 趋势
peers = 常遇玩家
records = 纪录
hero = 英雄
from-date = 从
to-date = 至
date-unfinished = 不完整
dates-reversed = 开始日期晚于结束日期。
mode = 模式
lobby = 类型
side = 阵营
result = 结果
party = 组队
with = 队友
against = 对手
games-with = 同队场次
win-rate-with = 同队胜率
games-against = 对阵场次
win-rate-against = 对阵胜率
last-met = 最近相遇
left-out-for-lack =
    { $field ->
        [hero] 未计入：{ $games } 场没有英雄记录。
        [mode] 未计入：{ $games } 场没有模式记录。
        [lobby] 未计入：{ $games } 场没有类型记录。
        [side] 未计入：{ $games } 场没有阵营记录。
        [result] 未计入：{ $games } 场没有胜负记录。
        [party] 未计入：{ $games } 场没有组队人数记录。
        [date] 未计入：{ $games } 场没有日期记录。
       *[length] 未计入：{ $games } 场没有时长记录。
    }
left-out-first = 未计入：{ $games } 场是每轮连续对局的第一场。
left-out-after-unknown = 未计入：{ $games } 场的上一场没有胜负记录。
left-out-in-lobby = 未计入：{ $games } 场房间比赛，其中所有人都算同一队伍。
within-sitting = 上一场的结果
game-of-sitting = 连续第几场
party-size = 组队人数
time-of-day = 时段
after-win = 赢了之后
after-loss = 输了之后
nth-or-later = 第 { $number } 场及以后
nth-game = 第 { $number } 场
party-of = { $size } 人组队
minutes-between = { $from } 至 { $to } 分钟
minutes-under = 不足 { $to } 分钟
minutes-from = { $from } 分钟及以上
finding-of-two = { $name }：{ $rate }。{ $other }：{ $rest }。
finding-of-many = { $name }：{ $rate }。其余：{ $rest }。
day-read-out = { $date }：{ $games } 场，胜 { $wins } 场
calendar-title = 截至{ $date }的一年内，{ $days } 天共 { $games } 场
day-of-calendar = 日历中的日期
calendar-legend = { $day }。每周自上而下从周一排起。颜色深浅表示 1–2 场、3–4 场和 5 场以上。
beyond-chance = 差异明显
sittings-and-circumstances = 连续对局与其他因素
circumstances-method = 上一场结束后一小时内开始的比赛算同一轮连续对局，与筛选条件无关。每组都与同表的其余组比较，只有在所有检验共用 5% 显著性水平时仍然显著的差异才会标出。这并不说明因果：比如和谁一起玩，就与其中许多因素相关。时间为你的本地时间。
no-findings = 这里的差异都属于正常波动。
findings = 以下差异超出了正常波动：
with-name = 与 { $name } 同队
against-name = 对阵 { $name }
remove-filter-filter = 移除筛选：{ $filter }
solo = 单排
party-players = { $size } 人
include-turbo = 包含加速及其他模式
heroes-played = 玩过的英雄
no-heroes-played = 没有玩过的英雄。
played-heroes-method = 区间上的刻度是所有玩家最近 7 天使用该英雄的胜率。“最擅长”指至少 { $least-games-for-best } 场的英雄中，区间下限最高的十位。
pool-made = 已添加英雄池“{ $name }”，共 { $heroes } 位英雄。
pool-of-best = 用最擅长的建英雄池
pool-of-most-played = 用最常玩的建英雄池
pool-not-stored = 该英雄池在离开页面后会丢失：{ $reason }。
last-played = 最近使用
in-public-games = 路人局整体
in-bracket = { $medal }整体
all-matches = 全部比赛
no-games = 没有比赛。
when = 时间
length = 时长
match-noun = 比赛
medal-standing = 在 OpenDota 已知的 { $accounts } 个有段位账号（含不活跃账号）中，{ $medal }高于其中的 { $share }。
no-medal-change = OpenDota 没有段位变化记录。
medal-over-time = 段位变化
no-such-player = OpenDota 没有账号 { $account } 的记录。请检查 ID，或按名字搜索。
private-profile = 此资料已设为私密：玩家在 Dota 2 的社交设置中关闭了“公开比赛数据”，因此不显示战绩。
about-this-player = 关于这位玩家
games-missing = 缺少比赛？可在{ $link }点击刷新按钮，让 OpenDota 获取。
games-missing-link = 该玩家的 OpenDota 页面
account-number = 账号 { $account }
this-is-not-me = 这不是我
this-is-me = 这是我
on-steam-name = Steam 名称：{ $name }
recent-matches = 最近比赛
no-recent-matches = 最近没有比赛。
win-letter = 胜
loss-letter = 负
results-newest-first = 胜负，由近到远
recent-form = 近期状态
average = 平均
most-played = 最常玩
most-played-note = 附所有玩家最近 7 天使用各英雄的胜率。
peers-note = 遇到过五次及以上的玩家。点击数字可查看对应比赛。
peers-ignore-dates = 日期筛选在此无效：OpenDota 按全部历史统计常遇玩家。
no-peers = 这些比赛中没有遇到过五次的玩家。
record = 纪录
figure = 数值
last-streak = 最近
current-streak = 当前
longest-winning = 最长连胜
longest-losing = 最长连败
streaks = 连胜连败
among-selected-games = 在所选比赛中。
best-games = 最佳比赛
streak-until = 截至{ $date }
wins-count =
    { $games ->
        [1] { $games } 胜
       *[other] { $games } 连胜
    }
losses-count =
    { $games ->
        [1] { $games } 负
       *[other] { $games } 连败
    }
most-of =
    { $figure ->
        [kills] 最多击杀
        [deaths] 最多死亡
        [assists] 最多助攻
        [gpm] 最高 GPM
       *[xpm] 最高 XPM
    }
longest-game = 最长比赛
no-games-recorded = 没有比赛记录。只有在 Dota 2 的社交设置中开启“公开比赛数据”，OpenDota 才能看到比赛。
no-game-fits = 该玩家没有符合条件的比赛。请减少筛选条件，或包含加速及其他模式。
mostly-turbo = 这些比赛大多是加速模式，有 { $games } 场未计入。
include-them = 计入这些比赛
one-result-note = 只选一种结果时，不显示胜率和连胜连败。
form-over-time = 状态走势
figure-choice = 指标
too-few-for-trend = 需要超过 { $span } 场带有该数据的比赛。
trend-noise = 上下 { $points } 个百分点属于正常波动。
trend-title = 截至各日期最近 { $span } 场的{ $label }
