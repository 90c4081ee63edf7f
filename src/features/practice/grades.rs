//! The marks by student and by question, the commonest mistakes, and any one answer on its ring.

use std::rc::Rc;

use ringside_teach::homework::{Gradebook, MarkedStudent};
use ringside_teach::practice::{Mark, Question};
use ringside_teach::text::{figures, homework as text, practice};
use yew::prelude::*;

use super::sheet::{HEADING_ID, Marked};
use crate::platform::dom;
use crate::widgets::{Button, CsvButton, Same, Scrolling, SearchField, Table, use_language};

const MOST_ROWS: usize = 50;
const MOST_MISTAKES: usize = 8;

/// A student and a question, each counted from 0.
type Cell = (usize, usize);

#[derive(PartialEq, Properties)]
pub struct GradesProps {
    pub book: Same<Rc<Gradebook>>,
}

#[component]
pub fn Grades(GradesProps { book }: &GradesProps) -> Html {
    use_language();
    let chosen = use_state(|| None::<(Same<Rc<Gradebook>>, Cell)>);
    let cell = chosen.as_ref().filter(|(chosen_in, _)| chosen_in == book).map(|&(_, cell)| cell);
    use_effect_with(cell, |cell| cell.iter().for_each(|_| dom::focus_and_scroll_to(HEADING_ID)));
    let (chosen_in, written) = (book.clone(), book.clone());
    let onchoose = Callback::from(move |cell| chosen.set(Some((chosen_in.clone(), cell))));
    let summary = text::summary(
        &figures::count(book.students.len()),
        &figures::decimal(book.average(), 1),
        &book.question_count(),
    );
    html! {
        <>
            <div class="heading">
                <div role="status"><h2>{ summary }</h2></div>
                <CsvButton file="ringside-gradebook.csv" make={move |()| written.csv()} />
            </div>
            <ByStudent book={book.clone()} onchoose={&onchoose} />
            if let Some(cell) = cell { <OneAnswer key={format!("{cell:?}")} book={book.clone()} {cell} /> }
            <div class="cards">{ by_question(book) }{ mistakes(book, &onchoose) }</div>
        </>
    }
}

#[derive(PartialEq, Properties)]
struct ByStudentProps {
    book: Same<Rc<Gradebook>>,
    onchoose: Callback<Cell>,
}

#[component]
fn ByStudent(ByStudentProps { book, onchoose }: &ByStudentProps) -> Html {
    use_language();
    let sought = use_state(String::new);
    let is_sought = |student: &MarkedStudent| {
        student.hand_in.student.as_str().to_lowercase().contains(&sought.trim().to_lowercase())
    };
    let found: Vec<_> = book.students.iter().enumerate().filter(|(_, student)| is_sought(student)).collect();
    let row = |&(nth, student): &(usize, &MarkedStudent)| {
        let id = student.hand_in.student.as_str();
        let cell = |(question, mark): (usize, &Option<Mark>)| {
            let (class, sign, spoken) = match mark {
                Some(Mark::Right) => ("is-right", "✓", text::is_right()),
                Some(Mark::Wrong(_)) => ("is-wrong", "×", text::is_wrong()),
                None => ("", "–", text::is_blank()),
            };
            html! {
                <td>
                    <button type="button" {class} aria-label={text::cell(&text::answer_of(&id, &(question + 1)), &spoken)}
                        onclick={onchoose.reform(move |_| (nth, question))}>{ sign }</button>
                </td>
            }
        };
        html! { <tr><th scope="row">{ id }</th><td>{ student.score() }</td>{ for student.marks.iter().enumerate().map(cell) }</tr> }
    };
    html! {
        <section class="card">
            <h3>{ text::by_student() }</h3>
            if book.students.len() > MOST_ROWS { <SearchField label={text::find_student()} sought={sought.clone()} /> }
            <Scrolling label={text::by_student()}>
                <table class="data gradebook">
                    <thead>
                        <tr>
                            <th scope="col">{ text::student() }</th><th scope="col">{ text::score() }</th>
                            for number in 1..=book.question_count() { <th scope="col">{ number }</th> }
                        </tr>
                    </thead>
                    <tbody>{ for found.iter().take(MOST_ROWS).map(row) }</tbody>
                </table>
            </Scrolling>
            if found.len() > MOST_ROWS { <p class="muted">{ text::rows_shown(&MOST_ROWS) }</p> }
        </section>
    }
}

fn by_question(book: &Gradebook) -> Html {
    let outline = book.assignment.iter().flat_map(|assignment| assignment.outline()).enumerate();
    let rows: Rc<[_]> = outline
        .map(|(nth, (kind, level))| {
            let right = figures::percent(book.right_in(nth) as f64 / book.students.len() as f64);
            vec![format!("{}. {}", nth + 1, kind.label()), level.label().into(), right]
        })
        .collect();
    html! {
        <section class="card">
            <h3>{ text::by_question() }</h3>
            <Table class="data" columns={vec![text::kind(), practice::level(), text::right()]} {rows} />
        </section>
    }
}

fn mistakes(book: &Gradebook, onchoose: &Callback<Cell>) -> Html {
    let mistakes = book.mistakes();
    html! {
        <section class="card">
            <h3>{ text::mistakes() }</h3>
            if mistakes.is_empty() { <p class="muted">{ text::no_mistakes() }</p> }
            <ul class="mistakes">
                for mistake in mistakes.into_iter().take(MOST_MISTAKES) {
                    <li>
                        <b>{ format!("{}×", figures::count(mistake.times)) }</b>
                        <p>{ mistake.slip.words().0 }<br /><span class="muted">{ mistake.kind.label() }</span></p>
                        <Button label={text::example()} onclick={onchoose.reform(move |_| mistake.example)} />
                    </li>
                }
            </ul>
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct OneAnswerProps {
    book: Same<Rc<Gradebook>>,
    cell: Cell,
}

#[component]
fn OneAnswer(OneAnswerProps { book, cell: (student, nth) }: &OneAnswerProps) -> Html {
    use_language();
    let hand_in = &book.students[*student].hand_in;
    let question = use_memo(hand_in.assignment.questions(&hand_in.student)[*nth], |&id| Question::new(id));
    html! {
        <Marked heading={text::answer_of(&hand_in.student.as_str(), &(nth + 1))} question={Same(question)}
            given={hand_in.answers[*nth].clone()} />
    }
}
