retry = 重试
loading = 加载中…
limit-ends-at = 将于本地时间 { $time } 重置。
limit-ends-soon = 预计几分钟内重置。
may-be-updated = 如果 Herodex 已更新，重新加载页面即可解决。
rows-skipped = 已跳过 { $rows } 行有问题的数据。
received-so-far = 已接收 { $size }。
trying-again = 正在重试…
trying-again-in = { $seconds } 秒后重试。
reload-the-page = 重新加载页面
load-rates =
    { $state ->
        [pending] 正在加载胜率数据…
        [done] 已加载胜率数据。
        [failed] 无法加载胜率数据。
       *[outdated] 无法刷新胜率数据，现显示已保存的数据。
    }
load-abilities =
    { $state ->
        [pending] 正在加载技能…
        [done] 已加载技能。
        [failed] 无法加载技能。
       *[outdated] 无法刷新技能，现显示已保存的数据。
    }
load-item-names =
    { $state ->
        [pending] 正在加载物品名称…
        [done] 已加载物品名称。
        [failed] 无法加载物品名称。
       *[outdated] 无法刷新物品名称，现显示已保存的数据。
    }
load-purchases =
    { $state ->
        [pending] 正在加载购买数据…
        [done] 已加载购买数据。
        [failed] 无法加载购买数据。
       *[outdated] 无法刷新购买数据，现显示已保存的数据。
    }
load-matchups =
    { $state ->
        [pending] 正在加载对位数据…
        [done] 已加载对位数据。
        [failed] 无法加载对位数据。
       *[outdated] 无法刷新对位数据，现显示已保存的数据。
    }
load-heroes =
    { $state ->
        [pending] 正在加载英雄…
        [done] 已加载英雄。
        [failed] 无法加载英雄。
       *[outdated] 无法刷新英雄，现显示已保存的数据。
    }
load-top-players =
    { $state ->
        [pending] 正在加载顶尖玩家…
        [done] 已加载顶尖玩家。
        [failed] 无法加载顶尖玩家。
       *[outdated] 无法刷新顶尖玩家，现显示已保存的数据。
    }
load-benchmarks =
    { $state ->
        [pending] 正在加载数据基准…
        [done] 已加载数据基准。
        [failed] 无法加载数据基准。
       *[outdated] 无法刷新数据基准，现显示已保存的数据。
    }
load-game-lengths =
    { $state ->
        [pending] 正在加载比赛时长…
        [done] 已加载比赛时长。
        [failed] 无法加载比赛时长。
       *[outdated] 无法刷新比赛时长，现显示已保存的数据。
    }
load-ability-names =
    { $state ->
        [pending] 正在加载技能名称…
        [done] 已加载技能名称。
        [failed] 无法加载技能名称。
       *[outdated] 无法刷新技能名称，现显示已保存的数据。
    }
load-your-history =
    { $state ->
        [pending] 正在加载你的战绩…
        [done] 已加载你的战绩。
        [failed] 无法加载你的战绩。
       *[outdated] 无法刷新你的战绩，现显示已保存的数据。
    }
load-your-peers =
    { $state ->
        [pending] 正在加载你的常遇玩家…
        [done] 已加载你的常遇玩家。
        [failed] 无法加载你的常遇玩家。
       *[outdated] 无法刷新你的常遇玩家，现显示已保存的数据。
    }
load-match =
    { $state ->
        [pending] 正在加载比赛…
        [done] 已加载比赛。
        [failed] 无法加载比赛。
       *[outdated] 无法刷新比赛，现显示已保存的数据。
    }
load-games-played-together =
    { $state ->
        [pending] 正在加载共同参与的比赛…
        [done] 已加载共同参与的比赛。
        [failed] 无法加载共同参与的比赛。
       *[outdated] 无法刷新共同参与的比赛，现显示已保存的数据。
    }
load-everyones-rates =
    { $state ->
        [pending] 正在加载整体胜率…
        [done] 已加载整体胜率。
        [failed] 无法加载整体胜率。
       *[outdated] 无法刷新整体胜率，现显示已保存的数据。
    }
load-everyones-medals =
    { $state ->
        [pending] 正在加载段位分布…
        [done] 已加载段位分布。
        [failed] 无法加载段位分布。
       *[outdated] 无法刷新段位分布，现显示已保存的数据。
    }
load-medal-over-time =
    { $state ->
        [pending] 正在加载段位变化…
        [done] 已加载段位变化。
        [failed] 无法加载段位变化。
       *[outdated] 无法刷新段位变化，现显示已保存的数据。
    }
load-profile =
    { $state ->
        [pending] 正在加载个人资料…
        [done] 已加载个人资料。
        [failed] 无法加载个人资料。
       *[outdated] 无法刷新个人资料，现显示已保存的数据。
    }
load-history =
    { $state ->
        [pending] 正在加载战绩…
        [done] 已加载战绩。
        [failed] 无法加载战绩。
       *[outdated] 无法刷新战绩，现显示已保存的数据。
    }
load-matches =
    { $state ->
        [pending] 正在加载比赛列表…
        [done] 已加载比赛列表。
        [failed] 无法加载比赛列表。
       *[outdated] 无法刷新比赛列表，现显示已保存的数据。
    }
load-peers =
    { $state ->
        [pending] 正在加载常遇玩家…
        [done] 已加载常遇玩家。
        [failed] 无法加载常遇玩家。
       *[outdated] 无法刷新常遇玩家，现显示已保存的数据。
    }
load-teams =
    { $state ->
        [pending] 正在加载战队列表…
        [done] 已加载战队列表。
        [failed] 无法加载战队列表。
       *[outdated] 无法刷新战队列表，现显示已保存的数据。
    }
load-players =
    { $state ->
        [pending] 正在加载玩家…
        [done] 已加载玩家。
        [failed] 无法加载玩家。
       *[outdated] 无法刷新玩家，现显示已保存的数据。
    }
load-league =
    { $state ->
        [pending] 正在加载联赛…
        [done] 已加载联赛。
        [failed] 无法加载联赛。
       *[outdated] 无法刷新联赛，现显示已保存的数据。
    }
load-teams-names =
    { $state ->
        [pending] 正在加载战队名称…
        [done] 已加载战队名称。
        [failed] 无法加载战队名称。
       *[outdated] 无法刷新战队名称，现显示已保存的数据。
    }
load-this-page =
    { $state ->
        [pending] 正在加载此页面…
        [done] 已加载此页面。
        [failed] 无法加载此页面。
       *[outdated] 无法刷新此页面，现显示已保存的数据。
    }
load-search =
    { $state ->
        [pending] 正在加载搜索…
        [done] 已加载搜索。
        [failed] 无法加载搜索。
       *[outdated] 无法刷新搜索，现显示已保存的数据。
    }
load-team =
    { $state ->
        [pending] 正在加载战队…
        [done] 已加载战队。
        [failed] 无法加载战队。
       *[outdated] 无法刷新战队，现显示已保存的数据。
    }
load-user =
    { $state ->
        [pending] 正在加载用户…
        [done] 已加载用户。
        [failed] 无法加载用户。
       *[outdated] 无法刷新用户，信息可能已过时。
    }
load-record =
    { $state ->
        [pending] 正在加载胜负记录…
        [done] 已加载胜负记录。
        [failed] 无法加载胜负记录。
       *[outdated] 无法刷新胜负记录，现显示已保存的数据。
    }
load-pairs =
    { $state ->
        [pending] 正在加载组合数据表…
        [done] 已加载组合数据表。
        [failed] 无法加载组合数据表。
       *[outdated] 无法刷新组合数据表，现显示已保存的数据。
    }
load-your-heroes =
    { $state ->
        [pending] 正在加载你的英雄…
        [done] 已加载你的英雄。
        [failed] 无法加载你的英雄。
       *[outdated] 无法刷新你的英雄，现显示已保存的数据。
    }
load-items =
    { $state ->
        [pending] 正在加载物品…
        [done] 已加载物品。
        [failed] 无法加载物品。
       *[outdated] 无法刷新物品，现显示已保存的数据。
    }
load-nicknames =
    { $state ->
        [pending] 正在加载俗称…
        [done] 已加载俗称。
       *[failed] 无法加载俗称和拼音，搜索结果可能不全。
    }
load-notes =
    { $state ->
        [pending] 正在加载更新日志…
        [done] 已加载更新日志。
        [failed] 无法加载更新日志。
       *[outdated] 无法刷新更新日志，现显示已保存的数据。
    }
load-lanes =
    { $state ->
        [pending] 正在加载分路数据…
        [done] 已加载分路数据。
        [failed] 无法加载分路数据。
       *[outdated] 无法刷新分路数据，现显示已保存的数据。
    }
load-timings =
    { $state ->
        [pending] 正在加载出装时间…
        [done] 已加载出装时间。
        [failed] 无法加载出装时间。
       *[outdated] 无法刷新出装时间，现显示已保存的数据。
    }
load-builds =
    { $state ->
        [pending] 正在加载出装数据表…
        [done] 已加载出装数据表。
        [failed] 无法加载出装数据表。
       *[outdated] 无法刷新出装数据表，现显示已保存的数据。
    }
