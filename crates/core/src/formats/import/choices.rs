//! What the user can correct.

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Kind {
    Servers,
    Keys,
    Nginx,
    Haproxy,
    Nutcracker,
    Nodetool,
    Libmemcached,
    GoZero,
    RedisNodes,
    Envoy,
    Scenario,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Encoding {
    Utf8,
    Utf16Le,
    Utf16Be,
    Gb18030,
    Windows1252,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Delimiter {
    Tab,
    Semicolon,
    Comma,
    /// The comma that a Chinese keyboard types.
    WideComma,
    Bar,
    /// Any run of spaces and tabs.
    Spaces,
    /// Columns that are lined up, with at least two spaces between them.
    Aligned,
    /// A table with lines drawn in it.
    Drawn,
    /// A JSON array, or items with commas between them.
    Items,
    /// The output of `uniq -c`.
    Counted,
    /// A numbered reply of redis-cli.
    Reply,
    AccessLog,
    OneColumn,
    /// One column in which quotes, comments and prompts have no special meaning.
    WholeLines,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DecimalMark {
    Point,
    Comma,
}

/// What a list does to the servers or keys that are there.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Mode {
    #[default]
    Replace,
    Add,
}

/// The user's corrections. `None` leaves a choice to detection.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Choices {
    pub kind: Option<Kind>,
    pub encoding: Option<Encoding>,
    pub delimiter: Option<Delimiter>,
    /// This says whether there is a header. Without one, there is no title either.
    pub header: Option<bool>,
    /// The column of names, counted from 0.
    pub column: Option<usize>,
    /// The column of weights or requests. `Some(None)` says that there is none.
    pub amount: Option<Option<usize>>,
    pub decimal_mark: Option<DecimalMark>,
    /// This says whether spaces around keys are removed.
    pub trim: Option<bool>,
    pub mode: Mode,
    pub section: Option<usize>,
}

impl Kind {
    pub const ALL: [Self; 11] = [
        Self::Servers,
        Self::Keys,
        Self::Nginx,
        Self::Haproxy,
        Self::Nutcracker,
        Self::Nodetool,
        Self::Libmemcached,
        Self::GoZero,
        Self::RedisNodes,
        Self::Envoy,
        Self::Scenario,
    ];

    pub fn is_list(self) -> bool {
        matches!(self, Self::Servers | Self::Keys)
    }
}

impl Encoding {
    pub const ALL: [Self; 5] = [Self::Utf8, Self::Utf16Le, Self::Utf16Be, Self::Gb18030, Self::Windows1252];

    /// Returns the encoding's name, which is also its label in the WHATWG Encoding Standard.
    pub fn name(self) -> &'static str {
        ["UTF-8", "UTF-16LE", "UTF-16BE", "GB18030", "Windows-1252"][self as usize]
    }
}

impl Delimiter {
    /// Where two fit equally well, the earlier is taken: `a;1,5` has a decimal comma.
    pub const ALL: [Self; 14] = [
        Self::Tab,
        Self::Semicolon,
        Self::Comma,
        Self::WideComma,
        Self::Bar,
        Self::Spaces,
        Self::Aligned,
        Self::Drawn,
        Self::Items,
        Self::Counted,
        Self::Reply,
        Self::AccessLog,
        Self::OneColumn,
        Self::WholeLines,
    ];

    /// Returns the text that ends a cell.
    pub fn mark(self) -> &'static str {
        ["\t", ";", ",", "，", "|", " "].get(self as usize).unwrap_or(&"\n")
    }

    /// Tells whether one mark is all that stands between cells.
    pub fn has_mark(self) -> bool {
        self.mark() != "\n"
    }
}

/// What a column of a table holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Role {
    Key,
    Server,
    Name,
    Weight,
    Requests,
    Port,
}
