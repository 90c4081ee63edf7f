//! What each event does to the servers, and what the client is told.

use super::{Event, Quorum, Rank, Refusal, Story};

/// Writes are numbered. Every holder begins with version 1, and 0 stands for no value.
pub type Version = u32;

/// A write that a stand-in keeps for a holder that was down.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hint {
    pub keeper: Rank,
    pub holder: Rank,
    pub version: Version,
}

/// The servers at one time, by rank.
#[derive(Clone, Debug, PartialEq)]
pub struct Servers {
    pub is_down: Vec<bool>,
    /// Each holder's version, which it keeps while it is down.
    pub stored: Vec<Version>,
    pub hints: Vec<Hint>,
    /// The last write that the client was told had succeeded.
    pub acknowledged: Version,
    /// The last write that was sent, even if it was refused.
    pub newest: Version,
}

/// A request for one holder, and who received it: that holder, a stand-in or nobody.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Delivery {
    pub holder: Rank,
    pub receiver: Option<Rank>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Answer {
    pub server: Rank,
    pub version: Version,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Verdict {
    Acknowledged(Version),
    /// The read is no older than the last acknowledged write.
    Fresh(Version),
    Stale(Version),
    Refused,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Happening {
    Began,
    Failed(Rank),
    Restored(Rank),
    HandedBack(Hint),
    /// The answers are from all that stored the write.
    Wrote {
        deliveries: Vec<Delivery>,
        answers: Vec<Answer>,
        verdict: Verdict,
    },
    /// The answers are the first R to arrive, or all if there are fewer.
    Read {
        deliveries: Vec<Delivery>,
        answers: Vec<Answer>,
        verdict: Verdict,
    },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Turn {
    pub happening: Happening,
    pub after: Servers,
}

/// Plays a story on a preference list of so many servers. It returns a turn for the beginning, one for each
/// event, and one for each hint that is handed back.
pub fn simulate(story: &Story, server_count: usize) -> Result<Vec<Turn>, Refusal> {
    story.check(server_count)?;
    let mut servers = Servers {
        is_down: vec![false; server_count],
        stored: vec![1; story.quorum.copies],
        hints: Vec::new(),
        acknowledged: 1,
        newest: 1,
    };
    let mut turns = vec![Turn { happening: Happening::Began, after: servers.clone() }];
    for event in &story.events {
        let happening = match *event {
            Event::Write => servers.write(story.quorum),
            Event::Read(ref first) => servers.read(story.quorum, first),
            Event::Fail(rank) => {
                servers.is_down[rank] = true;
                Happening::Failed(rank)
            }
            Event::Restore(rank) => {
                servers.is_down[rank] = false;
                Happening::Restored(rank)
            }
        };
        turns.push(Turn { happening, after: servers.clone() });
        while let Some(hint) = servers.hand_back() {
            turns.push(Turn { happening: Happening::HandedBack(hint), after: servers.clone() });
        }
    }
    Ok(turns)
}

impl Servers {
    /// Returns what a server would answer. A stand-in has only its hints.
    pub fn version(&self, server: Rank) -> Version {
        let hinted = self.hints.iter().filter(|hint| hint.keeper == server).map(|hint| hint.version);
        self.stored.get(server).copied().or(hinted.max()).unwrap_or(0)
    }

    /// Returns the servers that have the last acknowledged write, or a later one.
    pub fn write_set(&self) -> Vec<Rank> {
        (0..self.is_down.len()).filter(|&server| self.version(server) >= self.acknowledged).collect()
    }

    fn deliver(&self, quorum: Quorum) -> Vec<Delivery> {
        let mut stand_ins =
            (quorum.copies..self.is_down.len()).filter(|&server| quorum.is_sloppy && !self.is_down[server]);
        let delivery = |holder: Rank| Delivery {
            holder,
            receiver: if self.is_down[holder] { stand_ins.next() } else { Some(holder) },
        };
        (0..quorum.copies).map(delivery).collect()
    }

    fn answers(&self, deliveries: &[Delivery]) -> Vec<Answer> {
        let receivers = deliveries.iter().filter_map(|delivery| delivery.receiver);
        receivers.map(|server| Answer { server, version: self.version(server) }).collect()
    }

    /// A refused write is not undone: whoever received it keeps it.
    fn write(&mut self, quorum: Quorum) -> Happening {
        self.newest += 1;
        let (version, deliveries) = (self.newest, self.deliver(quorum));
        for &Delivery { holder, receiver } in &deliveries {
            match receiver {
                Some(keeper) if keeper != holder => {
                    self.hints.retain(|hint| (hint.keeper, hint.holder) != (keeper, holder));
                    self.hints.push(Hint { keeper, holder, version });
                }
                Some(_) => self.stored[holder] = version,
                None => {}
            }
        }
        let answers = self.answers(&deliveries);
        let verdict = if answers.len() >= quorum.writes {
            self.acknowledged = version;
            Verdict::Acknowledged(version)
        } else {
            Verdict::Refused
        };
        Happening::Wrote { deliveries, answers, verdict }
    }

    fn read(&self, quorum: Quorum, first: &[Rank]) -> Happening {
        let deliveries = self.deliver(quorum);
        let mut answers = self.answers(&deliveries);
        let place = |server| first.iter().position(|&early| early == server).unwrap_or(first.len());
        answers.sort_by_key(|answer| (place(answer.server), answer.version));
        answers.truncate(quorum.reads);
        let verdict = match answers.iter().map(|answer| answer.version).max().unwrap_or(0) {
            _ if answers.len() < quorum.reads => Verdict::Refused,
            version if version >= self.acknowledged => Verdict::Fresh(version),
            version => Verdict::Stale(version),
        };
        Happening::Read { deliveries, answers, verdict }
    }

    /// Delivers one hint whose keeper and holder are both up.
    fn hand_back(&mut self) -> Option<Hint> {
        let is_ready = |hint: &Hint| !self.is_down[hint.keeper] && !self.is_down[hint.holder];
        let index = self.hints.iter().position(is_ready)?;
        let hint = self.hints.remove(index);
        self.stored[hint.holder] = self.stored[hint.holder].max(hint.version);
        Some(hint)
    }
}
