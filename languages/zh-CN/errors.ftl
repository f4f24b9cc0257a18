lacks-phases = 四个阶段的数据全部缺失
league-has-no-id = 联赛缺少编号
match-has-no-id = 比赛缺少编号
it-names-no-job = 其中没有任务编号
profile-has-no-account-id = 个人资料缺少账号 ID
wins-and-losses-are-missing = 缺少胜负场次
team-has-no-id = 战队缺少编号
list-was-expected = 应为列表
object-was-expected = 应为对象
every-row-is-bad = 每一行都缺少必需字段，或胜场多于总场次
user-has-no-name = 用户缺少名字
not-the-edited-user = 内容不是修改后的用户
storage-blocked = 浏览器存储已被禁用
storage-full = 浏览器存储已满
storage-malformed = 数据格式不正确
storage-newer = 数据来自更新的版本（格式 { $version }）
failure-unreached =
    { $source ->
        [users] 用户服务无法连接。网络可能已断开。
        [site] 本站无法连接。网络可能已断开。
       *[opendota] OpenDota 无法连接。网络可能已断开。
    }
failure-timeout =
    { $source ->
        [users] 用户服务响应超时。
        [site] 本站响应超时。
       *[opendota] OpenDota 响应超时。
    }
failure-not-found =
    { $source ->
        [users] 用户服务没有这条记录（HTTP 404）。
        [site] 本站没有这条记录（HTTP 404）。
       *[opendota] OpenDota 没有这条记录（HTTP 404）。
    }
failure-status =
    { $source ->
        [users] 用户服务返回了 HTTP { $status }。
        [site] 本站返回了 HTTP { $status }。
       *[opendota] OpenDota 返回了 HTTP { $status }。
    }
failure-status-with-words =
    { $source ->
        [users] 用户服务返回了 HTTP { $status }：“{ $words }”。
        [site] 本站返回了 HTTP { $status }：“{ $words }”。
       *[opendota] OpenDota 返回了 HTTP { $status }：“{ $words }”。
    }
failure-words =
    { $source ->
        [users] 用户服务返回：“{ $words }”。
        [site] 本站返回：“{ $words }”。
       *[opendota] OpenDota 返回：“{ $words }”。
    }
failure-pacing =
    { $source ->
        [users] 用户服务限制每分钟的请求数，此请求正在排队。
        [site] 本站限制每分钟的请求数，此请求正在排队。
       *[opendota] OpenDota 限制每分钟的请求数，此请求正在排队。
    }
failure-minute-limit =
    { $source ->
        [users] 用户服务每分钟 60 次的请求额度已用完。
        [site] 本站每分钟 60 次的请求额度已用完。
       *[opendota] OpenDota 每分钟 60 次的请求额度已用完。
    }
failure-daily-limit =
    { $source ->
        [users] 用户服务给你的 IP 地址每天 3,000 次的请求额度已用完。
        [site] 本站给你的 IP 地址每天 3,000 次的请求额度已用完。
       *[opendota] OpenDota 给你的 IP 地址每天 3,000 次的请求额度已用完。
    }
failure-too-large =
    { $source ->
        [users] 用户服务发送的数据超过 { $limit } MB，已拒收。
        [site] 本站发送的数据超过 { $limit } MB，已拒收。
       *[opendota] OpenDota 发送的数据超过 { $limit } MB，已拒收。
    }
failure-empty =
    { $source ->
        [users] 用户服务返回了空响应。
        [site] 本站返回了空响应。
       *[opendota] OpenDota 返回了空响应。
    }
failure-web-page =
    { $source ->
        [users] 用户服务返回的是网页而不是数据。可能被代理或登录页拦截了。
        [site] 本站返回的是网页而不是数据。可能被代理或登录页拦截了。
       *[opendota] OpenDota 返回的是网页而不是数据。可能被代理或登录页拦截了。
    }
failure-cut-off =
    { $source ->
        [users] 用户服务的响应不完整。
        [site] 本站的响应不完整。
       *[opendota] OpenDota 的响应不完整。
    }
failure-not-json =
    { $source ->
        [users] 用户服务的响应不是有效的 JSON。
        [site] 本站的响应不是有效的 JSON。
       *[opendota] OpenDota 的响应不是有效的 JSON。
    }
failure-shape =
    { $source ->
        [users] 用户服务的响应无法读取：{ $problem }。
        [site] 本站的响应无法读取：{ $problem }。
       *[opendota] OpenDota 的响应无法读取：{ $problem }。
    }
