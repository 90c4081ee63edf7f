<?php
$m = new Memcached();
$m->setOption(Memcached::OPT_DISTRIBUTION, Memcached::DISTRIBUTION_CONSISTENT);
$m->setOptions([Memcached::OPT_HASH => Memcached::HASH_MD5, Memcached::OPT_SORT_HOSTS => true]);
$m->addServer('/run/m.sock', 0);
$m->addServers([['10.0.0.1', 11211, 33], array("cache-b", 11212)]);
