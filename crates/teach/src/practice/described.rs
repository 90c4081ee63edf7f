//! A question as the page API gives it.

use serde::Serialize;

use super::answer::{Answer, Form, Outcome};
use super::question::Question;
use super::task::Task;

#[derive(Serialize)]
pub struct Described {
    text: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    key: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    server: Option<String>,
    answer: Value,
}

#[derive(Serialize)]
#[serde(untagged)]
enum Value {
    Name(String),
    Names(Vec<String>),
    Whole(u32),
    Fraction(f64),
}

impl Question {
    pub fn described(&self) -> Described {
        let offers = self.offers();
        let mut names = self.answer.picks().iter().map(|&pick| offers[usize::from(pick)].name.clone());
        let answer = match (&self.answer, self.form()) {
            (Answer::Picks(picks), _) if matches!(self.task, Task::Quorum(_)) => {
                Value::Name(Outcome::ALL[usize::from(picks[0])].id().into())
            }
            (Answer::Picks(_), Form::One) => Value::Name(names.next().unwrap_or_default()),
            (Answer::Picks(_), _) => Value::Names(names.collect()),
            (share, Form::Share) => Value::Fraction(share.fraction().unwrap_or_default()),
            (Answer::Number(number), _) => Value::Whole(*number),
        };
        let (key, server) = (self.key().map(|key| key.name), self.server().map(|tag| tag.to_string()));
        Described { text: self.text(), key, server, answer }
    }
}
