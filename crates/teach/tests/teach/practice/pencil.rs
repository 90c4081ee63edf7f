//! A student with a pencil. It reads only a question's English, and walks the ring one position at a time.

use std::collections::BTreeMap;

use ringside_teach::practice::Kind;

pub struct Pencil<'a> {
    text: &'a str,
    size: u64,
    servers: BTreeMap<u64, &'a str>,
    keys: Vec<(&'a str, u64)>,
}

fn between<'a>(text: &'a str, before: &str, after: &str) -> &'a str {
    text.split_once(before).and_then(|(_, rest)| rest.split_once(after)).map_or("", |(found, _)| found)
}

fn numbers(text: &str) -> Vec<u64> {
    text.split(|character: char| !character.is_ascii_digit()).filter_map(|word| word.parse().ok()).collect()
}

fn letters(text: &str) -> Vec<&str> {
    let is_letter = |word: &&str| word.len() == 1 && word.as_bytes()[0].is_ascii_uppercase();
    text.split(|character: char| !character.is_alphanumeric()).filter(is_letter).collect()
}

/// Reads “A at 3 and 9; B at 5”.
fn entries(list: &str) -> Vec<(&str, u64)> {
    let named = list.split("; ").filter_map(|entry| entry.split_once(' '));
    named.flat_map(|(name, rest)| numbers(rest).into_iter().map(move |number| (name, number))).collect()
}

impl<'a> Pencil<'a> {
    pub fn new(text: &'a str) -> Self {
        let listed = [between(text, "Servers: ", "."), between(text, "Virtual nodes: ", ".")];
        Self {
            text,
            size: numbers(between(text, " 0 to ", ".")).first().map_or(0, |last| last + 1),
            servers: listed.into_iter().flat_map(entries).map(|(name, position)| (position, name)).collect(),
            keys: entries(between(text, "Keys: ", ".")),
        }
    }

    /// Returns the answer as it would be typed. Where many are right, it returns them all.
    pub fn solve(&self, kind: Kind) -> Vec<String> {
        let text = self.text;
        let number = |before| numbers(text.rsplit_once(before).expect(text).1)[0];
        vec![match kind {
            Kind::Owner => self.holders(number(" is at "), 1).join(" "),
            Kind::Replicas => self.holders(number(", at "), number("Each key has ")).join(" "),
            Kind::Join => {
                let after = self.with("new", &numbers(between(text, "joins at ", ".")));
                self.keys_where(|key| after.holders(key, 1) == ["new"])
            }
            Kind::Failure => {
                let failed = letters(text.split_once(" fails").unwrap().0).pop().unwrap();
                self.keys_where(|key| self.holders(key, 1) == [failed])
            }
            Kind::Modulo => {
                let before = number("There are ");
                let after = if text.contains("leaves") { before - 1 } else { before + 1 };
                self.keys_where(|hash| hash % before != hash % after)
            }
            Kind::Lost => {
                let failed = letters(between(text, "servers clockwise. ", " fail"));
                self.keys_where(|key| {
                    self.holders(key, number("Each key has ")).iter().all(|one| failed.contains(one))
                })
            }
            Kind::Share => format!("{}/{}", self.owned_by(between(text, "ring does ", " ")), self.size),
            Kind::Place => return self.places(),
            Kind::Weights => self.weighted(),
            Kind::Search => self.probes(number(" is at ")),
            Kind::Fingers => {
                let table = self.fingers(self.position_of(between(text, "For ", ",")));
                table.iter().map(|position| self.servers[position]).collect::<Vec<_>>().join(" ")
            }
            Kind::Route => {
                self.route(letters(text.split_once(" is asked").unwrap().0).pop().unwrap(), number(", at "))
            }
            Kind::Quorum => self.ending(number("N = "), number("R = "), number("W = ")).into(),
        }]
    }

    pub fn free_positions(&self) -> impl Iterator<Item = u64> + '_ {
        (0..self.size).filter(|position| !self.servers.contains_key(position))
    }

    fn walk(&self, from: u64) -> impl Iterator<Item = u64> + '_ {
        (from..from + self.size)
            .map(|position| position % self.size)
            .filter(|position| self.servers.contains_key(position))
    }

    fn holders(&self, key: u64, copies: u64) -> Vec<&'a str> {
        let (mut holders, mut walk) = (Vec::new(), self.walk(key));
        while holders.len() < copies as usize {
            let server = self.servers[&walk.next().unwrap()];
            holders.extend((!holders.contains(&server)).then_some(server));
        }
        holders
    }

    fn with(&self, name: &'a str, positions: &[u64]) -> Self {
        let mut servers = self.servers.clone();
        for &position in positions {
            assert!(servers.insert(position, name).is_none(), "two servers share a position: {}", self.text);
        }
        Self { servers, keys: self.keys.clone(), ..*self }
    }

    fn keys_where(&self, is_picked: impl Fn(u64) -> bool) -> String {
        let names: Vec<&str> = self.keys.iter().filter(|key| is_picked(key.1)).map(|key| key.0).collect();
        assert!(names.len() < self.keys.len(), "every key is the answer: {}", self.text);
        if names.is_empty() { "none".into() } else { names.join(" ") }
    }

    fn owned_by(&self, server: &str) -> u64 {
        // Going anticlockwise, each position belongs to the server that was passed last.
        let mut owner = self.holders(0, 1)[0];
        let is_owned = |position: &u64| {
            owner = self.servers.get(position).copied().unwrap_or(owner);
            owner == server
        };
        (0..self.size).rev().filter(is_owned).count() as u64
    }

    fn position_of(&self, server: &str) -> u64 {
        *self.servers.iter().find(|(_, name)| **name == server).expect(self.text).0
    }

    fn places(&self) -> Vec<String> {
        let goal = between(self.text, "should take ", " At which");
        let meets_goal = |position: &u64| {
            let after = self.with("new", &[*position]);
            match letters(goal)[..] {
                [donor] => self.owned_by(donor) - after.owned_by(donor) == numbers(goal)[0],
                _ => self.keys.iter().all(|(name, key)| {
                    (after.holders(*key, 1) == ["new"]) == goal.contains(&format!("“{name}”"))
                }),
            }
        };
        self.free_positions().filter(meets_goal).map(|position| position.to_string()).collect()
    }

    fn weighted(&self) -> String {
        let weights = entries(between(self.text, "Servers: ", "."));
        let total: u64 = weights.iter().map(|entry| entry.1).sum();
        match (
            numbers(between(self.text, "joins with weight", ".")).first(),
            between(self.text, "keys can ", " "),
        ) {
            (Some(weight), _) => format!("{weight}/{}", total + weight),
            (None, "") => (total * numbers(self.text)[0]).to_string(),
            (None, server) => {
                format!("{}/{total}", weights.iter().find(|entry| entry.0 == server).unwrap().1)
            }
        }
    }

    fn probes(&self, key: u64) -> String {
        let (table, mut seen) = (Vec::from_iter(&self.servers), Vec::new());
        let mut rows = &table[..];
        while let Some(&(&position, &name)) = rows.get(rows.len() / 2) {
            seen.push(name);
            rows = if position < key { &rows[rows.len() / 2 + 1..] } else { &rows[..rows.len() / 2] };
        }
        seen.join(" ")
    }

    fn fingers(&self, server: u64) -> Vec<u64> {
        (0..self.size.ilog2()).map(|power| self.walk(server + 2_u64.pow(power)).next().unwrap()).collect()
    }

    fn route(&self, start: &str, key: u64) -> String {
        let (mut here, mut visited) = (self.position_of(start), vec![start]);
        loop {
            let before_key =
                (here + 1..).map(|position| position % self.size).take_while(|&position| position != key);
            let fingers = self.fingers(here);
            let Some(next) = before_key.filter(|position| fingers.contains(position)).last() else { break };
            here = next;
            visited.push(self.servers[&here]);
        }
        visited.extend(self.holders(key, 1));
        visited.join(" ")
    }

    fn ending(&self, copies: u64, reads: u64, writes: u64) -> &'static str {
        let missed = letters(between(self.text, "these are down: ", "."));
        let order = letters(between(self.text, "in this order: ", "."));
        assert_eq!(order.len() + letters(between(self.text, "these go down: ", ".")).len(), copies as usize);
        match order.get(..reads as usize) {
            _ if copies - (missed.len() as u64) < writes => "the write is refused",
            None => "the read is refused",
            Some(first) if first.iter().all(|server| missed.contains(server)) => "stale",
            Some(_) => "fresh",
        }
    }
}
