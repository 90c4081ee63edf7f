//! Which of the servers that a clockwise walk meets take a copy.

use super::SkipReason;
use crate::scenario::ServerIndex;

/// What one datacenter has to place.
#[derive(Clone, Copy)]
pub struct Quota {
    pub copies: u32,
    /// This many of the copies may go to a rack that has one already.
    pub repeats: u32,
}

#[derive(Clone, Copy)]
pub struct Site {
    pub datacenter: usize,
    /// A rack is known by its first server.
    pub rack: usize,
}

#[derive(Clone, Copy)]
pub enum CopyRule<'a> {
    /// So many distinct servers take a copy. There are at least that many.
    Distinct(usize),
    /// Each datacenter has its quota. A server without a site can hold no copy.
    Sites { sites: &'a [Option<Site>], quotas: &'a [Quota] },
}

impl CopyRule<'_> {
    /// Returns how many copies each key has.
    pub fn copies(self) -> usize {
        match self {
            Self::Distinct(copies) => copies,
            Self::Sites { quotas, .. } => quotas.iter().map(|quota| quota.copies as usize).sum(),
        }
    }
}

/// Applies a rule to the servers of one walk, and can be cleared for the next.
pub struct Chooser<'a> {
    pub chosen: Vec<ServerIndex>,
    rule: CopyRule<'a>,
    wanted: usize,
    has_copy: Vec<bool>,
    rack_has_copy: Vec<bool>,
    quotas_left: Vec<Quota>,
}

impl<'a> Chooser<'a> {
    pub fn new(rule: CopyRule<'a>, servers: usize) -> Self {
        let (racks, quotas_left) = match rule {
            CopyRule::Distinct(_) => (0, Vec::new()),
            CopyRule::Sites { quotas, .. } => (servers, quotas.to_vec()),
        };
        let (has_copy, rack_has_copy) = (vec![false; servers], vec![false; racks]);
        Self { chosen: Vec::new(), rule, wanted: rule.copies(), has_copy, rack_has_copy, quotas_left }
    }

    pub fn is_done(&self) -> bool {
        self.chosen.len() == self.wanted
    }

    /// Gives a server a copy, or says why not. One that has a copy already is refused without a reason.
    #[inline]
    pub fn offer(&mut self, server: ServerIndex) -> Result<(), Option<SkipReason>> {
        if self.has_copy[usize::from(server)] {
            return Err(None);
        }
        if let CopyRule::Sites { sites, .. } = self.rule {
            let site = sites[usize::from(server)].ok_or(SkipReason::NoCopies)?;
            let (quota, is_repeat) = (&mut self.quotas_left[site.datacenter], self.rack_has_copy[site.rack]);
            if quota.copies == 0 {
                return Err(Some(SkipReason::DatacenterFull));
            }
            if is_repeat && quota.repeats == 0 {
                return Err(Some(SkipReason::RackUsed));
            }
            quota.repeats -= u32::from(is_repeat);
            quota.copies -= 1;
            self.rack_has_copy[site.rack] = true;
        }
        self.has_copy[usize::from(server)] = true;
        self.chosen.push(server);
        Ok(())
    }

    /// Forgets the last walk, and chooses from another.
    #[inline]
    pub fn choose(&mut self, walk: impl Iterator<Item = ServerIndex>) {
        for server in self.chosen.drain(..).map(usize::from) {
            self.has_copy[server] = false;
            if let CopyRule::Sites { sites, quotas } = self.rule
                && let Some(site) = sites[server]
            {
                self.rack_has_copy[site.rack] = false;
                self.quotas_left[site.datacenter] = quotas[site.datacenter];
            }
        }
        for server in walk {
            if self.is_done() {
                return;
            }
            _ = self.offer(server);
        }
    }
}
