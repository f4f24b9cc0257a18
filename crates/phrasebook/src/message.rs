//! One message, with its choices multiplied out into a list of cases.

use std::collections::{BTreeMap, BTreeSet};

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement, Variant};
use fluent_syntax::parser::parse;
use fluent_syntax::unicode::unescape_unicode_to_string;

use crate::choice::{Choice, key_of};
use crate::plurals::letter_of;
use crate::text;
use crate::variable::Variable;

/// A placeholder is one of the characters U+0001 to U+0008.
const MOST_VARIABLES: usize = 8;
/// Added to the placeholder of a number that is not grouped.
const UNGROUPED: u8 = 0x10;

#[derive(Default)]
pub struct Message {
    pub file: String,
    pub position: usize,
    /// Each with whether it is a number.
    pub variables: BTreeMap<String, bool>,
    /// Those that it cannot be worded without taking for numbers.
    pub counts: BTreeSet<String>,
    pub placeholders: BTreeSet<String>,
    pub choices: Vec<Choice>,
    /// The first whose conditions hold is the text. The last has none.
    cases: Vec<Case>,
}

#[derive(Clone, Default)]
struct Case {
    /// Each is a variable and the key that it must match.
    conditions: Vec<(Variable, String)>,
    parts: Vec<Part>,
}

#[derive(Clone)]
enum Part {
    Text(String),
    Variable(Variable),
}

/// Adds the messages of a file to `messages`, and gives what is wrong with it.
pub fn read(file: &str, text: &str, messages: &mut BTreeMap<String, Message>) -> Vec<String> {
    let resource = match parse(text) {
        Ok(resource) => resource,
        Err((_, errors)) => {
            let line = |at: usize| text.bytes().take(at).filter(|byte| *byte == b'\n').count() + 1;
            return errors.iter().map(|error| format!("line {}: {error}", line(error.pos.start))).collect();
        }
    };
    let add = |(position, entry): (usize, &Entry<&str>)| match entry {
        Entry::Message(entry) => {
            let key = entry.id.name;
            let mut message = Message { file: file.into(), position, ..Message::default() };
            let value = entry.value.as_ref().filter(|_| entry.attributes.is_empty()).ok_or("has attributes".into());
            let problem = value.and_then(|value| message.cases_of(value)).map(|cases| message.cases = cases).err();
            let problem =
                problem.or((message.variables.len() > MOST_VARIABLES).then(|| "has too many variables".into()));
            let is_repeat = messages.insert(key.into(), message).is_some();
            problem.or(is_repeat.then(|| "is there twice".into())).map(|problem| format!("{key} {problem}"))
        }
        Entry::Term(term) => Some(format!("-{} is a term; write each sentence whole", term.id.name)),
        _ => None,
    };
    resource.body.iter().enumerate().filter_map(add).collect()
}

impl Message {
    fn cases_of(&mut self, pattern: &Pattern<&str>) -> Result<Vec<Case>, String> {
        let only = |part| vec![Case { conditions: Vec::new(), parts: vec![part] }];
        let words = |words: &str| text::checked(words).map(Part::Text).map(only);
        pattern.elements.iter().try_fold(vec![Case::default()], |starts, element| {
            let ends = match element {
                PatternElement::TextElement { value } => words(value)?,
                PatternElement::Placeable { expression } => match expression {
                    Expression::Select { selector, variants } => self.choose(&Variable::read(selector)?, variants)?,
                    Expression::Inline(InlineExpression::StringLiteral { value }) => {
                        words(&unescape_unicode_to_string(value))?
                    }
                    Expression::Inline(variable) => only(self.show(Variable::read(variable)?)),
                },
            };
            Ok(starts.iter().flat_map(|start| ends.iter().map(|end| start.followed_by(end))).collect())
        })
    }

    fn show(&mut self, variable: Variable) -> Part {
        *self.variables.entry(variable.name.clone()).or_default() |= variable.is_number;
        self.placeholders.insert(variable.name.clone());
        // An id or a year that comes as words is ungrouped already.
        if variable.is_number && !variable.is_ungrouped {
            self.counts.insert(variable.name.clone());
        }
        Part::Variable(variable)
    }

    /// As in Fluent, the first variant that matches is taken, and the default if none does.
    fn choose(&mut self, variable: &Variable, variants: &[Variant<&str>]) -> Result<Vec<Case>, String> {
        let choice = Choice::new(variable.clone(), variants);
        let is_number = variable.is_number || choice.is_by_number();
        *self.variables.entry(variable.name.clone()).or_default() |= is_number;
        if is_number {
            self.counts.insert(variable.name.clone());
        }
        self.choices.push(choice);
        let mut cases = Vec::new();
        let mut default = Vec::new();
        for (variant, count) in variants.iter().zip(1..) {
            let ends = self.cases_of(&variant.value)?;
            // A default that stands last needs no test.
            if !variant.default || count < variants.len() {
                let start = Case { conditions: vec![(variable.clone(), key_of(variant))], parts: Vec::new() };
                cases.extend(ends.iter().map(|end| start.followed_by(end)));
            }
            if variant.default {
                default = ends;
            }
        }
        Ok([cases, default].concat())
    }

    /// As `src/language/pattern.rs` reads it. Variables go by their place among those of `english`.
    pub fn compiled(&self, english: &Self) -> String {
        let place =
            |name: &str| (0_u8..).zip(english.variables.keys()).find(|(_, own)| *own == name).map_or(0, |own| own.0);
        let condition = |(Variable { name, is_ordinal, .. }, key): &(Variable, String)| {
            let form = letter_of(key).filter(|_| english.variables.get(name) == Some(&true));
            let test = form.map_or(format!("={key}"), |form| format!("{}{form}", if *is_ordinal { '#' } else { ':' }));
            format!("{}{test}\x1f", place(name))
        };
        let part = |part: &Part| match part {
            Part::Text(text) => text.clone(),
            Part::Variable(Variable { name, is_ungrouped, .. }) => {
                char::from(place(name) + 1 + if *is_ungrouped { UNGROUPED } else { 0 }).into()
            }
        };
        let case = |Case { conditions, parts }: &Case| {
            let words = text::on_one_line(&parts.iter().map(part).collect::<String>());
            conditions.iter().map(condition).chain([words]).collect::<String>()
        };
        self.cases.iter().map(case).collect::<Vec<_>>().join("\x1e")
    }
}

impl Case {
    fn followed_by(&self, end: &Self) -> Self {
        Self {
            conditions: [&self.conditions[..], &end.conditions].concat(),
            parts: [&self.parts[..], &end.parts].concat(),
        }
    }
}
