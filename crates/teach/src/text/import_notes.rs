//! What import says about a text: its remarks, and why it refuses.

use super::{configs, figures, import, names, pick, problem, sentences, systems};
use ringside_core::formats::import::{DecimalMark, Delimiter, Irregularity, Kind, Note, Refusal, Role};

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
    scores => "Every second item is a number, and is read as a key too. If these are scores or values, ask again without them: leave out WITHSCORES, or use HKEYS.",
        "每隔一项就是一个数字，这些数字也按键读取。如果它们是分数或值，请去掉 WITHSCORES 或改用 HKEYS 重新查询。";
    keys_unpinned => "Keys placed by hand return to their hashes, as in the real system.", "手动放置的键会回到各自的哈希位置，与真实系统一致。";

    not_encoded(name) => "Some bytes are not valid {name}. Choose another encoding, or save the file as UTF-8.",
        "有些字节不是有效的 {name} 编码。请改选其他编码，或把文件另存为 UTF-8。";
    not_text => "This is not a text file.", "这不是文本文件。";
    workbook => "This is a workbook or an archive, not a text file. Save the sheet as CSV, or copy its cells and paste them.",
        "这是工作簿或压缩包，不是文本文件。请把工作表另存为 CSV，或复制单元格后粘贴。";
    zero_byte => "There is a zero byte here, so this is not a text file, or it is in another encoding.",
        "这里有一个零字节：它不是文本文件，或者使用了其他编码。";
    unknown_format => "This does not look like a list of servers or keys, or like a configuration that Ringside knows. If it is one, choose its kind under “Read as”.",
        "这看起来既不是服务器或键的列表，也不是 Ringside 认识的配置。如果它确实是其中一种，请在“内容类型”中选择。";
    not_an_item => "This does not have the form of the list’s other items. Correct it, or choose another separator.",
        "这里的写法与列表中的其他项不同。请修改，或改选其他分隔符。";
    open_bracket => "The list ends here without its closing bracket, so some of it may be missing.",
        "列表到这里就结束了，却没有右括号，可能缺了一部分。";
    bad_escape => "A backslash here starts an unknown escape, or stands for bytes that are not UTF-8 text.",
        "这里的反斜杠是无法识别的转义，或者表示的字节不是 UTF-8 文本。";
    wrapped_cell => "psql has continued a cell on the next line. Print the table with psql --csv instead.",
        "psql 把一个单元格折到了下一行。请改用 psql --csv 输出这张表。";
    cut_short => "kubectl has printed only the first few addresses. List them all with kubectl get pods -o wide.",
        "kubectl 只显示了前几个地址。请用 kubectl get pods -o wide 列出全部地址。";
    several_services => "A second row of endpoints starts here, and may be another service’s. Keep only the row that you want.",
        "这里是第二行端点，可能属于另一个服务。请只保留需要的那一行。";
    no_rows => "There are no servers or keys here.", "这里没有任何服务器或键。";
    no_names => "No column is labelled as holding names. Choose one under “Names are in”, or call it “server” or “key”.",
        "没有哪一列标明是名称。请在“名称所在列”中选择，或把其中一列命名为“服务器”或“键”。";
    open_quote => "A quote opens here and does not close on this line. Close it, or choose the separator “Exact lines”.",
        "这里的引号没有在本行闭合。请补上引号，或把分隔符选为“整行原样”。";
    stray_quote => "Text follows a closing quote. Double the quotes within a cell, or choose the separator “Exact lines”.",
        "闭合的引号后面还有文字。请把单元格内的引号写两遍，或把分隔符选为“整行原样”。";
    unlabelled => "This row is not a name, or a name and a number, and no header says what its cells are. Choose the columns or the separator, or add a header such as “server,weight” or “key,requests”.",
        "这一行既不是一个名称，也不是名称加数字，又没有表头说明各列的含义。请选择各列或分隔符，或加上“服务器,权重”“键,请求数”这样的表头。";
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
        Note::Shape(delimiter) => shape(*delimiter).into(),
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
        Note::Scores => scores().into(),
        Note::DrawnTokens => systems::tokens_are_drawn().into(),
        Note::NotEncoded(encoding) => not_encoded(&encoding.name()),
        Note::NotText => not_text().into(),
        Note::Workbook => workbook().into(),
        Note::ZeroByte => zero_byte().into(),
        Note::UnknownFormat => unknown_format().into(),
        Note::NotAnItem => not_an_item().into(),
        Note::OpenBracket => open_bracket().into(),
        Note::BadEscape => bad_escape().into(),
        Note::WrappedCell => wrapped_cell().into(),
        Note::CutShort => cut_short().into(),
        Note::SeveralServices => several_services().into(),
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

fn shape(delimiter: Delimiter) -> &'static str {
    match delimiter {
        Delimiter::Aligned => pick(
            "Columns lined up with spaces, which are not part of the cells.",
            "各列用空格对齐，这些空格不属于单元格。",
        ),
        Delimiter::Drawn => {
            pick("A drawn table. Its lines are not part of the cells.", "带框线的表格，框线不属于单元格。")
        }
        Delimiter::Items => pick(
            "A list of items. The brackets, quotes, commas and spaces around them are not part of them.",
            "逐项列出的列表，各项两侧的括号、引号、逗号和空格不属于该项。",
        ),
        Delimiter::Counted => {
            pick("Counted lines, as uniq -c prints them.", "带计数的行，即 uniq -c 的输出格式。")
        }
        Delimiter::Reply => pick(
            "A reply of redis-cli. Its numbers and quotes are not part of the keys.",
            "redis-cli 的回复，序号和引号不属于键。",
        ),
        Delimiter::AccessLog => {
            pick("An access log, with one request on each line.", "访问日志，每行是一次请求。")
        }
        plain => import::delimiter(plain),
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
        Irregularity::Outside => pick(
            "Text outside the list, such as a query, a cursor or a count of rows.",
            "列表之外的文字，例如查询语句、游标或行数统计。",
        ),
        Irregularity::NoRequest => {
            pick("The line has no request that can be read.", "这一行没有可以读取的请求。")
        }
        Irregularity::NoEndpoints => pick("The service has no endpoints.", "这个服务没有端点。"),
        Irregularity::Bullet => {
            pick("The bullet or number in front is not part of the name.", "前面的项目符号或序号不属于名称。")
        }
        Irregularity::Escaped => pick(
            "Backslash escapes are replaced by what they stand for.",
            "反斜杠转义已还原为它所表示的字符。",
        ),
        Irregularity::Guarded => pick(
            "The =\"…\" or apostrophe that Ringside added for spreadsheets is taken off.",
            "已去掉 Ringside 为电子表格添加的 =\"…\" 或撇号。",
        ),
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
