//! Tells the name of a server from a key, by how it looks.

const SERVER_WORDS: &str = "cache server srv node host redis memcache memcached mc db web app backend shard \
                            cassandra localhost 服务器 节点 缓存 主机";

/// Tells whether a port is that of memcached, Redis or twemproxy, or a neighbour of one.
pub fn is_cache_port(number: f64) -> bool {
    [11_211.0, 6_379.0, 22_121.0].iter().any(|first| (*first..first + 10.0).contains(&number))
}

pub fn is_like_a_server(name: &str) -> bool {
    let name = name.trim();
    let (has_protocol, name) =
        name.split_once("://").map_or((false, name), |(_, rest)| (true, rest.trim_end_matches('/')));
    let name = name
        .rsplit_once('@')
        .filter(|(login, host)| has_protocol || login.contains(':') && host.contains(':'))
        .map_or(name, |(_, host)| host);
    if name.starts_with('[') && name.contains(':') && name.contains(']') || name.ends_with(".sock") {
        return true;
    }
    let mut parts = name.split(':');
    let (host, port) = (parts.next().unwrap_or_default(), parts.next().map(str::parse::<u16>));
    if !host.chars().all(|letter| letter.is_alphanumeric() || "._-".contains(letter))
        || !parts.all(|weight| weight.parse::<u32>().is_ok())
    {
        return false;
    }
    let stem = host
        .split(|letter: char| letter.is_ascii_digit() || "._-".contains(letter))
        .next()
        .unwrap_or_default();
    let is_named = SERVER_WORDS
        .split(' ')
        .any(|word| stem.eq_ignore_ascii_case(word) || !word.is_ascii() && stem.starts_with(word));
    match port {
        None => is_named || has_protocol || host.matches('.').count() >= 2,
        // `cache:7` and `user:1001` are keys.
        Some(Ok(port)) => {
            host.contains('.')
                || has_protocol
                || is_cache_port(port.into())
                || matches!(port, 8080 | 9042)
                || is_named && port >= 80 && (stem != host || host == "localhost")
        }
        Some(Err(_)) => false,
    }
}
