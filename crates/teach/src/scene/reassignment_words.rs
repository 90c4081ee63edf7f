//! What a reassignment says in each of its phases.

use ringside_core::analysis::Cause;
use ringside_core::placement::SchemeId;

use super::{ModelDrawing, Moment, Narration, Phase, Reassignment};
use crate::text::{
    bins, change, chord, copies, failures, figures, haproxy, ring_variants, sentences, stored_systems,
};

impl Reassignment {
    /// Describes an edit that is not yet made.
    pub fn summary(&self) -> Narration {
        if !self.change.copying.failed.is_empty() {
            let [title, sentence] = failures::forecast(&self.change);
            return Narration { title, sentence, note: failures::nothing_failed_yet().into() };
        }
        let after = &self.change.after;
        let (moved, total) = (figures::count(self.change.moved_keys()), figures::keys(after.key_count()));
        let title = if self.change.before.key_count() == after.key_count() {
            change::would_move(&moved, &total)
        } else {
            total
        };
        let sent = self.change.copying.sent();
        let sentence = if self.change.has_copies() {
            copies::copies_to_make(&figures::grouped(sent.into()))
        } else {
            String::new()
        };
        Narration { title, sentence, ..Narration::default() }
    }

    /// Returns the words of a phase in which a failure or the copies matter more than the owners.
    fn narrate_data(&self, phase: Phase) -> Option<Narration> {
        let (edit, copying) = (&*self.change, &self.change.copying);
        let (has_failure, has_copies, sent) = (!copying.failed.is_empty(), edit.has_copies(), copying.sent());
        let (gone, cause) = ((copying.lost + copying.unreachable) as usize, change::cause(edit));
        let made = if has_copies && sent > 0 {
            copies::copies_made(&figures::grouped(sent.into()))
        } else {
            String::new()
        };
        let (title, sentence) = match phase {
            Phase::Cause if has_failure && edit.after.is_ring() => {
                (cause, sentences(&[copies::stops_dead(), change::mechanism(edit)]))
            }
            Phase::Arcs if copying.short > 0 => {
                (copies::short_title(&figures::keys(copying.short as usize)), copies::others_answer().into())
            }
            Phase::Arcs if has_copies && edit.movement.arcs.is_empty() => {
                (copies::holders_title().into(), copies::holders_follow().into())
            }
            Phase::Keys if gone > 0 && sent == 0 => (copies::gone_title(edit).into(), copies::losses(edit)),
            Phase::Keys if has_copies => {
                let title = match edit.cause {
                    _ if has_failure => copies::survivors_title(),
                    Cause::Left(_) => copies::handing_title(),
                    _ => copies::making_title(),
                };
                (title.into(), copies::flows(edit, 2))
            }
            // Where more keys move than were lost, as under hash mod N, the movement is the news.
            Phase::Result if gone > 0 && (has_copies || gone >= edit.moved_keys()) => {
                let lost = copies::lost_title(&figures::count(gone), &figures::keys(edit.after.key_count()));
                let title = if copying.unreachable > 0 {
                    copies::none_reachable_title(&figures::keys(gone))
                } else {
                    lost
                };
                (title, sentences(&[&change::full_stop(&cause), copies::empty_owners(edit), &made]))
            }
            Phase::Result if has_failure && has_copies => {
                let outcome = if sent > 0 { made } else { copies::shortage(edit) };
                (copies::none_lost_title().into(), sentences(&[&change::full_stop(&cause), &outcome]))
            }
            Phase::Result if sent > 0 && has_copies => (cause, made),
            _ => return None,
        };
        let note = if phase == Phase::Result && gone > 0 { copies::crosses_are_lost() } else { "" };
        Some(Narration { title, sentence, note: note.into() })
    }

    pub fn narrate_at(&self, moment: Moment) -> Narration {
        let phase = self.phases[moment.step];
        let (edit, movement) = (&*self.change, &self.change.movement);
        if change::is_other_scene(edit) {
            return Narration { title: change::headline(edit), ..Narration::default() };
        }
        if let Some(narration) = self.narrate_data(phase) {
            return narration;
        }
        let mut note = String::new();
        let (title, sentence) = match phase {
            Phase::Cause if !edit.after.is_ring() => (change::cause(edit), bins::servers_up(edit)),
            Phase::Arcs if !edit.after.is_ring() => bins::reason(edit),
            Phase::Cause => (change::cause(edit), change::mechanism(edit).into()),
            Phase::Arcs if edit.after.scheme.id == SchemeId::RedisCluster => {
                stored_systems::slot_handover(edit)
            }
            Phase::Arcs if edit.after.placement.partitions().is_some() => ring_variants::handover(edit),
            Phase::Arcs if haproxy::takes_nearest(&edit.after) => (
                change::arcs_title().into(),
                haproxy::arcs_moved(&figures::arcs(edit.moved_arcs()), &figures::percent(movement.share)),
            ),
            Phase::Arcs => (
                change::arcs_title().into(),
                change::arcs_moved(&figures::arcs(edit.moved_arcs()), &figures::percent(movement.share)),
            ),
            Phase::Keys => {
                if self.sample.len() < edit.moved_keys() && edit.after.placement.partitions().is_none() {
                    note = change::sampled(&self.sample.len(), &figures::keys(edit.moved_keys()));
                }
                let why = if movement.arcs.is_empty() {
                    change::keys_with_new_owner()
                } else {
                    change::keys_in_arcs()
                };
                (change::keys_title().into(), why.into())
            }
            Phase::Result => {
                if change::brings_siblings(edit) {
                    note = change::siblings_placed().into();
                }
                if edit.after.arcs().is_none() {
                    note = ring_variants::legend(&edit.after).into();
                }
                if !self.changed_fingers.is_empty() {
                    note = chord::arrows_are_changed_fingers().into();
                }
                let modulo =
                    if edit.modulo_keys.is_some() { change::against_modulo(edit) } else { String::new() };
                let title = change::moved_of(
                    &figures::count(edit.moved_keys()),
                    &figures::keys(edit.after.key_count()),
                );
                (
                    title,
                    sentences(&[&change::full_stop(&change::cause(edit)), &copies::losses(edit), &modulo]),
                )
            }
        };
        Narration { title, sentence, note }
    }
}
