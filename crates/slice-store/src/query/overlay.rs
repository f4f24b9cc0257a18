//! The optimistic edits of one key, from the start of the first to the end of the last.

use std::rc::Rc;

use super::Value;

/// Gives the changed data and its weight.
pub(super) type Change = dyn Fn(&Value) -> Option<(Value, usize)>;

pub(super) struct Edit {
    pub change: Box<Change>,
    /// Whether it is applied again to data that arrives. Otherwise that data waits for it.
    pub is_replayed: bool,
}

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Verdict {
    Confirmed,
    Refused,
    /// Its mutation was dropped, and may have reached the server.
    Unknown,
}

/// Data with its weight.
pub(super) type Weighed = (Value, usize);

#[derive(Default)]
pub(super) struct Overlay {
    /// In the order of their start, and whether each is confirmed. That one waits here for those before it.
    edits: Vec<(Rc<Edit>, bool)>,
    /// What they are applied to.
    base: Option<Weighed>,
    /// The latest data that cannot have been worked out from what they show.
    pub trusted: Option<Weighed>,
    has_untrusted_update: bool,
    /// Writes whose order on the server is unknown: confirmed edits and data that arrived among them.
    confirmed: usize,
    has_new_data: bool,
    is_in_doubt: bool,
}

impl Overlay {
    pub fn over(data: Option<Weighed>) -> Self {
        Self { base: data.clone(), trusted: data, ..Self::default() }
    }

    pub fn add(&mut self, edit: Rc<Edit>) {
        self.edits.push((edit, false));
    }

    pub fn has(&self, edit: &Rc<Edit>) -> bool {
        self.edits.iter().any(|(own, _)| Rc::ptr_eq(own, edit))
    }

    pub fn is_empty(&self) -> bool {
        self.edits.is_empty()
    }

    /// Whether only the server can say what the edits have come to.
    pub fn needs_refetch(&self) -> bool {
        self.is_in_doubt || self.confirmed > 1 || (self.confirmed > 0 && self.has_new_data)
    }

    pub fn shown(&self) -> Option<Value> {
        let base = self.base.as_ref()?.0.clone();
        self.edits.iter().try_fold(base, |data, (edit, _)| Some((edit.change)(&data)?.0))
    }

    /// Follows data that a request or an update has brought.
    pub fn receive(&mut self, data: Weighed, is_trusted: bool) {
        self.has_new_data = true;
        if is_trusted || self.trusted.is_none() {
            self.trusted = Some(data.clone());
        } else {
            self.has_untrusted_update = true;
        }
        if self.base.is_none() || self.edits.iter().all(|(edit, _)| edit.is_replayed) {
            self.base = Some(data);
        }
    }

    /// Follows an entry that was replaced or evicted.
    pub fn start_over(&mut self, data: Option<Weighed>) {
        (self.base, self.trusted, self.has_new_data) = (data.clone(), data, true);
    }

    /// Makes a change that stands whatever becomes of the edits.
    pub fn receive_change(&mut self, change: &Change) {
        self.has_new_data = true;
        self.change_beneath(change);
    }

    fn change_beneath(&mut self, change: &Change) {
        for data in [&mut self.base, &mut self.trusted] {
            *data = data.take().and_then(|(data, _)| change(&data));
        }
    }

    /// Gives the data that the cache must hold from now on, if that changes.
    pub fn end(&mut self, edit: &Rc<Edit>, verdict: Verdict) -> Option<Weighed> {
        let position = self.edits.iter().position(|(own, _)| Rc::ptr_eq(own, edit))?;
        let rolls_back = verdict != Verdict::Confirmed && self.has_untrusted_update;
        if verdict == Verdict::Confirmed {
            self.edits[position].1 = true;
            self.confirmed += 1;
        } else {
            self.edits.remove(position);
            self.is_in_doubt |= rolls_back || verdict == Verdict::Unknown;
        }
        if rolls_back {
            self.base.clone_from(&self.trusted);
        }
        let settled = self.edits.iter().take_while(|(_, is_confirmed)| *is_confirmed).count();
        let waiting = self.edits.split_off(settled);
        for (edit, _) in std::mem::replace(&mut self.edits, waiting) {
            self.change_beneath(&edit.change);
        }
        self.base.clone().filter(|_| rolls_back || settled > 0)
    }
}
