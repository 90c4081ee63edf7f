name: c0
lb_policy: RING_HASH
ring_hash_lb_config: {minimum_ring_size: 20, maximum_ring_size: 23}
load_assignment:
  cluster_name: c0
  endpoints:
  - lb_endpoints:
    - endpoint: {address: {socket_address: {address: 127.77.1.4, port_value: 28801}}}
      load_balancing_weight: 3
    - endpoint: {address: {socket_address: {address: 127.77.1.1, port_value: 28801}}}
    - endpoint: {address: {socket_address: {address: 127.77.1.5, port_value: 28801}}}
      health_status: DRAINING
    - endpoint: {address: {socket_address: {address: 127.77.1.3, port_value: 28801}}}
      load_balancing_weight: 7
  - locality: {zone: b}
    load_balancing_weight: 9
    lb_endpoints:
    - endpoint: {address: {socket_address: {address: 127.77.1.2, port_value: 28801}}}
      load_balancing_weight: 2
    - endpoint: {address: {socket_address: {address: 127.77.1.7, port_value: 28801}}}
      health_status: DEGRADED
    - endpoint: {address: {socket_address: {address: 127.77.1.8, port_value: 28801}}}
  - priority: 1
    lb_endpoints:
    - endpoint: {address: {socket_address: {address: 127.77.1.6, port_value: 28801}}}
