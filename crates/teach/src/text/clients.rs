//! The words for the picture of clients, caches and a database.

phrases! {
    clients => "Clients", "客户端";
    database => "Database", "数据库";
    directory => "Directory", "目录表";
    more_rows(count) => "+ {count}", "+ {count}";
    wants(key) => "A client wants {key}", "客户端要读取{key}";
    who_has_it => "Which cache has it?", "它在哪台缓存上？";
    its_hash(hash) => "Its hash is {hash}.", "它的哈希值是 {hash}。";
    rows(count) => "Rows in the directory: {count}", "目录表有 {count} 行";
    table_size(bytes) => "It takes {bytes}.", "它占用 {bytes}。";
    holds(server, held, keys) => "{server} holds {held} of {keys}", "{keys}中，{server} 存有 {held} 个";
    rule(servers) => "owner = hash mod {servers}", "归属 = 哈希值 mod {servers}";
    numbers_are_hashes => "The number on each key is its hash.", "每个键上的数字是它的哈希值。";
    servers_went(before, after) => "N goes from {before} to {after}", "N 从 {before} 变成 {after}";
    moved(moved, keys) => "New owners for {moved} of {keys}", "{keys}中有 {moved} 个换了归属";
    old_colours => "A key keeps its first owner’s colour.", "键的颜色表示它原来的归属。";
    all_hits => "The caches answer every read", "每次读取都命中了缓存";
    database_rests => "The database has nothing to do.", "数据库很清闲。";
    missed(misses, reads) => "{misses} of {reads} reads miss", "{reads} 次读取中有 {misses} 次未命中";
    falls_through => "Every miss falls through to the database.", "每次未命中都会落到数据库上。";
    reading => "The clients read each key once", "客户端把每个键各读一次";
    hit => "hit", "命中";
    miss => "miss", "未命中";
    cache_holds(server, keys) => "{server} holds {keys}.", "{server} 存有 {keys}。";
}
