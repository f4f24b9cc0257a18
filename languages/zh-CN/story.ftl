no-winner = 比赛 { $id } 没有获胜方记录
won-with-score-in = { $team }以 { $own }:{ $other } 获胜，用时 { $length }
won-with-score = { $team }以 { $own }:{ $other } 获胜
won-in = { $team }获胜，用时 { $length }
team-won = { $team }获胜
first-blood-at = 一血出现在 { $time }。
hero-abandoned = { $hero }放弃了比赛。
lost-lead = { $team }曾在第 { $minute } 分钟领先多达 { $gold } 经济。
led-throughout = { $team }经济全程领先，第 { $minute } 分钟优势最大，达到 { $gold }。
led-from = { $team }从第 { $from } 分钟起经济一直领先，第 { $minute } 分钟优势最大，达到 { $gold }。
took-lead = { $team }在第 { $from } 分钟反超并保持到最后，第 { $minute } 分钟优势最大，达到 { $gold }。
won-from-behind = { $team }在最后一分钟仍落后 { $gold } 经济，却赢下了比赛。
last-fight-lost = 最后一波团战发生在 { $start }，{ $loser }阵亡 { $most } 人，对方阵亡 { $fewest } 人。
last-fight-even = 最后一波团战发生在 { $start }，双方各阵亡 { $most } 人。
carried = { $hero }是{ $team }的大腿：{ $kills } 次击杀，打出全队 { $damage } 的英雄伤害，占全队 { $gold } 的经济。
shared-load = { $team }并非靠某一位英雄取胜。
won-with-fewer-kills = { $team }人头落后却赢下了比赛。
lost-no-tower = 比赛结束时{ $team }一塔未丢。
lost-no-barracks = 到比赛结束，{ $team }的 { $all-towers } 座防御塔丢了 { $towers } 座，兵营完好。
lost-towers-and-barracks = 到比赛结束，{ $team }的 { $all-towers } 座防御塔丢了 { $towers } 座，{ $all-barracks } 座兵营丢了 { $barracks } 座。
lost-towers = 到比赛结束，{ $team }的 { $all-towers } 座防御塔丢了 { $towers } 座。
first-blood-on = { $killer }击杀{ $victim }，拿下一血
first-blood-by = { $killer }拿下一血
first-blood = 一血
hero-killed = { $killer }击杀了{ $victim }
hero-denied = { $ally }反补了{ $victim }
hero-died =
    { $cause ->
        [lane-creep] { $hero }被小兵击杀
        [neutral-creep] { $hero }被野怪击杀
        [tower] { $hero }被防御塔击杀
        [fountain] { $hero }被泉水击杀
        [roshan] { $hero }被肉山击杀
        [tormentor] { $hero }被痛苦魔方击杀
        [other-unit] { $hero }被召唤物击杀
        [denial] { $hero }被队友反补
        [suicide] { $hero }自杀
       *[unknown] { $hero }阵亡
    }
lost-aegis = { $hero }掉了不朽之守护
uncounted-death = { $hero }倒下，但不计入死亡
roshan-killed-by = { $team }击杀了肉山
roshan-killed = 肉山被击杀
tormentor-killed-by = { $team }击杀了痛苦魔方
tormentor-killed = 痛苦魔方被击杀
aegis-taken-by = { $hero }拾取了不朽之守护
aegis-stolen-by = { $hero }抢走了不朽之守护
aegis-denied-by = { $hero }反补了不朽之守护
aegis-taken = 不朽之守护被拾取
aegis-stolen = 不朽之守护被抢走
aegis-denied = 不朽之守护被反补
courier-lost = { $team }的信使被击杀
courier-killed = 一只信使被击杀
bought-back = { $hero }买活
paused-for = 暂停了 { $length }
somebody = 某人
untold-kills = 解析结果比计分板少 { $kills } 次击杀。
fight-won-by-gold = { $team } +{ $gold } 经济
fight-won-on-kills = { $team }人头占优
even = 持平
so-many-times = { $what }（{ $times } 次）
nobody-died = 无人阵亡
heroes-died = { $heroes }阵亡
turning-point = 转折点：{ $team }一度落后 { $gold } 经济，在第 { $minute } 分钟反超。
fight-figures = 伤害 { $damage }，金钱 { $gold }
lane-won = { $lane }：{ $team }经济领先 { $gold }
lane-even = { $lane }：均势
one-against-two = { $team }一打二。只与对方经济较高的一人比较。
one-against-many = { $team }以 1 敌 { $against }。只与对方经济最高的一人比较。
few-against-many = { $team }以 { $heroes } 敌 { $against }。只与对方经济最高的 { $heroes } 人比较。
building-fell-unowned =
    { $building ->
        [top-tower] 一方的上路 { $tier } 塔被摧毁
        [top-melee] 一方的上路近战兵营被摧毁
        [top-ranged] 一方的上路远程兵营被摧毁
        [middle-tower] 一方的中路 { $tier } 塔被摧毁
        [middle-melee] 一方的中路近战兵营被摧毁
        [middle-ranged] 一方的中路远程兵营被摧毁
        [bottom-tower] 一方的下路 { $tier } 塔被摧毁
        [bottom-melee] 一方的下路近战兵营被摧毁
        [bottom-ranged] 一方的下路远程兵营被摧毁
        [base-tower] 一方的 4 塔被摧毁
        [ancient] 一方的遗迹被摧毁
        [shrine] 一方的圣坛被摧毁
        [tower] 一方的防御塔被摧毁
        [barracks] 一方的兵营被摧毁
       *[other-building] 一方的建筑被摧毁
    }
building-fell =
    { $building ->
        [top-tower] { $team }的上路 { $tier } 塔被摧毁
        [top-melee] { $team }的上路近战兵营被摧毁
        [top-ranged] { $team }的上路远程兵营被摧毁
        [middle-tower] { $team }的中路 { $tier } 塔被摧毁
        [middle-melee] { $team }的中路近战兵营被摧毁
        [middle-ranged] { $team }的中路远程兵营被摧毁
        [bottom-tower] { $team }的下路 { $tier } 塔被摧毁
        [bottom-melee] { $team }的下路近战兵营被摧毁
        [bottom-ranged] { $team }的下路远程兵营被摧毁
        [base-tower] { $team }的 4 塔被摧毁
        [ancient] { $team }的遗迹被摧毁
        [shrine] { $team }的圣坛被摧毁
        [tower] { $team }的防御塔被摧毁
        [barracks] { $team }的兵营被摧毁
       *[other-building] { $team }的建筑被摧毁
    }
building-destroyed =
    { $building ->
        [top-tower] { $hero }摧毁了{ $team }的上路 { $tier } 塔
        [top-melee] { $hero }摧毁了{ $team }的上路近战兵营
        [top-ranged] { $hero }摧毁了{ $team }的上路远程兵营
        [middle-tower] { $hero }摧毁了{ $team }的中路 { $tier } 塔
        [middle-melee] { $hero }摧毁了{ $team }的中路近战兵营
        [middle-ranged] { $hero }摧毁了{ $team }的中路远程兵营
        [bottom-tower] { $hero }摧毁了{ $team }的下路 { $tier } 塔
        [bottom-melee] { $hero }摧毁了{ $team }的下路近战兵营
        [bottom-ranged] { $hero }摧毁了{ $team }的下路远程兵营
        [base-tower] { $hero }摧毁了{ $team }的 4 塔
        [ancient] { $hero }摧毁了{ $team }的遗迹
        [shrine] { $hero }摧毁了{ $team }的圣坛
        [tower] { $hero }摧毁了{ $team }的防御塔
        [barracks] { $hero }摧毁了{ $team }的兵营
       *[other-building] { $hero }摧毁了{ $team }的建筑
    }
building-denied =
    { $building ->
        [top-tower] { $hero }反补了{ $team }的上路 { $tier } 塔
        [top-melee] { $hero }反补了{ $team }的上路近战兵营
        [top-ranged] { $hero }反补了{ $team }的上路远程兵营
        [middle-tower] { $hero }反补了{ $team }的中路 { $tier } 塔
        [middle-melee] { $hero }反补了{ $team }的中路近战兵营
        [middle-ranged] { $hero }反补了{ $team }的中路远程兵营
        [bottom-tower] { $hero }反补了{ $team }的下路 { $tier } 塔
        [bottom-melee] { $hero }反补了{ $team }的下路近战兵营
        [bottom-ranged] { $hero }反补了{ $team }的下路远程兵营
        [base-tower] { $hero }反补了{ $team }的 4 塔
        [ancient] { $hero }反补了{ $team }的遗迹
        [shrine] { $hero }反补了{ $team }的圣坛
        [tower] { $hero }反补了{ $team }的防御塔
        [barracks] { $hero }反补了{ $team }的兵营
       *[other-building] { $hero }反补了{ $team }的建筑
    }
