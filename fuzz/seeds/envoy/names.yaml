name: c1
type: STRICT_DNS
dns_lookup_family: V4_ONLY
lb_policy: ring_hash
ring_hash_lb_config: {minimum_ring_size: 100, hash_function: MURMUR_HASH_2}
common_lb_config:
  consistent_hashing_lb_config: {use_hostname_for_hashing: true}
load_assignment:
  cluster_name: c1
  endpoints:
  - lb_endpoints:
    - endpoint: {address: {socket_address: {address: 127.77.1.1, port_value: 28801}}}
    - endpoint: {address: {socket_address: {address: 127.77.1.2, port_value: 28801}}, hostname: cache-b}
      metadata: {filter_metadata: {envoy.lb: {hash_key: shard-2}}}
    - endpoint: {address: {socket_address: {address: 127.77.1.3, port_value: 28801}}}
      metadata: {filter_metadata: {envoy.lb: {hash_key: "3"}}}
      load_balancing_weight: 2
    - endpoint: {address: {socket_address: {address: 127.77.1.4, port_value: 28801}}, hostname: cache-d.internal}
