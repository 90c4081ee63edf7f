//! The Practice view: its kinds of question, the field for an answer, and the verdict.

phrases! {
    tab => "Practice", "练习";
    parts => "Parts of Practice", "练习的各个部分";
    questions => "Questions", "做题";
    topic => "Kind of question", "题型";
    mixed => "Mixed kinds", "混合题型";
    level => "Level", "难度";
    easy => "Easy", "基础";
    medium => "Medium", "进阶";
    hard => "Hard", "挑战";

    owner => "A key’s owner", "键的归属";
    join => "What a join moves", "加入时迁移的键";
    failure => "What a failure moves", "宕机时换归属的键";
    modulo => "hash mod N, before and after", "哈希取模的前后对比";
    share => "Shares from arcs", "由弧长求占比";
    place => "Placing a server", "放置服务器";
    weights => "Virtual nodes and weights", "虚拟节点与权重";
    replicas => "A key’s replicas", "键的副本";
    lost => "What is lost", "丢失的键";
    search => "Binary search", "二分查找";
    fingers => "A finger table", "指针表";
    route => "A Chord route", "Chord 查找路径";
    quorum => "A quorum’s outcome", "法定人数的读写结果";

    write_refused => "Write refused", "写入被拒绝";
    read_refused => "Read refused", "读取被拒绝";
    old_value => "Old value", "读到旧值";
    new_value => "New value", "读到新值";
    none => "None", "没有";
    your_answer => "Your answer", "你的答案";
    clear => "Clear", "清空";
    check => "Check", "检查";
    give_up => "Show the solution", "看解答";
    next => "Next question", "下一题";
    right => "Right.", "答对了。";
    wrong => "Not this time.", "这次没答对。";
    answer_given(answer) => "The answer given: {answer}", "所给的答案：{answer}";
    not_answered => "No answer was given.", "没有作答。";
    answer_is(answer) => "The answer: {answer}", "答案：{answer}";
    working => "The working", "解题过程";
    picture => "The ring of this question. Its text has the same positions.",
        "本题的哈希环。题目文字给出了相同的位置。";

    answer_first => "Point at the picture, or type your answer.", "请在图上点选，或输入答案。";
    unknown_name(word) => "{word} is not one of the names in this question. Please try again.",
        "{word}不是本题中的名称，请再试一次。";
    name_one => "Please name just one server.", "请只写一台服务器。";
    name_so_many(count) => "Please name {count} servers, one for each finger. A server may come more than once.",
        "请写出 {count} 台服务器，每个指针一台，可以重复。";
    too_long => "That is longer than any answer could be.", "这比任何可能的答案都长。";
    not_an_outcome => "Please choose one of the four endings.", "请从四种结果中选一种。";
    not_a_share => "Please type a share, such as 25 %, 1/4 or 0.25.",
        "请输入一个比例，例如 25%、1/4 或 0.25。";
    not_a_count => "Please type a whole number.", "请输入一个整数。";
    not_a_position(last) => "Please type a whole number from 0 to {last}.",
        "请输入 0 到 {last} 之间的整数。";
    occupied(position) => "There is a server at {position} already. Please choose a free position.",
        "{position} 处已经有服务器了，请选一个空位置。";
    no_such_kind(found, kinds) => "There is no kind of question called {found}. The kinds are {kinds}.",
        "没有名为{found}的题型。可用的题型有 {kinds}。";
    no_such_question => "This link names no question that this page knows, so here is another.",
        "本页不认识链接中的题目，已换成另一道。";

    progress => "Your progress", "你的进度";
    score(right, tried) => "{right} of {tried}", "{right} / {tried}";
    not_tried => "not tried yet", "还没做过";
    progress_kept => "The dots are your last five answers. Among mixed kinds, those that you miss come up more often. Progress is kept in this browser.",
        "圆点是最近五次作答。混合题型中，错得多的会多出。进度保存在这个浏览器里。";
}
