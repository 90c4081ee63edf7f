//! The table of keys.

phrases! {
    title => "Key table", "键表";
}
