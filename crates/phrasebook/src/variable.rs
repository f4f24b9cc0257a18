//! A variable as a message writes it: `$games`, or `NUMBER($games)` with its options.

use fluent_syntax::ast::{InlineExpression, NamedArgument};

#[derive(Clone, Default)]
pub struct Variable {
    pub name: String,
    pub is_number: bool,
    pub is_ordinal: bool,
    /// It is shown with no mark between its thousands.
    pub is_ungrouped: bool,
}

impl Variable {
    pub fn read(expression: &InlineExpression<&str>) -> Result<Self, String> {
        let (inner, options) = match expression {
            InlineExpression::FunctionReference { id, arguments } if id.name == "NUMBER" => {
                (arguments.positional.first(), Some(&arguments.named))
            }
            other => (Some(other), None),
        };
        let Some(InlineExpression::VariableReference { id }) = inner else {
            return Err("uses more than variables, NUMBER and choices".into());
        };
        let plain = Self { name: id.name.into(), is_number: options.is_some(), ..Self::default() };
        options.into_iter().flatten().try_fold(plain, Self::with_option)
    }

    fn with_option(mut self, option: &NamedArgument<&str>) -> Result<Self, String> {
        let value = match option.value {
            InlineExpression::StringLiteral { value } | InlineExpression::NumberLiteral { value } => value,
            _ => "",
        };
        match (option.name.name, value) {
            ("type", "ordinal") => self.is_ordinal = true,
            ("useGrouping", "false" | "never" | "0") => self.is_ungrouped = true,
            // Every number is whole, so these ask for what is done anyway.
            ("type", "cardinal")
            | ("style", "decimal")
            | ("useGrouping", "true" | "always" | "auto" | "1")
            | ("minimumFractionDigits", "0")
            | ("maximumFractionDigits", _) => {}
            (name, _) => return Err(format!("gives NUMBER the option {name}: “{value}”, which is not supported")),
        }
        Ok(self)
    }
}
