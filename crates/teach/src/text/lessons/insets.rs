//! The words of the small drawings that lessons put in the middle of the ring.

phrases! {
    spread(spread) => "Spread {spread}", "离散度 {spread}";
    busiest(server, times) => "{server} has {times} its fair share", "{server} 是平均份额的 {times}";
    owns(server, share) => "{server} owns {share}", "{server} 占 {share}";
    fair_share => "Line: fair share", "横线：平均份额";
    fair_share_and_spread => "Line: fair share. Band: spread", "横线：平均份额　色带：离散度";
    gets_requests(server, part) => "{server} gets {part} of requests", "{server} 承担 {part} 的请求";
    gets(server, part) => "{server} gets {part}", "{server} 承担 {part}";
    where_requests_go => "Where will they go?", "这些请求会去哪？";
    one_dot => "A dot is 1 request in 100", "每个点是 1% 的请求";
    hot_key(key) => "hot key: {key}", "热点键：{key}";
    reads_old => "Reads get the old value", "读到的是旧值";
    reads_new => "Reads get the new value", "读到的是新值";
    old => "old", "旧值";
    new => "new", "新值";
    holds(server, value) => "{server} holds {value}.", "{server} 存的是 {value}。";
}
