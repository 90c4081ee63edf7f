//! Typical wrong answers: a name for the teacher, and an explanation for the student.

phrases! {
    nearest => "Took the nearest server", "选了最近的服务器";
    nearest_why => "That goes by what is nearest. Distance does not decide: a key only ever goes clockwise.",
        "你选的是离得最近的。远近不算数，键只朝顺时针方向走。";
    anticlockwise => "Went anticlockwise", "逆时针查找";
    anticlockwise_why => "That is where you get by going anticlockwise. Go the way in which the positions grow.",
        "这是逆时针走的结果。应当朝位置增大的方向走。";
    no_wrap => "Stopped at the end of the ring", "没有绕回 0";
    no_wrap_why => "That stops at the end of the numbers. The ring goes on: after the last position comes 0.",
        "你在数字的尽头停下了。环是首尾相接的，最后一个位置之后就是 0。";
    passes_exact_hit => "Passed a server at the very position", "跳过了恰好同位置的服务器";
    passes_exact_hit_why => "That passes over a server at the very same position. The rule is “at or after”, so that server counts.",
        "你跳过了恰好在这个位置上的服务器。规则是“从该位置起”，所以它也算。";
    whole_arc => "Moved the whole arc", "迁移了整段弧";
    whole_arc_why => "Those are all the keys of the arc that is cut. The keys beyond the new server stay with their old owner.",
        "这是被切开的那段弧上的全部键。位于新服务器之后的键仍归原来的服务器。";
    other_side => "Used the arc after the server", "用了服务器之后的弧";
    other_side_why => "That uses the arc after the server. A server owns the arc that leads up to it.",
        "你用的是服务器之后的那段弧。服务器拥有的是通向它的那段弧。";
    one_point_only => "Counted one virtual node only", "只算了一个虚拟节点";
    one_point_only_why => "That counts only one of the server’s virtual nodes. Each of them has an arc.",
        "你只算了这台服务器的一个虚拟节点。每个虚拟节点都有一段弧。";
    as_on_a_ring => "Moved only the changed server’s keys", "只迁移了变动服务器的键";
    as_on_a_ring_why => "Those are only the keys of the server that changed. Under hash mod N, keys also move between the others.",
        "这只是发生变动的那台服务器的键。在哈希取模下，其他服务器之间也有键要迁移。";
    stayers => "Named the keys that stay", "写成了不动的键";
    stayers_why => "Those are the keys that stay. A key moves when its two remainders differ.",
        "这些是不动的键。前后两个余数不同，键才要迁移。";
    equal_shares => "Assumed equal shares", "以为各台均分";
    equal_shares_why => "That would be an equal share. The real one depends on the length of the arcs.",
        "这是均分时的比例。实际的比例取决于弧的长度。";
    before_the_key => "Placed the server before the key", "把服务器放在了键之前";
    before_the_key_why => "There the server is before a key that it should take. It must be at or after the key, clockwise.",
        "放在那里，服务器就在它该接手的键之前了。它必须在键的位置上，或在其顺时针方向之后。";
    takes_too_many => "Took too many keys", "接手的键太多";
    takes_too_many_why => "There the server would take another key as well. Stop before the next key.",
        "放在那里会多接手别的键。应当停在下一个键之前。";
    ignores_weights => "Ignored the weights", "忽略了权重";
    ignores_weights_why => "That treats the servers as equal. A server of weight 2 counts twice.",
        "你把各台服务器当成一样大了。权重为 2 的服务器要算两份。";
    leaves_out_its_own_weight => "Left its own weight out of the total", "总权重里漏了它自己";
    leaves_out_its_own_weight_why => "That divides by the other servers’ weights. The total includes this server too.",
        "你除以的是其他服务器的权重之和。总权重也要包括它自己。";
    same_server_twice => "Put two copies on one server", "两份副本放在同一台服务器上";
    same_server_twice_why => "That puts two copies on one server, where they would fail together. Skip a virtual node whose server has a copy already.",
        "这样会有两份副本在同一台服务器上，一宕机就都没了。已有副本的服务器，它的虚拟节点要跳过。";
    owner_not_counted => "Did not count the owner’s copy", "没把归属服务器算作副本";
    owner_not_counted_why => "That is one server too many. The owner’s copy is the first of them.",
        "多了一台。归属服务器上的那份就是第一份副本。";
    first_owner_only => "Forgot the other copies", "忘了其他副本";
    first_owner_only_why => "Those are the keys whose first owner failed. A key is lost only if all its holders fail.",
        "这些是首个归属宕机的键。只有全部副本都宕机，键才会丢失。";
    any_holder => "Lost a key with any one copy", "少一份副本就算丢失";
    any_holder_why => "Those are the keys that lose a copy. One surviving copy is enough to keep a key.",
        "这些是少了副本的键。只要还剩一份副本，键就不会丢失。";
    row_by_row => "Searched row by row", "逐行查找";
    row_by_row_why => "That goes row by row. A binary search starts in the middle and halves what is left.",
        "这是逐行查找。二分查找从中间开始，每次排除一半。";
    other_middle => "Took another row as the middle", "中间行取错了";
    other_middle_why => "That is the search with high on the last row. Here high starts one past it, so some middles are a row later.",
        "这是把 high 当作最后一行的结果。本题的 high 从最后一行之后开始，所以有些中间行要往后一行。";
    starts_from_two => "Began with a step of 2", "步长从 2 开始";
    starts_from_two_why => "Those fingers step by 2, 4, 8 and so on. Finger 1 steps by 1.",
        "这些指针的步长是 2、4、8……而第 1 个指针的步长是 1。";
    next_servers => "Listed the next servers", "写成了紧随其后的几台服务器";
    next_servers_why => "Those are simply the next servers. Fingers double their step in positions, not in servers.",
        "这只是紧随其后的几台服务器。指针的步长按位置翻倍，而不是按服务器数。";
    walks_the_ring => "Walked without fingers", "没有使用指针";
    walks_the_ring_why => "That goes from successor to successor. A finger lets the lookup skip servers.",
        "这是沿着后继一台一台地走。用指针可以跳过一些服务器。";
    skips_the_predecessor => "Jumped past the key", "直接跳过了键";
    skips_the_predecessor_why => "That jumps straight past the key. A hop always stops before it, and the last server before the key names the owner.",
        "你直接跳到了键的后面。每一跳都停在键之前，最后由键之前的那台服务器指出归属。";
    stops_before_the_owner => "Left the owner out", "漏了归属服务器";
    stops_before_the_owner_why => "That stops at the last server before the key. The route ends with the owner.",
        "你停在了键之前的最后一台服务器。路径要以归属服务器结束。";
    assumes_repair => "Assumed that a read finds the write", "以为总能读到新值";
    assumes_repair_why => "The read stops at its first R answers, and all of those come from holders that missed the write.",
        "读取只等最先到达的 R 个应答，而它们都来自错过了写入的副本。";
    oldest_answer => "Believed an old answer", "采信了旧的应答";
    oldest_answer_why => "One answer is old, but the client takes the newest of its R answers.",
        "确实有应答是旧值，但客户端会在 R 个应答中取最新的。";
    needs_all => "Refused a request that had enough answers", "应答足够却判为拒绝";
    needs_all_why => "A request does not need all N holders. W are enough for a write, and R for a read.",
        "请求不需要全部 N 个副本应答。写入有 W 个、读取有 R 个就够了。";
    too_few_answer => "Missed a refusal", "没看出请求被拒绝";
    too_few_answer_why => "Count the holders that are up. A write with fewer than W is refused, and so is a read with fewer than R.",
        "数一数在线的副本：少于 W 个，写入就被拒绝；少于 R 个，读取就被拒绝。";
}
