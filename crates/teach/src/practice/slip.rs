//! The typical ways of getting a question wrong.

use crate::text::practice_slips as text;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Slip {
    Nearest,
    Anticlockwise,
    NoWrap,
    PassesExactHit,
    WholeArc,
    OtherSide,
    OnePointOnly,
    AsOnARing,
    Stayers,
    EqualShares,
    BeforeTheKey,
    TakesTooMany,
    IgnoresWeights,
    LeavesOutItsOwnWeight,
    SameServerTwice,
    OwnerNotCounted,
    FirstOwnerOnly,
    AnyHolder,
    RowByRow,
    OtherMiddle,
    StartsFromTwo,
    NextServers,
    WalksTheRing,
    SkipsThePredecessor,
    StopsBeforeTheOwner,
    AssumesRepair,
    OldestAnswer,
    NeedsAll,
    TooFewAnswer,
}

impl Slip {
    /// Returns its name for a teacher's list, and what to tell the student.
    pub fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::Nearest => (text::nearest(), text::nearest_why()),
            Self::Anticlockwise => (text::anticlockwise(), text::anticlockwise_why()),
            Self::NoWrap => (text::no_wrap(), text::no_wrap_why()),
            Self::PassesExactHit => (text::passes_exact_hit(), text::passes_exact_hit_why()),
            Self::WholeArc => (text::whole_arc(), text::whole_arc_why()),
            Self::OtherSide => (text::other_side(), text::other_side_why()),
            Self::OnePointOnly => (text::one_point_only(), text::one_point_only_why()),
            Self::AsOnARing => (text::as_on_a_ring(), text::as_on_a_ring_why()),
            Self::Stayers => (text::stayers(), text::stayers_why()),
            Self::EqualShares => (text::equal_shares(), text::equal_shares_why()),
            Self::BeforeTheKey => (text::before_the_key(), text::before_the_key_why()),
            Self::TakesTooMany => (text::takes_too_many(), text::takes_too_many_why()),
            Self::IgnoresWeights => (text::ignores_weights(), text::ignores_weights_why()),
            Self::LeavesOutItsOwnWeight => {
                (text::leaves_out_its_own_weight(), text::leaves_out_its_own_weight_why())
            }
            Self::SameServerTwice => (text::same_server_twice(), text::same_server_twice_why()),
            Self::OwnerNotCounted => (text::owner_not_counted(), text::owner_not_counted_why()),
            Self::FirstOwnerOnly => (text::first_owner_only(), text::first_owner_only_why()),
            Self::AnyHolder => (text::any_holder(), text::any_holder_why()),
            Self::RowByRow => (text::row_by_row(), text::row_by_row_why()),
            Self::OtherMiddle => (text::other_middle(), text::other_middle_why()),
            Self::StartsFromTwo => (text::starts_from_two(), text::starts_from_two_why()),
            Self::NextServers => (text::next_servers(), text::next_servers_why()),
            Self::WalksTheRing => (text::walks_the_ring(), text::walks_the_ring_why()),
            Self::SkipsThePredecessor => (text::skips_the_predecessor(), text::skips_the_predecessor_why()),
            Self::StopsBeforeTheOwner => (text::stops_before_the_owner(), text::stops_before_the_owner_why()),
            Self::AssumesRepair => (text::assumes_repair(), text::assumes_repair_why()),
            Self::OldestAnswer => (text::oldest_answer(), text::oldest_answer_why()),
            Self::NeedsAll => (text::needs_all(), text::needs_all_why()),
            Self::TooFewAnswer => (text::too_few_answer(), text::too_few_answer_why()),
        }
    }
}
