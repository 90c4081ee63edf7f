//! The gallery of examples.

phrases! {
    title => "Examples", "示例";
    open => "Examples…", "示例…";
    work_is_kept => "Opening one loses nothing: Undo brings your own scene back, and “Earlier work” keeps it.",
        "打开示例不会丢失任何内容：撤销即可回到你自己的场景，“以前的场景”中也会保留它。";
    from_class => "From books and classes", "书本与课堂";
    copied_programs => "Programs that people copy", "广为流传的程序";
    try_this => "Try this", "试一试";
    close_note => "Close the example’s note", "关闭示例说明";
    no_such_example(id) => "There is no example called {id}. “Examples” lists them all.", "没有名为 {id} 的示例。全部示例见“示例”。";
}
