// store SERVER_LIST: stores each line of the input as a key, through libmemcached's weighted ketama.
// store OPTIONS: the same, through a client that is made from an option string.

#include <libmemcached/memcached.h>
#include <stdio.h>
#include <string.h>

int main(int count, char **arguments) {
    if (count != 2) return 2;
    if (strcmp(arguments[1], "--version") == 0) return puts(memcached_lib_version()) < 0;

    int has_options = arguments[1][0] == '-';
    memcached_st *client = has_options ? memcached(arguments[1], strlen(arguments[1])) : memcached_create(NULL);
    if (!client) return 1;
    if (!has_options) memcached_behavior_set(client, MEMCACHED_BEHAVIOR_KETAMA_WEIGHTED, 1);
    // A dead server leaves the ring at its first failure, and stays out.
    memcached_behavior_set(client, MEMCACHED_BEHAVIOR_REMOVE_FAILED_SERVERS, 1);
    memcached_behavior_set(client, MEMCACHED_BEHAVIOR_SERVER_FAILURE_LIMIT, 1);
    memcached_behavior_set(client, MEMCACHED_BEHAVIOR_RETRY_TIMEOUT, 600);
    memcached_behavior_set(client, MEMCACHED_BEHAVIOR_DEAD_TIMEOUT, 600);
    if (!has_options && memcached_failed(memcached_server_push(client, memcached_servers_parse(arguments[1])))) return 1;

    // A key that is not stored shows in the comparison, as held by nobody.
    char key[MEMCACHED_MAX_KEY + 1];
    while (fgets(key, sizeof key, stdin)) memcached_set(client, key, strcspn(key, "\n"), "x", 1, 0, 0);
    return 0;
}
