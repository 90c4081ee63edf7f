//! Setting homework, doing it, marking it and printing it.

phrases! {
    set => "Set homework", "布置作业";
    mark => "Mark hand-ins", "批改作业";
    homework => "Homework", "作业";
    set_lede => "Choose the questions and give your class the link. Each student’s id gives them a variant of their own.",
        "选好题目，把链接发给全班。每个学生凭自己的学号得到一份不同的题目。";
    title => "Title", "标题";
    kinds => "Kinds of question", "题型";
    levels => "Levels", "难度";
    count => "Number of questions", "题目数量";
    needs_a_kind => "Choose at least one kind of question.", "请至少选择一种题型。";
    needs_a_level => "Choose at least one level.", "请至少选择一种难度。";
    count_between(least, most) => "The number of questions must be from {least} to {most}, so that every kind and level comes up.",
        "题目数量必须在 {least} 到 {most} 之间，这样每种题型和难度才都会出现。";
    link => "Link for students", "给学生的链接";
    copy_link => "Copy the link", "复制链接";
    link_copied => "Link copied. Keep it: it opens this homework for marking too.",
        "链接已复制。请保存好，批改时也用得到。";
    try_it => "Try it as a student", "以学生身份试做";
    print => "Print worksheets", "打印练习卷";
    not_for_exams => "A page without a server cannot keep the answers from a determined student. This is for homework, not for exams.",
        "没有服务器的网页，挡不住执意要找答案的学生。它适合平时作业，不适合考试。";
    damaged_link => "This homework link is damaged or cut off. Please ask for it again.",
        "这个作业链接已损坏或不完整，请重新索取。";
    newer_link => "This homework was set with a newer Ringside. Reload the page to update it.",
        "这份作业由更新版本的 Ringside 布置，请刷新页面以更新。";

    student_id => "Your student id", "你的学号";
    id_explained(count) => "There are {count} questions, and your id decides which ones you get. Type it as your teacher knows it.",
        "共 {count} 道题，题目由你的学号决定。请按老师登记的写法输入。";
    begin => "Begin", "开始";
    needs_an_id(most) => "Please type your id, in at most {most} characters.",
        "请输入学号，最多 {most} 个字符。";
    working_as(id) => "Student: {id}", "学生：{id}";
    not_you => "Change", "更换";
    question_of(number, count) => "Question {number} of {count}",
        "第 {number} 题，共 {count} 题";
    question(number) => "Question {number}", "第 {number} 题";
    question_answered(number) => "Question {number}, answered", "第 {number} 题，已作答";
    recorded(answer) => "Saved: {answer}", "已保存：{answer}";
    finish => "Finish", "完成";
    hand_in => "Hand in", "交作业";
    all_answered => "You have answered every question.", "所有题目都已作答。";
    unanswered(numbers) => "Not answered yet: question {numbers}.",
        "还没作答：第 {numbers} 题。";
    hand_in_explained => "Nothing has been sent. Hand in this code or its file in the way that your course uses. If you change an answer, the code changes too.",
        "作业还没有发给任何人。请按课程要求提交下面的代码或它的文件。修改答案后，代码也会改变。";
    code => "Your hand-in code", "你的作业代码";
    copy_code => "Copy the code", "复制代码";
    code_copied => "Code copied.", "代码已复制。";
    save_file => "Save as a file", "保存为文件";
    not_stored => "This browser is not storing your answers, so a reload would lose them. Finish in one sitting.",
        "这个浏览器没有保存你的答案，刷新后会丢失。请一次做完。";

    hand_ins => "Hand-ins", "学生提交的作业";
    mark_lede => "Paste all the codes, or the spreadsheet that has them, or drop all the files here. Nothing leaves this browser.",
        "粘贴全部作业代码或含有代码的表格，也可以把所有文件拖到这里。内容不会离开这个浏览器。";
    choose_files => "Choose files…", "选择文件…";
    files_added(count) => "Files added: {count}", "已添加 {count} 个文件";
    start_again => "Clear", "清空";
    line(number) => "Line {number}", "第 {number} 行";
    line_of(file, number) => "{file}, line {number}", "{file} 第 {number} 行";
    remarks(count) => "To look into ({count})", "需要留意（{count}）";
    no_code(text) => "There is no hand-in code in {text}.", "{text}中没有作业代码。";
    unreadable => "This is not a text file. Save a spreadsheet as CSV, or copy its cells and paste them.",
        "这不是文本文件。请把表格另存为 CSV，或复制单元格后粘贴。";
    damaged(text) => "The code in {text} is damaged or cut off, and is not marked.",
        "{text}中的代码已损坏或不完整，未批改。";
    newer => "This code comes from a newer Ringside, and is not marked. Reload the page to update it.",
        "这个代码来自更新版本的 Ringside，未批改。请刷新页面以更新。";
    foreign(student) => "{student} handed in another homework, which is not marked.",
        "{student}交的是另一份作业，未批改。";
    repeated(student) => "{student} handed in the same answers again. They count once.",
        "{student}重复提交了相同的答案，只计一次。";
    replaced(student) => "{student} also handed in different answers further down. Only the last hand-in counts.",
        "{student}在后面还提交了不同的答案，以最后一份为准。";
    and_more(count) => "There are {count} more.", "另有 {count} 条。";
    mark_any => "Mark the homework that most of these are for", "改为批改多数人所交的那份作业";
    summary(students, average, count) => "Hand-ins marked: {students}. Average score: {average} of {count}.",
        "已批改 {students} 份，平均得分 {average}，满分 {count}。";
    by_student => "By student", "按学生";
    by_question => "By question", "按题目";
    student => "Student", "学生";
    score => "Score", "得分";
    out_of => "Out of", "满分";
    kind => "Kind", "题型";
    right => "Right", "正确率";
    mistakes => "Commonest mistakes", "最常见的错误";

    example => "See one", "看一例";
    no_mistakes => "No wrong answer was of a typical kind.", "没有出现典型错误。";
    find_student => "Find a student", "搜索学生";
    rows_shown(shown) => "The first {shown} are shown. Search for the others, or download the CSV.",
        "这里只显示前 {shown} 位。其余的可以搜索，或下载 CSV。";
    answer_of(student, number) => "{student}, question {number}",
        "{student}，第 {number} 题";
    cell(answer, mark) => "{answer}: {mark}", "{answer}：{mark}";
    is_right => "right", "正确";
    is_wrong => "wrong", "错误";
    is_blank => "not answered", "未作答";

    variants => "Variants", "卷子份数";
    what_to_print => "What to print", "打印内容";
    worksheets => "Worksheets", "练习卷";
    answer_key => "Answer key", "参考答案";
    print_now => "Print", "打印";
    variant(letter) => "Variant {letter}", "{letter} 卷";
    name_line => "Name and id:", "姓名与学号：";
    answer_line => "Answer:", "答：";
}
