//! A short text of each kind, for the empty import dialog.

use super::pick;
use ringside_core::formats::import::Kind;

pub fn example(kind: Kind) -> &'static str {
    match kind {
        Kind::Servers => pick(
            "server,weight\ncache-east,1\ncache-west,1\ncache-large,2\n",
            "服务器,权重\n北京-1,1\n上海-1,1\n广州-1,2\n",
        ),
        Kind::Keys => pick(
            "key,requests\npage:home,900\npage:search,250\nuser:1001,40\nuser:1002,12\ncart:1001,7\n",
            "键,请求数\npage:home,900\npage:search,250\nuser:1001,40\nuser:1002,12\ncart:1001,7\n",
        ),
        Kind::Nginx => NGINX,
        Kind::Haproxy => HAPROXY,
        Kind::Nutcracker => NUTCRACKER,
        Kind::Nodetool => NODETOOL,
        Kind::Libmemcached => "10.0.0.1:11211:1,\n10.0.0.2:11211:1,\n10.0.0.3:11211:2\n",
        Kind::GoZero => GO_ZERO,
        Kind::RedisNodes => REDIS_NODES,
        Kind::Envoy => ENVOY,
        Kind::Scenario => SCENARIO,
    }
}

const NGINX: &str = "\
upstream app {
    least_conn;
    server 10.0.1.1:8080;
    server 10.0.1.2:8080;
}

upstream cache {
    hash $request_uri consistent;
    server 10.0.0.1:8080;
    server 10.0.0.2:8080 max_fails=3;
    server 10.0.0.3:8080 weight=2;
    server 10.0.0.4:8080 down;
}
";

const HAPROXY: &str = "\
defaults
    mode http

backend cache
    balance uri
    hash-type consistent
    server web1 10.0.0.1:8080 check
    server web2 10.0.0.2:8080 check weight 2
    server web3 10.0.0.3:8080 check id 30
    server spare 10.0.0.4:8080 check backup
";

const NUTCRACKER: &str = "\
sessions:
  listen: 127.0.0.1:22121
  hash: fnv1a_64
  distribution: ketama
  redis: true
  redis_auth: never-kept
  servers:
    - 10.0.0.1:6379:1 shard-1
    - 10.0.0.2:6379:1 shard-2
    - 10.0.0.3:6379:2 shard-3
";

const NODETOOL: &str = "\
Datacenter: dc1
==========
Address   Rack   Status  State   Load     Owns    Token
                                                  6148914691236517205
10.0.0.1  rack1  Up      Normal  1.2 GiB  33.33%  -6148914691236517206
10.0.0.2  rack2  Up      Normal  1.1 GiB  33.33%  0
10.0.0.3  rack3  Up      Normal  1.3 GiB  33.33%  6148914691236517205
";

const GO_ZERO: &str = "\
CacheRedis:
  - Host: 10.0.0.1:6379
    Pass: never-kept
  - Host: 10.0.0.2:6379
  - Host: 10.0.0.3:6379
    Weight: 50
";

const REDIS_NODES: &str = "\
1f0a7c 10.0.0.1:6379@16379 myself,master - 0 0 1 connected 1365-5460
8be214 10.0.0.2:6379@16379 master - 0 0 2 connected 6827-10922
c95d03 10.0.0.3:6379@16379 master - 0 0 3 connected 12288-16383
47e6b9 10.0.0.4:6379@16379 master - 0 0 4 connected 0-1364 5461-6826 10923-12287
d23f58 10.0.0.5:6379@16379 slave 1f0a7c 0 0 1 connected
";

const ENVOY: &str = "\
name: cache
lb_policy: RING_HASH
ring_hash_lb_config: {minimum_ring_size: 64}
load_assignment:
  cluster_name: cache
  endpoints:
  - lb_endpoints:
    - endpoint: {address: {socket_address: {address: 10.0.0.1, port_value: 80}}}
    - endpoint: {address: {socket_address: {address: 10.0.0.2, port_value: 80}}}
    - endpoint: {address: {socket_address: {address: 10.0.0.3, port_value: 80}}}
      load_balancing_weight: 2
";

const SCENARIO: &str = r#"{
  "version": 1,
  "vnodes": 8,
  "servers": [
    {"name": "cache-a"},
    {"name": "cache-b"},
    {"name": "cache-c", "weight": 2}
  ],
  "generatedKeys": {"count": 200}
}
"#;
