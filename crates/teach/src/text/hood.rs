//! The table of points and the code.

phrases! {
    title => "Under the hood", "实现原理";
}
