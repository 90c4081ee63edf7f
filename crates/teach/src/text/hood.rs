//! The table of points and the code.

use super::figures;

phrases! {
    title => "Under the hood", "实现原理";

    table => "The sorted table", "有序表";
    sorted(rows) => "The ring is a table of {rows}, sorted by position.", "哈希环就是一张按位置排序的表，共 {rows}。";
    listed(rows) => "The servers are a list of {rows}. The remainder picks one.", "服务器排成一张表，共 {rows}，余数就是行号。";
    seeking(key, position) => "Which is the first row at or after {position}, where {key} is?", "{key} 位于 {position}。哪一行最先达到这个位置？";
    probing(low, middle, high) => "low = {low}, middle = {middle}, high = {high}", "low = {low}，middle = {middle}，high = {high}";
    reached(row, position) => "Row {row} is the first at or after {position}.", "第 {row} 行是不小于 {position} 的第一行。";
    wrapped(position) => "No row is at or after {position}, so row 0 takes it.", "没有哪一行达到 {position}，所以绕回第 0 行。";
    inserted(server, rows) => "The table gains {rows} for {server}.", "表中插入了 {server} 的 {rows}。";
    removed(server, rows) => "The table loses {rows} of {server}.", "表中删除了 {server} 的 {rows}。";
    chord_knows_less => "No Chord server has this whole table, only its fingers.", "Chord 的每台服务器都没有整张表，只有自己的指针表。";
    in_row(row) => "row {row}", "第 {row} 行";
    row => "Row", "行";
    position => "Position", "位置";
    virtual_node => "Virtual node", "虚拟节点";
    server => "Server", "服务器";
    past_the_end => "Past the end: back to row 0", "越过末尾：绕回第 0 行";
    asked => "asked", "正在询问";
    owner => "owner", "归属";
    copy(number) => "copy {number}", "副本 {number}";
    new_row => "new", "新增";
    removed_row => "removed", "删除";

    code(routine, language) => "The code of {routine} in {language}", "{routine} 的 {language} 代码";
    language => "Programming language", "编程语言";
    routine => "Function", "函数";
    run_search => "Run a binary search", "演示二分查找";
    run_lookup => "Run a lookup", "演示一次查找";
    no_listing(scheme) => "There is no code here for {scheme}. The ring, hash mod N and Chord have theirs.", "这里没有“{scheme}”的代码。哈希环、哈希取模和 Chord 有代码可看。";
    use_ring => "Switch to the ring", "改用哈希环";

    copy_program => "Copy as a program", "复制为完整程序";
    download => "Download", "下载";
    copied(file) => "The program is copied. Save it as {file}; its first lines say how to run it.", "程序已复制。请保存为 {file}，运行方法写在开头。";
    not_copied => "The browser would not copy the program. Use Download instead.", "浏览器不允许复制，请改用“下载”。";
    lacks_hash(language, hash) => "{language}’s standard library has no {hash}, which is this scene’s hash.", "当前场景用的哈希函数是 {hash}，而 {language} 的标准库里没有它。";
    use_hash(hash) => "Switch the scene to {hash}", "把场景改用 {hash}";
    needs_server => "The program needs a server that is up. Add one first.", "程序至少需要一台在线的服务器，请先添加一台。";
    too_long(language, most) => "A {language} program can list {most} servers, keys and edits by hand, and this scene has more. Generated keys do not count.", "{language} 程序最多能列出 {most} 项服务器、键和手动修改，当前场景超出了这个数。自动生成的键不计在内。";
}

pub fn rows(number: usize) -> String {
    figures::counted(number, "row", "rows", "行")
}
