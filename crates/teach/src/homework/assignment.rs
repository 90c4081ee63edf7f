//! What a teacher sets, and the questions that it gives each student.

use ringside_core::formats::exercise::half_width;
use ringside_core::hash::SHA256_WHOLE;
use ringside_core::random::Random;
use ringside_core::scenario::Tag;

use super::seal::{Unsealed, seal, unseal};
use crate::practice::{Kind, Level, QuestionId};
use crate::text::homework as text;

pub const MOST_QUESTIONS: usize = 40;
pub const MOST_VARIANTS: u32 = 12;
const CODE_KIND: &str = "RA";

#[derive(Clone, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub struct Assignment {
    /// This tells apart two assignments with the same choices.
    pub serial: u32,
    kinds: Vec<Kind>,
    levels: Vec<Level>,
    count: usize,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Flaw {
    NoKind,
    NoLevel,
    Count { least: usize },
}

/// An id as it was typed, without spaces around it.
#[derive(Clone, Debug, PartialEq)]
pub struct StudentId(String);

impl Assignment {
    pub fn new(serial: u32, kinds: &[Kind], levels: &[Level], count: usize) -> Result<Self, Flaw> {
        let kinds: Vec<Kind> = Kind::ALL.into_iter().filter(|kind| kinds.contains(kind)).collect();
        let levels: Vec<Level> = Level::ALL.into_iter().filter(|level| levels.contains(level)).collect();
        let least = kinds.len().max(levels.len());
        match (kinds.is_empty(), levels.is_empty()) {
            (true, _) => Err(Flaw::NoKind),
            (_, true) => Err(Flaw::NoLevel),
            _ if !(least..=MOST_QUESTIONS).contains(&count) => Err(Flaw::Count { least }),
            _ => Ok(Self { serial, kinds, levels, count }),
        }
    }

    pub fn kinds(&self) -> &[Kind] {
        &self.kinds
    }

    pub fn levels(&self) -> &[Level] {
        &self.levels
    }

    pub fn count(&self) -> usize {
        self.count
    }

    /// Every student has the same kind and level in one place. Kinds come in turn, and levels rise.
    pub fn outline(&self) -> impl Iterator<Item = (Kind, Level)> + '_ {
        (0..self.count).map(|nth| {
            (self.kinds[nth % self.kinds.len()], self.levels[nth * self.levels.len() / self.count])
        })
    }

    pub fn questions(&self, student: &StudentId) -> Vec<QuestionId> {
        let mut random = Random::new(u64::from(self.serial) << 32 | SHA256_WHOLE.of(&student.identity()));
        self.outline().map(|(kind, level)| QuestionId::at_level(kind, level, random.bits() as u32)).collect()
    }

    /// Returns the questions of a printed variant, counted from 0.
    pub fn printed_questions(&self, variant: u32) -> Vec<QuestionId> {
        self.questions(&StudentId(format!("worksheet {}", Tag(variant))))
    }

    pub fn code(&self) -> String {
        seal(CODE_KIND, &self.to_bytes())
    }

    pub fn read(code: &str) -> Result<Self, Unsealed> {
        Self::from_bytes(unseal(CODE_KIND, code)?.try_into().map_err(|_| Unsealed::Damaged)?)
    }

    pub(super) fn to_bytes(&self) -> [u8; 8] {
        let [s0, s1, s2, s3] = self.serial.to_be_bytes();
        let [k0, k1] = self.kinds.iter().map(|&kind| 1_u16 << kind as u8).sum::<u16>().to_be_bytes();
        [s0, s1, s2, s3, k0, k1, self.levels.iter().map(|&level| 1_u8 << level as u8).sum(), self.count as u8]
    }

    pub(super) fn from_bytes([s0, s1, s2, s3, k0, k1, levels, count]: [u8; 8]) -> Result<Self, Unsealed> {
        let kinds = u16::from_be_bytes([k0, k1]);
        if kinds >> Kind::ALL.len() != 0 || levels >> Level::ALL.len() != 0 {
            return Err(Unsealed::Newer);
        }
        let kinds: Vec<Kind> = Kind::ALL.into_iter().filter(|&kind| kinds >> kind as u8 & 1 == 1).collect();
        let levels: Vec<Level> =
            Level::ALL.into_iter().filter(|&level| levels >> level as u8 & 1 == 1).collect();
        Self::new(u32::from_be_bytes([s0, s1, s2, s3]), &kinds, &levels, count.into())
            .map_err(|_| Unsealed::Damaged)
    }
}

impl Flaw {
    pub fn message(self) -> String {
        match self {
            Self::NoKind => text::needs_a_kind().into(),
            Self::NoLevel => text::needs_a_level().into(),
            Self::Count { least } => text::count_between(&least, &MOST_QUESTIONS),
        }
    }
}

impl StudentId {
    /// So many characters always fit the one byte that a code has for their length.
    pub const MOST_CHARACTERS: usize = 60;

    pub fn new(typed: &str) -> Option<Self> {
        let id = typed.trim();
        let fits = (1..=Self::MOST_CHARACTERS).contains(&id.chars().count());
        (fits && !id.contains(char::is_control)).then(|| Self(id.into()))
    }

    pub fn as_str(&self) -> &str {
        &self.0
    }

    /// Case, spaces and full-width letters do not make another student.
    pub fn identity(&self) -> String {
        self.0
            .chars()
            .filter(|character| !character.is_whitespace())
            .map(half_width)
            .flat_map(char::to_lowercase)
            .collect()
    }
}
