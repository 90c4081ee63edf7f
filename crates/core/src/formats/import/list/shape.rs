//! How a text is cut into rows of cells.

use super::Delimiter;
use super::shapes::aligned::Aligned;
use super::shapes::drawn::Drawn;
use super::shapes::items::Items;
use super::shapes::separated::Separated;
use super::shapes::{access_log, bullets, counted, item_signs, reply};

#[derive(Clone)]
pub enum Shape {
    Separated(Separated),
    Drawn(Drawn),
    Aligned(Aligned),
    Items(Items),
    Counted,
    Reply,
    AccessLog,
    WholeLines,
}

impl Shape {
    /// Recognises what a tool has printed. The most distinctive shapes are tried first.
    pub fn printed(lines: &[&str]) -> Option<Self> {
        let (items, aligned) = (Items::of(lines), Aligned::of(lines));
        if reply::fits(lines) {
            Some(Self::Reply)
        } else if access_log::fits(lines) {
            Some(Self::AccessLog)
        } else if let Some(drawn) = Drawn::find(lines) {
            Some(Self::Drawn(drawn))
        } else if counted::fits(lines) {
            Some(Self::Counted)
        } else if bullets::fits(lines) {
            None
        } else if item_signs::fits(lines, items.mark) {
            Some(Self::Items(items))
        } else {
            aligned.fits(lines).then_some(Self::Aligned(aligned))
        }
    }

    pub fn with(delimiter: Delimiter, lines: &[&str]) -> Self {
        match delimiter {
            Delimiter::Drawn => {
                Self::Drawn(Drawn::find(lines).unwrap_or_else(|| Drawn::like(lines.first().unwrap_or(&""))))
            }
            Delimiter::Aligned => Self::Aligned(Aligned::of(lines)),
            Delimiter::Items => Self::Items(Items::of(lines)),
            Delimiter::Counted => Self::Counted,
            Delimiter::Reply => Self::Reply,
            Delimiter::AccessLog => Self::AccessLog,
            Delimiter::WholeLines => Self::WholeLines,
            _ => {
                Self::Separated(Separated { delimiter, has_bullets: bullets::fits(lines), is_export: false })
            }
        }
    }

    pub fn delimiter(&self) -> Delimiter {
        match self {
            Self::Separated(separated) => separated.delimiter,
            Self::Drawn(_) => Delimiter::Drawn,
            Self::Aligned(_) => Delimiter::Aligned,
            Self::Items(_) => Delimiter::Items,
            Self::Counted => Delimiter::Counted,
            Self::Reply => Delimiter::Reply,
            Self::AccessLog => Delimiter::AccessLog,
            Self::WholeLines => Delimiter::WholeLines,
        }
    }

    /// Returns the shape as it is before the first row.
    pub fn restarted(&self) -> Self {
        match self {
            Self::Items(items) => Self::Items(items.restarted()),
            other => other.clone(),
        }
    }

    /// Returns the first byte of what may end a row within a line.
    pub fn row_mark(&self) -> u8 {
        match self {
            Self::Items(items) => items.mark.encode_utf8(&mut [0; 4]).as_bytes()[0],
            _ => b'\n',
        }
    }

    pub fn is_export(&self) -> bool {
        matches!(self, Self::Separated(Separated { is_export: true, .. }))
    }

    pub fn has_bullets(&self) -> bool {
        matches!(self, Self::Separated(Separated { has_bullets: true, .. }))
    }

    /// Tells whether every row is data, so that there can be no title and no header.
    pub fn is_all_data(&self) -> bool {
        matches!(self, Self::Items(_) | Self::Counted | Self::Reply | Self::AccessLog)
    }

    /// Tells whether the shape itself marks its first row as the header.
    pub fn marks_header(&self) -> bool {
        self.is_export()
            || matches!(
                self,
                Self::Drawn(Drawn { has_header: true, .. }) | Self::Aligned(Aligned { has_header: true, .. })
            )
    }

    /// Returns the names of the columns, where the shape knows them without a header.
    pub fn fields(&self) -> Vec<String> {
        match self {
            Self::Items(items) => items.fields.clone(),
            Self::AccessLog => access_log::FIELDS.map(str::to_owned).into(),
            _ => Vec::new(),
        }
    }
}
