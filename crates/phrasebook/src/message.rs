//! One message, with its choices multiplied out into a list of cases.

use std::collections::{BTreeMap, BTreeSet};

use fluent_syntax::ast::{Entry, Expression, InlineExpression, Pattern, PatternElement, Variant, VariantKey};
use fluent_syntax::parser::parse;
use fluent_syntax::unicode::unescape_unicode_to_string;

use crate::plurals::letter_of;

/// A placeholder is one of the characters U+0001 to U+0008.
const MOST_VARIABLES: usize = 8;

#[derive(Default)]
pub struct Message {
    pub file: String,
    pub position: usize,
    /// Each with whether it is a number.
    pub variables: BTreeMap<String, bool>,
    pub placeholders: BTreeSet<String>,
    pub choices: Vec<Choice>,
    /// The first whose conditions hold is the text. The last has none.
    cases: Vec<Case>,
}

pub struct Choice {
    pub variable: String,
    pub is_ordinal: bool,
    pub keys: BTreeSet<String>,
}

#[derive(Clone, Default)]
struct Case {
    /// Each is a variable and a test of it.
    conditions: Vec<(String, String)>,
    parts: Vec<Part>,
}

#[derive(Clone)]
enum Part {
    Text(String),
    Variable(String),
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
            let value = entry.value.as_ref().filter(|_| entry.attributes.is_empty()).ok_or("has attributes");
            let problem = value.and_then(|value| message.cases_of(value)).map(|cases| message.cases = cases).err();
            let problem = problem.or((message.variables.len() > MOST_VARIABLES).then_some("has too many variables"));
            let is_repeat = messages.insert(key.into(), message).is_some();
            problem.or(is_repeat.then_some("is there twice")).map(|problem| format!("{key} {problem}"))
        }
        Entry::Term(term) => Some(format!("-{} is a term; write each sentence whole", term.id.name)),
        _ => None,
    };
    resource.body.iter().enumerate().filter_map(add).collect()
}

impl Message {
    fn cases_of(&mut self, pattern: &Pattern<&str>) -> Result<Vec<Case>, &'static str> {
        let only = |part| vec![Case { conditions: Vec::new(), parts: vec![part] }];
        let text = |text: &str| only(Part::Text(text.replace('\n', " ").replace(char::is_control, "")));
        pattern.elements.iter().try_fold(vec![Case::default()], |starts, element| {
            let ends = match element {
                PatternElement::TextElement { value } => text(value),
                PatternElement::Placeable { expression } => match expression {
                    Expression::Select { selector, variants } => self.choose(selector, variants)?,
                    Expression::Inline(InlineExpression::StringLiteral { value }) => {
                        text(&unescape_unicode_to_string(value))
                    }
                    Expression::Inline(variable) => {
                        let (name, _) = self.variable(variable)?;
                        self.placeholders.insert(name.clone());
                        only(Part::Variable(name))
                    }
                },
            };
            Ok(starts.iter().flat_map(|start| ends.iter().map(|end| start.followed_by(end))).collect())
        })
    }

    fn choose(
        &mut self,
        selector: &InlineExpression<&str>,
        variants: &[Variant<&str>],
    ) -> Result<Vec<Case>, &'static str> {
        let (variable, is_ordinal) = self.variable(selector)?;
        let key_of = |variant: &Variant<&str>| match variant.key {
            VariantKey::Identifier { name: key } | VariantKey::NumberLiteral { value: key } => key.to_owned(),
        };
        let choice = Choice { variable: variable.clone(), is_ordinal, keys: variants.iter().map(key_of).collect() };
        self.variables.entry(variable.clone()).and_modify(|is_number| *is_number |= choice.is_by_number());
        self.choices.push(choice);
        let (default, others): (Vec<_>, Vec<_>) = variants.iter().partition(|variant| variant.default);
        let mut cases = Vec::new();
        for variant in others.into_iter().chain(default) {
            let key = key_of(variant);
            let test = letter_of(&key)
                .map_or(format!("={key}"), |form| format!("{}{form}", if is_ordinal { '#' } else { ':' }));
            let conditions = (!variant.default).then(|| (variable.clone(), test)).into_iter().collect();
            let start = Case { conditions, parts: Vec::new() };
            cases.extend(self.cases_of(&variant.value)?.iter().map(|end| start.followed_by(end)));
        }
        Ok(cases)
    }

    /// Gives its name, and whether it is asked for as an ordinal.
    fn variable(&mut self, expression: &InlineExpression<&str>) -> Result<(String, bool), &'static str> {
        let (inner, options) = match expression {
            InlineExpression::FunctionReference { id, arguments } if id.name == "NUMBER" => {
                (arguments.positional.first(), Some(&arguments.named))
            }
            other => (Some(other), None),
        };
        let Some(InlineExpression::VariableReference { id }) = inner else {
            return Err("uses more than variables, NUMBER and choices");
        };
        let is_ordinal = match options.map_or(&[][..], Vec::as_slice) {
            [] => false,
            [option] if option.value == (InlineExpression::StringLiteral { value: "ordinal" }) => true,
            _ => return Err("gives NUMBER an option other than type: \"ordinal\""),
        };
        *self.variables.entry(id.name.into()).or_default() |= options.is_some();
        Ok((id.name.into(), is_ordinal))
    }

    /// As `src/language/pattern.rs` reads it. Variables go by their place among those of `english`.
    pub fn compiled(&self, english: &Self) -> String {
        let place =
            |name: &str| (0_u8..).zip(english.variables.keys()).find(|(_, own)| *own == name).map_or(0, |own| own.0);
        let part = |part: &Part| match part {
            Part::Text(text) => text.clone(),
            Part::Variable(name) => char::from(place(name) + 1).into(),
        };
        let case = |Case { conditions, parts }: &Case| {
            let conditions = conditions.iter().map(|(name, test)| format!("{}{test}\x1f", place(name)));
            conditions.chain(parts.iter().map(part)).collect::<String>()
        };
        self.cases.iter().map(case).collect::<Vec<_>>().join("\x1e")
    }
}

impl Choice {
    pub fn is_by_number(&self) -> bool {
        self.keys.iter().all(|key| letter_of(key).is_some() || key.parse::<u64>().is_ok())
    }

    /// Whether it names a plural form, and not only particular numbers and the rest.
    pub fn is_by_form(&self) -> bool {
        self.keys.iter().any(|key| letter_of(key).is_some() && key != "other")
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
