draft-section = 选人
counters = 克制
allies = 我方
enemies = 敌方
next-hero-goes-to = 下一位英雄加到哪里
type-a-hero = 输入后按回车
undo = 撤销
part-is-full = 这一栏已满。请移除一位英雄，或换一栏。
hero-is-taken =
    { $part ->
        [allies] { $hero }已在我方阵容中。
        [enemies] { $hero }已被敌方选走。
       *[bans] { $hero }已被禁用。
    }
hero-is-unclear = 无法确定是哪位英雄。请在下方点选，或继续输入。
hero-twice = { $hero }出现了两次，只计一次。
hero-over-limit = 最多 { $most } 位，{ $hero }未加入。
mine-needs-me = 要从你常玩的英雄中挑选，请先用搜索框找到自己并点击“这是我”。
your-profile-is-private = 你的资料已设为私密，无法得知常玩英雄。请在 Dota 2 的社交设置中开启“公开比赛数据”。
you-have-no-games = OpenDota 还没有你的比赛，无法得知常玩英雄。
your-games-are-turbo = 只有算上加速等模式，你才有英雄满 { $games } 场，而这里不计这些模式。
you-have-too-few-games = 你还没有任何英雄满 { $games } 场。
next-pick = 下一手
your-chance = 我方胜率：{ $chance }
points-of-win-rate = 胜率百分点
own-strength = 强度
fit = 契合
points-against = 对阵{ $hero } { $points }
points-with = 搭配{ $hero } { $points }
pick-hero = 选择{ $hero }
set-aside-for-roles = 很少与我方英雄同队，已略去：{ $heroes }。
team-is-complete = 我方阵容已满。
nothing-to-suggest = 这些英雄中没有可选的了。
rank-of-games = 段位
suggest-from = 推荐范围
heroes-i-play = 我常玩的（{ $games } 场以上）
ranked-by-strength = 仅按英雄自身强度排序。
draft-method = 强度是英雄最近 7 天的胜率减去 50%。契合是它对阵每个敌人、搭配每个队友时在此之外的得失之和，场次少时向零收缩。只列出通过检验的组合。胜率不考虑阵营和玩家，数据来自自己选了该英雄的人，所以请选你会玩的。
counters-and-allies = 克制与搭配
wins-more-against = 对阵时胜率更高
wins-less-against = 对阵时胜率更低
wins-more-with = 搭配时胜率更高
wins-less-with = 搭配时胜率更低
win-rate-points = 百分点
no-pair-passes = 没有超出偶然范围的英雄。
hero-not-in-pairs = 组合数据表中还没有这位英雄。
counters-need-pairs = 没有它就无法显示克制与搭配。
counters-method = 百分点是在所有段位的路人局中，超出两位英雄各自胜率预期的部分，场次少时向零收缩。每个数字下方是 95% 误差范围。只有同时超过该误差和 1 个百分点的组合才会列出。
small-edge = 优势很小：即使是完整阵容，也只能在约 58% 的比赛中猜中胜方。
pairs-invented = 这些组合数据是虚构的。
no-pair-table = 本站没有组合数据表。
pairs-from-newer = 其格式为 { $version }，比当前 Herodex 能读取的更新。
pairs-damaged = 其中的计数缺失或不一致
pairs-of-date-and-patch = 组合数据来自截至{ $date }的 { $games } 场比赛（{ $patch } 版本）。
pairs-of-date = 组合数据来自截至{ $date }的 { $games } 场比赛。
pairs-undated = 组合数据来自 { $games } 场比赛，日期不明。
