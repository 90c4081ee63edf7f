//! The ways in which a command ends badly, and what each says and returns.

use std::fmt::Display;
use std::io::{self, ErrorKind, Write};
use std::process::ExitCode;

pub enum Failure {
    /// The message names the place and the cause.
    Input(String),
    Output(io::Error),
    MovesTooMuch(String),
}

impl Failure {
    pub fn at(file: impl Display, line: usize, cause: impl Display) -> Self {
        Self::Input(placed(file, line, cause))
    }

    pub fn report(self) -> ExitCode {
        let (message, status) = match self {
            // The reader has all that it wanted, as `head` has.
            Self::Output(error) if error.kind() == ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
            Self::Output(error) => (format!("The output could not be written: {error}"), 2),
            Self::Input(message) => (message, 2),
            Self::MovesTooMuch(message) => (message, 1),
        };
        tell(message);
        ExitCode::from(status)
    }
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

/// Returns the form that editors and CI logs link to. Line 0 stands for the whole file.
pub fn placed(file: impl Display, line: usize, cause: impl Display) -> String {
    if line == 0 { format!("{file}: {cause}") } else { format!("{file}:{line}: {cause}") }
}

/// Unlike `eprintln!`, this does not panic when standard error is closed.
pub fn tell(message: impl Display) {
    _ = writeln!(io::stderr(), "ringside: {message}");
}
