//! What import says about a text: its remarks, and why it refuses.

use super::{configs, figures, import, names, pick, problem, sentences};
use ringside_core::formats::import::{DecimalMark, Irregularity, Kind, Note, Refusal, Role};

phrases! {
    line(number) => "Line {number}", "第 {number} 行";
    more_lines(lines) => "The same goes for {lines}.", "另有 {lines}也是如此。";
    encoding_guessed(name) => "The file does not name its encoding, and looks like {name}. If names are garbled, choose another.",
        "文件没有标明编码，看起来是 {name}。如果名称出现乱码，请改选其他编码。";
    like_servers => "No header says what these are. They look like servers.", "没有表头说明这些是什么，看起来是服务器。";
    like_keys => "No header says what these are. They are read as keys.", "没有表头说明这些是什么，按键读取。";
    frame => "A shell prompt or a code fence.", "命令提示符或代码块标记。";
    frame_at_end => "A shell prompt or a code fence at the end.", "末尾的命令提示符或代码块标记。";
    title => "A title or a note above the data.", "数据上方的标题或说明。";
    no_break_spaces => "No-break spaces, as web pages have them, stand for plain spaces.", "不换行空格（常见于从网页复制的文字）按普通空格处理。";
    lone_header => "This is a header, not a name.", "这一行是表头，不是名称。";
    labelled(column, label) => "{column}, {label}", "{column}{label}";
    column_holds(column, role) => "{column}: {role}.", "{column}：{role}。";
    second_column(role) => "The second column holds the {role}.", "第二列是{role}。";
    unknown_field(name) => "The field {name}, which Ringside does not know.", "无法识别的字段{name}。";
    keys_unpinned => "Keys placed by hand return to their hashes, as in the real system.", "手动放置的键会回到各自的哈希位置，与真实系统一致。";

    not_encoded(name) => "Some bytes are not valid {name}. Choose another encoding, or save the file as UTF-8.",
        "有些字节不是有效的 {name} 编码。请改选其他编码，或把文件另存为 UTF-8。";
    not_text => "This is not a text file.", "这不是文本文件。";
    workbook => "This is a workbook or an archive, not a text file. Save the sheet as CSV, or copy its cells and paste them.",
        "这是工作簿或压缩包，不是文本文件。请把工作表另存为 CSV，或复制单元格后粘贴。";
    zero_byte => "There is a zero byte here, so this is not a text file, or it is in another encoding.",
        "这里有一个零字节：它不是文本文件，或者使用了其他编码。";
    unknown_format => "This looks like a configuration of a kind that Ringside does not know. If it is one of the kinds under “Read as”, choose it there.",
        "这像是 Ringside 不认识的一种配置。如果它属于“内容类型”中的某一种，请在那里选择。";
    numbered_reply => "redis-cli has numbered and escaped these keys. List them with redis-cli --scan instead.",
        "redis-cli 给这些键加上了序号和转义。请改用 redis-cli --scan 列出它们。";
    no_rows => "There are no servers or keys here.", "这里没有任何服务器或键。";
    no_names => "The header has no column of names. Call one “server” or “key”.", "表头中没有名称列。请把其中一列命名为“服务器”或“键”。";
    open_quote => "A quote opens here and does not close on this line. Close it, or choose the separator “Exact lines”.",
        "这里的引号没有在本行闭合。请补上引号，或把分隔符选为“整行原样”。";
    stray_quote => "Text follows a closing quote. Double the quotes within a cell, or choose the separator “Exact lines”.",
        "闭合的引号后面还有文字。请把单元格内的引号写两遍，或把分隔符选为“整行原样”。";
    unlabelled => "This row is not a name, or a name and a number, and no header says what its cells are. Add a header such as “server,weight” or “key,requests”, or choose the separator “Exact lines”.",
        "这一行既不是一个名称，也不是名称加数字，又没有表头说明各列的含义。请加上“服务器,权重”或“键,请求数”这样的表头，或把分隔符选为“整行原样”。";
    more_cells(count) => "This row has more cells than the header’s {count}. A name or a number that has the separator in it needs quotes.",
        "这一行的单元格多于表头的 {count} 列。含有分隔符的名称或数字需要加引号。";
    not_a_number(found) => "{found} is not a number.", "{found}不是数字。";
    either_mark(found) => "{found} could have a decimal mark or a thousands separator. Choose the decimal mark.",
        "{found}中的符号既可能是小数点，也可能是千位分隔符。请选择小数点的写法。";
    port_or_weight(found) => "{found} could be a port or a weight. Add the header “host,port” or “server,weight”.",
        "{found}既可能是端口，也可能是权重。请加上表头“主机,端口”或“服务器,权重”。";
    bad_requests(found) => "Requests must be a number from 0 to 1e15, not {found}.", "请求数必须是 0 到 1e15 之间的数，不能是{found}。";
    unseen_in_name => "The server’s name has an invisible character in it, such as a tab or a colour code.",
        "服务器名称中含有不可见字符，例如制表符或颜色代码。";
}

/// Returns the line and the cause.
pub fn refusal(refusal: &Refusal) -> String {
    at_line(refusal.line, &refusal.cause)
}

pub fn at_line(number: usize, said: &Note) -> String {
    if number == 0 { note(said) } else { problem::placed(&line(&number), &note(said)) }
}

pub fn note(note: &Note) -> String {
    match note {
        Note::Problem(refused) => problem::message(refused),
        Note::Config(finding) => configs::finding(finding),
        Note::EncodingGuessed(encoding) => encoding_guessed(&encoding.name()),
        Note::KindByLooks(Kind::Keys) => like_keys().into(),
        Note::KindByLooks(_) => like_servers().into(),
        Note::Frame => frame().into(),
        Note::FrameAtEnd => frame_at_end().into(),
        Note::Title => title().into(),
        Note::NoBreakSpaces => no_break_spaces().into(),
        Note::LoneHeader => lone_header().into(),
        Note::Column { number, label, role } => {
            let numbered = import::numbered_column(number);
            let column = if label.is_empty() { numbered } else { labelled(&numbered, &names::key(label)) };
            column_holds(&column, &contents(*role))
        }
        Note::SecondColumn(Kind::Keys) => second_column(&contents(Some(Role::Requests))),
        Note::SecondColumn(_) => second_column(&contents(Some(Role::Weight))),
        Note::Odd { irregularity, more: 0 } => odd(*irregularity).into(),
        Note::Odd { irregularity, more } => sentences(&[
            odd(*irregularity),
            &more_lines(&figures::counted(*more, "more line", "more lines", "行")),
        ]),
        Note::UnknownField(name) => unknown_field(&names::key(name)),
        Note::KeysUnpinned => keys_unpinned().into(),
        Note::NotEncoded(encoding) => not_encoded(&encoding.name()),
        Note::NotText => not_text().into(),
        Note::Workbook => workbook().into(),
        Note::ZeroByte => zero_byte().into(),
        Note::UnknownFormat => unknown_format().into(),
        Note::NumberedReply => numbered_reply().into(),
        Note::NoRows => no_rows().into(),
        Note::NoNames => no_names().into(),
        Note::OpenQuote => open_quote().into(),
        Note::StrayQuote => stray_quote().into(),
        Note::Unlabelled => unlabelled().into(),
        Note::MoreCells(count) => more_cells(count),
        Note::NotANumber(found) => not_a_number(&names::key(found)),
        Note::EitherMark(found) => either_mark(&names::key(found)),
        Note::PortOrWeight(found) => port_or_weight(&names::key(found)),
        Note::BadRequests(found) => bad_requests(&names::key(found)),
        Note::UnseenInName => unseen_in_name().into(),
    }
}

fn contents(role: Option<Role>) -> &'static str {
    match role {
        Some(Role::Key) => pick("keys", "键"),
        Some(Role::Server | Role::Name) => pick("servers", "服务器"),
        Some(Role::Weight) => pick("weights", "权重"),
        Some(Role::Requests) => pick("requests", "请求数"),
        Some(Role::Port) => pick("ports, joined to the names as host:port", "端口，按 host:port 并入名称"),
        None => pick("not used", "未使用"),
    }
}

fn odd(irregularity: Irregularity) -> &'static str {
    match irregularity {
        Irregularity::Comment => pick("A comment.", "注释。"),
        Irregularity::Total => pick("The total of the rows above.", "以上各行的合计。"),
        Irregularity::Password => {
            pick("The row seems to hold a password, and is left out.", "这一行似乎含有密码，已略去。")
        }
        Irregularity::Login => {
            pick("The user name and password before the address.", "地址前面的用户名和密码。")
        }
        Irregularity::AlreadyThere => pick("The key is on the page already.", "页面上已经有这个键。"),
        Irregularity::NotAComment => {
            pick("This is a key, since no space follows its #.", "# 后面没有空格，所以这是键而不是注释。")
        }
        Irregularity::NotATotal => pick(
            "This is a name, since its number is not the total of the rows above.",
            "它的数值不等于以上各行之和，所以是名称而不是合计。",
        ),
        Irregularity::NoAmount => {
            pick("The number is missing, so the default applies.", "没有填写数值，采用默认值。")
        }
        Irregularity::Mark(DecimalMark::Point) => pick(
            "The decimal mark is a point, and commas separate thousands.",
            "句点是小数点，逗号是千位分隔符。",
        ),
        Irregularity::Mark(DecimalMark::Comma) => pick(
            "The decimal mark is a comma, and points separate thousands.",
            "逗号是小数点，句点是千位分隔符。",
        ),
        Irregularity::SpansLines => {
            pick("A quoted cell goes on into later lines.", "带引号的单元格延续到了后面的行。")
        }
        Irregularity::Quoted => {
            pick("The quotes around the name are not part of it.", "名称两端的引号不属于名称本身。")
        }
        Irregularity::Unsplit => {
            pick("The comma or semicolon is part of the key.", "逗号或分号是键的一部分。")
        }
        Irregularity::Padded => pick(
            "The spaces around the key are part of it, and change its hash.",
            "键两端的空格是键的一部分，会改变它的哈希值。",
        ),
        Irregularity::Trimmed => pick("The spaces around the key are removed.", "已去掉键两端的空格。"),
        Irregularity::Unseen => pick(
            "An invisible character is part of the key, and changes its hash.",
            "键中含有不可见字符，会改变它的哈希值。",
        ),
        Irregularity::Repeated => {
            pick("The key is listed again, and its requests are added up.", "这个键重复出现，请求数已累加。")
        }
    }
}
