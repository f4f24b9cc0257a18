strength = 力量
agility = 敏捷
intelligence = 智力
universal = 全才
melee = 近战
ranged = 远程
carry = 核心
support = 辅助
position = 位置
carry-position = 一号位
mid = 中单
offlane = 三号位
soft-support = 四号位
hard-support = 五号位
support-position = 辅助
nuker = 爆发
disabler = 控制
durable = 耐久
escape = 逃生
pusher = 推进
initiator = 先手
kills = 击杀
deaths = 死亡
assists = 助攻
gpm = GPM
xpm = XPM
item-number = 物品 { $id }
objectives = 目标
buybacks = 买活
pauses = 暂停
chat = 聊天
top-lane = 上路
middle-lane = 中路
bottom-lane = 下路
jungle = 野区
roaming = 游走
immortal = 冠绝一世
divine = 超凡入圣
immortal-rank-place = 冠绝一世，第 { $place } 名
no-medal = 未定级
player-number = 玩家 { $account }
anonymous = 匿名玩家
hero-number = 英雄 { $id }
unknown-hero = 未知英雄
all-public = 全部路人局
herald = 先锋
guardian = 卫士
crusader = 中军
archon = 统帅
legend = 传奇
ancient-medal = 万古流芳
divine-and-up = 超凡入圣+
turbo = 加速模式
professional = 职业比赛
covers-public = 最近 7 天（UTC）标准模式下超过六分钟的天梯和普通比赛。
covers-turbo = 最近 7 天（UTC）的加速模式比赛。
covers-pro = 最近 7 天（UTC）的职业联赛。
covers-divine = 最近 7 天（UTC）平均段位为超凡入圣或冠绝一世的路人局，OpenDota 将两者合并统计。
covers-medal = 最近 7 天（UTC）平均段位为{ $medal }的路人局。
league-number = 联赛 { $id }
best-of-1 = 一局定胜负
best-of-3 = 三局两胜
best-of-5 = 五局三胜
two-games = 两局制
radiant = 天辉
dire = 夜魇
health = 生命值
health-regen = 生命恢复
mana = 魔法值
mana-regen = 魔法恢复
damage = 伤害
armor = 护甲
magic-resistance = 魔法抗性
attack-speed = 攻击速度
base-attack-time = 基础攻击间隔
attack-range = 攻击距离
projectile-speed = 弹道速度
move-speed = 移动速度
turn-rate = 转身速率
day-vision = 白天视野
night-vision = 夜晚视野
legs = 腿数
stats-basis = { $patch } 版本，不含物品、天赋、属性加成和大部分先天技能。
stats-of-newcomers = { $heroes }的基础数值来自 OpenDota，所属版本不明。
unnamed-team-id = 未命名战队 { $id }
unknown-mode = 未知模式
all-pick-classic = 全英雄选择（经典）
captains-mode = 队长模式
random-draft = 随机征召
single-draft = 单一征召
all-random = 全英雄随机
reverse-captains-mode = 反队长模式
mid-only = 单中模式
least-played = 生疏模式
limited-heroes = 英雄限定
custom-mode = 自定义
captains-draft = 队长征召
balanced-draft = 平衡征召
ability-draft = 技能征召
event = 活动
deathmatch = 死亡随机
mid-duel = 中路单挑
all-pick = 全英雄选择
mutation = 异变模式
mode-number = 模式 { $other }
unranked = 普通比赛
private-lobby = 私人房间
tournament = 锦标赛
tutorial = 教程
against-bots = 对抗机器人
ranked-team = 组队天梯
ranked-solo = 单排天梯
ranked = 天梯比赛
battle-cup = 勇士联赛
new-player = 新玩家模式
lobby-number = 房间类型 { $other }
metric-name =
    { $metric ->
        [gold_per_min] 每分钟金钱
        [xp_per_min] 每分钟经验
        [kills_per_min] 每分钟击杀
        [deaths_per_min] 每分钟死亡
        [assists_per_min] 每分钟助攻
        [last_hits_per_min] 每分钟正补
        [denies_per_min] 每分钟反补
        [hero_damage_per_min] 每分钟英雄伤害
        [hero_healing_per_min] 每分钟治疗
        [stuns_per_min] 每分钟眩晕
        [tower_damage] 建筑伤害
        [lhten] 10 分钟正补
       *[unknown] { $plain }
    }
