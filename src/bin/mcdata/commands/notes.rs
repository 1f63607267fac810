//! The notes of a rewriting command that would otherwise be repeated for every message.

use std::collections::HashMap;

use mcdata_codec::{Finding, Rule};

use crate::diagnostic::say;
use crate::unit::Scene;

/// How many different notes are kept. Any further one is printed at once.
const MAX_NOTES: usize = 1000;

/// Each different note, with the first place that it was given for and a count.
#[derive(Default)]
pub struct RepeatedNotes {
    notes: Vec<Note>,
    indices: HashMap<String, usize>,
}

struct Note {
    first_place: String,
    message: String,
    rule: Rule,
    count: usize,
}

impl RepeatedNotes {
    pub fn add(&mut self, finding: &Finding, scene: &Scene<'_>) {
        if let Some(&index) = self.indices.get(&finding.message) {
            self.notes[index].count += 1;
            return;
        }
        let note = Note {
            first_place: scene.place(finding),
            message: scene.message(finding).into(),
            rule: finding.rule,
            count: 1,
        };
        if self.notes.len() < MAX_NOTES {
            self.indices.insert(finding.message.clone(), self.notes.len());
            self.notes.push(note);
        } else {
            note.print();
        }
    }

    pub fn print(&self) {
        for note in &self.notes {
            note.print();
        }
    }
}

impl Note {
    fn print(&self) {
        let Self { first_place, message, rule, count } = self;
        let times = if *count > 1 { format!(" ({count} times in all)") } else { String::new() };
        say("note", &format!("{first_place}: {message}{times} [{rule}]"));
    }
}
