about-heroes = Dota 2 全部 { $heroes } 位英雄的胜率和选取率，涵盖各段位、加速模式和职业比赛。
abilities-title = { $hero }的技能
about-abilities = { $hero }在 { $patch } 版本的技能、天赋及其数值。
about-hero = { $hero }：{ $traits }。{ $patch } 版本各等级属性。
about-hero-with-rate = { $hero }：{ $traits }。7 天内 { $games } 场，胜率 { $rate }。{ $patch } 版本各等级属性。
about-teams = 按评分排列的 Dota 2 活跃职业战队及其战绩。
