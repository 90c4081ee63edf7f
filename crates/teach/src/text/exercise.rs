//! Typing an exercise as it is set.

phrases! {
    title => "Type an exercise", "输入一道习题";
}
