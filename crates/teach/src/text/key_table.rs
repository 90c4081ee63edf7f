//! The table of keys.

phrases! {
    title => "Key table", "键表";
    key => "Key", "键";
    hash => "Hash", "哈希值";
    position => "Position", "位置";
    owner => "Owner", "归属";
    before => "Before", "之前";
    after => "After", "之后";
    modulo(divisor) => "mod {divisor}", "mod {divisor}";
    new_key => "new", "新增";
    given => "given", "给定";
    moved => "moved to", "迁移到";
    given_note => "* Given or placed by hand, not computed.", "* 题目给定或手动放置，不是算出来的。";
    moved_count(moved, keys) => "{moved} of {keys} moved", "{keys}中有 {moved} 个迁移";
    moved_only => "Only moved", "只看迁移的";
    no_keys => "There are no keys yet.", "还没有键。";
    none_moved => "No key moved.", "没有键迁移。";
    rows(first, last, count) => "{first}–{last} of {count}", "{first}–{last} / {count}";
    previous_rows => "Previous rows", "上一页";
    next_rows => "Next rows", "下一页";
    copy => "Copy", "复制";
    copied => "The table is copied. Paste it into a spreadsheet.", "表格已复制，可以粘贴到电子表格中。";
    start_copied(rows) => "The first {rows} rows are copied. The CSV file has them all.", "已复制前 {rows} 行。CSV 文件包含全部行。";
    not_copied => "The browser did not allow copying. Download the CSV file instead.", "浏览器不允许复制，请改为下载 CSV 文件。";
}
