clusters:
- {name: a, type: EDS, lb_policy: MAGLEV, maglev_lb_config: {table_size: 13}, eds_cluster_config: {service_name: s}}
resources:
- cluster_name: s
  endpoints:
  - lb_endpoints:
    - endpoint: {address: {pipe: {path: /run/a}}}
    - endpoint: {address: {socket_address: {address: "::1", port_value: 80}}}
