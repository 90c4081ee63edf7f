//! The lesson editor.

phrases! {
    your_lessons => "Your own lessons", "你自己的课程";
    invitation => "Capture scenes from the sandbox, caption them, and hand the lesson out as a link or a file.",
        "从沙盒中截取场景，配上说明，再以链接或文件的形式发给学生。";
    make => "Make your own lesson", "制作自己的课程";
    edit_a_file => "Edit a lesson file…", "编辑课程文件…";
    from_a_copy => "Start from a copy of a lesson", "从现有课程的副本开始";
    untitled => "Untitled lesson", "未命名课程";
    edit => "Edit", "编辑";
    draft_unreadable(cause) => "Your lesson could not be opened, and is kept under “Lessons”. {cause}",
        "无法打开你的课程，它仍保留在“课程”中。{cause}";

    editor => "Lesson editor", "课程编辑器";
    undo => "Undo in the lesson", "撤销对课程的修改";
    redo => "Redo in the lesson", "重做对课程的修改";
    close => "Close the editor", "关闭编辑器";
    not_stored => "The latest changes are not stored in this browser, so a reload would lose them. Fix any problem above, or save a file.",
        "最新的修改没有存入浏览器，刷新后会丢失。请先解决上面的问题（如有），或保存为文件。";
    close_anyway => "Close and lose them", "放弃修改并关闭";
    writing_in => "Writing in", "编写语言";
    english => "English", "英文";
    chinese => "Chinese", "中文";
    title => "Title", "标题";
    about_the_lesson => "More about the lesson", "课程的更多设置";
    summary => "Summary", "简介";
    how_to_begin => "Arrange the ring as students should first see it, then capture it.", "先把环布置成学生最初看到的样子，再截取它。";

    steps => "Steps", "步骤";
    step(number) => "Step {number}", "第 {number} 步";
    go_to_step(number) => "Go to step {number}", "转到第 {number} 步";
    no_caption => "No caption yet", "还没有说明";
    capture => "Capture this scene", "截取当前场景";
    capture_another => "Capture this scene as a new step", "截取当前场景作为新的一步";
    captured => "Scene captured.", "已截取场景。";
    too_many_steps(most) => "A lesson can have {most} steps at most.", "一门课程最多有 {most} 步。";
    earlier => "Move this step up", "上移这一步";
    later => "Move this step down", "下移这一步";
    delete_step => "Delete this step", "删除这一步";
    step_deleted => "Step deleted. The editor’s undo button brings it back.", "已删除这一步。点编辑器中的撤销按钮即可恢复。";
    scene_differs => "The sandbox now differs from this step’s scene.", "沙盒现在与这一步的场景不同。";
    recapture => "Recapture", "重新截取";
    show_scene => "Show the step’s scene", "显示这一步的场景";
    caption => "Caption", "说明";
    outcome => "What students read afterwards", "完成后显示的文字";
    controls_shown => "Controls that students see", "学生可见的控件";
    more => "More about this step", "这一步的更多设置";
    heading => "Heading", "小标题";
    lookup => "Key to look up as the step opens", "这一步开始时要查找的键";
    link => "Link to another view", "指向其他视图的链接";
    link_text => "Its text", "链接文字";
    remove_link => "Remove the link", "移除链接";
    scene => "Scene", "场景";

    add_question => "Ask for a prediction", "添加预测题";
    prediction => "Prediction", "预测";
    remove_question => "Remove the prediction", "移除预测题";
    question => "Question", "问题";
    choice(number) => "Choice {number}", "选项 {number}";
    right => "Right", "正确";
    is_right(number) => "Choice {number} is right", "选项 {number} 是正确答案";
    remove_choice(number) => "Remove choice {number}", "移除选项 {number}";
    add_choice => "Add a choice", "添加选项";
    explanations => "Explain the choices", "解释各个选项";
    explanation(number) => "About choice {number}", "选项 {number} 的解释";
    question_unfinished => "The question and each choice need some words.", "问题和每个选项都需要填写。";

    add_goal => "Add a goal", "添加目标";
    goal => "Goal", "目标";
    remove_goal => "Remove the goal", "移除目标";
    task => "What students must do", "学生要做什么";
    try_it => "Try it on the ring, and watch these numbers change.", "可以在环上试一试，这些数值会随之变化。";
    already_met => "This goal is already met as the step opens.", "这一步刚开始，目标就已经达成了。";
    hint => "Hint", "提示";
    add_mistake => "Explain a likely mistake", "解释一种常见错误";
    mistake(number) => "Mistake {number}", "错误 {number}";
    remove_mistake(number) => "Remove mistake {number}", "移除错误 {number}";
    mistake_text => "Explanation", "解释";
    any_mistake => "With no condition, it is shown for any wrong answer.", "不设条件时，任何错误答案都会显示这段解释。";
    shown_when => "Shown for a wrong answer where:", "答错且满足以下条件时显示：";
    only_the_last => "Mistakes are explained only in the last step, whose goal is the challenge.", "只有最后一步的目标是挑战，错误的解释也只在那里显示。";

    add_condition => "Add a condition", "添加条件";
    remove_condition(label) => "Remove the condition: {label}", "移除条件：{label}";
    now_met(value) => "Now {value}: met", "当前：{value}，已满足";
    now_unmet(value) => "Now {value}: not met", "当前：{value}，未满足";
    must_be => "Must be", "要求";
    at_most => "at most", "至多";
    at_least => "at least", "至少";
    exactly => "exactly", "恰好";
    between => "between", "介于";
    value => "Value", "数值";
    lowest => "Lowest value", "下限";
    highest => "Highest value", "上限";
    not_a_number => "Type a number, such as 30.", "请输入数字，例如 30。";
    crossed => "The first value cannot be above the second.", "前一个数不能大于后一个。";

    insert_figure => "Insert a live number", "插入实时数值";
    insert_into(field) => "Insert a live number: {field}", "插入实时数值：{field}";
    choose_figure => "Insert a live number", "插入实时数值";
    choose_condition => "Choose what to check", "选择要检查的指标";
    figure_help => "Students see its value in their own scene. These are the values now.", "学生看到的是它在自己场景中的值。下面是当前的值。";
    condition_help => "These are the values now. Changes are counted from the step’s scene.", "下面是当前的值。变化量从这一步的场景算起。";
    as_it_opens => "Keep the value from when the step opens", "固定为这一步开始时的值";
    whole_scene => "The whole scene", "整个场景";
    since_the_start => "Since the step opened", "从这一步开始以来";
    one_server => "One server", "某台服务器";
    one_key => "One key", "某个键";
    no_such_figure(name) => "{name} in braces names no number of the scene. Use “Insert a live number”, or double the braces to show them.",
        "花括号中的{name}不是场景里的数值。请使用“插入实时数值”；要显示花括号本身，请连写两个。";
    in_step(number, part) => "Step {number}, {part}", "第 {number} 步的{part}";

    preview => "Preview", "预览";
    copy_link => "Copy link", "复制链接";
    save_file => "Save file", "保存文件";
    link_copied => "Link copied. It holds the whole lesson.", "链接已复制，其中包含完整的课程。";
    back_to_editor => "Back to the editor", "返回编辑器";

    control_server => "Add servers", "添加服务器";
    control_vnode => "Add virtual nodes", "添加虚拟节点";
    control_key => "Add keys", "添加键";
    control_move => "Move things", "拖动环上的项";
    control_servers => "Server list", "服务器列表";
    control_fail => "Fail servers", "让服务器宕机";
    control_remove => "Remove things", "移除";
    control_weight => "Weights", "权重";
    control_vnodes => "Virtual node count", "虚拟节点数";
    control_keys => "Key count", "键的数量";
    control_lookup => "Look up a key", "查找键";
    control_search => "Binary search", "二分查找";
    control_chart => "Load chart", "负载图";
    control_requests => "Requests chart", "请求图";
    control_scheme => "Scheme", "方案";
    control_bars => "Load chart, without the spread", "负载图（不显示离散度）";
    control_table => "Sorted table", "有序表";
    control_code => "Code", "代码";
    answered_by_scene => "Let students point or type…", "改为让学生点选或输入…";
    answered_by_choices => "Offer choices instead", "改为选择题";
    answer_is_figure(figure) => "The scene gives the answer: {figure}.", "答案由场景给出：{figure}。";
    choose_answer => "Choose the value that answers the question", "选择作为答案的数值";
    answer_help => "Students point at the picture for a server, and type any number. The answer is read once the goal is met.",
        "答案是服务器时，学生在图上点选；其他数值则由学生输入。答案在完成任务之后读取。";
    within => "How far off a number may be", "允许的误差";
    answer_explanation => "Why that is the answer", "为什么是这个答案";
    hide_owners => "Hide who owns what until the answer", "揭晓答案之前不显示归属";
    recap_line(number) => "Recap, line {number}", "小结第 {number} 条";
    control_hash => "Hash", "哈希函数";
    control_label => "Virtual node label", "虚拟节点标签";
    control_replicas => "Replicas", "副本数";
}
