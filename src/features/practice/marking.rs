//! The teacher's marking: the hand-ins go in, and what cannot count is named.

use ringside_state::NavigationAction;
use ringside_teach::homework::{Assignment, Gradebook, Trouble};
use ringside_teach::text::{figures, homework as text};
use yew::prelude::*;

use super::grades::Grades;
use super::inbox::{Inbox, use_received};
use super::link::HOMEWORK_OPTION;
use crate::app::{StudyRun, use_app, use_study};
use crate::panels::Findings;
use crate::widgets::{Button, Same};

const MOST_REMARKS: usize = 200;

#[derive(PartialEq, Properties)]
pub struct MarkingProps {
    /// Without this, the homework is the one that most hand-ins are for.
    pub linked: Option<Assignment>,
}

#[component]
pub fn Marking(MarkingProps { linked }: &MarkingProps) -> Html {
    let ((app, _), received) = (use_app(), use_received("ringside:hand-ins"));
    let (sources, assignment) = (received.sources(), linked.clone());
    let is_empty = sources.is_empty();
    let study = use_study((sources.clone(), assignment.clone()), async move |run: StudyRun<Gradebook>| {
        Ok(Gradebook::mark(&sources, assignment, &run.pace).await)
    });
    let remarks = |book: &Gradebook| {
        let has_foreign = book.remarks.iter().any(|remark| matches!(remark.trouble, Trouble::Foreign(_)));
        html! {
            <section class="stack tight remarks">
                <h3>{ text::remarks(&figures::count(book.remarks.len())) }</h3>
                <ul tabindex="0" aria-label={text::remarks(&figures::count(book.remarks.len()))}>
                    for remark in book.remarks.iter().take(MOST_REMARKS) { <li>{ remark.message() }</li> }
                    if book.remarks.len() > MOST_REMARKS { <li>{ text::and_more(&figures::count(book.remarks.len() - MOST_REMARKS)) }</li> }
                </ul>
                if has_foreign && linked.is_some() {
                    <div class="buttons">
                        <Button label={text::mark_any()} onclick={app.on_click(NavigationAction::SetOption(HOMEWORK_OPTION, String::new()))} />
                    </div>
                }
            </section>
        }
    };
    html! {
        <>
            <section class="stack">
                <h2>{ text::mark() }</h2>
                <p class="lede">{ text::mark_lede() }</p>
                <Inbox label={text::hand_ins()} {received} />
            </section>
            if !is_empty {
                <Findings study={&study}>
                    if let Some(book) = study.shown() {
                        <div class="stack results">
                            if !book.remarks.is_empty() { { remarks(book) } }
                            if !book.students.is_empty() { <Grades book={Same(book.clone())} /> }
                        </div>
                    }
                </Findings>
            }
        </>
    }
}
