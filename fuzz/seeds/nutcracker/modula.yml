pool:
  distribution: modula
  auto_eject_hosts: true
  servers:
   - 10.0.0.1:6379:3 b
   - 10.0.0.2:6379:1 a
