//! What surrounds a lesson's own text: refusals, the panel and the list.

pub mod insets;

phrases! {
    unknown_field => "A lesson has no such field.", "课程中没有这个字段。";
    unknown_scenario_field(field) => "A scenario has no field {field}.", "场景中没有{field}这个字段。";
    list_length(least, most, found) => "This list needs from {least} to {most} entries, and has {found}.",
        "这个列表应有 {least} 到 {most} 项，实际有 {found} 项。";
    text_bytes(count) => "{count} bytes a text", "每段文字 {count} 字节";
    no_correct_choice => "At least one choice must be correct.", "至少要有一个正确选项。";
    choices_or_answer => "A question has choices or an answer, and not both.", "一个问题只能有 choices 或 answer 中的一个。";
    not_an_answer => "Students cannot type yes or no. Offer choices instead.", "学生无法输入“是”或“否”，请改用选择题。";
    point_at_a_server => "Point at a server in the picture, or choose it here.", "在图上点一台服务器，或者在这里选择。";
    point_at_servers => "Point at each of the servers in the picture, or choose them here.", "在图上逐个点选服务器，或者在这里选择。";
    type_a_number => "A number", "输入一个数";
    type_a_fraction => "Such as 40 % or 2/5", "例如 40% 或 2/5";
    not_a_typed_number => "That does not read as a number. Try 12, 0.4, 40 % or 2/5.", "没看出这是什么数。可以写成 12、0.4、40% 或 2/5。";
    commit => "That’s my answer", "就是它了";
    recap => "What to remember", "本课小结";
    no_bound => "A condition needs atLeast, atMost or both.", "条件中至少要有 atLeast 或 atMost。";
    crossed_bounds => "atLeast is above atMost, so this could never hold.", "atLeast 大于 atMost，这个条件永远无法满足。";
    not_a_number => "This figure is a name, and a condition needs a number. Use owns:SERVER:KEY.",
        "这个指标是名称，而条件需要数字。请改用 owns:服务器:键。";
    figure_form(example) => "This figure is written like this: {example}", "这个指标的写法是：{example}";

    could_not_open(cause) => "Could not open the lesson in this link. {cause}", "无法打开链接中的课程。{cause}";
    no_such_lesson(id) => "There is no lesson called {id}.", "没有名为{id}的课程。";
    no_such_step(asked, step, steps) => "This lesson has no step {asked}, so here is step {step} of {steps}.",
        "本课没有{asked}这一步，已打开第 {step} 步（共 {steps} 步）。";

    course => "Learn consistent hashing, step by step", "一步一步学会一致性哈希";
    course_lede => "Each lesson takes a few minutes. Predict what will happen, try it on the live ring, and see why.",
        "每课只要几分钟：先预测，再到环上动手试，然后看清原因。";
    own_work_is_safe => "A lesson never changes your own scenario. Your progress is kept in this browser.",
        "课程不会改动你自己的场景。学习进度保存在这个浏览器里。";
    begin => "Start the first lesson", "开始第一课";
    continue_with(number) => "Continue with lesson {number}", "继续学习第 {number} 课";
    finished_count(done, all) => "{done} of {all} done", "已完成 {done} 课，共 {all} 课";
    step_count(steps) => "{steps} steps", "共 {steps} 步";

    lesson => "Lesson", "课程";
    lesson_number(number) => "Lesson {number}", "第 {number} 课";
    steps => "Steps", "步骤";
    step(number) => "Step {number}", "第 {number} 步";
    step_done(number) => "Step {number}, done", "第 {number} 步，已完成";
    step_announced(place, title, text) => "{place}: {title}. {text}", "{place}：{title}。{text}";
    start_again => "Start this step again", "重新开始这一步";
    copy_step_link => "Copy a link to this step", "复制这一步的链接";
    step_link_copied => "Link copied. It opens this step.", "链接已复制，打开后就是这一步。";
    leave => "Leave the lesson", "退出课程";
    back => "Back", "上一步";
    next => "Next", "继续";
    next_lesson => "Next lesson", "下一课";
    finish => "Finish", "完成";
    back_to_lesson => "Back to the lesson", "回到课程";
    scene_of(title) => "This view shows the scene of “{title}”.", "这里显示的是“{title}”一课的场景。";
    select_for_details => "Select something in the picture to see its details here.", "在图中选中一项，这里会显示它的详情。";

    predict => "Predict", "先预测";
    try_it => "Try it", "动手试试";
    to_controls => "To the controls", "去操作";
    see => "What it shows", "看结果";
    challenge => "Challenge", "挑战";
    check => "Check", "检查";
    hint => "Hint", "提示";
    done => "Done", "已完成";
    solved => "Solved.", "挑战成功。";
    not_yet => "Not yet.", "还没达到。";
    predicted_right => "You predicted it.", "预测正确。";
    predicted_wrong => "Not what you predicted.", "和你的预测不同。";
    answer_is => "The answer: ", "答案：";
    the_answer => "This is the answer.", "这是正确答案。";
    not_the_answer => "This is not the answer.", "这不是正确答案。";

    requests => "Requests", "请求";
    requests_chart(parts) => "Each server’s part of the requests: {parts}", "各服务器承担的请求：{parts}";

    yes => "yes", "是";
    no => "no", "否";
    at_least(bound) => "at least {bound}", "至少 {bound}";
    at_most(bound) => "at most {bound}", "至多 {bound}";
    between(least, most) => "from {least} to {most}", "{least} 到 {most}";
    shortfall(label, found, wanted) => "{label}: {found}, but it should be {wanted}.",
        "{label}：现在是 {found}，应为 {wanted}。";
}
