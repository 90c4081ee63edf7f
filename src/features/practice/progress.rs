//! The student's record in each kind of question.

use std::rc::Rc;

use ringside_teach::practice::{Kind, Record};
use ringside_teach::text::practice as text;
use yew::prelude::*;

use crate::platform::storage::Area;
use crate::widgets::use_language;

const RECORD_KEY: &str = "ringside:practice";

/// There is none if the stored record cannot be read. It may be a newer version's, which must not be overwritten.
fn stored() -> Option<Record> {
    Area::Local.get(RECORD_KEY).map_or_else(|| Some(Record::default()), |stored| Record::read(&stored).ok())
}

/// Returns the record, and the way to note whether an answer was right.
#[hook]
pub fn use_record() -> (Rc<Record>, Callback<(Kind, bool)>) {
    let record = use_state(|| Rc::new(stored().unwrap_or_default()));
    let shown = (*record).clone();
    let note = move |(kind, is_right)| {
        let noted = |mut record: Record| {
            record.note(kind, is_right);
            record
        };
        // Another tab may have added to it. Where storage is blocked, the record lasts as long as the view.
        let kept = stored().map(noted).filter(|noted| Area::Local.set(RECORD_KEY, &noted.write()));
        record.set(Rc::new(kept.unwrap_or_else(|| noted(Record::clone(&record)))));
    };
    (shown, note.into())
}

#[derive(PartialEq, Properties)]
pub struct ProgressProps {
    pub record: Rc<Record>,
    pub onchoose: Callback<Kind>,
}

#[component]
pub fn ProgressByKind(ProgressProps { record, onchoose }: &ProgressProps) -> Html {
    use_language();
    let entry = |kind: Kind| {
        let tally = record.of(kind);
        html! {
            <li>
                <button type="button" onclick={onchoose.reform(move |_| kind)}>
                    <span>{ kind.label() }</span>
                    <span class="muted">
                        { if tally.tried == 0 { text::not_tried().into() } else { text::score(&tally.right, &tally.tried) } }
                        for is_right in tally.latest { <i class={if is_right { "is-right" } else { "is-wrong" }} /> }
                    </span>
                </button>
            </li>
        }
    };
    html! {
        <section class="stack tight by-kind">
            <h3>{ text::progress() }</h3>
            <ul>{ for Kind::ALL.map(entry) }</ul>
            <p class="muted">{ text::progress_kept() }</p>
        </section>
    }
}
