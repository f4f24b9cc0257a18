economy = 经济
builds = 出装加点
combat = 战斗
fights = 团战
vision = 视野
timeline = 时间线
attacks = 普通攻击
unnamed-source = 其他
logged-against = { $hero }（{ $logged } 对 { $scoreboard }）
mismatch-of-few = 解析结果与计分板不符：{ $heroes }。
mismatch-of-many = 有 { $heroes } 位英雄的解析伤害与计分板不符。
mismatch-of-sum = 以上合计 { $logged }，而计分板为 { $scoreboard }。
ability-number = 技能 { $id }
attribute-bonus = 属性加成
drafted = 所选技能：{ $spells }。
tower-tier = { $tier } 塔
melee-barracks = 近战兵营
ranged-barracks = 远程兵营
none-standing = 无
towers-and-barracks-left = { $team }：防御塔 { $towers }/{ $all-towers }，兵营 { $barracks }/{ $all-barracks }
towers-left = { $team }：防御塔 { $towers }/{ $all-towers }
talents-unnamed = 这里不显示天赋名称：天赋每个版本都会变。
builds-method = 所列物品为合成物品，以及 900 金以上、带技能或无法再升级的物品。出售不作记录。技能点按加点顺序编号，并非英雄等级。技能和物品使用现在的名称。
no-skill-order-is-recorded = 没有加点记录。
damage-dealt-sum = 造成：{ $sum }
damage-taken-sum = 承受：{ $sum }
damage-by-source = 技能、物品和普攻的伤害
damage-dealt = 造成的伤害
no-damage-dealt-is-recorded = 没有造成伤害的记录。
damage-taken = 承受的伤害
no-damage-taken-is-recorded = 没有承受伤害的记录。
what-each-death-cost = 每次死亡的代价
share = 占比
death-cause =
    { $cause ->
        [lane-creep] 小兵
        [neutral-creep] 野怪
        [tower] 防御塔
        [fountain] 泉水
        [roshan] 肉山
        [tormentor] 痛苦魔方
        [other-unit] 召唤物
        [denial] 队友反补
        [suicide] 自杀
       *[unknown] 未知
    }
died-at = 时间
killed-by = 击杀者
gold-lost = 损失金钱
gold-given = 送出金钱
dead-for = 阵亡时长
who-killed-whom = 谁击杀了谁
kills-of-side = { $team }的击杀
who-hurt-whom = 谁伤害了谁
damage-of-side = { $team }的伤害
combat-method = 只统计英雄之间的伤害，不含对幻象的伤害。计分板不计的死亡（如带盾阵亡）不算击杀。治疗队友的数值取自计分板。眩晕以秒计，为所有被命中英雄的总和。
healed-allies = 治疗队友
healed-self = 治疗自己
stun-seconds = 眩晕（秒）
healing-and-stuns = 治疗与眩晕
draft-pick = { $team }选取
draft-ban = { $team }禁用
draft = 阵容选择
in-no-order = 不分先后。
lanes-at-ten = 10:00 对线情况
lanes-method = 分路根据每位英雄前十分钟的位置推断。游走英雄只有在某一路待了一半以上的时间才计入该路。所获金钱相差 500 以内算均势。
gold = 金钱
xp = 经验
last-hits = 正补
percentiles = 百分位
percentiles-note = 在该英雄的近期比赛中，表现不高于本场的比例。
no-percentiles = OpenDota 没有这场比赛的百分位数据。
percentiles-method = 数据来自 OpenDota，比较的是收录本场时（而非比赛当时）的对局。数值越高越好，死亡也是如此。其他为零的数据没有百分位，因为会与大多数比赛并列。
died = 阵亡
dmg = 伤害
heal = 治疗
each-heros-part = 各英雄的表现
spells-and-items-used = 使用的技能和物品
fights-method = 团战指三次及以上、彼此间隔不超过 15 秒的死亡。金钱是双方在团战期间的变化。目标从团战开始算起，直到结束后两分钟或下一波团战。转折点指追回 2,000 以上的经济差，且此后领先保持了三分钟或直到比赛结束。
only-deaths = 解析结果中只有这波团战的死亡记录。
no-objective-followed = 之后没有拿下目标。
gold-earned = 累计金钱
experience = 经验
net-worth = 财产总和
side-ahead = { $team } +{ $lead }
lead-title = 优势走势
fight-won = 团战获胜
roshan = 肉山
building = 建筑
fight-at = { $time } 的团战
not-in-history = 这场比赛还没有出现在你的战绩中。
among-your-games = 在你使用该英雄的比赛中
among-your-games-note = 加速模式单独排名。死亡越少排名越靠前。
players-you-have-met = 你遇到过的玩家
met-note = 你至今的战绩。OpenDota 只列出遇到过五次及以上的玩家。
nobody-met = 本场没有你常遇到的玩家。
no-such-match = OpenDota 没有比赛 { $id }。比赛结束几分钟后才会收录。
match-number = 比赛 { $id }
about-this-match = 关于这场比赛
replay-probably-expired = 录像（可能已过期）
replay = 录像
parse-lacks =
    { $part ->
        [timings] 本场的解析结果中没有出装时间。
        [combat] 本场的解析结果中没有战斗记录。
        [fights] 本场的解析结果中没有团战。
        [graphs] 本场的解析结果中没有图表和分路。
        [timeline] 本场的解析结果中没有时间线。
       *[wards] 本场的解析结果中没有眼位。
    }
parse-would-add =
    { $part ->
        [timings] 解析后可查看出装时间。
        [combat] 解析后可查看战斗记录。
        [fights] 解析后可查看团战。
        [graphs] 解析后可查看图表和分路。
        [timeline] 解析后可查看时间线。
       *[wards] 解析后可查看眼位。
    }
base = 基地
buildings-left-standing = 剩余建筑
not-parsed = 尚未解析，因此没有图表和记录。
replay-expired = 录像可能已过期。
request-parse = 请求解析
hollow-parse = OpenDota 对本场的解析几乎为空，因此没有图表，记录也很少。
parse-asking = 正在请求 OpenDota，这会占用每分钟额度中的 10 次…
parse-waiting = 等待中。{ $reason }
parse-queued = 正在 OpenDota 排队…
parse-checked = 正在 OpenDota 排队，已查询 { $checks } 次…
parse-fetching = 正在重新获取比赛…
match-is-parsed = 比赛已解析。
parse-expired = 解析失败。Valve 只保留路人局录像约两周，这场可能已过期。
parse-too-early = 解析失败。录像可能还没生成，请过几分钟再试。
parse-still-queued = 十分钟后仍在 OpenDota 排队。请稍后刷新页面。
parse-refused = 请求失败。{ $reason }
over-time = 随时间变化
by-player = { $team }各玩家
by-team = 双方{ $measure }
marked-figures = 高亮的数字
scoreboard-legend = { $marked }为全场最佳。带圈的物品已被消耗。
scoreboard-method = 名字和段位是现在的，并非比赛当天的。比分包含小兵和防御塔的击杀，因此可能多于玩家击杀之和。物品依次为物品栏、中立物品、背包和已消耗的升级。
winner = 获胜
bear-holds = 独行德鲁伊的熊灵携带{ $items }。
no-players-are-recorded = 没有玩家记录。
total = 合计
kda = 杀/死/助
last-hits-and-denies = 正/反补
gpm-xpm = GPM/XPM
hero-and-building-damage = 英雄/建筑伤害
name-consumed = { $name }（已消耗）
you = 你
abandoned = 已放弃
party-number = 队伍 { $party }
best-of-match = 全场最佳
no-such-events = 没有这类事件。
untimed-deaths = 没有时间记录的死亡
both = 双方
chat-note = 聊天内容按原文显示，未经过滤。
time = 时间
all-times = 全部
whole-game = 整场比赛
vision-method = 守卫的消失记录指向敌方英雄、小兵或建筑时算作被排掉；若所有记录都未指明，则采用玩家自己的统计。没有消失记录的按持续 6 分钟计，真眼按 7 分钟计。地图仅为示意，地形随版本变化。
observer-ward = { $side }假眼，{ $from } 至 { $to }
sentry-ward = { $side }真眼，{ $from } 至 { $to }
wards-of-side = { $side }：假眼 { $observers } 个，真眼 { $sentries } 个。
radiant-on-map = 天辉
dire-on-map = 夜魇
ward-legend = { $radiant }为圆形，{ $dire }为方形；实心的是假眼。
observers-placed = 放置假眼
sentries-placed = 放置真眼
enemy-observers-killed = 排掉敌方假眼
enemy-sentries-killed = 排掉敌方真眼
time-with-vision = 有假眼在场的时间
professional-matches = 职业比赛
series-note = 比分只统计已列出的对局，因此最新和最早的系列赛可能不完整。
opendota-lists-no-matches = OpenDota 没有列出任何比赛。
load-older-series = 加载更早的系列赛
no-such-league = OpenDota 没有编号为 { $id } 的联赛。
league-not-found = 未找到联赛
league-without-matches = OpenDota 没有列出该联赛的比赛。它只收录顶级和职业联赛。
show-older-series = 显示更早的系列赛
game-of-length = 第 { $number } 局 · { $length }
building-in-base =
    { $building ->
        [ancient] 遗迹
       *[other-building] 建筑
    }
