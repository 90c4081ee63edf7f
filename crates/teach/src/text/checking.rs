//! Checking a program’s output against the scene.

phrases! {
    title => "Check my program", "检查我的程序";
    lede => "Paste what your program prints, or a log: a key and its server on each line. It is checked against the scene in the sandbox.",
        "粘贴程序的输出或日志，每行一个键和它的服务器。它会与沙盒中的场景逐行对照。";
    scene(scheme, hash, servers) => "The scene: {scheme}, {hash}, {servers}.",
        "当前场景：{scheme}，{hash}，{servers}。";
    output => "Your program’s output", "程序的输出";
    all_agree(count) => "Every line agrees with the scene. Lines checked: {count}.", "每一行都与场景一致，共检查 {count} 行。";
    some_differ(count, total) => "Lines that disagree with the scene: {count} of {total}.",
        "有 {count} 行与场景不一致，共检查 {total} 行。";
    nothing_read(example) => "No line names a key and one of the scene’s servers, such as {example}. Set up the same servers in the sandbox first.",
        "没有哪一行同时写了键和场景中的服务器（例如{example}）。请先在沙盒中设置相同的服务器。";
    unread(count, number, text) => "Lines that name no server of the scene, and were not checked: {count}. The first is line {number}, {text}.",
        "有 {count} 行没有写场景中的服务器，未检查。第一处是第 {number} 行：{text}。";
    explained => "One mistake explains every line.", "有一种错误可以解释全部的行。";
    explained_by_any => "Each of these mistakes explains every line. More keys would tell them apart.",
        "下面每一种错误都能解释全部的行。再多给一些键就能区分它们。";
    unexplained => "No single classic mistake explains all the differences, or there are too few lines to tell.",
        "没有哪一种典型错误能解释全部差异，也可能是行数太少，无法判断。";
    line => "Line", "行";
    key => "Key", "键";
    yours => "Your program", "你的程序";
    ours => "The scene", "场景";
    play(key) => "Play the lookup of {key}", "播放{key}的查找过程";
    more(count) => "Only the first {count} are listed.", "这里只列出前 {count} 行。";
    picture => "The lookup of the chosen key in the scene", "所选的键在场景中的查找过程";

    no_wrap => "It does not wrap round. A key past the last virtual node belongs to the first.",
        "没有绕回起点。位于最后一个虚拟节点之后的键，应当归第一个。";
    strictly_after => "It uses > where it needs >=. A key exactly on a virtual node belongs to that one.",
        "该用 >= 的地方用了 >。恰好落在虚拟节点上的键，应当归这个节点。";
    previous_point => "It takes the virtual node before the key, and should take the one at or after it.",
        "取了键之前的虚拟节点，应当取键所在位置起的第一个。";
    signed_order => "It treats hashes as signed numbers in one place and as unsigned in another.",
        "哈希值在一处被当作有符号数，在另一处又被当作无符号数。";
    drops_sign => "It drops the hash’s sign, with abs or a mask, where the scene reads all the bits as unsigned.",
        "用绝对值或掩码去掉了哈希值的符号，而场景把所有位都按无符号数读取。";
    from_one => "It numbers virtual nodes from 1, and the scene numbers them from 0.",
        "虚拟节点从 1 开始编号，而场景从 0 开始。";
    other_label(theirs, ours) => "It hashes the label {theirs}, and the scene hashes {ours}.",
        "参与哈希的标签是 {theirs}，而场景用的是 {ours}。";
    other_hash(theirs, ours) => "It uses the hash {theirs}, and the scene uses {ours}.",
        "使用的哈希函数是 {theirs}，而场景用的是 {ours}。";
}
